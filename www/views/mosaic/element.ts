import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Mosaic } from "../../generated/scenes";
import { define, emit, Part } from "../events";
import type { Theme } from "../palette";
import { clamp, plus, type Point, scaled } from "../picture/plane";
import { pointIn, Viewport } from "../picture/viewport";
import { typeset } from "../typeset";
import { ARROW_MOVES, type Entry, productOf } from "./entries";
import { type Grid, Painter } from "./painter";

/** The height of the line that names the product, in pixels. */
const READOUT = 30;
/** Zooming ends when a cell has this many pixels for each em of the longest word. */
const ROOMIEST = 40;

/** A multiplication table with a colour for each element, which can be panned, zoomed and pointed at. */
export class MosaicView extends Part {
  static override properties = { mosaic: {}, subject: {}, theme: {}, takesWheel: {}, pointed: { state: true } };

  declare mosaic: Mosaic;
  declare subject: string;
  declare theme: Theme;
  declare takesWheel: boolean;
  /** Is told which entry the user points at. */
  declare onPoint: (entry: Entry | undefined) => void;
  declare private pointed: Entry | undefined;

  private readonly resizes = new ResizeObserver(() => this.requestUpdate());
  private viewport?: Viewport;
  private painter?: Painter;

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private get size(): Point {
    return [this.clientWidth, Math.max(0, this.clientHeight - READOUT)];
  }

  private grid(painter: Painter): Grid {
    const { corner, cell } = painter.fitted(this.size);
    const { k, x, y } = this.viewport?.transform ?? { k: 1, x: 0, y: 0 };
    return { corner: plus([x, y], corner, k), cell: scaled(cell, k) };
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("mosaic") || changed.has("theme")) this.painter = new Painter(this.mosaic, this.theme);
    if (changed.has("subject")) {
      this.viewport?.reset();
      this.pointed = undefined;
    }
  }

  protected override render(): TemplateResult {
    const { tiles } = this.mosaic;
    const word = (place: number): string => tiles[place]?.text ?? "";
    const [row, column] = this.pointed ?? [0, 0];
    return html`<div
        class="surface ${this.viewport?.isMoved ? "grips" : ""}"
        style="height: calc(100% - ${READOUT}px)"
        role="application"
        tabindex="0"
        aria-label="A mosaic of ${tiles.length} by ${tiles.length} products. Arrow keys go from entry to entry, Enter chooses one, and plus and minus zoom."
        @pointermove=${(event: PointerEvent) => event.buttons === 0 && this.point(this.entryAt(event))}
        @pointerleave=${(event: PointerEvent) => event.pointerType === "mouse" && this.point(undefined)}
        @click=${(event: MouseEvent) => this.choose(this.entryAt(event))}
        @keydown=${this.onKey}
      >
        <canvas></canvas>
      </div>
      <p class="readout" style="line-height: ${READOUT}px" aria-live="polite">${this.pointed ? typeset(`${word(row)} · ${word(column)} = ${word(productOf(this.mosaic, row, column))}`) : nothing}</p>
      <div class="picture-tools">${Viewport.buttons(
        () => this.viewport,
        () => this.viewport?.reset(),
      )}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    const surface = this.querySelector<HTMLElement>(".surface");
    const canvas = this.querySelector("canvas");
    const { painter, size } = this;
    if (!surface || !canvas || !painter || size[0] * size[1] === 0) return;
    this.viewport ??= new Viewport(surface, {
      takesWheel: () => this.takesWheel,
      keepsDrag: () => false,
      onMove: () => this.requestUpdate(),
      mostZoom: () =>
        Math.max(3, (ROOMIEST * (this.painter?.widest ?? 1)) / (this.painter?.fitted(this.size).cell[0] ?? 1)),
    });
    painter.paint(canvas, size, this.grid(painter), this.pointed);
    if (changed.has("pointed") || changed.has("mosaic")) this.onPoint(this.pointed);
  }

  private entryAt(event: MouseEvent): Entry | undefined {
    if (!this.painter) return undefined;
    const grid = this.grid(this.painter);
    const { start } = this.painter.frame(grid);
    const at = pointIn(this, event);
    const line = (axis: 0 | 1): number => Math.floor((at[axis] - grid.corner[axis]) / grid.cell[axis]);
    const isInside = (axis: 0 | 1): boolean => at[axis] >= start[axis] && line(axis) < this.mosaic.tiles.length;
    return isInside(0) && isInside(1) ? [line(1), line(0)] : undefined;
  }

  private point(entry: Entry | undefined): void {
    if (String(entry) !== String(this.pointed)) this.pointed = entry;
  }

  /** Choosing the chosen element, or nothing, takes the marks away. */
  private choose(entry: Entry | undefined): void {
    this.point(entry);
    const product = entry && productOf(this.mosaic, ...entry);
    const action = product === this.mosaic.chosen ? undefined : this.mosaic.tiles[product ?? -1]?.action;
    emit(this, "ml-action", action ?? { params: { element: "" } });
  }

  /** Pans as little as brings an entry on screen. */
  private reveal([row, column]: Entry): void {
    if (!this.painter) return;
    const grid = this.grid(this.painter);
    const { start } = this.painter.frame(grid);
    const shift = (axis: 0 | 1, line: number): number => {
      const edge = grid.corner[axis] + line * grid.cell[axis];
      return clamp(edge, start[axis], this.size[axis] - grid.cell[axis]) - edge;
    };
    this.viewport?.panBy([shift(0, column), shift(1, row)]);
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const move = ARROW_MOVES[event.key];
    const step = (axis: 0 | 1): number =>
      this.pointed ? clamp(this.pointed[axis] + (move?.[axis] ?? 0), 0, this.mosaic.tiles.length - 1) : 0;
    if (move) {
      this.pointed = [step(0), step(1)];
      this.reveal(this.pointed);
    } else if (event.key === "Enter" || event.key === " ") this.choose(this.pointed);
    else if (event.key === "0") this.viewport?.reset();
    else if (!this.viewport?.zoomByKey(event.key)) return;
    event.preventDefault();
  };
}

define("ml-mosaic", MosaicView);
