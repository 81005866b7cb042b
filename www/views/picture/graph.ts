// A graph as marks.

import type { Edge, Face, Vertex } from "../../generated/scenes";
import { textWidth } from "../markup";
import { type Colour, fillColour, generatorColour, generatorDashes } from "../palette";
import type { Arrangement } from "./arrange";
import { cut, lengthOf, type Outline, rim } from "./curves";
import { edgeLines, Surroundings } from "./edge-lines";
import { Labeller } from "./labels";
import { arrowhead, boxPaint, DIM_OPACITY, extentOf, isLit, type Item, type Mark, TEXT_SIZE } from "./marks";
import { type Named, nameItems } from "./names";
import { nodeSize } from "./nodes";
import { boundsOf, clamp, heading, middleOf, plus, type Point, scaled, sizeOf } from "./plane";
import { groundItems } from "./regions";

/** Where a node is at this moment, in the arrangement's units. */
export interface Pose {
  at: Point;
  opacity: number;
}

export interface Look {
  /** Pixels for one unit. */
  spread: number;
  /** False when there is no room for labels. Then only lit nodes have them. */
  labelled: boolean;
}

const CAPTION_SIZE = 13;
/** A long lit path would be buried in its own labels. */
const MOST_LIT_LABELS = 8;
/** Names beside nodes would hide the graph if a node had less than a square of this many pixels to itself. */
const LEAST_ROOM_FOR_NAMES = 54;
/** The same for the length of an edge in the disc. */
const LEAST_EDGE_FOR_NAMES = 29;

export const edgeColour = ({ colour, tone }: Edge): Colour =>
  colour !== null ? generatorColour(colour) : isLit(tone) ? tone : "line";

/** The colours of edges with their labels, for the key. */
export function keyOf({ graph, keyed }: Arrangement): [number, string][] {
  const entries = new Map<number, string>();
  for (const { colour, label } of keyed ? graph.edges : []) {
    if (colour !== null && label !== "" && label.length < (entries.get(colour)?.length ?? Infinity))
      entries.set(colour, label);
  }
  return [...entries].sort(([a], [b]) => a - b);
}

function edgeMarks(edge: Edge, line: Point[], isKeyed: boolean, headLength: number): Mark[] {
  const stroke = edgeColour(edge);
  const width = (isLit(edge.tone) ? 2.8 : 1.7) * clamp(headLength / 9, headLength < 2 ? 0.45 : 0.7, 1);
  const dashes = edge.dashed ? [4, 4] : isKeyed && edge.colour !== null ? generatorDashes(edge.colour) : [];
  const head = headLength * (isLit(edge.tone) ? 1.2 : 1);
  // Far out in the disc an edge is too short for an arrowhead.
  const isPlain = edge.undirected || headLength < 3.5;
  const shaft = isPlain ? line : cut(line, lengthOf(line) - head * 0.7);
  const marks: Mark[] = [{ kind: "path", points: shaft, stroke, width, dashes }];
  const [base, tip] = [shaft.at(-1), line.at(-1)];
  if (!isPlain && base && tip) marks.push(arrowhead(base, tip, stroke, head));
  if (isLit(edge.tone))
    marks.unshift({
      kind: "path",
      points: line,
      stroke: edge.tone,
      width: 10,
      opacity: 0.28,
      dashes: edge.tone === "second" ? [8, 3] : [],
    });
  else if (edge.action) marks.unshift({ kind: "path", points: line, stroke: "paper", width: 14, opacity: 0 });
  return marks;
}

