import { html, nothing, render, type TemplateResult } from "lit";
import { partFor } from "../engine/parts";
import { Session } from "../engine/session";
import {
  arrangeAll,
  type Arrangements,
  figuresView,
  panelsOf,
  problemView,
  sceneOf,
  sentenceView,
} from "../export/paper";
import type { SceneAnswer } from "../generated/scenes";
import type { State } from "../state/state";
import styles from "../styles/printout.css?inline";
import type { Picture } from "../views/picture/picture";
import { typeset } from "../views/typeset";
import type { Shell } from "./shell";

/** Nobody has asked for this work yet, so it gets less time than a figure on the screen. */
const SECONDS = { main: 5, verdict: 1 };

interface Answers {
  reading?: SceneAnswer;
  verdict?: SceneAnswer;
  main?: SceneAnswer;
  arrangements: Arrangements;
}

/** The elements of a page are drawn ahead one at a time. */
let queue = Promise.resolve();

async function drawAhead(state: State): Promise<Answers> {
  const session = new Session();
  session.part = partFor(state.lab, state.view);
  const aside = (view: string, seconds: number): Promise<SceneAnswer> =>
    session.draw({ ...state, view, step: 0, moves: null }, seconds);
  try {
    const reading = await aside("reading", SECONDS.main);
    const verdict = state.moves ? undefined : await aside("verdict", SECONDS.verdict);
    const main = await session.draw(state, SECONDS.main);
    const scene = sceneOf(main);
    return { reading, verdict, main, arrangements: scene ? await arrangeAll(scene) : new Map<never, never>() };
  } finally {
    session.stop();
  }
}

/**
 * The element on paper. A browser prints at once and waits for no worker, so an element that has not been scrolled
 * to is drawn ahead, out of sight.
 */
export class Printout {
  private readonly sheet = document.createElement("div");
  private ahead?: { state: State; answers?: Answers };

  constructor(
    private readonly shell: Shell,
    private readonly signal: AbortSignal,
  ) {
    const print = matchMedia("print");
    addEventListener("beforeprint", () => this.show(), { signal });
    addEventListener("afterprint", () => this.sheet.remove(), { signal });
    // Programs that make PDF files may switch the medium and send no other word.
    print.addEventListener("change", () => (print.matches ? this.show() : this.sheet.remove()), { signal });
  }

  prepare(): void {
    const { state, isBlank, main } = this.shell.model;
    if (isBlank || main.answer || main.pending || this.ahead?.state === state) return;
    const ahead: typeof this.ahead = (this.ahead = { state });
    queue = queue
      .then(async () => {
        if (this.ahead !== ahead || this.signal.aborted || main.answer) return;
        ahead.answers = await drawAhead(state);
        // A program that makes a PDF can wait for this.
        this.shell.host.renderRoot.querySelector(".app")?.setAttribute("data-printable", "");
      })
      .catch(() => undefined);
  }

  /** What is on the screen, with nodes where the reader has dragged them, or else what was drawn ahead. */
  private answers(): Answers | undefined {
    const { model, host } = this.shell;
    const pictures = [...host.renderRoot.querySelectorAll<Picture>("ml-picture")];
    const arrangements: Arrangements = new Map(
      pictures.flatMap(({ body, arrangement }) => (arrangement ? [[body, arrangement]] : [])),
    );
    const isDrawn =
      model.main.answer && model.main.scene?.main.every(({ body }) => body.kind !== "graph" || arrangements.has(body));
    if (!isDrawn && this.ahead?.state === model.state && this.ahead.answers) return this.ahead.answers;
    const verdict = model.state.moves ? undefined : model.verdict.answer;
    return model.main.answer && { reading: model.reading.answer, verdict, main: model.main.answer, arrangements };
  }

  private figureView(): unknown {
    const { model, refusal } = this.shell;
    if (model.isBlank) return refusal ?? nothing;
    const { reading, verdict, main, arrangements } = this.answers() ?? {};
    const scene = sceneOf(main);
    if (!scene || !arrangements) {
      const outcome = main?.outcome;
      const why =
        outcome?.status === "error"
          ? outcome.error.message
          : outcome?.status === "unknown"
            ? outcome.reason
            : undefined;
      return html`<p><code>${model.state.input.slice(0, 1000)}</code></p>
        <p class="note">${why ?? "This figure had not been drawn yet. Wait a moment, and print again."}</p>`;
    }
    const panels = panelsOf(scene).filter(({ body }) => body.kind !== "algorithm");
    return html`<div class="top">${problemView(model.state, reading, main)}<strong>${typeset(sceneOf(verdict)?.sentence ?? "")}</strong></div>
      ${figuresView(panels, arrangements)} ${sentenceView(scene)}`;
  }

  private view(): TemplateResult {
    const { place, sitting } = this.shell;
    const { title, text } = sitting?.homework ?? {
      title: place?.lecture.title,
      text: place?.lecture.pages[place.page]?.text,
    };
    const heading =
      title === undefined
        ? nothing
        : html`<p class="lesson-text"><strong>${title}.</strong> ${typeset(text ?? "")}</p>`;
    return html`<style>${styles}</style>
      <div class="root light paper">${heading}${this.figureView()}</div>`;
  }

  private show(): void {
    render(this.view(), this.sheet);
    this.shell.host.renderRoot.append(this.sheet);
  }
}
