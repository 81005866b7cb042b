// Graphs in the Poincaré disc, which are moved by its isometries. Points are complex numbers.

import type { Edge, Graph, Vertex } from "../../generated/scenes";
import type { Arrangement } from "./arrange";
import { between, distance, dot, minus, normal, direction, plus, type Point, scaled } from "./plane";

/** A drag is held within this radius, since near the rim one pixel is a very long way. */
const FURTHEST_GRIP = 0.93;
/** Pixels for the radius of a disc at its natural size. */
const NATURAL_RADIUS = 420;
const ORIGIN: Point = [0, 0];

const conjugate = ([x, y]: Point): Point => [x, -y];
const times = (a: Point, b: Point): Point => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const size = (z: Point): number => Math.hypot(...z);

/** The image of z under the translation that takes the origin to `to`. */
export function translate(z: Point, to: Point): Point {
  const below = plus([1, 0], times(conjugate(to), z));
  return scaled(times(plus(z, to), conjugate(below)), 1 / dot(below, below));
}

/** Where the origin goes under the translation that takes `from` to `to`. */
export function translationBetween(from: Point, to: Point): Point {
  const step = minus(to, from);
  const product = times(from, to);
  return scaled(plus(step, times(product, conjugate(step))), 1 / (1 - dot(product, product)));
}

/** A part of the way from the origin to z, by hyperbolic length. */
const partOf = (z: Point, part: number): Point => scaled(direction(ORIGIN, z), Math.tanh(Math.atanh(size(z)) * part));

/** How far the geodesic between two points is, at its middle, to the left of their chord. */
function bendOf(from: Point, to: Point): number {
  const left = normal(direction(from, to));
  const middle = between(from, to);
  const half = distance(from, to) / 2;
  // Its circle meets the rim at right angles, so the centre c has 2 c·z = 1 + |z|² for both ends z.
  const away = dot(middle, left);
  const room = 1 + half * half - dot(middle, middle);
  return (-2 * away * half * half) / (room + Math.hypot(room, 2 * away * half));
}

const elementOf = (node: Vertex): string => JSON.stringify(node.action);

/** The other ends of a node's edges, by what tells those edges apart. */
function neighbours({ edges }: Graph, id: number): Map<string, number> {
  const ends = ({ from, to, label, undirected }: Edge): [string, number][] =>
    from === id ? [[`${label} out`, to]] : to === id ? [[`${label} ${undirected ? "out" : "in"}`, from]] : [];
  return new Map(edges.flatMap(ends));
}

/** A graph as it is seen after the user's travels. */
export class Journey {
  private places: Map<number, Point>;

  constructor(private laidOut: Arrangement) {
    this.places = laidOut.places;
  }

  get arrangement(): Arrangement {
    const { graph } = this.laidOut;
    const { places } = this;
    const edges = graph.edges.map((edge) => ({ ...edge, bend: bendOf(this.at(edge.from), this.at(edge.to)) }));
    // The second node is one edge from the first, which is at the middle.
    const edgeLength = Math.atanh(size(this.laidOut.places.get(graph.nodes[1]?.id ?? -1) ?? [0.5, 0]));
    const scales = new Map([...places].map(([id, z]) => [id, 1 - dot(z, z)]));
    const sizes = { unit: NATURAL_RADIUS, tightUnit: Infinity, edgeLength };
    return { ...this.laidOut, ...sizes, graph: { ...graph, edges }, places, scales, keyed: true };
  }

  /** The node nearest to the middle, unless the graph was made around it. */
  get newCentre(): Vertex | undefined {
    const { nodes } = this.laidOut.graph;
    const nearest = nodes.reduce((best, node) => (size(this.at(node.id)) < size(this.at(best.id)) ? node : best));
    return nearest === nodes[0] ? undefined : nearest;
  }

  private at(id: number | undefined): Point {
    return this.places.get(id ?? -1) ?? ORIGIN;
  }

  private translated(places: Map<number, Point>, by: Point): Map<number, Point> {
    return new Map([...places].map(([id, z]) => [id, translate(z, by)]));
  }

  drag(from: Point, to: Point): void {
    const held = (z: Point): Point => scaled(z, Math.min(1, FURTHEST_GRIP / size(z)));
    const moved = this.translated(this.places, translationBetween(held(from), held(to)));
    // The journey stops where the known nodes end, until more have come.
    const reach = Math.max(0.6, size(this.laidOut.places.get(1) ?? ORIGIN));
    if ([...moved.values()].some((z) => size(z) < reach)) this.places = moved;
  }

  /** Gives a function that moves the first node by a part of its way to the middle. */
  homing(): (part: number) => void {
    const start = this.places;
    const way = scaled(this.at(this.laidOut.graph.nodes[0]?.id), -1);
    return (part) => (this.places = this.translated(start, partOf(way, part)));
  }

  /** Takes the graph around another node, and lays it exactly over this one. Tells whether the centre has changed. */
  continueIn(next: Arrangement): boolean {
    const { graph } = this.laidOut;
    const [root] = next.graph.nodes;
    const known = root && graph.nodes.find((node) => elementOf(node) === elementOf(root));
    const middle = this.at(known?.id);
    const before = neighbours(graph, known?.id ?? -1);
    const pairs = [...neighbours(next.graph, root?.id ?? -1)].flatMap(([edge, id]): [Point, Point][] =>
      before.has(edge)
        ? [[next.places.get(id) ?? ORIGIN, translate(this.at(before.get(edge)), scaled(middle, -1))]]
        : [],
    );
    const fit = (isMirrored: boolean): Point =>
      pairs.reduce((sum, [now, old]) => plus(sum, times(old, isMirrored ? now : conjugate(now))), ORIGIN);
    const isMirrored = size(fit(true)) > 1.001 * size(fit(false));
    const turn = direction(ORIGIN, fit(isMirrored));
    this.laidOut = next;
    this.places = new Map(
      [...next.places].map(([id, z]) => [id, translate(times(isMirrored ? conjugate(z) : z, turn), middle)]),
    );
    return known !== graph.nodes[0];
  }
}
