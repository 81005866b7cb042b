// Pictures as TikZ. A graph is written with named nodes and styles, so that it can be edited by hand.

import type { Edge, Vertex } from "../generated/scenes";
import { type Colour, fillColour, generatorDashes, hex } from "../views/palette";
import type { Arrangement } from "../views/picture/arrange";
import { cut, lengthOf } from "../views/picture/curves";
import { edgeLines, Surroundings } from "../views/picture/edge-lines";
import { edgeColour, keyOf } from "../views/picture/graph";
import { DIM_OPACITY, isLit, type Item, type Mark } from "../views/picture/marks";
import { nodeSize } from "../views/picture/nodes";
import {
  between,
  direction,
  distance,
  dot,
  minus,
  normal,
  plus,
  type Point,
  scaled,
  sizeOf,
  boundsOf,
} from "../views/picture/plane";
import { groundItems } from "../views/picture/regions";
import { type Drawable, flatArrangement, naturalLook, stillItems } from "../views/picture/still";
import { latex } from "./latex";

const PIXELS_PER_CM = 46;
/** TeX cannot reckon with lengths much beyond five metres. */
const MOST_CM = 200;
const LOOP_SIDES = ["right", "below", "left", "above"];

const colourName = (colour: Colour): string => `ml-${colour.replace("#", "")}`;

class Sheet {
  private readonly colours = new Set<Colour>();

  constructor(private readonly pixelsPerCm: number) {}

  colour(colour: Colour): string {
    this.colours.add(colour);
    return colourName(colour);
  }

  point([x, y]: Point): string {
    return `(${Number((x / this.pixelsPerCm).toFixed(2))}, ${Number((-y / this.pixelsPerCm).toFixed(2))})`;
  }

  picture(styles: string[], lines: string[]): string {
    return [
      "% Needs \\usepackage{tikz, amssymb}",
      ...[...this.colours].map(
        (colour) => `\\definecolor{${colourName(colour)}}{HTML}{${hex(colour, "light").slice(1).toUpperCase()}}`,
      ),
      `\\begin{tikzpicture}[${["scale=1, >=stealth", ...styles].join(",\n    ")}]`,
      ...lines.map((line) => `  ${line};`),
      "\\end{tikzpicture}\n",
    ].join("\n");
  }
}

const options = (...all: (string | false | undefined)[]): string => `[${all.filter(Boolean).join(", ")}]`;
const dashPattern = (dashes?: number[]): string | undefined =>
  dashes?.length
    ? `dash pattern=${dashes.map((length, i) => `${i % 2 ? "off" : "on"} ${(length * 0.6).toFixed(1)}pt`).join(" ")}`
    : undefined;

function markLine(mark: Mark, opacity: number, sheet: Sheet): string {
  const faded = (own = 1): string | false => opacity * own < 1 && `opacity=${(opacity * own).toFixed(2)}`;
  if (mark.kind === "image") throw new Error("This picture is too large for TikZ. Export it as PNG.");
  if (mark.kind === "text") {
    const anchor = { start: "anchor=west", middle: "", end: "anchor=east" }[mark.anchor ?? "middle"];
    const style = options(
      "inner sep=0",
      anchor,
      mark.upright && "rotate=90",
      mark.size < 15 && "font=\\footnotesize",
      faded(),
    );
    return `\\node${style} at ${sheet.point(mark.at)} {${latex(mark.text)}}`;
  }
  const style = options(
    mark.stroke && `draw=${sheet.colour(mark.stroke)}`,
    mark.fill && `fill=${sheet.colour(mark.fill)}`,
    mark.stroke && `line width=${((mark.width ?? 1) * 0.5).toFixed(1)}pt`,
    dashPattern(mark.dashes),
    faded(mark.opacity),
  );
  if (mark.kind === "path")
    return `\\path${style} ${mark.points.map((point) => sheet.point(point)).join(" -- ")}${mark.closed ? " -- cycle" : ""}`;
  if (mark.radius > 0)
    return `\\path${style} ${sheet.point(mark.at)} circle (${(mark.radius / PIXELS_PER_CM).toFixed(2)})`;
  return `\\path${style} ${sheet.point(plus(mark.at, mark.size, -0.5))} rectangle ${sheet.point(plus(mark.at, mark.size, 0.5))}`;
}

const isSeen = (mark: Mark): boolean => !("opacity" in mark) || mark.opacity !== 0;

export function drawing(items: Item[]): string {
  const sheet = new Sheet(PIXELS_PER_CM);
  return sheet.picture(
    [],
    items
      .filter((item) => item.opacity !== 0)
      .flatMap((item) => item.marks.filter(isSeen).map((mark) => markLine(mark, item.opacity ?? 1, sheet))),
  );
}

function nodeLine(node: Vertex, at: Point, sheet: Sheet): string {
  const fill = node.fill !== null ? fillColour(node.fill) : isLit(node.tone) && (`${node.tone}-tint` as const);
  const style = options(
    node.label === "" ? "point" : "vertex",
    node.accepting && "double",
    fill && `fill=${sheet.colour(fill)}`,
    isLit(node.tone) && `very thick, draw=${sheet.colour(node.tone)}`,
    node.tone === "dim" && `opacity=${DIM_OPACITY}`,
    node.caption !== null && `label={[font=\\scriptsize]below:{${latex(node.caption)}}}`,
  );
  return `\\node${style} (n${node.id}) at ${sheet.point(at)} {${latex(node.label)}}`;
}