function nodeMarks(node: Vertex, outline: Outline, around: Surroundings): Mark[] {
  const { at, size } = outline;
  const fill = node.fill === null ? undefined : fillColour(node.fill);
  const isPlainDot = node.label === "" && !fill && !isLit(node.tone);
  const paint = boxPaint(node.tone, fill);
  const inner = node.accepting ? plus(size, [-7, -7]) : size;
  const marks: Mark[] = [
    {
      kind: "box",
      at,
      size: inner,
      radius: inner[1] / 2,
      ...(isPlainDot ? { fill: "muted", stroke: "paper", width: Math.min(1, size[1] / 6) } : paint),
    },
  ];
  if (node.accepting) marks.unshift({ kind: "box", at, size, radius: size[1] / 2, ...paint, fill: "paper" });
  if (node.action && node.label === "" && size[1] > 4)
    marks.unshift({ kind: "box", at, size: [24, 24], radius: 12, fill: "paper", opacity: 0 });
  if (node.label !== "") marks.push({ kind: "text", at, text: node.label, size: TEXT_SIZE });
  if (node.start) {
    const away = heading(around.claim(node.id, Math.PI, 0.6));
    const [tail, tip] = [rim(outline, away, 26), rim(outline, away, 1)];
    marks.push(
      { kind: "path", points: [tail, plus(tip, away, 6)], stroke: "ink", width: 1.7 },
      arrowhead(tail, tip, "ink"),
    );
  }
  if (node.caption) {
    const away = heading(around.claim(node.id, Math.PI / 2, 1));
    const reach: Point = [(away[0] * textWidth(node.caption) * CAPTION_SIZE) / 2, (away[1] * CAPTION_SIZE) / 2];
    marks.push({
      kind: "text",
      at: plus(rim(outline, away, 4), reach),
      text: node.caption,
      size: CAPTION_SIZE,
      colour: "muted",
      halo: true,
    });
  }
  return marks;
}

function faceItem(face: Face, index: number, outlines: Map<number, Outline>): Item {
  const points = face.nodes.map((id) => outlines.get(id)?.at).filter((at) => at !== undefined);
  const middle = scaled(
    points.reduce((sum, point) => plus(sum, point), [0, 0]),
    1 / Math.max(1, points.length),
  );
  const fill = isLit(face.tone)
    ? (`${face.tone}-tint` as const)
    : face.fill === null
      ? "ground"
      : fillColour(face.fill);
  const marks: Mark[] = [
    { kind: "path", points, closed: true, fill },
    { kind: "text", at: middle, text: face.label, size: 14, colour: "muted" },
  ];
  return {
    key: `face${index}`,
    marks: face.tone === "hidden" ? [] : marks,
    opacity: face.tone === "dim" ? DIM_OPACITY : undefined,
  };
}

/** Those of the nodes whose labels may stand beside them, the most important first. */
function withRoom({ places, scales, edgeLength }: Arrangement, nodes: Named[], { spread }: Look): Named[] {
  const [width, height] = plus([LEAST_ROOM_FOR_NAMES, LEAST_ROOM_FOR_NAMES], sizeOf(boundsOf(places.values())), spread);
  const scaleOf = ({ id }: Named): number => scales?.get(id) ?? 1;
  const hasRoom = (node: Named): boolean =>
    scales
      ? scaleOf(node) * edgeLength * spread >= LEAST_EDGE_FOR_NAMES
      : width * height >= places.size * LEAST_ROOM_FOR_NAMES ** 2;
  const rank = (node: Named): number => Number(node.isLit) + scaleOf(node);
  return nodes.filter((node) => node.isLit || node.id === 0 || hasRoom(node)).sort((a, b) => rank(b) - rank(a));
}

function outlineOf(item: Item): Outline {
  const bounds = extentOf([item]);
  return { at: middleOf(bounds), size: sizeOf(bounds) };
}

