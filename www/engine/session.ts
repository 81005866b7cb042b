import type { Part } from "../generated/catalogue";
import type { SceneAnswer, SceneRequest } from "../generated/scenes";
import { EngineError, WorkerQueue, sharedQueue } from "./queue";
import { partFor } from "./parts";

/** What a call may take on the shared worker before it moves to one of its own. */
const QUICK = { seconds: 0.25, megabytes: 192 };
const MEGABYTES = 1024;
const GRACE_MILLISECONDS = 1000;

export interface Watcher {
  signal: AbortSignal;
  /** Called when the work turns out to be long, and then with each report. */
  onProgress: (sentence: string) => void;
}

/**
 * The engine, as one element sees it. Long work gets a worker of its own, so that it holds up no other element and
 * can be stopped at once. That worker keeps its results until the input changes.
 */
export class Session {
  /** Set by the element, so that its views share one part and its cache where they can. */
  part: Part = "monoidlab";
  private readonly own = new WorkerQueue();
  /** The input whose results the own worker holds. */
  private input?: string;
  /** Rises with each stop, so that a quick call that was under way does not go on as a long one. */
  private stops = 0;

  async draw(request: SceneRequest, seconds: number, watcher?: Watcher): Promise<SceneAnswer> {
    if (this.input !== undefined && this.input !== request.input) this.stop();
    const deadline = performance.now() + seconds * 1000;
    const { stops } = this;
    const part = partFor(request.lab, request.view, this.part);
    if (this.input === undefined || !this.own.idle) {
      const answer = await sharedQueue.call<"scene">(
        { name: "scene", request, ...QUICK },
        { ...QUICK, part, signal: watcher?.signal },
      );
      if (answer.outcome.status !== "unknown" || answer.outcome.resource === "method") return answer;
      if (watcher?.signal.aborted || stops !== this.stops) throw new EngineError("cancelled");
      watcher?.onProgress("");
    }
    this.input = request.input;
    const waits = !this.own.idle;
    const call = {
      name: "scene" as const,
      request,
      megabytes: MEGABYTES,
      // Read when the call is sent. Views often wait for one computation, so time in the queue counts.
      get seconds(): number {
        return waits ? Math.max(1, Math.round((deadline - performance.now()) / 1000)) : seconds;
      },
    };
    return this.own.call<"scene">(call, { ...watcher, part, seconds, grace: GRACE_MILLISECONDS });
  }

  stop(): void {
    this.stops += 1;
    this.input = undefined;
    this.own.close();
  }
}

/** The text of a file, whatever its encoding. */
export function decode(bytes: Uint8Array): Promise<string> {
  return sharedQueue.call<"decode">({ name: "decode", bytes });
}
