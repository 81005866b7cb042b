// Saved work, format 1. The browser's storage and a saved file hold the same JSON.

import { checked, isRecord, type State, Unreadable } from "./state";

const FORMAT = "monoidlab-work";
const VERSION = 1;
const MOST_EARLIER = 12;

export interface Work {
  /** The state of each lab that has been used, the open one first. */
  labs: State[];
  /** Text that the user typed and that an example, a link or a file then replaced. The newest is first. */
  earlier: State[];
}

export const NO_WORK: Work = { labs: [], earlier: [] };

export function withState(work: Work, state: State): Work {
  return { ...work, labs: [state, ...work.labs.filter((other) => other.lab !== state.lab)] };
}

export function withEarlier(work: Work, state: State): Work {
  return {
    ...work,
    earlier: [state, ...work.earlier.filter((other) => other.input !== state.input)].slice(0, MOST_EARLIER),
  };
}

export function withoutEarlier(work: Work, input: string): Work {
  return { ...work, earlier: work.earlier.filter((other) => other.input !== input) };
}

export function writeWork(work: Work): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, ...work }, null, 1);
}

export function looksLikeWork(text: string): boolean {
  return text.includes(`"${FORMAT}"`);
}

/** The JSON object in a text, which may have a title line above it and no-break spaces for indentation. */
export function jsonIn(text: string): unknown {
  // A string is matched whole, and to the end of the text if it is not closed, so that the search never backtracks.
  const outsideStrings = /("[^"\\]*(?:\\[^][^"\\]*)*"?)|\u00a0/g;
  try {
    const json = text.slice(Math.max(0, text.indexOf("{")));
    return JSON.parse(json.replace(outsideStrings, (_, string?: string) => string ?? " "));
  } catch {
    return undefined;
  }
}

function states(value: unknown): State[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const all = value.map(checked);
  return all.every((state) => state !== undefined) ? all : undefined;
}

export function readWork(text: string): Work {
  const value = jsonIn(text);
  if (isRecord(value) && value.format === FORMAT) {
    if (typeof value.version === "number" && value.version > VERSION)
      throw new Unreadable("This work was saved by a newer version of monoidlab.");
    const [labs, earlier] = [states(value.labs), states(value.earlier)];
    if (value.version === VERSION && labs && earlier) return { labs, earlier };
  }
  throw new Unreadable("The saved work is damaged, so it was not opened.");
}
