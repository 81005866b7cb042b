// Automata from left to right.

import dagre from "@dagrejs/dagre";
import type { Edge, Graph } from "../../generated/scenes";
import { textWidth } from "../markup";
import { TEXT_SIZE } from "./marks";
import { nodeSize, spanningForest } from "./nodes";
import type { Point } from "./plane";

/** Room above a state for its loop and the loop's label. Dagre centres a node, so it is left below as well. */
const LOOP_ROOM = 46;

let last: { shape: string; result: [Map<number, Point>, Map<number, Point[]>] } | undefined;

/** With fewer arrows than this for each state, an automaton is mostly chains, as Thompson's construction makes them. */
const SPARSE = 1.6;

/**
 * The arrows that are laid out from right to left: those that lead to an earlier state, breadth first. That keeps a
 * dense automaton compact. In a sparse one they are turned only where they close a cycle, so that chains stay straight.
 */
function backwardArrows(graph: Graph): Set<Edge> {
  const rank = new Map([...spanningForest(graph, true).children.keys()].map((id, place) => [id, place]));
  const drop = ({ from, to }: Edge): number => (rank.get(from) ?? 0) - (rank.get(to) ?? 0);
  const backward = new Set(graph.edges.filter((edge) => drop(edge) > 0));
  if (graph.edges.length > SPARSE * graph.nodes.length) return backward;
  const forward = graph.edges.filter((edge) => drop(edge) < 0);
  for (const edge of backward) {
    const reached = new Set([edge.to]);
    for (const id of reached) for (const { from, to } of forward) if (from === id) reached.add(to);
    if (reached.has(edge.from)) continue;
    backward.delete(edge);
    forward.push(edge);
  }
  return backward;
}

const MOST_IN_A_ROW = 8;

/** States that each have a column to themselves stand in one row. Arrows that skip a state arch above it, or back below it. */
function inOneRow(graph: Graph, places: Map<number, Point>): [Map<number, Point>, Map<number, Point[]>] {
  const columns = [...places.values()].map(([x]) => x).sort((a, b) => a - b);
  const routes = graph.edges.flatMap(({ from, to }, index): [number, Point[]][] => {
    const [start = 0, end = 0] = [places.get(from)?.[0], places.get(to)?.[0]];
    const span = columns.indexOf(end) - columns.indexOf(start);
    const height = span > 0 ? -38 - 26 * span : 4 - 30 * span;
    const parts = Math.abs(span) > 1 ? [0.12, 0.3, 0.5, 0.7, 0.88] : [0.5];
    return from === to
      ? []
      : [[index, parts.map((t) => [start + (end - start) * t, height * (4 * t * (1 - t)) ** 0.8])]];
  });
  return [new Map([...places].map(([id, [x]]) => [id, [x, 0]])), new Map(routes)];
}

/** The places of the states and the bends of the arrows, in pixels. */
export function layers(graph: Graph): [Map<number, Point>, Map<number, Point[]>] {
  const loops = new Map(graph.edges.filter(({ from, to }) => from === to).map((edge) => [edge.from, edge.label]));
  const boxes = graph.nodes.map((node) => {
    const [width, height] = nodeSize(node);
    const loop = loops.get(node.id);
    const words = Math.max(textWidth(loop ?? "") * TEXT_SIZE - 30, textWidth(node.caption ?? "") * 13 - 20);
    return {
      id: node.id,
      width: Math.max(width, words),
      height: height + Math.max(loop === undefined ? 0 : LOOP_ROOM * 1.5, node.caption ? 30 : 0),
    };
  });
  const backward = backwardArrows(graph);
  const arrows = graph.edges.flatMap((edge, index) => {
    const [{ from, to, label }, isBack] = [edge, backward.has(edge)];
    return from === to
      ? []
      : {
          index,
          isBack,
          v: String(isBack ? to : from),
          w: String(isBack ? from : to),
          width: Math.ceil(textWidth(label)) * TEXT_SIZE,
        };
  });
  const shape = JSON.stringify([boxes, arrows]);
  if (last?.shape === shape) return last.result;

  const drawing = new dagre.graphlib.Graph({ multigraph: true });
  drawing.setGraph({ rankdir: "LR", nodesep: 26, edgesep: 14, ranksep: 44 });
  for (const { id, ...size } of boxes) drawing.setNode(String(id), size);
  for (const { index, isBack, v, w, width } of arrows) {
    drawing.setEdge(v, w, { width, height: 24, labelpos: "c", weight: isBack ? 1 : 3 }, String(index));
  }
  dagre.layout(drawing);

  const point = (at: unknown): Point => [(at as { x: number }).x, (at as { y: number }).y];
  const routes = arrows.map(({ index, isBack, v, w }): [number, Point[]] => {
    const bends = (drawing.edge(v, w, String(index)) as { points: unknown[] }).points.slice(1, -1).map(point);
    return [index, isBack ? bends.reverse() : bends];
  });
  const places = new Map(boxes.map(({ id }) => [id, point(drawing.node(String(id)))]));
  const isRow = places.size <= MOST_IN_A_ROW && new Set([...places.values()].map(([x]) => x)).size === places.size;
  last = { shape, result: isRow ? inOneRow(graph, places) : [places, new Map(routes)] };
  return last.result;
}
