import { html, nothing, type TemplateResult } from "lit";
import type { Body, Panel } from "../generated/scenes";
import { algorithmView, linesView, sourceView, stripsView } from "./lines";
import { plainText } from "./markup";
import type { Theme } from "./palette";
import { bestSplit, EVEN, type Split } from "./picture/balance";
import "./picture/picture";
import type { Picture } from "./picture/picture";
import { hostScale } from "./picture/viewport";
import "./table";
import { type Terms, typeset } from "./typeset";

const LONG_LIST = 11;

export interface Surround {
  /** Changes when the view or its input does, and not from step to step. */
  subject: string;
  theme: Theme;
  takesWheel: boolean;
  terms: Terms;
}

/** The kinds of body that are plain HTML, on the page and in a handout. */
export function textBodyView(body: Body, terms?: Terms): unknown {
  switch (body.kind) {
    case "lines":
    case "chips":
      return linesView(body.lines, body.kind, terms);
    case "algorithm":
      return algorithmView(body.lines, body.current);
    case "strips":
      return stripsView(body.strips);
    case "source":
      return sourceView(body.file);
    default:
      return nothing;
  }
}

function bodyView(body: Body, label: string, { subject, theme, takesWheel }: Surround): TemplateResult {
  switch (body.kind) {
    case "graph":
    case "figure":
    case "plot":
      return html`<ml-picture .body=${body} .label=${label} .subject=${subject} .theme=${theme} .takesWheel=${takesWheel}></ml-picture>`;
    case "table":
      return html`<ml-table class="scrolls" tabindex="0" role="group" aria-label=${label} .table=${body} .subject=${subject} .theme=${theme} .takesWheel=${takesWheel}></ml-table>`;
    default:
      return html`<div class="scrolls" tabindex="0" role="group" aria-label=${label}>${textBodyView(body)}</div>`;
  }
}

export function isExtra({ extra }: Panel): boolean {
  return extra;
}

export function panelView({ title, note, body, extra }: Panel, surround: Surround): TemplateResult {
  const isWindow = body.kind === "table" && body.window !== null;
  const rows =
    body.kind === "table" ? body.rows.length : body.kind === "lines" || body.kind === "chips" ? body.lines.length : 0;
  return html`<section class="panel is-${body.kind} ${isWindow ? "is-window" : ""} ${rows > LONG_LIST ? "is-long" : ""} ${extra ? "extra" : ""}">
    ${title === "" ? nothing : html`<h3>${typeset(title, surround.terms)}</h3>`} ${bodyView(body, plainText(title) || "Picture", surround)}
    ${note === null ? nothing : html`<p class="note">${typeset(note, surround.terms)}</p>`}
  </section>`;
}

/** How far to scroll so that a stretch is in view: not at all if it is, and else to put it in the middle. */
function scrollNeeded(start: number, end: number, from: number, to: number): number {
  return start < from || end > to ? start - from - Math.max(0, to - from - (end - start)) / 2 : 0;
}

/** Brings the lit lines or cells of each list into view, without scrolling anything around it. If they do not all fit, the first active one is chosen. */
export function revealLit(root: ParentNode): void {
  for (const box of root.querySelectorAll<HTMLElement>(".scrolls")) {
    if (box.querySelector(".porthole")) continue;
    const all = [...box.querySelectorAll(":is(li, td, th):is(.active, .good, .bad, .second)")];
    const chief = (all.find((lit) => lit.matches(".active")) ?? all[0])?.getBoundingClientRect();
    if (!chief) continue;
    const outer = box.getBoundingClientRect();
    const scale = hostScale(box);
    // Headings stay in place, and cover what scrolls under them.
    const corner = box.querySelector("thead tr > *")?.getBoundingClientRect();
    const top = corner?.bottom ?? outer.top;
    const left = corner?.right ?? outer.left;
    const first = all[0]?.getBoundingClientRect() ?? chief;
    const last = all.at(-1)?.getBoundingClientRect() ?? chief;
    const doAllFit = !corner && last.bottom - first.top <= outer.height;
    const [start, end] = doAllFit ? [first.top, last.bottom] : [chief.top, chief.bottom];
    if (!corner || chief.top !== corner.top) box.scrollTop += scrollNeeded(start, end, top, outer.bottom) / scale;
    if (!corner || chief.left !== corner.left)
      box.scrollLeft += scrollNeeded(chief.left, chief.right, left, outer.right) / scale;
  }
}

const splits = new WeakMap<Element, Split>();

/** Listens for `ml-drawn` on the holder of the main panels. */
export function shareRoom(event: Event): void {
  const holder = event.currentTarget as HTMLElement;
  const [first, second] = [...holder.querySelectorAll<Picture>("ml-picture")].map((picture) => picture.naturalSize);
  const split =
    first && second
      ? bestSplit(splits.get(holder) ?? EVEN, [first, second], [holder.clientWidth, holder.clientHeight])
      : EVEN;
  splits.set(holder, split);
  holder.style.setProperty("--direction", split.axis === 0 ? "row" : "column");
  holder.style.setProperty("--share", String(split.share / (1 - split.share)));
}

/** The side column is as narrow as its content allows, but within one run it only widens, so that the pictures stay still. */
export function holdSideWidth(root: ParentNode, isNewSubject: boolean): void {
  const sides = root.querySelector<HTMLElement>(".sides");
  if (isNewSubject) sides?.style.removeProperty("--widest");
  sides?.style.setProperty("--widest", `${sides.offsetWidth}px`);
}
