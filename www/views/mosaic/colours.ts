// A colour for each element of a mosaic.

import type { Mosaic } from "../../generated/scenes";
import { type Colour, fillColour, hex, type Theme } from "../palette";
import { productOf } from "./entries";

type Rgb = number[];

/** Hues stop short of the full circle, so that the last element is not taken for the first. */
const HUES = { first: 215, range: 320 };
/** All leave enough contrast for the page's ink. */
const LIGHTNESS = { light: [0.8, 0.68], dark: [0.26, 0.35] };
/** How much further from the paper than a class's own fill its first and last elements are. */
const DEPTH = { light: [1.5, 3.8], dark: [0.9, 1.8] };
/** How much of their colour the other entries keep when one element is chosen. */
const FADED = 0.25;

const rgbOf = (colour: Colour, theme: Theme): Rgb =>
  [1, 3, 5].map((i) => parseInt(hex(colour, theme).slice(i, i + 2), 16));
const towards = (from: Rgb, to: Rgb, part: number): Rgb =>
  from.map((value, i) => Math.round(Math.max(0, Math.min(255, value + ((to[i] ?? 0) - value) * part))));

function fromHue(hue: number, lightness: number): Rgb {
  const chroma = 0.72 * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((shift) => {
    const sector = (shift + hue / 30) % 12;
    return Math.round(255 * (lightness - chroma * Math.max(-1, Math.min(sector - 3, 9 - sector, 1))));
  });
}

export function tileColours({ tiles, chosen }: Mosaic, theme: Theme): Rgb[] {
  const paper = rgbOf("paper", theme);
  const hasClasses = tiles.some((tile) => tile.class !== null);
  const classes = tiles.map((tile) => tile.class);
  const colour = (of: number | null, place: number): Rgb => {
    if (!hasClasses)
      return fromHue(HUES.first + (HUES.range * place) / tiles.length, LIGHTNESS[theme][place % 2] ?? 0.5);
    // A class's elements stand together.
    const first = classes.indexOf(of);
    const part = first === classes.lastIndexOf(of) ? 0.5 : (place - first) / (classes.lastIndexOf(of) - first);
    const [palest = 1, deepest = 1] = DEPTH[theme];
    return towards(paper, rgbOf(of === null ? "raised" : fillColour(of), theme), palest + (deepest - palest) * part);
  };
  return classes.map((of, place) =>
    place === chosen
      ? towards(paper, rgbOf("second", theme), 0.45)
      : towards(paper, colour(of, place), chosen === null ? 1 : FADED),
  );
}

export const cssColour = (rgb: Rgb = []): `#${string}` =>
  `#${rgb.map((value) => value.toString(16).padStart(2, "0")).join("")}`;

/** The table with one pixel for each entry. */
export function bitmapOf(mosaic: Mosaic, colours: Rgb[]): HTMLCanvasElement {
  const count = mosaic.tiles.length;
  const image = new ImageData(count, count);
  const pixels = new Uint32Array(image.data.buffer);
  const palette = new Uint32Array(new Uint8Array(colours.flatMap((rgb) => [...rgb, 255])).buffer);
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < count; column++)
      pixels[row * count + column] = palette[productOf(mosaic, row, column)] ?? 0;
  }
  const canvas = Object.assign(document.createElement("canvas"), { width: count, height: count });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

/** The places before which a new class begins. */
export function borders({ tiles }: Mosaic): number[] {
  return tiles.flatMap((tile, place) => (place > 0 && tile.class !== tiles[place - 1]?.class ? place : []));
}
