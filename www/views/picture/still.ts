// A picture at its natural size, for files and paper.

import type { Body } from "../../generated/scenes";
import { generatorColour, generatorDashes } from "../palette";
import { arrange, type Arrangement, isLarge } from "./arrange";
import { figureItems } from "./figure";
import { graphItems, keyOf, type Look, restingPoses } from "./graph";
import { extentOf, type Item, type Mark } from "./marks";
import { plotItems } from "./plot";
import { FIRST_ROTATION, project } from "./solid";

export type Drawable = Extract<Body, { kind: "graph" | "figure" | "plot" }>;

export function isDrawable(body: Body): body is Drawable {
  return body.kind === "graph" || body.kind === "figure" || body.kind === "plot";
}

export async function flatArrangement(graph: Extract<Body, { kind: "graph" }>): Promise<Arrangement> {
  const arrangement = await arrange(graph);
  if (graph.layout === "disc") return new (await import("./disc")).Journey(arrangement).arrangement;
  return graph.layout === "solid" ? project(arrangement, FIRST_ROTATION)[0] : arrangement;
}

export function naturalLook(arrangement: Arrangement): Look {
  if (arrangement.graph.layout === "disc") return { labelled: false, spread: arrangement.unit };
  const labelled = !isLarge(arrangement.graph);
  return {
    labelled,
    spread: labelled ? arrangement.unit * (arrangement.unit === 1 ? 1 : 1.2) : 30 / arrangement.edgeLength,
  };
}

/** `seen` is the graph as the user has dragged or turned it. */
export async function stillItems(body: Drawable, seen?: Arrangement): Promise<Item[]> {
  return arrangedItems(body, body.kind === "graph" ? (seen ?? (await flatArrangement(body))) : undefined);
}

/** Without waiting, as printing demands. A graph that has not been arranged has no items. */
export function arrangedItems(body: Drawable, arrangement: Arrangement | undefined): Item[] {
  if (body.kind === "figure") return figureItems(body);
  if (body.kind === "plot") return plotItems(body, [620, 400]);
  if (!arrangement) return [];
  const items = graphItems(arrangement, restingPoses(arrangement), naturalLook(arrangement));
  const { right, top } = extentOf(items);
  const key = keyOf(arrangement).flatMap(([colour, text], row): Mark[] => {
    const y = top + 12 + row * 22;
    return [
      {
        kind: "path",
        points: [
          [right + 16, y],
          [right + 48, y],
        ],
        stroke: generatorColour(colour),
        width: 2,
        dashes: generatorDashes(colour),
      },
      { kind: "text", at: [right + 56, y], text, size: 17, anchor: "start" },
    ];
  });
  return [...items, { key: "key", marks: key }];
}
