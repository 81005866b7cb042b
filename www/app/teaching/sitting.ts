import { html, nothing, type TemplateResult } from "lit";
import { partFor } from "../../engine/parts";
import { problemView } from "../../export/paper";
import { encodeDocument, HAND_IN, type HandIn, type Homework, writeDocument } from "../../state/documents";
import { opened } from "../../state/state";
import { onEnter } from "../../views/events";
import type { Theme } from "../../views/palette";
import { typeset } from "../../views/typeset";
import { linkView, proseField } from "../dialogs/fields";
import { fileName, save } from "../files";
import { LOGO } from "../frames";
import { send } from "../public-events";
import type { Shell } from "../shell";
import { stageView } from "../stage";
import { keepHandIn, recallHandIn } from "./hand-ins";
import { variant } from "./variant";

/** A student at work on a homework. */
export class Sitting {
  readonly homework: Homework;
  /** Nothing until the student has an exercise. */
  private handIn?: HandIn;
  /** The name that the host page has given, which the student cannot change. */
  private readonly given?: string;
  private name = "";
  private waiting?: "working" | Error;
  private hasWarned = false;

  constructor(
    private readonly shell: Shell,
    document: Homework | HandIn,
  ) {
    this.homework = document.format === HAND_IN.format ? document.homework : document;
    this.given = shell.option("seed")?.trim() || undefined;
    const handIn = document.format === HAND_IN.format ? document : recallHandIn(this.homework, this.given);
    if (handIn) this.resume(handIn);
    else if (this.given !== undefined || !this.homework.varies) void this.begin(this.given ?? "");
  }

  private resume(handIn: HandIn): void {
    const { model } = this.shell;
    this.handIn = handIn;
    this.name = handIn.student;
    model.isHomework = true;
    model.showExactly({ ...handIn.exercise, step: 0, moves: handIn.moves });
  }

  private async begin(student: string): Promise<void> {
    const { homework, shell } = this;
    const kept = recallHandIn(homework, student);
    if (kept) return this.resume(kept);
    let { exercise } = homework;
    if (homework.varies) {
      const { session } = shell.model;
      this.waiting = "working";
      shell.host.requestUpdate();
      session.part = partFor(exercise.lab, exercise.view, shell.page === "site" ? "monoidlab" : undefined);
      try {
        ({ exercise } = await variant(session, exercise, student));
      } catch (error) {
        this.waiting = error as Error;
        return shell.host.requestUpdate();
      }
      this.waiting = undefined;
      if (shell.sitting !== this) return;
    }
    this.resume({ ...HAND_IN, homework, student, exercise, moves: [], wrong: 0, hints: 0, shown: 0 });
    if (homework.varies) this.keep({});
  }

  private keep(change: Partial<HandIn>): void {
    if (!this.handIn) return;
    const formerName = this.handIn.student;
    this.handIn = { ...this.handIn, ...change };
    if (!keepHandIn(this.handIn, formerName) && !this.hasWarned) {
      this.hasWarned = true;
      this.shell.notify(
        "This browser cannot keep your moves. Before you leave, press Hand in and keep the link.",
        true,
      );
    }
    this.shell.host.requestUpdate();
  }

  /** The student has changed the moves, or has asked for help. */
  record(help?: "hints" | "shown"): void {
    const count = help && this.handIn && { [help]: this.handIn[help] + 1 };
    this.keep({ ...count, moves: this.shell.model.state.moves ?? [] });
  }

  onAnswer(): void {
    const { main, isTrying } = this.shell.model;
    const question = main.scene?.question;
    if (isTrying && this.handIn && question?.feedback?.tone === "bad")
      this.keep({ wrong: this.handIn.wrong + 1, moves: question.accepted });
  }

  private get isFinished(): boolean {
    return this.shell.model.main.scene?.question?.prompt === null;
  }

