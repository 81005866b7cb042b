// Where the nodes of a graph stand, and how far apart they must be for their labels to fit.

import { hierarchy, tree } from "d3-hierarchy";
import type { Edge, Graph, Vertex } from "../../generated/scenes";
import { textWidth } from "../markup";
import { NODE_HEIGHT, nodeSize, spanningForest } from "./nodes";
import { distance, dot, minus, normal, type Point } from "./plane";

/** Beyond this a graph goes on a canvas. */
export const MOST_SVG_NODES = 400;
export const MOST_SVG_EDGES = 1600;
const MOST_LAYERED_NODES = 90;
const MOST_LAYERED_EDGES = 260;
/** With more edges than this, colours and a key take the place of labels. */
const MOST_LABELLED_EDGES = 26;
const MOST_LABELLED_CROSSINGS = 3;
const MOST_JOINED_LABELS = 12;

export interface Arrangement {
  /** With the edges that are drawn: an automaton's parallel arrows are joined. */
  graph: Graph;
  places: Map<number, Point>;
  /** The places before the user dragged any node. */
  home?: Map<number, Point>;
  /** The points that an edge bends through, by its index. */
  routes: Map<number, Point[]>;
  /** How near to the viewer each node of a solid is, from 0 to 1. */
  depths?: Map<number, number>;
  /** By how much the disc shrinks things at each node. */
  scales?: Map<number, number>;
  /** The fewest pixels for one unit at which the labels fit. */
  unit: number;
  /** The same if edges are allowed to get short. */
  tightUnit: number;
  /** The usual length of an edge, in units. */
  edgeLength: number;
  /** Whether a key names the colours of edges. */
  keyed: boolean;
}

export function isLarge(graph: Graph): boolean {
  return graph.nodes.length > MOST_SVG_NODES || graph.edges.length > MOST_SVG_EDGES;
}

/** One arrow for all the labels between two states. A lit arrow lights the whole, and its own label. */
function joinParallel(edges: Edge[]): Edge[] {
  const bundles = new Map<string, Edge[]>();
  for (const edge of edges) {
    const key = `${edge.from} ${edge.to}`;
    bundles.set(key, [...(bundles.get(key) ?? []), edge]);
  }
  const order = ["hidden", "dim", "plain", "good", "second", "bad", "active"];
  return [...bundles.values()].flatMap((all) => {
    const bundle = all.some((edge) => edge.tone !== "hidden") ? all.filter((edge) => edge.tone !== "hidden") : all;
    const lead = bundle.reduce((best, edge) => (order.indexOf(edge.tone) > order.indexOf(best.tone) ? edge : best));
    const labels = [...new Set(bundle.map((edge) => edge.label))];
    const label = (labels.length > MOST_JOINED_LABELS ? [...labels.slice(0, 6), "…", labels.at(-1)] : labels).join(
      ", ",
    );
    return {
      ...lead,
      label,
      colour: labels.length > 1 ? null : lead.colour,
      dashed: bundle.every((edge) => edge.dashed),
    };
  });
}

/** A tidy tree in pixels, from the top down or from left to right. */
function treePlaces(graph: Graph, isSideways: boolean): Map<number, Point> {
  const { roots, children } = spanningForest(graph, isSideways);
  const breadth = (node: Vertex | null): number =>
    !node ? 0 : isSideways ? NODE_HEIGHT + 20 : Math.max(nodeSize(node)[0], textWidth(node.caption ?? "") * 14, 22);
  const top = hierarchy<Vertex | null>(null, (node) => (node ? children.get(node.id) : roots));
  const placed = tree<Vertex | null>()
    .nodeSize([1, 1])
    .separation((a, b) => (breadth(a.data) + breadth(b.data)) / 2 + (a.parent === b.parent ? 14 : 22))(top)
    .descendants();
  const span = placed.reduce((most, { x }) => Math.max(most, Math.abs(x) * 2), 0);
  const level = Math.max(isSideways ? 130 : 70, (span * 0.45) / Math.max(1, top.height));
  return new Map(
    placed.flatMap(({ data, x, y }): [number, Point][] =>
      data ? [[data.id, isSideways ? [y * level, x] : [x, y * level]]] : [],
    ),
  );
}

