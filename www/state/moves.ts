// Practice moves, kept by exercise, so that leaving an exercise does not lose them.

import type { ParamName } from "../generated/catalogue";
import { findLab, findView } from "../labs";
import { checked, isRecord, type State } from "./state";
import { store, stored } from "./storage";

const KEY = "monoidlab.practice";
const FORMAT = { format: "monoidlab-practice", version: 1 };
const MOST_EXERCISES = 50;
/** These change how a run is watched, and leave the exercise as it is. */
const WATCHING_ONLY: ParamName[] = ["strategy", "leaves", "effort"];

/** What makes an exercise the one that it is. */
export type Exercise = Pick<State, "lab" | "view" | "input" | "params">;

/** Views share their parameters, so those of other views are left out. */
export function exerciseOf({ lab, view, input, params }: Exercise): Exercise {
  const names = findView(findLab(lab), view)?.params.filter((name) => !WATCHING_ONLY.includes(name)) ?? [];
  const own = names.flatMap((name): [string, string][] => (params[name] ? [[name, params[name]]] : []));
  return { lab, view, input, params: Object.fromEntries(own) };
}

export const exerciseKey = (exercise: Exercise): string => JSON.stringify(exerciseOf(exercise));

export class KeptMoves {
  /** The newest is first. */
  private exercises: State[] = [];
  private isStorageBehind = false;

  constructor(
    private readonly usesStorage: () => boolean,
    /** Other states that may hold moves, such as saved work. */
    private readonly others: () => State[],
  ) {}

  recall(exercise: Exercise): string[] | undefined {
    this.load();
    const key = exerciseKey(exercise);
    const isIt = (state: State): boolean => state.moves !== null && exerciseKey(state) === key;
    return (this.exercises.find(isIt) ?? this.others().find(isIt))?.moves ?? undefined;
  }

  remember(state: State): void {
    this.load();
    const key = exerciseKey(state);
    this.exercises = [state, ...this.exercises.filter((other) => exerciseKey(other) !== key)].slice(0, MOST_EXERCISES);
    this.isStorageBehind = this.usesStorage() && !store(KEY, { ...FORMAT, exercises: this.exercises });
  }

  /** Other tabs and embeds write there too. */
  private load(): void {
    const value = this.usesStorage() && !this.isStorageBehind ? stored(KEY) : undefined;
    if (isRecord(value) && Array.isArray(value.exercises))
      this.exercises = value.exercises.flatMap((exercise) => checked(exercise) ?? []);
  }
}
