// The chosen view: its controls, pictures, sentence and player.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { Panel, Scene } from "../generated/scenes";
import { controlsView } from "../views/controls";
import { isExtra, panelView, shareRoom, type Surround } from "../views/panel";
import { isDrawable } from "../views/picture/still";
import "../views/player";
import "../views/practice";
import { typeset } from "../views/typeset";
import type { Model } from "./model";
import { buttonsView, isStale, statusView } from "./status";

/** The same width as in narrow.css. */
export const PHONE = "(width < 590px)";

/** Classes do what `:has()` could, since that would have the browser restyle whole tables at every step. */
function makeup(panels: Panel[]): string {
  const pictures = panels.filter(({ body }) => isDrawable(body)).length;
  const isWide = pictures > 0 || panels.some(({ body }) => body.kind === "table" && body.window);
  return [
    pictures > 0 && "pictured",
    isWide && "wide",
    pictures === 2 && panels.length === 2 && "pair",
    panels.length > 2 && "many",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Where room is `scarce`, the extra panels are left out. */
function panelsView(scene: Scene, surround: Surround, isScarce: boolean): TemplateResult {
  const kept = (panels: Panel[]): Panel[] => panels.filter((panel) => !(isScarce && isExtra(panel)));
  const main = kept(scene.main);
  const under = kept(scene.under);
  const side = kept(scene.side);
  const group = (name: string, panels: Panel[]): unknown =>
    panels.length === 0
      ? nothing
      : html`<div class="${name} ${makeup(panels)}" @ml-drawn=${name === "mains" ? shareRoom : nothing}>${panels.map((panel) => panelView(panel, surround))}</div>`;
  return html`<div class="centre ${main.length + under.length > 0 ? "filled" : ""}">${group("mains", main)}${group("unders", under)}</div>
    ${group("sides", side)}`;
}

/** On a phone they follow the player. */
function extrasView({ main, under, side }: Scene, surround: Surround): TemplateResult {
  return html`<div class="extras">${[...main, ...under, ...side].filter(isExtra).map((panel) => panelView(panel, surround))}</div>`;
}

/** Where the page scrolls, using the player brings the picture that it drives into view. */
function showWhole({ currentTarget }: Event): void {
  (currentTarget as Element).closest(".screen")?.scrollIntoView({ block: "nearest" });
}

function sentenceView(model: Model, scene: Scene | undefined): TemplateResult {
  const { run } = scene ?? {};
  const stopped = run?.stopped && run.step === run.last ? html` <span class="stopped">${run.stopped}</span>` : nothing;
  return html`<div class="caption ${run ? "stepped" : ""}">
    <p class="sentence" aria-live="polite" aria-atomic="true">${scene ? typeset(scene.sentence, model.lab.terms) : nothing}${stopped}</p>
    ${scene?.buttons.length && !model.isHomework ? html`<div class="buttons">${buttonsView(scene.buttons)}</div>` : nothing}
  </div>`;
}

export function stageView(
  model: Model,
  look: Pick<Surround, "theme" | "takesWheel">,
  isPresenting: boolean,
  givesHints = true,
): TemplateResult {
  const { main, state, subject } = model;
  const status = statusView(model, main);
  const scene = status ? undefined : main.scene;
  const surround = { ...look, subject, terms: model.lab.terms };
  const waiting = html`<div class="status slow"><span class="spinner"></span></div>`;
  const isStepwise = Boolean(main.scene?.run ?? main.scene?.question);
  const isScarce = isPresenting || (isStepwise && matchMedia(PHONE).matches);
  return html`
    ${isPresenting ? html`<p class="given">${typeset(model.reading.scene?.sentence ?? "")}</p>` : nothing}
    ${model.isHomework ? nothing : keyed(`${state.lab} ${state.view}`, controlsView(main.answer?.controls ?? [], main.answer, state.params))}
    <div class="screen ${isStepwise ? "stepwise" : ""}">
      <div class="panels ${scene && isStale(main) ? "stale" : ""} ${scene && scene.main.length + scene.under.length + scene.side.length === 0 ? "empty" : ""}" ?inert=${scene && isStale(main)}>
        ${scene ? guard([scene, look.theme, isScarce], () => panelsView(scene, surround, isScarce)) : (status ?? (main.pending ? waiting : nothing))}
      </div>
      <div class="foot ${main.scene?.run ? "docked" : ""}" @click=${showWhole}>
        ${sentenceView(model, isStale(main) ? undefined : scene)}
        ${scene?.question ? keyed(subject, html`<ml-practice .question=${scene.question} .givesHints=${givesHints}></ml-practice>`) : nothing}
        ${main.scene?.run ? html`<ml-player .run=${main.scene.run} .step=${state.step} .subject=${subject}></ml-player>` : nothing}
      </div>
    </div>
    ${scene && isScarce && !isPresenting ? guard([scene, look.theme], () => extrasView(scene, surround)) : nothing}
  `;
}
