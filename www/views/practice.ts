import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Line, Prompt, Question } from "../generated/scenes";
import { define, emit, onEnter, Part } from "./events";
import { typeset } from "./typeset";

/** Asks the student for the next move. */
export class Practice extends Part {
  static override properties = { question: {}, givesHints: {}, answer: { state: true }, hinted: { state: true } };

  declare question: Question;
  declare givesHints: boolean;
  declare private answer: string | undefined;
  declare private hinted: boolean;

  /** The clicks towards the next move. They run ahead of the question's while the engine works. */
  private clicked: string[] = [];
  private feedback: Line | null = null;

  /** Marks something that was clicked, or unmarks it. The engine makes the move as soon as the clicks amount to one. */
  add(part: string): void {
    this.clicked = this.clicked.includes(part)
      ? this.clicked.filter((other) => other !== part)
      : [...this.clicked, part];
    if (this.clicked.length === 0) emit(this, "ml-moves", this.question.accepted);
    else this.try(this.clicked.map((answer) => `${answer}\n`).join(""));
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("question")) return;
    const before = changed.get("question");
    const { accepted, clicked, feedback } = this.question;
    const hasMoved = before !== undefined && before.accepted.length !== accepted.length;
    if (hasMoved) this.hinted = false;
    if (hasMoved || clicked.length > 0 || this.clicked.length > 0 || before?.clicked.length)
      this.answer = clicked.join(", ");
    this.clicked = clicked;
    // The last remark stays between two clicks, so that the picture does not move under the pointer.
    if (feedback || clicked.length === 0) this.feedback = feedback;
  }

  private try(move: string, isShown = false): void {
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

  /** Undo takes back clicks that have not made a move yet, or else the last move. */
  private undoView(): unknown {
    const { accepted, clicked, prompt } = this.question;
    const backTo = (label: string, moves: string[]): TemplateResult =>
      html`<button class="button" type="button" @click=${(): void => emit(this, "ml-moves", moves)}>${label}</button>`;
    const undo = backTo("Undo", clicked.length > 0 ? accepted : accepted.slice(0, -1));
    return html`${accepted.length + clicked.length > 0 ? undo : nothing}
      ${accepted.length > (prompt ? 1 : 0) ? backTo("Start again", []) : nothing}`;
  }

  protected override render(): TemplateResult {
    const { feedback, question } = this;
    const finished = html`<div class="buttons"><strong>Finished.</strong>${this.undoView()}</div>`;
    return html`<p class="feedback ${feedback?.tone ?? ""}" role="status">${feedback ? html`<strong>${feedback.tone === "good" ? "Right." : "Not yet."}</strong> ${typeset(feedback.text)}` : nothing}</p>
      ${question.prompt ? this.promptView(question.prompt) : finished}`;
  }
}

define("ml-practice", Practice);
