// Chooses the line of each edge: straight where it can be, bent round nodes and other edges, and loops where there is room.

import type { Edge } from "../../generated/scenes";
import type { Arrangement } from "./arrange";
import { arc, bow, circularArc, clearance, leave, loop, type Outline, smooth } from "./curves";
import { between, clamp, direction, distance, dot, minus, normal, plus, type Point, scaled } from "./plane";

/** Looking for nodes in the way of every edge takes their product in time. */
const MOST_DODGING_WORK = 12_000;
const UP = -Math.PI / 2;

/** The directions around each node that something already takes. */
export class Surroundings {
  private readonly taken = new Map<number, number[]>();

  take(node: number, [x, y]: Point): void {
    this.taken.set(node, [...(this.taken.get(node) ?? []), Math.atan2(y, x)]);
  }

  /** Directions round a node, those furthest from its edges first. */
  freest(node: number): number[] {
    const taken = this.taken.get(node) ?? [];
    const choices = Array.from({ length: 12 }, (_, i) => UP + (i * Math.PI) / 6);
    const crowding = choices.map((angle) => Math.max(-1, ...taken.map((other) => Math.cos(angle - other))));
    return [...choices.keys()].sort((a, b) => (crowding[a] ?? 0) - (crowding[b] ?? 0)).map((i) => choices[i] ?? UP);
  }

  /** Takes the freest direction: `preferred` if it is `enough` radians from all others. */
  claim(node: number, preferred: number, enough: number): number {
    const taken = this.taken.get(node) ?? [];
    const room = (angle: number): number =>
      Math.min(enough, ...taken.map((other) => Math.acos(Math.cos(angle - other))));
    const choices = [0, 12, 1, -1, 2, -2, 3, -3, 6, -6, 4, -4, 5, -5, 9, -9, 7, -7, 8, -8, 10, -10, 11, -11].map(
      (i) => preferred + (i * Math.PI) / 12,
    );
    const best = choices.reduce((best, angle) => (room(angle) > room(best) + 0.01 ? angle : best));
    this.taken.set(node, [...taken, best]);
    return best;
  }
}

/** The bend that takes an edge past the nodes in its way. */
function dodge(from: Outline, to: Outline, others: Outline[]): number {
  const [along, length] = [direction(from.at, to.at), distance(from.at, to.at)];
  const near = others.filter((other) => {
    const offset = minus(other.at, from.at);
    return (
      other !== from &&
      other !== to &&
      dot(offset, along) > 0 &&
      dot(offset, along) < length &&
      Math.abs(dot(offset, normal(along))) < 90
    );
  });
  const isClear = (bend: number): boolean =>
    near.every((other) => {
      const t = dot(minus(other.at, from.at), along) / length;
      return clearance(other, plus(between(from.at, to.at, t), normal(along), 4 * bend * t * (1 - t))) > 4;
    });
  return [0, 14, -14, 26, -26, 40, -40, 56, -56].find((bend) => Math.abs(bend) < length / 3 && isClear(bend)) ?? 0;
}

/** A route in pixels. Its ends follow the nodes when they move away from their places. */
function routed(
  edge: Edge,
  route: Point[],
  from: Point,
  to: Point,
  { places, home = places }: Arrangement,
  spread: number,
): Point[] {
  const shift = (id: number, at: Point): Point => plus(at, home.get(id) ?? [0, 0], -spread);
  const bends = route.map((point, i) =>
    plus(scaled(point, spread), between(shift(edge.from, from), shift(edge.to, to), (i + 1) / (route.length + 1))),
  );
  return smooth([from, ...bends, to]);
}

/** The line of each edge that is drawn, from rim to rim, by its index. */
export function edgeLines(
  arrangement: Arrangement,
  outlines: Map<number, Outline>,
  spread: number,
  around: Surroundings,
): Map<number, Point[]> {
  const { graph, routes, places, home = places } = arrangement;
  const isHome = (id: number): boolean => places.get(id) === home.get(id);
  const bundles = new Map<string, [number, Edge][]>();
  for (const [index, edge] of graph.edges.entries()) {
    const key = `${Math.min(edge.from, edge.to)} ${Math.max(edge.from, edge.to)}`;
    bundles.set(key, [...(bundles.get(key) ?? []), [index, edge]]);
  }
  const dodges =
    graph.layout !== "solid" &&
    graph.layout !== "disc" &&
    graph.faces.length === 0 &&
    graph.nodes.length * graph.edges.length <= MOST_DODGING_WORK;
  const obstacles = dodges ? [...outlines.values()] : [];
  const lines = new Map<number, Point[]>();
  const loops: [number, Edge, Outline][] = [];
  for (const bundle of bundles.values()) {
    for (const [place, [index, edge]] of bundle.entries()) {
      const [from, to] = [outlines.get(edge.from), outlines.get(edge.to)];
      if (!from || !to || edge.tone === "hidden") continue;
      if (from === to) {
        loops.push([index, edge, from]);
        continue;
      }
      const route = routes.get(index);
      const length = distance(from.at, to.at);
      const [low, high] = edge.from < edge.to ? [from, to] : [to, from];
      const fan = (place - (bundle.length - 1) / 2) * clamp(length * 0.22, 9, 26);
      let whole: Point[];
      const bend = edge.bend * spread + (low === from ? fan : -fan);
      if (graph.layout === "disc") whole = circularArc(from.at, to.at, bend);
      else if (edge.bend !== 0 && isHome(edge.from) && isHome(edge.to)) whole = bow(from.at, to.at, bend);
      else if (route?.length === 1 && bundle.length === 1) whole = arc(from.at, to.at, dodge(from, to, obstacles));
      else if (route && route.length > 1) whole = routed(edge, route, from.at, to.at, arrangement, spread);
      else if (route) whole = arc(from.at, to.at, clamp(length * 0.17, 14, 22));
      else whole = arc(from.at, to.at, (fan + dodge(low, high, obstacles)) * (low === from ? 1 : -1));
      const line = leave(leave(whole, from, 0).reverse(), to, edge.undirected ? 0 : 1).reverse();
      around.take(edge.from, minus(line[0] ?? to.at, from.at));
      around.take(edge.to, minus(line.at(-1) ?? from.at, to.at));
      lines.set(index, line);
    }
  }
  for (const [index, edge, outline] of loops) {
    const angle = around.claim(edge.from, UP, graph.layout === "automaton" ? 0.7 : 1.5);
    lines.set(index, loop(outline, angle, clamp(outline.size[1] * 1.15, 22, 38)));
  }
  return lines;
}
