// Sliders for the numbers in the editor's text, such as the n of r^n.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Slider } from "../generated/scenes";
import { emit } from "./events";

/** Nothing once the text has changed in any other way, so that a slider never writes over what was typed. */
function valueIn(text: string, { value, before, after }: Slider): string | undefined {
  if (`\n${text}` === after) return String(value);
  const middle = text.slice(before.length, text.length - after.length);
  return text === before + middle + after && /^-?\d+$/.test(middle) ? middle : undefined;
}

export function slidersView(sliders: Slider[], text: string): unknown {
  const field = (slider: Slider): TemplateResult => {
    const value = valueIn(text, slider);
    const set = ({ currentTarget }: Event): void =>
      emit(currentTarget, "ml-input", slider.before + (currentTarget as HTMLInputElement).value + slider.after);
    return html`<label class="control is-number">
      <var>${slider.name}</var>
      <input type="range" min=${slider.least} max=${slider.most} ?disabled=${value === undefined} .value=${live(value ?? String(slider.value))} @input=${set} />
      <span class="value" aria-hidden="true">${value ?? slider.value}</span>
    </label>`;
  };
  return sliders.length === 0 ? nothing : html`<div class="controls">${sliders.map(field)}</div>`;
}
