import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Prompt, Question } from "../generated/scenes";
import { define, emit, onEnter, Part } from "./events";
import { typeset } from "./typeset";

/** Asks the student for the next move. */
export class Practice extends Part {
  static override properties = { question: {}, givesHints: {}, answer: { state: true }, hinted: { state: true } };

  declare question: Question;
  declare givesHints: boolean;
  declare private answer: string | undefined;
  declare private hinted: boolean;

  /** Adds something that was clicked in the picture to the answer. */
  add(part: string): void {
    const isFresh = !this.answer?.trim() || (this.question.feedback?.tone === "bad" && this.answer === this.tried);
    this.answer = isFresh ? part : `${this.answer ?? ""}, ${part}`;
  }

  private tried?: string;

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get("question");
    if (before && before.accepted.length !== this.question.accepted.length) [this.answer, this.hinted] = ["", false];
  }

  private try(move: string, isShown = false): void {
    this.tried = move;
    if (move.trim() !== "") emit(this, "ml-try", { moves: [...this.question.accepted, move], isShown });
  }

  private promptView({ ask, hint, solution }: Prompt): TemplateResult {
    const check = (): void => this.try(this.answer ?? "");
    const help = (): void => {
      if (this.hinted) return this.try(solution, true);
      this.hinted = true;
      emit(this, "ml-hint", null);
    };
    return html`<form @keydown=${onEnter(check)}>
        <label>
          <span class="ask">${typeset(ask)}</span>
          <input type="text" name="move" spellcheck="false" autocapitalize="off" autocomplete="off" .value=${live(this.answer ?? "")} @input=${(event: Event): void => void (this.answer = (event.target as HTMLInputElement).value)} />
        </label>
        <button class="button primary" type="button" @click=${check}>Check</button>
        ${this.givesHints ? html`<button class="button" type="button" @click=${help}>${this.hinted ? "Show a move" : "Hint"}</button>` : nothing}
        ${this.undoView()}
      </form>
      <p class="hint" role="status">${this.hinted ? typeset(hint) : nothing}</p>`;
  }

  private undoView(): unknown {
    const { accepted } = this.question;
    return accepted.length === 0
      ? nothing
      : html`<button class="button" type="button" @click=${(): void => emit(this, "ml-moves", accepted.slice(0, -1))}>Undo</button>`;
  }

  protected override render(): TemplateResult {
    const { prompt, feedback } = this.question;
    const finished = html`<div class="buttons"><strong>Finished.</strong><button class="button" @click=${(): void => emit(this, "ml-moves", [])}>Start again</button>${this.undoView()}</div>`;
    return html`<p class="feedback ${feedback?.tone ?? ""}" role="status">${feedback ? html`<strong>${feedback.tone === "good" ? "Right." : "Not yet."}</strong> ${typeset(feedback.text)}` : nothing}</p>
      ${prompt ? this.promptView(prompt) : finished}`;
  }
}

define("ml-practice", Practice);
