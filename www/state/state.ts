import type { Params } from "../generated/catalogue";
import type { Action } from "../generated/scenes";
import { findLab, firstView } from "../labs";
import type { Setting } from "../labs/lab";

/** All that a link holds. The page is drawn from it. */
export interface State {
  lab: string;
  view: string;
  input: string;
  params: Params;
  step: number;
  /** The student's moves in practice mode, and null otherwise. */
  moves: string[] | null;
}

/** The step number that means the end of a run. */
export const END = 2 ** 32 - 1;

/** In UTF-16 units. Longer text is refused before it is stored or sent to the engine. */
export const LONGEST_TEXT = 4_000_000;

/** New work says so, since links and tags from before it must keep the runs that were the defaults then. */
const EDITION = { edition: "2" } satisfies Params;

export function opened(labId: string, setting?: Setting): State {
  const lab = findLab(labId);
  const { view = firstView(lab), input = lab.start, params = {}, step = 0 } = setting ?? {};
  return { lab: lab.id, view, input, params: { ...params, ...EDITION }, step, moves: null };
}

export function applied(state: State, action: Action): State {
  const base = action.lab === undefined ? state : opened(action.lab);
  const { view = base.view, input = base.input } = action;
  const params = Object.fromEntries(
    Object.entries({ ...base.params, ...(input !== base.input && EDITION), ...action.params }).filter(
      ([, value]) => value !== "",
    ),
  );
  const isSameRun = view === base.view && input === base.input;
  const keepsMoves = isSameRun && JSON.stringify(params) === JSON.stringify(base.params);
  const moves = view !== base.view || !base.moves ? null : keepsMoves ? base.moves : [];
  return { lab: base.lab, view, input, params, step: action.step ?? (isSameRun ? base.step : 0), moves };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value.length <= LONGEST_TEXT;
}

/** The state in a value that came from outside, or nothing if it is not one. */
export function checked(value: unknown): State | undefined {
  if (!isRecord(value)) return undefined;
  const { lab, view, input, params, step, moves } = value;
  if (!isText(lab) || findLab(lab).id !== lab || !isText(view) || !isText(input)) return undefined;
  if (!isRecord(params) || !Object.values(params).every(isText)) return undefined;
  if (typeof step !== "number" || !Number.isInteger(step) || step < 0 || step > END) return undefined;
  if (moves !== null && !(Array.isArray(moves) && moves.every(isText))) return undefined;
  // JSON can say -0, which would not be saved as it was read.
  return { lab, view, input, params, step: Math.abs(step), moves };
}

/** Stored state that cannot be opened. The message is for the user. */
export class Unreadable extends Error {}