/** How TikZ's `to` is to go, and on which side the label stands, so as to follow the line on the page. */
function course(edge: Edge, line: Point[], from: Point, to: Point): [way: string, swaps: boolean] {
  const middle = cut(line, lengthOf(line) / 2).at(-1) ?? from;
  if (edge.from === edge.to) {
    const [x, y] = minus(middle, from);
    return [`[loop ${LOOP_SIDES[(Math.round(Math.atan2(y, x) / (Math.PI / 2)) + 4) % 4] ?? "above"}]`, false];
  }
  const bulge = dot(minus(middle, between(from, to)), normal(direction(from, to)));
  const degrees = Math.min(70, Math.round((Math.atan((3.4 * Math.abs(bulge)) / distance(from, to)) * 180) / Math.PI));
  return degrees < 4 ? ["", to[0] < from[0]] : [`[bend ${bulge > 0 ? "left" : "right"}=${degrees}]`, bulge < 0];
}

function graph(arrangement: Arrangement): string {
  const { spread, labelled } = naturalLook(arrangement);
  const sheet = new Sheet(
    Math.max(PIXELS_PER_CM, (Math.max(...sizeOf(boundsOf(arrangement.places.values()))) * spread) / MOST_CM),
  );
  const nodes = arrangement.graph.nodes
    .filter((node) => node.tone !== "hidden")
    .map((node) => (labelled ? node : { ...node, label: "", caption: null }));
  const outlines = new Map(
    nodes.map((node) => [
      node.id,
      { at: scaled(arrangement.places.get(node.id) ?? [0, 0], spread), size: nodeSize(node) },
    ]),
  );
  const at = (id: number): Point => outlines.get(id)?.at ?? [0, 0];
  const generators = new Map<number, string>();
  const edges = [...edgeLines(arrangement, outlines, spread, new Surroundings())].flatMap(([index, line]) => {
    const edge = arrangement.graph.edges[index];
    if (!edge) return [];
    const colour = sheet.colour(edgeColour(edge));
    if (edge.colour !== null)
      generators.set(
        edge.colour,
        [`draw=${colour}`, arrangement.keyed && dashPattern(generatorDashes(edge.colour))].filter(Boolean).join(", "),
      );
    const [way, swaps] = course(edge, line, at(edge.from), at(edge.to));
    const label =
      edge.label === "" || (arrangement.keyed && edge.colour !== null)
        ? ""
        : ` node${swaps ? "[swap]" : ""} {${latex(edge.label)}}`;
    const style = options(
      edge.undirected ? "-" : "->",
      edge.colour === null ? `draw=${colour}` : `letter ${edge.colour + 1}`,
      edge.dashed && "dashed",
      isLit(edge.tone) && "ultra thick",
      edge.tone === "dim" && `opacity=${DIM_OPACITY}`,
    );
    if (edge.bend !== 0) {
      const bends = line.slice(1, -1).filter((_, i) => i % 2 === 1);
      const middle = (i: number): string => (i === bends.length >> 1 ? label : "");
      return `\\draw${style} (n${edge.from})${bends.map((point, i) => ` --${middle(i)} ${sheet.point(point)}`).join("")} -- (n${edge.to})`;
    }
    return `\\draw${style} (n${edge.from}) to${way}${label} (n${edge.to})`;
  });
  const faces = arrangement.graph.faces
    .filter((face) => face.tone !== "hidden" && face.nodes.length > 2)
    .map(
      (face) =>
        `\\fill[${sheet.colour(face.fill === null ? "ground" : fillColour(face.fill))}] ${face.nodes.map((id) => sheet.point(at(id))).join(" -- ")} -- cycle`,
    );
  const { right, top } = boundsOf([...outlines.values()].map((outline) => outline.at));
  const key = keyOf(arrangement).map(
    ([colour, label], row) =>
      `\\draw[letter ${colour + 1}] ${sheet.point([right + 40, top + row * 24])} -- ++(0.7, 0) node[right] {${latex(label)}}`,
  );
  const styles = [
    "auto, semithick",
    "vertex/.style={draw, fill=white, rounded corners=3.3mm, minimum size=6.8mm, inner xsep=1.5mm, inner ysep=0}",
    "point/.style={circle, draw, fill=black!70, inner sep=0, minimum size=1.8mm}",
    ...[...generators].map(([colour, style]) => `letter ${colour + 1}/.style={${style}}`),
  ];
  const starts = nodes.filter((node) => node.start).map(({ id }) => `\\draw[<-] (n${id}.west) -- ++(-0.55, 0)`);
  const regions = groundItems(arrangement, outlines, spread).flatMap(({ marks }) =>
    marks.map((mark) => markLine(mark, 1, sheet)),
  );
  return sheet.picture(styles, [
    ...regions,
    ...faces,
    ...nodes.map((node) => nodeLine(node, at(node.id), sheet)),
    ...starts,
    ...edges,
    ...key,
  ]);
}

export async function tikz(body: Drawable, seen?: Arrangement): Promise<string> {
  // In the disc nodes and arrows shrink, which styles cannot say.
  if (body.kind !== "graph" || body.layout === "disc") return drawing(await stillItems(body, seen));
  return graph(seen ?? (await flatArrangement(body)));
}
