// The fields that several dialogs have.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LONGEST_PROSE } from "../../state/documents";
import { copyButton } from "../../views/lines";
import { siteAddress } from "../address";

export const TOO_LARGE = html`<p>This is too large for a link. Save it as a file instead.</p>`;

export function snippet(label: string, text: string, rows: number, buttons: unknown = nothing): TemplateResult {
  const select = (event: Event): void => (event.target as HTMLTextAreaElement).select();
  return html`<textarea class="snippet" readonly rows=${rows} aria-label=${label} .value=${text} @focus=${select}></textarea>
    <div class="buttons">${copyButton(text, `Copy the ${label.toLowerCase()}`)}${buttons}</div>`;
}

/** A link leads to the site, even when it is made in an embed. */
export function linkView(fragment: string | undefined, buttons: unknown = nothing): TemplateResult {
  const isOnSite = document.querySelector("monoid-lab[page=site]") !== null;
  const page = (isOnSite ? undefined : siteAddress()?.concat("index.html")) ?? location.href.replace(/#.*/, "");
  return fragment === undefined
    ? html`${TOO_LARGE}<div class="buttons">${buttons}</div>`
    : snippet("Link", `${page}#${fragment}`, 3, buttons);
}

export function checkbox(label: string, isOn: boolean, set: (isOn: boolean) => void): TemplateResult {
  const change = (event: Event): void => set((event.target as HTMLInputElement).checked);
  return html`<label class="choice"><input type="checkbox" .checked=${live(isOn)} @change=${change} /><span>${label}</span></label>`;
}

/** A field for words, of one line or of several. */
export function proseField(label: string, value: string, set: (value: string) => void, rows = 1): TemplateResult {
  const type = (event: Event): void => set((event.target as HTMLInputElement).value);
  const field =
    rows === 1
      ? html`<input type="text" maxlength=${LONGEST_PROSE} .value=${live(value)} @input=${type} />`
      : html`<textarea rows=${rows} maxlength=${LONGEST_PROSE} .value=${live(value)} @input=${type}></textarea>`;
  return html`<label class="prose"><span>${label}</span>${field}</label>`;
}
