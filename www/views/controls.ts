// The fields that set a view's parameters.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { Control, InputError, SceneAnswer } from "../generated/scenes";
import { emit } from "./events";
import { rangeOf } from "./position";
import { typeset } from "./typeset";

/** Larger ranges get a box to type in, where a slider would be too coarse. */
const MOST_SLIDER_VALUES = 200;

function widgetView({ name, value, widget }: Control, typed: string | undefined, isWrong: boolean): TemplateResult {
  const set = ({ currentTarget }: Event): void => {
    const field = currentTarget as HTMLInputElement;
    emit(field, "ml-param", [name, widget.kind === "toggle" ? (field.checked ? "on" : "off") : field.value]);
  };
  switch (widget.kind) {
    case "text":
      return widget.wide
        ? html`<textarea name=${name} rows=${Math.max(2, Math.min(6, (typed ?? value).split("\n", 6).length))} spellcheck="false" autocapitalize="off" aria-invalid=${isWrong} placeholder=${value} .value=${live(typed ?? "")} @input=${set}></textarea>`
        : html`<input name=${name} type="text" size=${Math.max(9, Math.min(26, (typed ?? value).length + 1))} spellcheck="false" autocapitalize="off" autocomplete="off" aria-invalid=${isWrong} placeholder=${value} .value=${live(typed ?? "")} @input=${set} />`;
    case "number":
      return widget.most - widget.least > MOST_SLIDER_VALUES
        ? html`<input name=${name} type="number" min=${widget.least} max=${widget.most} placeholder=${value} .value=${typed ?? ""} @input=${set} />`
        : html`<input name=${name} type="range" min=${widget.least} max=${widget.most} .value=${live(typed ?? value)} @input=${set} /><span class="value" aria-hidden="true">${value}</span>`;
    case "choice":
      return html`<select name=${name} @change=${set}>${widget.options.map(([option, label]) => html`<option value=${option} .selected=${option === value}>${label}</option>`)}</select>`;
    case "toggle":
      return html`<input name=${name} type="checkbox" .checked=${live((typed ?? value) === "on")} @change=${set} />`;
  }
}

/** The message, and the text around the fault with the fault marked. */
export function errorView(error: InputError, text?: string): TemplateResult {
  const range = text === undefined ? undefined : rangeOf(error, text);
  const excerpt =
    range && text
      ? html`<code>${range.from > 16 ? "…" : ""}${text.slice(Math.max(0, range.from - 16), range.from)}<u>${text.slice(range.from, Math.min(range.to, range.from + 40)) || " "}</u>${text.slice(range.to, range.to + 12)}</code>`
      : nothing;
  return html`<p class="error" role="alert">${excerpt} ${error.message}</p>`;
}

/** The error of an answer, if it lies in one of its controls. */
export function controlError({ controls, outcome }: SceneAnswer): [InputError, Control] | undefined {
  const control = outcome.status === "error" ? controls.find(({ name }) => name === outcome.error.field) : undefined;
  return outcome.status === "error" && control ? [outcome.error, control] : undefined;
}

export function controlsView(
  controls: Control[],
  answer: SceneAnswer | undefined,
  params: Record<string, string>,
): unknown {
  if (controls.length === 0) return nothing;
  const [error, faulty] = (answer && controlError(answer)) ?? [];
  const field = (control: Control): TemplateResult =>
    html`<label class="control is-${control.widget.kind} ${control.widget.kind === "text" && control.widget.wide ? "wide" : ""} ${control.value === "" ? "blank" : ""}">
      <span>${typeset(control.label)}</span>${widgetView(control, params[control.name], control.name === faulty?.name)}
    </label>`;
  return html`<div class="controls">
    ${repeat(controls, (control) => control.name, field)} ${error ? errorView(error, faulty?.value) : nothing}
    ${[...new Set(answer?.notes)].map((note) => html`<p class="note">${note}</p>`)}
  </div>`;
}
