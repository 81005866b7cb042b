import type { Part } from "../generated/catalogue";
import type { Call, Calls, FromWorker, ToWorker } from "./calls";
import { engineModule } from "./module";
// Inlined as a Blob, since a worker's script may not come from another origin.
import EngineWorker from "./worker?worker&inline";

export type Fault = "cancelled" | "crashed" | "overdue" | "unloaded" | "refused";

const FAULTS: Record<Exclude<Fault, "refused" | "unloaded">, string> = {
  cancelled: "Stopped before an answer was found.",
  crashed: "The engine failed, perhaps for lack of memory, and has been restarted. Your text is safe.",
  overdue: "No answer within the time limit.",
};

export class EngineError extends Error {
  constructor(
    readonly fault: Fault,
    message?: string,
  ) {
    super(fault === "refused" || fault === "unloaded" ? message : FAULTS[fault]);
  }
}

interface Options {
  /** The whole engine by default. */
  part?: Part;
  /** After this long the worker is taken to hang, and is replaced. */
  seconds?: number;
  /** Drops the call while it waits. */
  signal?: AbortSignal;
  /** Milliseconds that a call may go on after its signal, before the worker and its cache are given up for it. */
  grace?: number;
  onProgress?: (sentence: string) => void;
}

interface Job extends Options {
  call: Call;
  resolve: (result: unknown) => void;
  reject: (error: EngineError) => void;
}

/** Timers overflow past this many milliseconds. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Set once a part has not been enough. That part was left in mid-call, and the whole engine has all that it had. */
let needsWhole = false;

/** One worker and the calls that wait for it. The worker starts on demand, and again after it has been ended. */
export class WorkerQueue {
  private worker?: Worker;
  private running?: Job;
  private waiting: Job[] = [];
  private watchdog?: ReturnType<typeof setTimeout>;

  get idle(): boolean {
    return !this.running;
  }

  call<Name extends keyof Calls>(
    call: { name: Name } & Calls[Name]["given"] & Call,
    options: Options = {},
  ): Promise<Calls[Name]["result"]> {
    return new Promise<unknown>((resolve, reject) => {
      const job: Job = { ...options, call, resolve, reject };
      this.waiting.push(job);
      options.signal?.addEventListener("abort", () => this.abandon(job), { once: true });
      void this.next();
    });
  }

  /** Ends the worker, which frees its memory, and cancels every call. */
  close(): void {
    for (const job of this.waiting.splice(0)) job.reject(new EngineError("cancelled"));
    this.restart("cancelled");
  }

  private abandon(job: Job): void {
    if (this.waiting.includes(job)) {
      this.waiting = this.waiting.filter((other) => other !== job);
      job.reject(new EngineError("cancelled"));
    } else if (this.running === job && job.grace !== undefined) {
      setTimeout(() => {
        if (this.running === job) this.restart("cancelled");
      }, job.grace);
    }
  }

  private async next(): Promise<void> {
    if (this.running) return;
    const job = (this.running = this.waiting.shift());
    if (!job) return;
    try {
      const { call } = job;
      const part = (!needsWhole && job.part) || "monoidlab";
      const module = await engineModule(part);
      if (this.running !== job) return;
      this.worker ??= this.start();
      this.worker.postMessage({ call, part, module } satisfies ToWorker);
    } catch (error) {
      if (this.running !== job) return;
      // The calls that wait for the same file would each sit through the same failure.
      const failure = new EngineError("unloaded", (error as Error).message);
      for (const other of this.waiting) if (other.part === job.part) other.reject(failure);
      this.waiting = this.waiting.filter((other) => other.part !== job.part);
      this.finish()?.reject(failure);
      return;
    }
    if (job.seconds !== undefined) {
      this.watchdog = setTimeout(() => this.restart("overdue"), Math.min(job.seconds * 1500 + 10_000, LONGEST_TIMER));
    }
  }

  private start(): Worker {
    const worker = new EngineWorker({ name: "monoidlab" });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => this.receive(data);
    worker.onerror = worker.onmessageerror = (): void => this.restart("crashed");
    return worker;
  }

  private receive(message: FromWorker): void {
    switch (message.kind) {
      case "progress":
        return this.running?.onProgress?.(message.sentence);
      case "result":
        return this.finish()?.resolve(message.result);
      case "refused":
        return this.finish()?.reject(new EngineError("refused", message.message));
      case "incomplete":
        needsWhole = true;
        if (this.running) this.waiting.unshift(this.running);
        return void this.finish();
      case "crashed":
        return this.restart("crashed");
    }
  }

  private restart(fault: Fault): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.finish()?.reject(new EngineError(fault));
  }

  private finish(): Job | undefined {
    const job = this.running;
    clearTimeout(this.watchdog);
    this.running = undefined;
    void this.next();
    return job;
  }
}

/** Serves the quick calls of every element on the page. */
export const sharedQueue = new WorkerQueue();