/** Nodes without a pose are not drawn. `leaving` are nodes of the step before that are still fading. */
export function graphItems(
  arrangement: Arrangement,
  poses: Map<number, Pose>,
  look: Look,
  leaving: Vertex[] = [],
): Item[] {
  const { graph, depths, scales, keyed } = arrangement;
  const edgePixels = arrangement.edgeLength * look.spread;
  const isFewLit = (things: (Vertex | Edge)[]): boolean =>
    things.filter((thing) => isLit(thing.tone)).length <= MOST_LIT_LABELS;
  const [namesLitNodes, namesLitEdges] = [isFewLit(graph.nodes), isFewLit(graph.edges)];
  const hasNamesBeside = graph.layout === "cayley" || graph.layout === "disc";
  const nodes = [...leaving, ...graph.nodes].flatMap((whole) => {
    const pose = poses.get(whole.id);
    const isNamed = look.labelled || (isLit(whole.tone) && namesLitNodes && !hasNamesBeside);
    const node = isNamed ? whole : { ...whole, label: "", caption: null };
    const shrinkage = scales && !isLit(node.tone) ? clamp((edgePixels * (scales.get(node.id) ?? 1)) / 34, 0.15, 1) : 1;
    const growth =
      node.label !== ""
        ? 1
        : isLit(node.tone) || node.fill !== null
          ? clamp(edgePixels / 28, 0.8, 1.5)
          : clamp(edgePixels / 40, 0.55, 1);
    return pose
      ? {
          node,
          pose,
          name: whole.label || whole.caption || undefined,
          outline: { at: scaled(pose.at, look.spread), size: scaled(nodeSize(node), growth * shrinkage) },
        }
      : [];
  });
  const outlines = new Map(nodes.map(({ node, outline }) => [node.id, outline]));
  const around = new Surroundings();
  const lines = edgeLines(arrangement, outlines, look.spread, around);
  const isShown = ({ label, colour, tone }: Edge): boolean =>
    label !== "" && ((look.labelled && (!keyed || colour === null)) || (look.labelled && isLit(tone) && namesLitEdges));
  const labeller = graph.edges.some(isShown) ? new Labeller([...outlines.values()], [...lines.values()]) : undefined;
  const depthOf = (id: number): number => depths?.get(id) ?? 1;
  const fade = (opacity: number, depth: number, isDim: boolean): number | undefined => {
    const value = opacity * (isDim ? DIM_OPACITY : 1) * (0.22 + 0.78 * Math.min(1, depth * 1.5));
    return value < 0.995 ? value : undefined;
  };

  const layers: [depth: number, item: Item][] = graph.faces.map((face, index) => [-1, faceItem(face, index, outlines)]);
  const ground = groundItems(arrangement, outlines, look.spread);
  for (const item of ground) layers.push([item.role === "name" ? 3 : -2, item]);
  for (const [index, line] of lines) {
    const edge = graph.edges[index];
    if (!edge) continue;
    const depth = (depthOf(edge.from) + depthOf(edge.to)) / 2;
    const opacity = fade(
      Math.min(poses.get(edge.from)?.opacity ?? 1, poses.get(edge.to)?.opacity ?? 1),
      depth,
      edge.tone === "dim",
    );
    const head = scales ? Math.min(10, lengthOf(line) / 3.5) : clamp(edgePixels / 5, 5, 10);
    const marks = edgeMarks(edge, line, keyed && head >= 5, head);
    layers.push([
      depths ? Math.min(depthOf(edge.from), depthOf(edge.to)) - 1e-6 : isLit(edge.tone) ? 0.1 : 0,
      {
        key: `edge${index}`,
        role: "edge",
        marks,
        opacity,
        tone: edge.tone,
        action: edge.action,
        name: edge.action ? edge.label : undefined,
      },
    ]);
    if (labeller && isShown(edge)) {
      const text: Mark = {
        kind: "text",
        at: labeller.place(line, edge.label, TEXT_SIZE),
        text: edge.label,
        size: TEXT_SIZE,
        halo: graph.faces.length === 0,
      };
      layers.push([depths ? depth : 0.5, { key: `label${index}`, marks: [text], opacity }]);
    }
  }
  for (const { node, pose, name, outline } of nodes) {
    const opacity = fade(pose.opacity, depthOf(node.id), node.tone === "dim");
    const isLeaving = node.tone === "hidden" || leaving.some(({ id }) => id === node.id);
    const item: Item = { key: `node${node.id}`, marks: nodeMarks(node, outline, around), opacity };
    layers.push([
      depthOf(node.id) + (isLit(node.tone) && !depths ? 1 : 0),
      isLeaving ? item : { ...item, role: "node", node: node.id, name, tone: node.tone, action: node.action },
    ]);
  }
  const unnamed = nodes.flatMap(({ node, name, outline, pose }): Named[] =>
    hasNamesBeside && !look.labelled && name && pose.opacity === 1
      ? [{ id: node.id, text: name, outline, isLit: isLit(node.tone) }]
      : [],
  );
  const obstacles = [...outlines.values(), ...ground.filter(({ role }) => role === "name").map(outlineOf)];
  for (const item of nameItems(withRoom(arrangement, unnamed, look), obstacles, [...lines.values()], around))
    layers.push([3, item]);
  return layers.sort(([a], [b]) => a - b).map(([, item]) => item);
}

export function restingPoses({ graph, places }: Arrangement): Map<number, Pose> {
  return new Map(
    graph.nodes
      .filter((node) => node.tone !== "hidden")
      .map(({ id }) => [id, { at: places.get(id) ?? [0, 0], opacity: 1 }]),
  );
}
