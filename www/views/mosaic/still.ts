// A mosaic for files and paper.

import type { Mosaic } from "../../generated/scenes";
import { textWidth } from "../markup";
import type { Item, Mark } from "../picture/marks";
import { plus, type Point } from "../picture/plane";
import { bitmapOf, borders, cssColour, tileColours } from "./colours";
import { productOf } from "./entries";

/** Up to so many elements each entry is a shape, and up to fewer it has its word. A larger table is one image. */
const MOST_SHAPED = 64;
const MOST_SPELLED = 24;
const TEXT = 13;
const ROW_HEIGHT = 22;
const IMAGE_SIDE = 1024;

function imageItems(mosaic: Mosaic): Item[] {
  const count = mosaic.tiles.length;
  const side = count * Math.ceil(IMAGE_SIDE / count);
  // Enlarged here, since viewers would blur single pixels.
  const canvas = Object.assign(document.createElement("canvas"), { width: side, height: side });
  const pen = canvas.getContext("2d");
  if (pen) pen.imageSmoothingEnabled = false;
  pen?.drawImage(bitmapOf(mosaic, tileColours(mosaic, "light")), 0, 0, side, side);
  return [{ key: "mosaic", marks: [{ kind: "image", at: [0, 0], size: [side, side], source: canvas.toDataURL() }] }];
}

export function mosaicItems(mosaic: Mosaic): Item[] {
  const { tiles } = mosaic;
  if (tiles.length > MOST_SHAPED) return imageItems(mosaic);
  const colours = tileColours(mosaic, "light").map(cssColour);
  const wordWidth = Math.max(ROW_HEIGHT, ...tiles.map(({ text }) => textWidth(text) * TEXT + 6));
  const isSpelled = tiles.length <= MOST_SPELLED;
  const size: Point = [isSpelled ? wordWidth : ROW_HEIGHT, ROW_HEIGHT];
  const middle = (row: number, column: number): Point => [(column + 0.5) * size[0], (row + 0.5) * size[1]];
  const tile = (element: number, at: Point, shape: Point, hasWord: boolean, upright = false): Mark[] => [
    { kind: "box", at, size: shape, radius: 0, fill: colours[element], stroke: "paper", width: 0.6 },
    ...(hasWord ? [{ kind: "text", at, text: tiles[element]?.text ?? "", size: TEXT, upright } as const] : []),
  ];
  const top = isSpelled ? ROW_HEIGHT : wordWidth;
  const lines = tiles.map((_, line): Item => ({
    key: `line${line}`,
    marks: [
      ...tile(line, plus(middle(line, -0.5), [-wordWidth / 2 - 4, 0]), [wordWidth, size[1]], true),
      ...tile(line, plus(middle(-0.5, line), [0, -top / 2 - 4]), [size[0], top], true, !isSpelled),
      ...tiles.flatMap((_, column) => tile(productOf(mosaic, line, column), middle(line, column), size, isSpelled)),
    ],
  }));
  const end = tiles.length - 0.5;
  const rules = borders(mosaic).flatMap((line) => [
    [middle(line - 0.5, -0.5), middle(line - 0.5, end)],
    [middle(-0.5, line - 0.5), middle(end, line - 0.5)],
  ]);
  return [
    ...lines,
    { key: "blocks", marks: rules.map((points) => ({ kind: "path", points, stroke: "line", width: 1.2 })) },
  ];
}
