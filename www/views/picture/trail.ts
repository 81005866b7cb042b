// A path that is lit for a moment, while the user points at an entry of the table beside the graph.

import type { Edge, Tone, Vertex } from "../../generated/scenes";
import type { Arrangement } from "./arrange";

/** A walk along edges of given colours, in one tone. */
export interface Leg {
  steps: { from: number | undefined; to: number; colour: number }[];
  end: { id: number; label: string };
  tone: Tone;
}

/** Later legs cover earlier ones. */
export function withTrail(arrangement: Arrangement, legs: Leg[]): Arrangement {
  const { graph } = arrangement;
  const key = (from: number | undefined, to: number, colour: number | null): string => `${from} ${to} ${colour}`;
  const arcs = new Set(graph.edges.map(({ from, to, colour }) => key(from, to, colour)));
  const tones = new Map<string, Tone>();
  for (const { steps, tone } of legs) {
    // An inverse letter goes against the arrow.
    for (const { from = -1, to, colour } of steps)
      tones.set(arcs.has(key(from, to, colour)) ? key(from, to, colour) : key(to, from, colour), tone);
  }
  const ends = new Map(legs.map(({ end, tone }) => [end.id, { name: end.label, tone }]));
  const edges = graph.edges.map((edge): Edge => ({
    ...edge,
    tone: tones.get(key(edge.from, edge.to, edge.colour)) ?? "plain",
  }));
  const nodes = graph.nodes.map((node): Vertex => {
    const end = ends.get(node.id);
    return { ...node, tone: end?.tone ?? "plain", caption: end && node.label === "" ? end.name : node.caption };
  });
  return { ...arrangement, graph: { ...graph, nodes, edges } };
}
