// An embed's state, read from its tag and written as one.

import { findLab, findView, firstView } from "../labs";
import { END, type State } from "../state/state";

export const PARAM = "param-";

export function stepOf(attribute: string | null): number {
  return attribute === "last" ? END : Math.min(END, Math.max(0, Math.floor(Number(attribute)) || 0));
}

export function isOn(element: Element, name: string): boolean {
  return element.hasAttribute(name) && element.getAttribute(name) !== "false";
}

/** The tag's height as a CSS length, if it gives one. */
export function heightOf(element: Element): string | undefined {
  const height = element.getAttribute("height")?.trim() ?? "";
  const length = /^[\d.]+$/.test(height) ? `${height}px` : height;
  return CSS.supports("height", length) ? length : undefined;
}

export function isStateAttribute(name: string): boolean {
  return ["input", "src", "seed", "lab", "view", "step", "practice"].includes(name) || name.startsWith(PARAM);
}

/** A tag with no text at all opens on its lab's example. */
export function stateOf(element: Element, text: string | undefined): State {
  const input = text ?? "";
  const lab = findLab(element.getAttribute("lab") ?? (/^inverse\s+monoid\b/i.test(input) ? "inverse" : ""));
  const practises = isOn(element, "practice");
  const usual = practises ? lab.views.find((view) => view.practice)?.id : undefined;
  const view = element.getAttribute("view") ?? usual ?? firstView(lab);
  const params = [...element.attributes]
    .filter(({ name }) => name.startsWith(PARAM))
    .map(({ name, value }): [string, string] => [name.slice(PARAM.length), value]);
  const moves = practises && findView(lab, view)?.practice ? [] : null;
  return {
    lab: lab.id,
    view,
    input: text ?? lab.start,
    params: Object.fromEntries(params),
    step: stepOf(element.getAttribute("step")),
    moves,
  };
}

export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

/** Also hides what Markdown, its mathematics extensions and template engines would act on, even in an attribute. */
function attributeText(text: string): string {
  return escapeHtml(text).replace(/[\\$`\n\r\t]|\](?=\s?[([])|\{(?=[{%#])/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** `switches` are the attributes that have no value, such as `editable`. */
export function tagOf(state: State, switches: string[] = []): string {
  const lab = findLab(state.lab);
  const params = findView(lab, state.view)?.params ?? [];
  const attributes = [
    lab !== findLab("") && `lab="${lab.id}"`,
    (state.view !== firstView(lab) || state.moves) && `view="${attributeText(state.view)}"`,
    `input="${attributeText(state.input)}"`,
    state.step > 0 && `step="${state.step === END ? "last" : state.step}"`,
    ...params.map((name) => state.params[name] && `${PARAM}${name}="${attributeText(state.params[name])}"`),
    state.moves && "practice",
    ...switches,
  ];
  return `<${["monoid-lab", ...attributes.filter(Boolean)].join(" ")}></monoid-lab>`;
}
