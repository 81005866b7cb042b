import type { Scene, SceneAnswer, SceneRequest } from "../generated/scenes";
import { EngineError } from "./queue";
import { bytesLoading } from "./module";
import type { Session } from "./session";

const FIRST_SECONDS = 10;
/** Long enough that a quick download shows no progress at all. */
const LOADING_MILLISECONDS = 400;

/** Keeps one view up to date. An answer to an older request never replaces a newer one. */
export class Channel {
  /** The newest answer, and the request that it answers. */
  answer?: SceneAnswer;
  answered?: SceneRequest;
  /** The last scene that was drawn in this view. It stays, faded, while the input is being mended. */
  scene?: Scene;
  /** Set while the work is long: how far it has come. */
  progress?: string;
  /** Set while the engine is slow to arrive: its bytes so far. */
  loaded?: number;
  /** Set when the engine itself failed, or was stopped. */
  fault?: EngineError;

  /** Whether the newest request took long enough to show progress. */
  wasSlow = false;

  private wanted?: SceneRequest;
  private abort?: AbortController;
  private seconds = FIRST_SECONDS;
  private serial = 0;
  private shownSerial = 0;

  constructor(
    private readonly session: Session,
    private readonly onChange: (hasAnswered: boolean) => void,
  ) {}

  get pending(): boolean {
    return this.shownSerial < this.serial;
  }

  ask(request: SceneRequest): void {
    const before = this.wanted;
    if (JSON.stringify(request) === JSON.stringify(before)) return;
    if (before?.lab !== request.lab || before.view !== request.view) this.answer = this.scene = undefined;
    if (before?.input !== request.input) this.seconds = FIRST_SECONDS;
    this.wanted = request;
    void this.send(request);
  }

  /** Takes the newest answer as the answer for this step. */
  settleOn(step: number): void {
    this.wanted &&= { ...this.wanted, step };
  }

  /** Asks again after a stop, a failure or the time limit, with more time after the last. */
  retry(): void {
    const outcome = this.answer?.outcome;
    if (!this.wanted || this.pending || !(this.fault || (outcome?.status === "unknown" && outcome.resource === "time")))
      return;
    if (!this.fault) this.seconds *= 3;
    void this.send(this.wanted);
    this.progress = "";
    this.onChange(false);
  }

  /** Forgets the request, so that the next `ask` sends it again. */
  close(): void {
    this.abort?.abort();
    this.wanted = this.progress = this.loaded = undefined;
    this.shownSerial = ++this.serial;
  }

  private async send(request: SceneRequest): Promise<void> {
    this.abort?.abort();
    const { signal } = (this.abort = new AbortController());
    const serial = ++this.serial;
    this.progress = this.fault = undefined;
    this.wasSlow = false;
    const onProgress = (sentence: string): void => {
      if (serial !== this.serial) return;
      [this.progress, this.wasSlow] = [sentence, true];
      this.onChange(false);
    };
    const watch = setInterval(() => {
      const bytes = bytesLoading();
      if (serial !== this.serial || bytes === this.loaded) return;
      this.loaded = bytes;
      this.onChange(false);
    }, LOADING_MILLISECONDS);
    try {
      const answer = await this.session.draw(request, this.seconds, { signal, onProgress });
      // While the user scrubs, the steps on the way are shown too.
      const isOnTheWay =
        serial > this.shownSerial &&
        JSON.stringify({ ...request, step: this.wanted?.step }) === JSON.stringify(this.wanted);
      if (serial !== this.serial && !isOnTheWay) return;
      [this.answer, this.answered] = [answer, request];
      if (answer.outcome.status !== "error")
        this.scene = answer.outcome.status === "drawn" ? answer.outcome.scene : undefined;
    } catch (error) {
      if (serial !== this.serial) return;
      this.fault = error instanceof EngineError ? error : new EngineError("crashed");
      this.scene = undefined;
    } finally {
      clearInterval(watch);
    }
    this.shownSerial = serial;
    this.progress = this.loaded = undefined;
    this.onChange(!this.pending);
  }
}
