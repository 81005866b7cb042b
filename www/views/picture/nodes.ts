// What every layout on the page needs to know of a graph's nodes.

import type { Graph, Vertex } from "../../generated/scenes";
import { textWidth } from "../markup";
import { TEXT_SIZE } from "./marks";
import type { Point } from "./plane";

export const NODE_HEIGHT = 32;
const DOT_SIZE = 10;

export function nodeSize({ label, accepting }: Vertex): Point {
  const ring = accepting ? 7 : 0;
  if (label === "") return [DOT_SIZE + ring, DOT_SIZE + ring];
  return [Math.max(NODE_HEIGHT, textWidth(label) * TEXT_SIZE + 15) + ring, NODE_HEIGHT + ring];
}

/** A spanning forest, breadth first, as the children of each node and the roots. */
export function spanningForest(
  graph: Graph,
  isDirected: boolean,
): { roots: Vertex[]; children: Map<number, Vertex[]> } {
  const byId = new Map(graph.nodes.map((node) => [node.id, node]));
  const neighbours = new Map(graph.nodes.map((node): [number, number[]] => [node.id, []]));
  for (const { from, to } of graph.edges) {
    neighbours.get(from)?.push(to);
    if (!isDirected) neighbours.get(to)?.push(from);
  }
  const [roots, children] = [[] as Vertex[], new Map<number, Vertex[]>()];
  for (const root of isDirected ? [...graph.nodes.filter((node) => node.start), ...graph.nodes] : graph.nodes) {
    if (children.has(root.id)) continue;
    roots.push(root);
    children.set(root.id, []);
    const queue = [root.id];
    for (const id of queue) {
      for (const next of neighbours.get(id) ?? []) {
        const child = byId.get(next);
        if (!child || children.has(next)) continue;
        children.get(id)?.push(child);
        children.set(next, []);
        queue.push(next);
      }
    }
  }
  return { roots, children };
}
