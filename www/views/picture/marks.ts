// Graphs, figures and plots all become marks, which the page, SVG files and TikZ can each draw.

import type { Action, Anchor, Tone } from "../../generated/scenes";
import { textWidth } from "../markup";
import type { Colour } from "../palette";
import { type Bounds, boundsOf, direction, minus, normal, plus, type Point } from "./plane";

export interface Paint {
  stroke?: Colour;
  fill?: Colour;
  width?: number;
  dashes?: number[];
  opacity?: number;
}

export type Mark =
  | ({ kind: "path"; points: Point[]; closed?: boolean } & Paint)
  | ({ kind: "box"; at: Point; size: Point; radius: number } & Paint)
  | { kind: "image"; at: Point; size: Point; source: string }
  | {
      kind: "text";
      at: Point;
      text: string;
      size: number;
      /** Exponents and indices are no smaller than this. */
      leastScript?: number;
      anchor?: Anchor;
      colour?: Colour;
      halo?: boolean;
      upright?: boolean;
    };

/** Marks that belong together. */
export interface Item {
  key: string;
  marks: Mark[];
  role?: "node" | "edge" | "name" | "region";
  /** Typeset text, shown when the pointer rests on it. */
  name?: string;
  node?: number;
  action?: Action | null;
  tone?: Tone;
  opacity?: number;
}

export const TEXT_SIZE = 17;
export const DIM_OPACITY = 0.35;

export function isLit(tone: Tone): tone is "active" | "second" | "good" | "bad" {
  return tone !== "plain" && tone !== "dim" && tone !== "hidden";
}

/** The outline and inside of a box. A class's fill stays, since the outline shows the tone as well. */
export function boxPaint(tone: Tone, fill?: Colour, stroke: Colour = "line"): Paint {
  if (!isLit(tone)) return { stroke, fill: fill ?? "paper", width: 1.3 };
  return {
    stroke: tone,
    fill: fill ?? `${tone}-tint`,
    width: 2.8,
    dashes: { active: [], second: [6, 3], good: [], bad: [2.5, 3] }[tone],
  };
}

export function arrowhead(from: Point, tip: Point, colour: Colour, length = 10): Mark {
  const along = direction(from, tip);
  const base = plus(tip, along, -length);
  const points = [
    tip,
    plus(base, normal(along), length * 0.42),
    plus(base, along, length * 0.2),
    plus(base, normal(along), -length * 0.42),
  ];
  return { kind: "path", points, closed: true, fill: colour };
}

function corners(mark: Mark): Point[] {
  switch (mark.kind) {
    case "path":
      return mark.points;
    case "box":
    case "image":
      return [plus(mark.at, mark.size, -0.5), plus(mark.at, mark.size, 0.5)];
    case "text": {
      const size: Point = [textWidth(mark.text) * mark.size, mark.size * 1.3];
      if (mark.upright) return [plus(mark.at, normal(size), 0.5), plus(mark.at, normal(size), -0.5)];
      const corner = minus(mark.at, [
        size[0] * { start: 0, middle: 0.5, end: 1 }[mark.anchor ?? "middle"],
        size[1] / 2,
      ]);
      return [corner, plus(corner, size)];
    }
  }
}

export function extentOf(items: Item[]): Bounds {
  return boundsOf(items.flatMap((item) => item.marks.flatMap(corners)));
}
