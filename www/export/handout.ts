// A run or a lecture as one HTML file for printing: the problem, and each step's sentence with its pictures.

import { html, nothing, type TemplateResult } from "lit";
import { escapeHtml } from "../app/attributes";
import type { Model } from "../app/model";
import type { Panel, Scene, SceneAnswer } from "../generated/scenes";
import { type Lecture, stateOfPage } from "../state/lecture";
import { END, type State } from "../state/state";
import handoutStyles from "../styles/handout.css?inline";
import { paletteStyles } from "../views/palette";
import { typeset } from "../views/typeset";
import { detached } from "./image";
import { arrangeAll, figuresView, panelsOf, problemView, sceneOf, sentenceView } from "./paper";

const MOST_STEPS = 100;
const SECONDS_A_STEP = 10;

/** Reads a list such as "0, 4-9, last". Each range is its first and last step. */
export function rangesIn(text: string): [number, number][] {
  const step = (word: string): number => (word === "last" ? END : Math.min(END, Number(word)));
  const parts = text
    .toLowerCase()
    .replace(/\s*([-–])\s*/g, "$1")
    .split(/[\s,;]+/)
    .filter(Boolean);
  return parts.map((part) => {
    const [, from, to = from] = /^(\d+|last)(?:[-–](\d+|last))?$/.exec(part) ?? [];
    if (from === undefined || to === undefined || step(from) > step(to))
      throw new Error(`“${part}” is not a step or a range of steps. Write them as in: 0, 4-9, last.`);
    return [step(from), step(to)];
  });
}

function withoutFolds(panel: Panel): Panel {
  const { body } = panel;
  if (body.kind !== "lines") return panel;
  return { ...panel, body: { ...body, lines: body.lines.map((line) => ({ ...line, folded: [] })) } };
}

/** The pseudocode and the proofs of lemmas are the same at every step, so only the first has them. */
async function stepView(scene: Scene, isFirst: boolean): Promise<TemplateResult> {
  const all = panelsOf(scene);
  const panels = isFirst ? all : all.filter(({ body }) => body.kind !== "algorithm").map(withoutFolds);
  return html`${sentenceView(scene)}${figuresView(panels, await arrangeAll(scene))}`;
}

function file(title: string, content: unknown): string {
  const body = detached(html`<h1>${title}</h1>${content}`);
  const head = `<meta charset="utf-8"><title>${escapeHtml(title)}</title><style>${handoutStyles}${paletteStyles}</style>`;
  return `<!doctype html>\n<html lang="en"><head>${head}</head><body class="root light paper">${body.innerHTML}</body></html>\n`;
}

/** With no steps chosen, a run that fits is printed whole, and a longer one from the current step on. */
export async function runHandout(model: Model, chosen: string): Promise<string> {
  const { request, main, session } = model;
  const isAll = ["", "all"].includes(chosen.trim().toLowerCase());
  const run = main.scene?.run;
  const first = run && !(run.ended && run.last < MOST_STEPS) ? run.step : 0;
  const sections = new Map<number, TemplateResult>();
  let isCut = false;
  for (const [from, to] of isAll ? [[first, END] as const] : rangesIn(chosen)) {
    for (let step = from; step <= to; step++) {
      isCut = sections.size >= MOST_STEPS;
      if (isCut) break;
      const scene = sceneOf(await session.draw({ ...request, step }, SECONDS_A_STEP));
      if (!scene) throw new Error("This view has nothing to print yet.");
      const { step: reached = 0, last = 0, ended = true } = scene.run ?? {};
      if (from !== END && reached < from) throw new Error(`There is no step ${from}: the last is ${last}.`);
      if (!sections.has(reached))
        sections.set(reached, html`<section>${await stepView(scene, sections.size === 0)}</section>`);
      if (ended && reached >= last) break;
    }
  }
  const cut = html`<p>A handout holds ${MOST_STEPS} steps, and the rest are left out.</p>`;
  return file(
    model.view?.title ?? "monoidlab",
    html`${problemView(model.state, model.reading.answer, main.answer)}
      <p class="note">${typeset(model.view?.about ?? "")}</p>
      ${[...sections.values()]} ${isCut ? cut : nothing}`,
  );
}

export async function lectureHandout({ session }: Model, { title, pages }: Lecture): Promise<string> {
  const draw = (state: State): Promise<SceneAnswer> => session.draw(state, SECONDS_A_STEP);
  const sections: TemplateResult[] = [];
  for (const [index, page] of pages.entries()) {
    const state = stateOfPage(page);
    const main = await draw(state);
    const scene = sceneOf(main);
    if (!scene) throw new Error(`Page ${index + 1} has nothing to print.`);
    const reading = await draw({ ...state, view: "reading", step: 0, moves: null });
    sections.push(
      html`<section><p class="lesson-text"><strong>${index + 1}.</strong> ${typeset(page.text)}</p>${problemView(state, reading, main)}${await stepView(scene, false)}</section>`,
    );
  }
  return file(title, sections);
}
