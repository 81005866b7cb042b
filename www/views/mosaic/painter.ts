// Paints the part of a mosaic that is on screen, with as many words as have room.

import type { Mosaic } from "../../generated/scenes";
import { plainText, textWidth } from "../markup";
import { hex, type Theme } from "../palette";
import { clamp, type Point } from "../picture/plane";
import { MATH_FONT } from "../picture/svg";
import { bitmapOf, borders, cssColour, tileColours } from "./colours";
import { type Entry, productOf } from "./entries";

/** In pixels. */
const SMALLEST_TEXT = 11;
const LARGEST_TEXT = 22;
const HEADING_TEXT = 13;
/** Headings without words are strips of colour. */
const STRIP = 12;
const WIDEST_HEADING = 110;
/** Words are wide, so a cell may be this much wider than high. */
const WIDEST_CELL = 1.5;

/** Words come all at once, when the longest need be narrowed by no more than this factor. */
const MOST_SQUEEZE = 1.25;

/** Where the table lies on the canvas. */
export interface Grid {
  corner: Point;
  cell: Point;
}

export class Painter {
  private readonly colours: string[];
  private readonly bitmap: HTMLCanvasElement;
  private readonly words: string[];
  /** In ems. */
  readonly widest: number;

  constructor(
    private readonly mosaic: Mosaic,
    private readonly theme: Theme,
  ) {
    const colours = tileColours(mosaic, theme);
    this.colours = colours.map(cssColour);
    this.bitmap = bitmapOf(mosaic, colours);
    this.words = mosaic.tiles.map(({ text }) => plainText(text));
    this.widest = Math.max(...mosaic.tiles.map(({ text }) => textWidth(text) + 0.3));
  }

  /** The whole table in a panel. */
  fitted([width, height]: Point): Grid {
    const count = this.words.length;
    const hasWords = Math.min(width, height) / count > SMALLEST_TEXT * 1.3;
    const heading = hasWords ? this.headingWidth : STRIP;
    const tall = (Math.min(width, height) - heading) / count;
    const wide = Math.min((width - heading) / count, tall * (hasWords ? WIDEST_CELL : 1));
    return {
      corner: [(width + heading - wide * count) / 2, (height + heading - tall * count) / 2],
      cell: [wide, tall],
    };
  }

  private get headingWidth(): number {
    return Math.min(WIDEST_HEADING, this.widest * HEADING_TEXT + 6);
  }

  /** The top left corner of the entries that headings do not cover, and the size of the headings. */
  frame({ corner, cell }: Grid): { start: Point; heading: Point } {
    const hasWords = cell[1] >= SMALLEST_TEXT;
    const isLevel = cell[0] >= this.headingWidth;
    const heading: Point = hasWords
      ? [this.headingWidth, isLevel ? 2 * HEADING_TEXT : this.headingWidth]
      : [STRIP, STRIP];
    return { start: [Math.max(corner[0], heading[0]), Math.max(corner[1], heading[1])], heading };
  }

  paint(canvas: HTMLCanvasElement, size: Point, grid: Grid, pointed: Entry | undefined): void {
    const pen = canvas.getContext("2d");
    if (!pen) return;
    const ratio = Math.min(2, devicePixelRatio);
    canvas.width = size[0] * ratio;
    canvas.height = size[1] * ratio;
    pen.scale(ratio, ratio);
    const { corner, cell } = grid;
    const count = this.words.length;
    const onScreen = (axis: 0 | 1): number[] => {
      const first = clamp(Math.floor(-corner[axis] / cell[axis]), 0, count - 1);
      const end = clamp(Math.ceil((size[axis] - corner[axis]) / cell[axis]), first + 1, count);
      return Array.from({ length: end - first }, (_, i) => first + i);
    };
    const columns = onScreen(0);
    const rows = onScreen(1);
    const [left = 0] = columns;
    const [top = 0] = rows;
    const x = (column: number): number => corner[0] + column * cell[0];
    const y = (row: number): number => corner[1] + row * cell[1];
    pen.imageSmoothingEnabled = cell[1] * ratio < 1.5;
    pen.drawImage(
      this.bitmap,
      left,
      top,
      columns.length,
      rows.length,
      x(left),
      y(top),
      columns.length * cell[0],
      rows.length * cell[1],
    );

    const rule = (lines: number[], width: number): void => {
      for (const line of lines) {
        pen.fillRect(x(line) - width / 2, y(0), width, count * cell[1]);
        pen.fillRect(x(0), y(line) - width / 2, count * cell[0], width);
      }
    };
    pen.fillStyle = hex("paper", this.theme);
    if (cell[1] > 9) rule([...new Set([...rows, ...columns])], 0.6);
    const blocks = borders(this.mosaic);
    pen.fillStyle = hex("line", this.theme);
    if ((cell[1] * count) / (blocks.length + 1) > 14) rule(blocks, 1.2);

    pen.textAlign = "center";
    pen.textBaseline = "middle";
    pen.fillStyle = hex("ink", this.theme);
    const text = Math.floor(clamp(Math.min(cell[0] / this.widest, cell[1] * 0.6), SMALLEST_TEXT, LARGEST_TEXT));
    pen.font = `italic ${text}px ${MATH_FONT}`;
    const hasWords = cell[1] > text + 2 && this.widest * text <= cell[0] * MOST_SQUEEZE;
    for (const row of hasWords ? rows : []) {
      for (const column of columns)
        pen.fillText(this.words[productOf(this.mosaic, row, column)] ?? "", x(column + 0.5), y(row + 0.5), cell[0] - 2);
    }
    if (pointed) {
      const [row, column] = pointed;
      pen.strokeStyle = hex("ink", this.theme);
      pen.strokeRect(x(0), y(row), (column + 1) * cell[0], cell[1]);
      pen.strokeRect(x(column), y(0), cell[0], (row + 1) * cell[1]);
      pen.lineWidth = 2.5;
      pen.strokeRect(x(column), y(row), cell[0], cell[1]);
    }
    this.paintHeadings(pen, size, grid, [columns, rows]);
  }

  private paintHeadings(pen: CanvasRenderingContext2D, size: Point, grid: Grid, lines: [number[], number[]]): void {
    const { corner, cell } = grid;
    const { start, heading } = this.frame(grid);
    const text = Math.floor(Math.min(HEADING_TEXT, cell[1]));
    pen.font = `italic ${text}px ${MATH_FONT}`;
    pen.clearRect(0, 0, size[0], start[1]);
    pen.clearRect(0, 0, start[0], size[1]);
    for (const axis of [0, 1] as const) {
      const other = axis === 0 ? 1 : 0;
      const point = (along: number, across: number): Point => (axis === 0 ? [along, across] : [across, along]);
      const depth = heading[other] - 3;
      for (const line of lines[axis]) {
        const along = corner[axis] + line * cell[axis];
        const across = start[other] - heading[other];
        pen.fillStyle = this.colours[line] ?? "";
        pen.fillRect(...point(along, across), ...point(Math.max(1, cell[axis] - (cell[1] > 9 ? 0.6 : -0.5)), depth));
        if (text < SMALLEST_TEXT) continue;
        const isTurned = axis === 0 && cell[0] < this.headingWidth;
        pen.save();
        pen.translate(...point(along + cell[axis] / 2, across + depth / 2));
        if (isTurned) pen.rotate(-Math.PI / 2);
        pen.fillStyle = hex("ink", this.theme);
        pen.fillText(this.words[line] ?? "", 0, 0, this.headingWidth - 5);
        pen.restore();
      }
    }
    pen.clearRect(0, 0, ...start);
  }
}
