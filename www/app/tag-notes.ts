// Notes for the author on attributes that have no effect as they are written.

import type { Control } from "../generated/scenes";
import { findView, labs } from "../labs";
import { heightOf, isOn, PARAM } from "./attributes";
import type { Model } from "./model";

const SWITCHES = ["practice", "editable", "keep", "clicker"];
const NAMES = ["input", "src", "seed", "lab", "view", "step", "theme", "height", ...SWITCHES];
/** HTML's own attributes that are near one of ours. */
const GLOBAL = ["id", "is", "slot", "style", "title", "lang", "name", "inert"];

/** The number of letters to add, drop or change. */
function distance(u: string, v: string): number {
  let row = Array.from({ length: v.length + 1 }, (_, j) => j);
  for (const [i, letter] of [...u].entries()) {
    const next = [i + 1];
    for (let j = 0; j < v.length; j++)
      next.push(Math.min((next[j] ?? 0) + 1, (row[j + 1] ?? 0) + 1, (row[j] ?? 0) + (letter === v[j] ? 0 : 1)));
    row = next;
  }
  return row.at(-1) ?? 0;
}

function nearest(typed: string, names: string[]): string | undefined {
  const away = (name: string): number => distance(typed.toLowerCase().slice(0, 40), name);
  return names.filter((name) => away(name) <= Math.min(2, name.length / 2)).sort((a, b) => away(a) - away(b))[0];
}

function choice(name: string, value: string, values: string[]): string | undefined {
  if (values.includes(value)) return undefined;
  const near = values.length > 2 && nearest(value, values);
  return `${name}="${value}" is not known. ${near ? `Did you mean "${near}"?` : `The values are ${values.join(", ")}.`}`;
}

function controlNote(name: string, value: string, { widget }: Control): string | undefined {
  if (widget.kind === "toggle") return choice(name, value, ["on", "off"]);
  if (widget.kind === "choice")
    return choice(
      name,
      value,
      widget.options.map(([option]) => option),
    );
  if (widget.kind !== "number") return undefined;
  const isInRange = /^\s*\d+\s*$/.test(value) && widget.least <= Number(value) && Number(value) <= widget.most;
  return isInRange ? undefined : `${name}="${value}" is not a number from ${widget.least} to ${widget.most}.`;
}

function paramNote(model: Model, name: string, value: string): string | undefined {
  const param = name.slice(PARAM.length);
  const control = model.main.answer?.controls.find((control) => control.name === param);
  if (control) return value === "" ? undefined : controlNote(name, value, control);
  // Those of other views count too, since the reader may go on to them.
  const known: string[] = model.lab.views.flatMap((view) => view.params);
  if (known.includes(param)) return undefined;
  const near = nearest(param, known);
  return `${name} is not a parameter of this lab.${near ? ` Did you mean ${PARAM}${near}?` : ""}`;
}

function note(tag: Element, model: Model, name: string, value: string): string | undefined {
  const { lab } = model;
  const ids = (things: { id: string }[]): string[] => things.map(({ id }) => id);
  if (name.startsWith(PARAM)) return paramNote(model, name, value);
  if (SWITCHES.includes(name) && !["", "true", "false", name].includes(value))
    return `${name}="${value}" turns it on. Write ${name}="false", or leave it out, to turn it off.`;
  switch (name) {
    case "lab":
      return choice(name, value, ids(labs));
    case "view":
      return choice(name, value, [...ids(lab.views), "reading", "verdict"]);
    case "theme":
      return choice(name, value, ["light", "dark"]);
    case "step":
      return /^(\s*\d+\s*|last)$/.test(value) ? undefined : `step="${value}" is neither a number from 0 nor "last".`;
    case "height":
      return heightOf(tag) ? undefined : `height="${value}" is neither a number of pixels nor a CSS length.`;
    case "practice":
      return !isOn(tag, name) || findView(lab, tag.getAttribute("view") ?? model.state.view)?.practice
        ? undefined
        : "practice has no effect, since this view has no exercise.";
    case "seed":
      return tag.hasAttribute("src") ? undefined : "seed has no effect without a homework in src.";
  }
  const near = NAMES.includes(name) || GLOBAL.includes(name) ? undefined : nearest(name, NAMES);
  return near && `There is no attribute ${name}. Did you mean ${near}?`;
}

export function tagNotes(tag: Element, model: Model): string[] {
  return [...tag.attributes].flatMap(({ name, value }) => note(tag, model, name, value) ?? []);
}
