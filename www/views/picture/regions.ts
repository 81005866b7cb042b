// What lies under a graph: shaded sets of nodes, and the disc of the hyperbolic plane.

import type { Region } from "../../generated/scenes";
import { textWidth } from "../markup";
import { fillColour } from "../palette";
import type { Arrangement } from "./arrange";
import type { Outline } from "./curves";
import { type Item, type Mark, TEXT_SIZE } from "./marks";
import { boundsOf, clamp, direction, distance, dot, heading, middleOf, plus, type Point } from "./plane";

const circle = (corners: number): Point[] =>
  Array.from({ length: corners }, (_, i) => heading((2 * Math.PI * i) / corners));
const DIRECTIONS = circle(48);

/** The point of the outlines, each widened by `margin`, that lies furthest in a direction. */
function furthest(outlines: Outline[], way: Point, margin: number): Point {
  const points = outlines.map(({ at, size: [width, height] }) =>
    plus(plus(at, [Math.sign(way[0]), 0], (width - height) / 2), way, height / 2 + margin),
  );
  return points.reduce((best, point) => (dot(point, way) > dot(best, way) ? point : best));
}

function regionMarks({ label, fill }: Region, outlines: Outline[], centre: Point, margin: number): Mark[] {
  const points = DIRECTIONS.map((way) => furthest(outlines, way, margin));
  const shade: Mark = {
    kind: "path",
    points,
    closed: true,
    fill: fill === null ? "raised" : fillColour(fill),
    stroke: "rule",
    width: 1,
  };
  if (label === "") return [shade];
  const middle = middleOf(boundsOf(points));
  const way: Point = distance(centre, middle) < margin ? [0, -1] : direction(centre, middle);
  const half = (Math.abs(way[0]) * textWidth(label) * TEXT_SIZE + Math.abs(way[1]) * TEXT_SIZE) / 2;
  return [
    shade,
    { kind: "text", at: furthest(outlines, way, margin + half + 4), text: label, size: TEXT_SIZE, halo: true },
  ];
}

export function groundItems({ graph }: Arrangement, outlines: Map<number, Outline>, spread: number): Item[] {
  if (graph.layout === "disc") {
    const points = circle(180).map((way) => plus([0, 0], way, spread));
    return [{ key: "disc", marks: [{ kind: "path", points, closed: true, fill: "ground", stroke: "line", width: 1 }] }];
  }
  const centre = middleOf(boundsOf([...outlines.values()].map(({ at }) => at)));
  return graph.regions.flatMap((region, index): Item[] => {
    const inside = region.nodes.flatMap((id) => outlines.get(id) ?? []);
    if (inside.length < 2) return [];
    const marks = regionMarks(region, inside, centre, clamp(spread / 5, 3, 11));
    return marks.map((mark) => ({
      key: `${mark.kind}${index}`,
      role: mark.kind === "text" ? "name" : "region",
      marks: [mark],
    }));
  });
}
