// Fits a picture to its panel. Distances and marks are scaled apart, so that text stays legible and zooming in
// makes room for the labels that did not fit.

import type { Arrangement } from "./arrange";
import { isLarge } from "./arrange";
import { graphItems, type Look, restingPoses } from "./graph";
import { extentOf } from "./marks";
import { type Bounds, boundsOf, clamp, middleOf, type Point, scaled, sizeOf } from "./plane";

export interface Camera {
  /** The point, in the picture's units, at the middle of the panel. */
  centre: Point;
  /** Screen pixels for one unit. */
  scale: number;
}

/** Bounds on the size of marks, as multiples of their usual size. */
export interface MarkSizes {
  /** Above zero at a projector, where labels are left out sooner than made smaller than this. */
  least: number;
  largest: number;
}

const MARGIN = 12;
/** Room for the label that a dot gets when it is lit. */
const LIT_LABEL: Point = [60, 24];
/** Labels smaller than this part of their usual size are left out. */
const SMALLEST_LABELS = 0.6;
/** A Cayley graph's labels can stand beside their nodes, and do so before their exponents get hard to read. */
const SMALLEST_CAYLEY_LABELS = 0.74;
/** An automaton without its labels says nothing, so they may get smaller. */
const SMALLEST_AUTOMATON_LABELS = 0.3;

/** How a graph looks at a scale, and by how much its marks are then magnified. */
export function lookAt(arrangement: Arrangement, scale: number, sizes: MarkSizes): Look & { magnified: number } {
  const { least, largest } = sizes;
  const room = scale / arrangement.unit;
  const { layout } = arrangement.graph;
  const usualSmallest = layout === "cayley" ? SMALLEST_CAYLEY_LABELS : SMALLEST_LABELS;
  const smallest = layout === "automaton" ? SMALLEST_AUTOMATON_LABELS : Math.max(usualSmallest, least);
  const labelled = scale / arrangement.tightUnit >= smallest;
  const usual = Math.max(1, least);
  const magnified = labelled ? clamp(room, smallest, Math.max(usual, Math.min(largest, room / 1.15))) : usual;
  return { labelled, magnified, spread: scale / magnified };
}

export function fitBounds(bounds: Bounds, panel: Point, largest: number): Camera {
  const [width, height] = sizeOf(bounds);
  return {
    centre: middleOf(bounds),
    scale: clamp(Math.min((panel[0] - 2 * MARGIN) / width, (panel[1] - 2 * MARGIN) / height), 1e-6, largest),
  };
}

export function fitGraph(arrangement: Arrangement, panel: Point, sizes: MarkSizes, radius?: number): Camera {
  const { largest } = sizes;
  const nodes =
    radius === undefined
      ? boundsOf(arrangement.places.values())
      : boundsOf([
          [-radius, -radius],
          [radius, radius],
        ]);
  const most = Math.max(
    arrangement.unit * largest * 1.15,
    arrangement.unit === 1 ? 0 : (165 * largest) / arrangement.edgeLength,
  );
  const inset = (by: Point): Camera =>
    fitBounds(nodes, [Math.max(panel[0] - by[0], panel[0] / 3), Math.max(panel[1] - by[1], panel[1] / 3)], most);
  if (arrangement.graph.layout === "disc") return fitBounds(nodes, panel, Infinity);
  let camera = inset([30 * largest, 30 * largest]);
  if (radius !== undefined || isLarge(arrangement.graph)) return camera;

  // Loops and labels stick out by an amount that depends on the scale, so measure and fit again.
  // Hidden nodes count, so that the picture stays still while they come and go.
  const shown = <Thing extends { tone: string }>(things: Thing[]): Thing[] =>
    things.map((thing) => ({ ...thing, tone: "plain" }));
  const { graph } = arrangement;
  const whole = { ...arrangement, graph: { ...graph, nodes: shown(graph.nodes), edges: shown(graph.edges) } };
  for (let round = 0; round < 2; round++) {
    const look = lookAt(whole, camera.scale, sizes);
    const drawn = extentOf(graphItems(whole, restingPoses(whole), look));
    const [[width, height], [nodesWidth, nodesHeight]] = [sizeOf(drawn), sizeOf(nodes)];
    const overhang = scaled([width - nodesWidth * look.spread, height - nodesHeight * look.spread], look.magnified);
    const next = inset(
      look.labelled ? overhang : [Math.max(overhang[0], LIT_LABEL[0]), Math.max(overhang[1], LIT_LABEL[1])],
    );
    const scale = round === 0 || next.scale < camera.scale || look.labelled ? next.scale : camera.scale;
    // In a flat picture the overhang alone may be too tall, and it shrinks only with the marks.
    const limit = look.labelled ? fitBounds(drawn, panel, Infinity).scale * look.spread : Infinity;
    camera = {
      centre: scaled(middleOf(drawn), 1 / look.spread),
      scale: look.magnified < 1.01 || nodesHeight === 0 ? Math.min(scale, limit) : scale,
    };
  }
  return camera;
}