  private async handInDialog(): Promise<void> {
    const { shell, homework, isFinished } = this;
    const hadName = this.name.trim() !== "";
    let link: string | undefined;
    let linked: HandIn | undefined;
    const refresh = async (): Promise<void> => {
      const { handIn } = this;
      if (!handIn) return;
      const made = await encodeDocument(handIn);
      if (handIn !== this.handIn) return;
      link = made;
      linked = handIn;
      shell.host.requestUpdate();
    };
    const announce = (): void => {
      if (!this.handIn?.student) return;
      const { student } = this.handIn;
      send(shell.host, "monoid-hand-in", {
        title: homework.title,
        student,
        finished: isFinished,
        file: writeDocument(this.handIn),
      });
    };
    const rename = (name: string): void => {
      this.name = name;
      this.keep({ student: name.trim() });
      void refresh();
    };
    const waysView = (handIn: HandIn): TemplateResult => {
      const saveFile = (): void =>
        save(`${fileName(`${homework.title} ${handIn.student}`)}.hand-in.json`, writeDocument(handIn));
      return html`<p>Nothing has been sent. Give your teacher this link or the file. Either also opens your work again.</p>
        ${linkView(link, html`<button class="button" @click=${saveFile}>Save as a file</button>`)}`;
    };
    await refresh();
    announce();
    shell.showDialog({
      title: "Hand in",
      view: () => html`
        <p>${isFinished ? html`<strong>Finished.</strong>` : html`<strong>Not finished yet.</strong> You can hand in what you have.`} ${this.tally()}</p>
        ${hadName && (homework.varies || this.given) ? nothing : html`<div @change=${announce}>${proseField("Your name or number", this.name, rename)}</div>`}
        ${linked?.student ? waysView(linked) : nothing}
      `,
    });
  }

  private tally(): string {
    const { wrong = 0, hints = 0, shown = 0 } = this.handIn ?? {};
    const moves = this.shell.model.main.scene?.question?.accepted.length ?? 0;
    const help = this.homework.hints ? ` Hints: ${hints}. Moves shown: ${shown}.` : "";
    return `Moves: ${moves}. Wrong tries: ${wrong}.${help}`;
  }

  private nameView(): TemplateResult {
    const { waiting } = this;
    if (waiting === "working")
      return html`<p class="naming" role="status"><span><span class="spinner"></span>Making your exercise…</span></p>`;
    const start = (): void => {
      const name = this.given ?? this.name.trim();
      if (name === "") this.shell.notify("Type your name or number first.");
      else void this.begin(name);
    };
    return html`<div class="naming" @keydown=${onEnter(start)}>
      ${this.given ? nothing : proseField("Your name or number", this.name, (name) => (this.name = name))}
      <p class="note">${this.homework.varies ? "It decides which exercise you get. " : ""}Your moves are kept in this browser.</p>
      <div class="buttons"><button class="button primary" @click=${start}>Start</button></div>
      ${waiting ? html`<p class="error" role="alert">${waiting.message}</p>` : nothing}
    </div>`;
  }

  private changeStudent(): void {
    this.handIn = undefined;
    this.name = "";
    this.shell.model.clear();
  }

  private leave(): void {
    const { model, persistence } = this.shell;
    model.clear();
    this.shell.reset();
    model.show(persistence?.work.labs[0] ?? opened(""), "visit");
  }

  view(theme: Theme): TemplateResult {
    const { shell, homework, handIn } = this;
    const { model } = shell;
    const header = html`<header>
      <h1>${LOGO}monoidlab</h1>
      <div class="actions"><button class="quiet" @click=${(): void => this.leave()}>Leave the homework</button></div>
    </header>`;
    const change = html`<button class="link" @click=${(): void => this.changeStudent()}>Not you?</button>`;
    const tools = html`<div class="tools">
      ${handIn?.student ? html`<span class="note">${handIn.student} ${this.given ? nothing : change}</span>` : nothing}
      <button class="button ${this.isFinished ? "primary" : ""}" aria-haspopup="dialog" @click=${(): unknown => this.handInDialog()}>Hand in</button>
    </div>`;
    return html`${shell.page === "site" ? header : nothing}
      <section class="homework" aria-label="Homework">
        <div class="top"><h2>${homework.title}</h2>${handIn ? tools : nothing}</div>
        ${homework.text ? html`<p class="task">${typeset(homework.text)}</p>` : nothing}
        ${handIn ? problemView(model.state, model.reading.answer, model.main.answer) : nothing}
      </section>
      ${handIn ? html`<div class="stage" aria-busy=${model.main.pending}>${stageView(model, { theme, takesWheel: false }, false, homework.hints)}</div>` : this.nameView()}`;
  }
}
