// Reads a whole multiplication table as the engine sends it.

import type { Mosaic } from "../../generated/scenes";
import type { Leg } from "../picture/trail";

const FIRST_CHARACTER = 32;

export type Entry = [row: number, column: number];

export const ARROW_MOVES: Record<string, Entry> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function productOf({ products, tiles }: Mosaic, row: number, column: number): number {
  return products.charCodeAt(row * tiles.length + column) - FIRST_CHARACTER;
}

/** The path of an entry in the Cayley graph: to the row's element, and on along the column's word. */
export function trailOf(mosaic: Mosaic, [row, column]: Entry): Leg[] {
  const { tiles } = mosaic;
  /** Follows the word of `element`. `reached` says where each of its prefixes has led. */
  const leg = (element: number, start: number | undefined, reached: (prefix: number) => number): Omit<Leg, "tone"> => {
    const node = (prefix: number): number => tiles[reached(prefix)]?.node ?? -1;
    const steps: Leg["steps"] = [];
    for (let at: number | null = element; at !== null; at = tiles[at]?.prefix ?? null) {
      const { prefix = null, colour = null } = tiles[at] ?? {};
      if (colour !== null) steps.push({ from: prefix === null ? start : node(prefix), to: node(at), colour });
    }
    return { steps, end: { id: node(element), label: tiles[reached(element)]?.text ?? "" } };
  };
  return [
    { ...leg(row, undefined, (prefix) => prefix), tone: "second" },
    { ...leg(column, tiles[row]?.node, (prefix) => productOf(mosaic, row, prefix)), tone: "active" },
  ];
}
