// Scenes as they stand on paper, in a handout or in a printed page.

import { html, nothing, type TemplateResult } from "lit";
import type { Body, Panel, Scene, SceneAnswer } from "../generated/scenes";
import type { State } from "../state/state";
import { mosaicItems } from "../views/mosaic/still";
import { textBodyView } from "../views/panel";
import type { Arrangement } from "../views/picture/arrange";
import { arrangedItems, flatArrangement, isDrawable } from "../views/picture/still";
import { emsAcross, tableView } from "../views/table";
import { typeset } from "../views/typeset";
import { stillSvg } from "./image";

/** A longer input is a file, which the picture tells of better. */
const MOST_INPUT_LINES = 16;
const MOST_INPUT_CHARACTERS = 1200;

export type Arrangements = Map<Body, Arrangement>;

export const panelsOf = ({ main, under, side }: Scene): Panel[] => [...main, ...under, ...side];
export const sceneOf = (answer?: SceneAnswer): Scene | undefined =>
  answer?.outcome.status === "drawn" ? answer.outcome.scene : undefined;

export async function arrangeAll(scene: Scene): Promise<Arrangements> {
  const arrangements: Arrangements = new Map();
  for (const { body } of panelsOf(scene))
    if (body.kind === "graph") arrangements.set(body, await flatArrangement(body));
  return arrangements;
}

/** What is given: the input as it was read, and the value of each control. */
export function problemView(
  { lab, input, params, moves }: State,
  reading?: SceneAnswer,
  main?: SceneAnswer,
): TemplateResult {
  // Presentations and expressions are read back whole. Of other input only the kind is told.
  const isReadBack =
    lab === "presentations" || lab === "inverse" || (lab === "automata" && !input.trim().includes("\n"));
  const isShort = input.length <= MOST_INPUT_CHARACTERS && input.split("\n").length <= MOST_INPUT_LINES;
  const given = (main?.controls ?? []).flatMap(({ name, label, value, widget }) => {
    // A choice that was left alone matters only to a student who must follow it.
    const matters = widget.kind === "text" || name in params || moves !== null;
    if (value === "" || widget.kind === "toggle" || !matters) return [];
    const chosen = widget.kind === "choice" ? widget.options.find(([option]) => option === value)?.[1] : undefined;
    return html`<span>${typeset(label)}: ${chosen ?? html`<code>${value}</code>`}</span> `;
  });
  return html`<div class="problem">
    <span>${typeset(sceneOf(reading)?.sentence ?? "")}</span>
    ${isReadBack || !isShort ? nothing : html`<code>${input.trim().replace(/\s*\n\s*/g, ";  ")}</code>`} ${given}
  </div>`;
}

function contentView(body: Body, arrangements: Arrangements): unknown {
  if (isDrawable(body)) return stillSvg(arrangedItems(body, arrangements.get(body)));
  if (body.kind !== "table") return textBodyView(body);
  if (body.mosaic?.shown) return stillSvg(mosaicItems(body.mosaic));
  // Paper does not scroll, so a wide table gets smaller type.
  return tableView(body, `font-size: min(1em, 100cqw / ${emsAcross(body)})`);
}

export function figuresView(panels: Panel[], arrangements: Arrangements): TemplateResult {
  const figure = ({ title, note, body }: Panel): unknown => {
    if (body.kind === "graph" && !arrangements.has(body)) return nothing;
    const isPart =
      body.kind === "table" &&
      body.window &&
      !body.mosaic?.shown &&
      (body.rows.length < body.window.allRows || body.head.length <= body.window.allColumns);
    return html`<figure><figcaption>${typeset(title)}${isPart ? " (a part)" : nothing}</figcaption>${contentView(body, arrangements)}${note === null ? nothing : html`<p class="note">${typeset(note)}</p>`}</figure>`;
  };
  return html`<div class="figures">${panels.map(figure)}</div>`;
}

export function sentenceView({ run, sentence }: Scene): TemplateResult {
  return html`<p>${run ? html`<strong>Step ${run.step}.</strong>` : nothing} ${typeset(sentence)}</p>`;
}