/** The scale at which no two labelled nodes overlap and edges have room for their arrowheads. */
function unitsFor(
  graph: Graph,
  places: Map<number, Point>,
  edgeLength: number,
  keyed: boolean,
): [unit: number, tight: number] {
  const boxes = graph.nodes.map((node) => ({ at: places.get(node.id) ?? [0, 0], size: nodeSize(node) }));
  const isLabelled = graph.nodes.some((node) => node.label !== "");
  const usual = ((isLabelled ? 54 : 22) + (keyed ? 0 : 20)) / edgeLength;
  // A Cayley graph's nearest nodes are mostly joined, and their arrow must show.
  const gap = graph.layout === "cayley" ? 15 : 5;
  if (isLarge(graph) || graph.layout === "disc") return [usual * 1.6, usual * 1.6];
  let unit = usual * 0.6;
  for (const [i, a] of boxes.entries()) {
    for (const b of boxes.slice(0, i)) {
      const need = (axis: 0 | 1): number =>
        ((a.size[axis] + b.size[axis]) / 2 + gap) / Math.abs(a.at[axis] - b.at[axis]);
      // Two nodes in one place would ask for any scale.
      unit = Math.max(unit, Math.min(need(0), need(1), usual * 4));
    }
  }
  return [Math.max(usual, unit), unit];
}

/** Many edges, or edges that cross often, leave no room for a label on each. */
function isCrowded({ edges, layout }: Graph, places: Map<number, Point>): boolean {
  if (edges.length > MOST_LABELLED_EDGES * (layout === "tree" ? 2 : 1)) return true;
  const lines = edges.map(({ from, to }): [Point, Point] => [places.get(from) ?? [0, 0], places.get(to) ?? [0, 0]]);
  const parts = ([a, b]: [Point, Point], ends: Point[]): boolean =>
    ends.reduce((sign, end) => sign * dot(minus(end, a), normal(minus(b, a))), 1) < -1e-9;
  return (
    lines.flatMap((line, i) => lines.slice(0, i).filter((other) => parts(line, other) && parts(other, line))).length >
    MOST_LABELLED_CROSSINGS
  );
}

function finish(graph: Graph, places: Map<number, Point>, routes = new Map<number, Point[]>()): Arrangement {
  const lengths = graph.edges
    .map(({ from, to }) => distance(places.get(from) ?? [0, 0], places.get(to) ?? [0, 0]))
    .filter((length) => length > 0);
  const edgeLength = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 1;
  const isInPixels = graph.layout === "automaton" || graph.layout === "tree";
  const keyed = isLarge(graph) || (graph.layout !== "automaton" && isCrowded(graph, places));
  const [unit, tightUnit = unit] = isInPixels
    ? [1]
    : graph.layout === "solid"
      ? [78 / edgeLength]
      : unitsFor(graph, places, edgeLength, keyed);
  return { graph, places, routes, unit, tightUnit, edgeLength, keyed };
}

let layered: typeof import("./layered") | undefined;

/** A promise only when the code for the layout has yet to be fetched. */
export function arrange(graph: Graph): Arrangement | Promise<Arrangement> {
  if (graph.layout === "tree") return finish(graph, treePlaces(graph, false));
  if (graph.layout !== "automaton")
    return finish(graph, new Map(graph.nodes.map(({ id, at }) => [id, [at[0], at[1]]])));
  const joined = { ...graph, edges: joinParallel(graph.edges) };
  if (graph.nodes.length > MOST_LAYERED_NODES || joined.edges.length > MOST_LAYERED_EDGES)
    return finish(joined, treePlaces(joined, true));
  if (layered) return finish(joined, ...layered.layers(joined));
  return import("./layered").then((module) => {
    layered = module;
    return arrange(graph);
  });
}
