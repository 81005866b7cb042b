// Lists, pseudocode, aligned words and source text.

import { html, nothing, render, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Action, Cell, Line, Strip, TextFile } from "../generated/scenes";
import { act, emit } from "./events";
import { textWidth } from "./markup";
import { fillColour } from "./palette";
import { type Terms, typeset } from "./typeset";

export function clickable(content: unknown, action: Action | null, isTabStop = true): unknown {
  return action
    ? html`<button class="bare" tabindex=${isTabStop ? nothing : -1} @click=${act(action)}>${content}</button>`
    : content;
}

export function cellClasses({ tone, fill, action }: Cell): string {
  return `${tone}${fill === null ? "" : ` ${fillColour(fill)}`}${action ? " clicks" : ""}`;
}

function lineView(line: Line, terms?: Terms): TemplateResult {
  const isFolded = line.folded.length > 0;
  const inert = line.action || isFolded ? undefined : terms;
  const content = html`${line.lead === null ? nothing : html`<span class="lead">${typeset(line.lead, inert)}</span>`}
    <span class="what ${line.aside !== null || textWidth(line.text) < 6 ? "short" : ""}">${typeset(line.text, inert)}</span>
    ${line.aside === null ? nothing : html`<span class="aside">${typeset(line.aside)}</span>`}`;
  // A long proof has tens of thousands of folded lines, so they are drawn when they are opened.
  const unfold = (event: Event): unknown => render(linesView(line.folded), event.currentTarget as HTMLElement);
  const row = isFolded
    ? keyed(line, html`<details @toggle=${unfold}><summary>${content}</summary></details>`)
    : clickable(content, line.action);
  return html`<li class="${line.tone} ${isFolded || line.action ? "" : "row"}">${row}</li>`;
}

export function linesView(lines: Line[], kind: "lines" | "chips" = "lines", terms?: Terms): TemplateResult {
  return lines.length === 0
    ? html`<p class="none">none</p>`
    : html`<ul class="${kind} ${lines.some((line) => line.folded.length > 0) ? "folds" : ""}">${lines.map((line) => lineView(line, terms))}</ul>`;
}

export function algorithmView(lines: string[], current: number | null): TemplateResult {
  const row = (line: string, index: number): TemplateResult => {
    const indent = (line.length - line.trimStart().length) / 2;
    return html`<li class=${index === current ? "active" : ""} aria-current=${index === current ? "step" : nothing} style="--indent: ${indent}">${typeset(line.trimStart())}</li>`;
  };
  return html`<ol class="algorithm">${lines.map(row)}</ol>`;
}

export function stripsView(strips: Strip[]): TemplateResult {
  const columns = strips.reduce((most, strip) => Math.max(most, strip.offset + strip.cells.length), 0) + 1;
  const row = ({ label, offset, cells, aside }: Strip): TemplateResult =>
    html`<tr>
      <th scope="row">${typeset(label)}</th>
      ${offset > 0 ? html`<td colspan=${offset}></td>` : nothing}
      ${cells.map((cell) => html`<td class="box ${cellClasses(cell)}">${clickable(typeset(cell.text), cell.action)}</td>`)}
      <td class="aside" colspan=${columns - offset - cells.length}>${typeset(aside)}</td>
    </tr>`;
  return html`<table class="strips" style="--columns: ${columns}"><colgroup><col /><col span=${Math.max(1, columns - 1)} class="letter" /></colgroup><tbody>${strips.map(row)}</tbody></table>`;
}

export function copyButton(text: string, label = "Copy"): TemplateResult {
  const copy = async ({ currentTarget }: Event): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      emit(currentTarget, "ml-notice", "Copied.");
    } catch {
      emit(
        currentTarget,
        "ml-notice",
        "This browser does not let the page copy. Select the text and copy it yourself.",
      );
    }
  };
  return html`<button class="button" @click=${copy}>${label}</button>`;
}

export function sourceView(file: TextFile): TemplateResult {
  return html`<pre class="source">${file.text}</pre>
    <div class="buttons">${copyButton(file.text)}<button class="button" @click=${act({ save: file })}>Save ${file.name}</button></div>`;
}
