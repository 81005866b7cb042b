// The lines of edges, as lists of points.

import { between, direction, distance, heading, normal, plus, type Point } from "./plane";

/** A node's outline: a rectangle with round ends. */
export interface Outline {
  at: Point;
  size: Point;
}

/** How far a point lies outside the outline. */
export function clearance({ at, size: [width, height] }: Outline, [x, y]: Point): number {
  return Math.hypot(Math.max(0, Math.abs(x - at[0]) - (width - height) / 2), y - at[1]) - height / 2;
}

/** Where a ray from the middle of the outline leaves it, and then `gap` further. */
export function rim({ at, size: [width, height] }: Outline, toward: Point, gap = 0): Point {
  const [radius, reach] = [height / 2, (width - height) / 2];
  const [across, down] = [Math.abs(toward[0]), Math.abs(toward[1])];
  const isFlat = down > 0 && (radius / down) * across <= reach;
  const length = isFlat ? radius / down : reach * across + Math.sqrt(Math.max(0, radius ** 2 - (reach * down) ** 2));
  return plus(at, toward, length + gap);
}

function bezier(controls: Point[], pieces: number): Point[] {
  const at = (points: Point[], t: number): Point => {
    const [first = [0, 0], ...rest] = points;
    return rest.length === 0
      ? first
      : at(
          rest.map((point, i) => between(points[i] ?? first, point, t)),
          t,
        );
  };
  return Array.from({ length: pieces + 1 }, (_, i) => at(controls, i / pieces));
}

/** An arc whose middle lies `bend` to the left of the straight line. */
export function arc(from: Point, to: Point, bend: number): Point[] {
  return Math.abs(bend) < 1
    ? [from, to]
    : bezier([from, plus(between(from, to), normal(direction(from, to)), bend * 2), to], 16);
}

/** A line that lies to the left of the straight one by `rise`, for places from -1 at its start to 1 at its end. */
function bulging(from: Point, to: Point, pieces: number, rise: (place: number) => number): Point[] {
  const left = normal(direction(from, to));
  return Array.from({ length: pieces + 1 }, (_, i) => {
    // The pieces are shorter at the ends, where the line turns most.
    const place = -Math.cos((Math.PI * i) / pieces);
    return plus(between(from, to, (place + 1) / 2), left, rise(place));
  });
}

/** An arc that is flat in the middle if its bend is slight, as `src/layout/cayley/bends.rs` expects. */
export function bow(from: Point, to: Point, bend: number): Point[] {
  if (Math.abs(bend) < 1) return [from, to];
  const power = Math.max(2, (0.33 * distance(from, to)) / Math.abs(bend));
  return bulging(from, to, 22, (place) => bend * (1 - Math.abs(place) ** power));
}

export function circularArc(from: Point, to: Point, bend: number): Point[] {
  if (Math.abs(bend) < 0.5) return [from, to];
  const half = distance(from, to) / 2;
  const radius = (half * half + bend * bend) / (2 * Math.abs(bend));
  const drop = (place: number): number => radius - Math.sqrt(Math.max(0, radius ** 2 - (half * place) ** 2));
  return bulging(
    from,
    to,
    Math.ceil(2 + 3 * Math.sqrt(Math.abs(bend))),
    (place) => bend - Math.sign(bend) * drop(place),
  );
}

/** A smooth line that follows the bends, by Chaikin's corner cutting. */
export function smooth(points: Point[]): Point[] {
  let line = points;
  for (let round = 0; round < 3; round++) {
    const before = line;
    line = before.flatMap((point, i) => {
      const [previous, next] = [before[i - 1], before[i + 1]];
      return previous && next ? [between(point, previous, 0.25), between(point, next, 0.25)] : [point];
    });
  }
  return line;
}

export function loop(outline: Outline, angle: number, reach: number): Point[] {
  const spread = Math.min(0.55, 18 / Math.abs(outline.size[0] * Math.sin(angle) || 1));
  const [from, to] = [rim(outline, heading(angle - spread)), rim(outline, heading(angle + spread), 1)];
  return bezier([from, plus(from, heading(angle - 0.5), reach), plus(to, heading(angle + 0.5), reach), to], 20);
}

/** Cuts off the start of a line, up to where it is `gap` clear of the outline. */
export function leave(line: Point[], outline: Outline, gap: number): Point[] {
  const index = line.findIndex((point) => clearance(outline, point) >= gap);
  let [inside, outside] = [line[index - 1], line[index]];
  if (!inside || !outside) return line;
  for (let i = 0; i < 9; i++) {
    const middle = between(inside, outside);
    if (clearance(outline, middle) < gap) inside = middle;
    else outside = middle;
  }
  return [outside, ...line.slice(index)];
}

export function lengthOf(line: Point[]): number {
  return line.reduce((sum, point, i) => sum + distance(line[i - 1] ?? point, point), 0);
}

/** The line up to `length` along it. */
export function cut(line: Point[], length: number): Point[] {
  let left = Math.max(length, 0.01);
  for (const [i, point] of line.entries()) {
    const before = line[i - 1] ?? point;
    const piece = distance(before, point);
    if (piece >= left) return [...line.slice(0, i), between(before, point, left / piece)];
    left -= piece;
  }
  return line;
}
