// The left column: the editor, what was read, the verdict and the question.

import { html, nothing, type TemplateResult } from "lit";
import type { Channel } from "../engine/channel";
import { controlsView, errorView } from "../views/controls";
import { textBodyView } from "../views/panel";
import { slidersView } from "../views/sliders";
import { typeset } from "../views/typeset";
import "./editor";
import type { Model } from "./model";
import { buttonsView, isStale, statusView } from "./status";

/** A small scene: its sentence, its buttons and its lists. */
function briefView(model: Model, channel: Channel, isShort = false): unknown {
  const { scene } = channel;
  const status = statusView(model, channel);
  if (status ?? !scene) return status;
  if (!scene || isStale(channel)) return nothing;
  const { terms } = model.lab;
  // Under what was read stand the sizes of the other kinds, which homework must not give away.
  const panels = model.isHomework ? scene.main : [...scene.main, ...scene.under];
  const named = channel === model.verdict ? model.named : undefined;
  const sentence = named?.sentence ? `${scene.sentence}, ${named.sentence}` : scene.sentence;
  return html`<div class="top">
      <p class="headline">${typeset(sentence, terms)}</p>
      ${isShort ? nothing : buttonsView(scene.buttons)}
    </div>
    ${isShort ? nothing : [...panels, ...(named?.main ?? [])].map((panel) => html`${textBodyView(panel.body, terms)}${panel.note === null ? nothing : html`<p class="note">${typeset(panel.note, terms)}</p>`}`)}`;
}

export function editorView(model: Model, eager: boolean): TemplateResult {
  return html`<ml-editor .lab=${model.state.lab} .text=${model.state.input} .label=${model.lab.inputLabel} .error=${model.inputError} .eager=${eager}></ml-editor>`;
}

export function readingView(model: Model, isShort = false): TemplateResult {
  const { answer, answered, fault } = model.reading;
  const error =
    !fault && answer?.outcome.status === "error" ? errorView(answer.outcome.error, answered?.input) : undefined;
  const sliders = model.isHomework ? nothing : slidersView(answer?.sliders ?? [], model.state.input);
  // A failure of the engine is told once, in the verdict's place if it failed there too.
  return html`<div class="reading brief" tabindex="0" role="group" aria-label="What was read">${sliders}${fault && model.verdict.fault ? nothing : (error ?? briefView(model, model.reading, isShort))}</div>`;
}

export function verdictView(model: Model, isShort = false): TemplateResult {
  const { verdict } = model;
  const controls = isShort
    ? []
    : (verdict.answer?.controls ?? []).filter(
        ({ name }) => !model.main.answer?.controls.some((other) => other.name === name),
      );
  return html`<section class="verdict brief" aria-label="Verdict" aria-live="polite">${briefView(model, verdict, isShort)}${controlsView(controls, verdict.answer, model.state.params)}</section>`;
}

export function questionView(model: Model): unknown {
  const { question } = model;
  if (!model.lab.asks || !question.answer?.controls.length) return nothing;
  // Until a word is typed the question is only an example, which is not worth a second progress report.
  const isQuiet = !model.state.params.u && !model.state.params.v && statusView(model, question);
  return html`<section class="question brief">
    <h2>Are two words equal?</h2>
    ${controlsView(question.answer.controls, question.answer, model.state.params)}
    <div aria-live="polite">${isQuiet ? nothing : briefView(model, question)}</div>
  </section>`;
}
