// Puts the labels of edges where they cover the least.

import { textWidth } from "../markup";
import { cut, lengthOf, type Outline } from "./curves";
import { between, direction, dot, minus, normal, plus, type Point } from "./plane";

/** Points of other lines are looked at this far apart. */
const SAMPLE_GAP = 9;
const MOST_SAMPLED_LINES = 150;

export function overlap(a: Outline, b: Outline): number {
  const width = (a.size[0] + b.size[0]) / 2 - Math.abs(a.at[0] - b.at[0]);
  return width <= 0 ? 0 : width * Math.max(0, (a.size[1] + b.size[1]) / 2 - Math.abs(a.at[1] - b.at[1]));
}

/** Points along the lines, or none if there are too many lines to look at. */
export function samplesOf(lines: Point[][]): Outline[] {
  return (lines.length > MOST_SAMPLED_LINES ? [] : lines).flatMap((line) => {
    const length = lengthOf(line);
    const count = Math.min(40, Math.floor(length / SAMPLE_GAP));
    const sample = (i: number): Point => cut(line, ((i + 0.5) * length) / count).at(-1) ?? [0, 0];
    return Array.from({ length: count }, (_, i): Outline => ({ at: sample(i), size: [2, 2] }));
  });
}

export class Labeller {
  private readonly obstacles: Outline[];

  constructor(nodes: Outline[], lines: Point[][]) {
    this.obstacles = [...nodes, ...samplesOf(lines)];
  }

  /** Beside the line: at its middle and on its outer or upper side, unless something is there. */
  place(line: Point[], text: string, textSize: number): Point {
    const size: Point = [textWidth(text) * textSize, textSize * 0.9];
    const chord = between(line[0] ?? [0, 0], line.at(-1) ?? [0, 0]);
    const length = lengthOf(line);
    const choices = [0.5, 0.36, 0.64, 0.24, 0.76].flatMap((part) => {
      const [before = chord, at = chord] = cut(line, length * part).slice(-2);
      const side = normal(direction(before, at));
      const bulge = dot(minus(at, chord), side);
      const outward = Math.abs(bulge) > 2 ? Math.sign(bulge) : side[1] - side[0] * 0.01 < 0 ? 1 : -1;
      const gap = (Math.abs(side[0]) * size[0] + Math.abs(side[1]) * size[1]) / 2 + 4;
      return [outward, -outward].map((sign): Outline => ({ at: plus(at, side, sign * gap), size }));
    });
    const near = this.obstacles.filter(
      (other) => overlap({ at: chord, size: plus(size, [length + 80, length + 80]) }, other) > 0,
    );
    const costs = choices.map((choice, i) => near.reduce((sum, other) => sum + overlap(choice, other), i * 6));
    const best = choices[costs.indexOf(Math.min(...costs))] ?? { at: chord, size };
    this.obstacles.push(best);
    return best.at;
  }
}
