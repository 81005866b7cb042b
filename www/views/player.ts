import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Run } from "../generated/scenes";
import { END } from "../state/state";
import { define, emit, Part } from "./events";
import { icon, iconButton } from "./icons";

/** Time to read a sentence at the usual speed. */
const STEP_MILLISECONDS = 1600;
const SPEEDS = [0.5, 1, 2, 4, 16];

/** The one player of every stepped view. */
export class Player extends Part {
  static override properties = { run: {}, step: {}, subject: {}, playing: { state: true }, speed: { state: true } };

  declare run: Run;
  /** The step that was asked for, which runs ahead of `run.step` while the engine works. */
  declare step: number;
  declare subject: string;
  declare private playing: boolean;
  declare private speed: number;
  private timer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    this.speed = 1;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.timer);
    this.playing = false;
  }

  private get at(): number {
    return this.run.ended || this.step === END ? Math.min(this.step, this.run.last) : this.step;
  }

  private get isAtEnd(): boolean {
    return this.run.ended && this.at >= this.run.last;
  }

  /** Acts on a key of the keyboard or of a clicker. Says whether it did: no key moves past an end of the run. */
  press(key: string, isClicker: boolean): boolean {
    const isForward = key === "ArrowRight" || (isClicker && ["PageDown", "ArrowDown"].includes(key));
    const isBack = key === "ArrowLeft" || (isClicker && ["PageUp", "ArrowUp"].includes(key));
    if (isForward && !this.isAtEnd) this.go(this.at + 1);
    else if (isBack && this.at > 0) this.go(this.at - 1);
    else if (key === "Home") this.go(0);
    else if (key === "End") this.go(END);
    else if (key === " ") this.toggle();
    else return false;
    return true;
  }

  private go(step: number): void {
    this.playing = false;
    emit(this, "ml-step", Math.max(0, this.run.ended ? Math.min(step, this.run.last) : step));
  }

  private toggle(): void {
    this.playing = !this.playing;
    if (this.playing) emit(this, "ml-step", this.isAtEnd ? 0 : this.at + 1);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("subject") || (changed.has("run") && this.run.ended && this.run.step >= this.run.last))
      this.playing = false;
    clearTimeout(this.timer);
    // The next step waits for this one to be shown.
    if (this.playing && this.run.step === this.step)
      this.timer = setTimeout(() => emit(this, "ml-step", this.step + 1), STEP_MILLISECONDS / this.speed);
  }

  private milestoneView(): unknown {
    const { milestone, nextMilestone } = this.run;
    if (milestone === null) return nothing;
    return html`<button class="button jump" aria-disabled=${nextMilestone === null} @click=${(): void => (nextMilestone === null ? undefined : this.go(nextMilestone))}>Next ${milestone}</button>`;
  }

  protected override render(): TemplateResult {
    const { step, last, ended } = this.run;
    const count = `step ${step.toLocaleString("en")} of ${last.toLocaleString("en")}${ended ? "" : "+"}`;
    const value = (event: Event): number => Number((event.target as HTMLInputElement).value);
    return html`
      <div class="transport" role="group" aria-label="Player">
        ${iconButton("first", "First step", () => this.go(0), this.at === 0)} ${iconButton("back", "Back", () => this.go(this.at - 1), this.at === 0)}
        <button class="round main" aria-label=${this.playing ? "Pause" : "Play"} title="Play or pause (Space)" @click=${(): void => this.toggle()}>${icon(this.playing ? "pause" : "play")}</button>
        ${iconButton("forward", "Forward", () => this.go(this.at + 1), this.isAtEnd)} ${iconButton("last", ended ? "Last step" : "Far ahead", () => this.go(END), this.isAtEnd)}
      </div>
      <input class="scrubber" type="range" aria-label="Step" aria-valuetext=${count} min="0" max=${last} .value=${live(String(this.at))} @input=${(event: Event): void => this.go(value(event))} />
      <span class="count">${count}</span>
      ${this.milestoneView()}
      <select class="speed" aria-label="Speed" @change=${(event: Event): void => void (this.speed = value(event))}>
        ${SPEEDS.map((speed) => html`<option value=${speed} .selected=${speed === this.speed}>${speed}×</option>`)}
      </select>
    `;
  }
}

define("ml-player", Player);
