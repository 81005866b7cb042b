import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Cell, Mosaic, Table } from "../generated/scenes";
import { define, emit, Part } from "./events";
import { cellClasses, clickable } from "./lines";
import { textWidth } from "./markup";
import { ARROW_MOVES, type Entry, trailOf } from "./mosaic/entries";
import type { Theme } from "./palette";
import type { Picture } from "./picture/picture";
import { typeset } from "./typeset";

/** In ems. */
const ROW_HEIGHT = 2;
/** Browsers cannot scroll through much more, so beyond it a pixel stands for more than a pixel. */
const MOST_PIXELS = 4_000_000;

/** Only one cell is a stop for the Tab key. The arrow keys lead to the others. */
export function tableView({ head, rows }: Table, style: unknown = nothing): TemplateResult {
  const first = [head, ...rows].flat().find((cell) => cell.action);
  const content = (cell: Cell): unknown => {
    const isVerb = cell.action && /^[a-z ]{3,}$/.test(cell.text);
    return clickable(
      isVerb ? html`<span class="verb">${cell.text}</span>` : typeset(cell.text),
      cell.text === "" ? null : cell.action,
      cell === first,
    );
  };
  const data = (cell: Cell): TemplateResult => html`<td class=${cellClasses(cell)}>${content(cell)}</td>`;
  const heading = (cell: Cell, scope: string): TemplateResult =>
    cell.text === "" ? data(cell) : html`<th scope=${scope} class=${cellClasses(cell)}>${content(cell)}</th>`;
  return html`<table class="grid" style=${style}>
    <thead><tr>${head.map((cell) => heading(cell, "col"))}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map((cell, i) => (i === 0 ? heading(cell, "row") : data(cell)))}</tr>`)}</tbody>
  </table>`;
}

/** About how wide a table is set. */
export function emsAcross({ head, rows }: Table): number {
  const widths = head.map((_, i) => Math.max(...[head, ...rows].map((row) => textWidth(row[i]?.text ?? ""))));
  return Math.ceil(widths.reduce((sum, width) => sum + Math.max(2.4, 1.2 * width + 1.4), 0));
}

/** A table. Of a large one only the cells on screen exist, and scrolling asks the engine for others. */
export class TableView extends Part {
  static override properties = { table: {}, subject: {}, theme: {}, takesWheel: {}, corner: { state: true } };

  declare table: Table;
  declare subject: string;
  declare theme: Theme;
  declare takesWheel: boolean;
  /** The first row and column on screen. */
  declare private corner: [number, number];
  /** In ems. It only grows, so that columns do not jump while scrolling. */
  private columnWidth = 0;
  private headingWidth = 0;
  /** The entry that the first cell on the page shows. */
  private first: Entry = [0, 0];
  private mosaicCode: "missing" | "coming" | "failed" = "missing";
  private readonly resizes = new ResizeObserver(() => this.requestUpdate());

  constructor() {
    super();
    this.corner = [0, 0];
    this.addEventListener("scroll", () => this.follow(), { passive: true });
    this.addEventListener("keydown", (event) => this.moveFocus(event));
    for (const type of ["pointerover", "focusin", "pointerleave", "focusout"])
      this.addEventListener(type, (event) => this.pointAtCell(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private get isPartial(): boolean {
    const { window } = this.table;
    return (
      window !== null &&
      !this.table.mosaic?.shown &&
      (this.table.rows.length < window.allRows ||
        this.table.head.length <= window.allColumns ||
        window.allRows * window.allColumns > 900)
    );
  }

  /** How many rows and columns fit beside the headings. */
  private get visible(): [number, number] {
    const em = parseFloat(getComputedStyle(this).fontSize);
    return [
      Math.max(1, Math.floor(this.clientHeight / (ROW_HEIGHT * em)) - 1),
      Math.max(1, Math.floor((this.clientWidth / em - this.headingWidth) / this.columnWidth)),
    ];
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("subject")) {
      [this.columnWidth, this.headingWidth, this.corner] = [0, 0, [0, 0]];
      this.scrollTo(0, 0);
    }
    if (changed.has("table") && this.isPartial) {
      const rows = [this.table.head, ...this.table.rows];
      const width = (cells: Cell[], least: number): number =>
        Math.min(
          14,
          cells.reduce((most, cell) => Math.max(most, textWidth(cell.text) * 1.12 + 1.2), least),
        );
      this.headingWidth = width(
        rows.flatMap((row) => row.slice(0, 1)),
        this.headingWidth,
      );
      this.columnWidth = width(
        rows.flatMap((row) => row.slice(1)),
        this.columnWidth,
      );
    }
  }

  protected override updated(): void {
    this.classList.toggle("partial", this.isPartial);
    this.classList.toggle("tiled", this.table.mosaic?.shown === true);
  }

  private follow(): void {
    const { window } = this.table;
    if (!window || !this.isPartial) return;
    const [rows, columns] = this.visible;
    const first = (scrolled: number, range: number, rest: number): number =>
      range > 0 ? Math.round((scrolled / range) * Math.max(0, rest)) : 0;
    const row = first(this.scrollTop, this.scrollHeight - this.clientHeight, window.allRows - rows);
    const column = first(this.scrollLeft, this.scrollWidth - this.clientWidth, window.allColumns - columns);
    this.corner = [row, column];
    const holds = ({ start, end }: { start: number; end: number }, from: number, count: number, all: number): boolean =>
      start <= from && Math.min(all, from + count + 1) <= end;
    if (!holds(window.rows, row, rows, window.allRows) || !holds(window.columns, column, columns, window.allColumns)) {
      emit(this, "ml-window", { row: Math.max(0, row - 8), column: Math.max(0, column - 4) });
    }
  }

  private moveFocus(event: KeyboardEvent): void {
    const [move, cell] = [ARROW_MOVES[event.key], (event.target as Element).closest<HTMLTableCellElement>("td, th")];
    if (!move || !cell) return;
    const row = this.querySelector("table")?.rows[(cell.parentElement as HTMLTableRowElement).rowIndex + move[0]];
    const next = row?.cells[cell.cellIndex + move[1]]?.querySelector("button");
    // At the edge of what is on screen, the key scrolls instead.
    event.stopPropagation();
    if (!next) return;
    event.preventDefault();
    next.focus({ preventScroll: this.isPartial });
  }

  private pointAtCell({ type, target }: Event): void {
    if (this.table.mosaic?.shown) return;
    const cell = type === "focusout" ? null : (target as Element).closest<HTMLTableCellElement>("tbody td");
    const row = (cell?.parentElement as HTMLTableRowElement | undefined)?.sectionRowIndex ?? 0;
    this.lightPath(cell ? [this.first[0] + row, this.first[1] + cell.cellIndex - 1] : undefined);
  }

  /** In the graph beside a multiplication table. */
  private readonly lightPath = (entry: Entry | undefined): void => {
    const { mosaic } = this.table;
    const picture = this.closest(".panels")?.querySelector<Picture>("ml-picture");
    if (picture && mosaic) picture.trail = entry && trailOf(mosaic, entry);
  };

  private mosaicView(mosaic: Mosaic): TemplateResult {
    if (customElements.get("ml-mosaic"))
      return html`<ml-mosaic .mosaic=${mosaic} .subject=${this.subject} .theme=${this.theme} .takesWheel=${this.takesWheel} .onPoint=${this.lightPath}></ml-mosaic>`;
    if (this.mosaicCode === "failed")
      return html`<p class="error" role="alert">The mosaic could not be loaded. Choose to show the table as words.</p>`;
    if (this.mosaicCode === "missing") {
      this.mosaicCode = "coming";
      void import("./mosaic/element").catch(() => (this.mosaicCode = "failed")).then(() => this.requestUpdate());
    }
    return html`<div aria-busy="true"></div>`;
  }

  protected override render(): TemplateResult {
    const { head, rows, window, mosaic } = this.table;
    if (mosaic?.shown) return this.mosaicView(mosaic);
    this.first = [0, 0];
    // A small multiplication table shares the width with its graph, and its type shrinks a little so that it fits.
    const fitted = (): string =>
      `font-size: clamp(0.75em, ${(1.12 * this.clientWidth) / emsAcross(this.table)}px, 1em)`;
    if (!window || !this.isPartial) return tableView(this.table, mosaic ? fitted() : nothing);
    const [rowCount, columnCount] = this.visible;
    const skipped = (wanted: number, { start, end }: { start: number; end: number }, count: number): number =>
      Math.max(0, Math.min(wanted - start, end - start - count));
    const [top, left] = [
      skipped(this.corner[0], window.rows, rowCount),
      skipped(this.corner[1], window.columns, columnCount),
    ];
    this.first = [window.rows.start + top, window.columns.start + left];
    const part = (row: Cell[]): Cell[] => [...row.slice(0, 1), ...row.slice(1 + left, 2 + left + columnCount)];
    const shown: Table = { mosaic, head: part(head), rows: rows.slice(top, top + rowCount + 1).map(part), window };
    const length = (ems: number): string => `min(${ems}em, ${MOST_PIXELS}px)`;
    return html`<div style="width: ${length(this.headingWidth + (window.allColumns + 1) * this.columnWidth)}; height: ${length((window.allRows + 2) * ROW_HEIGHT)}">
      <div class="porthole" style="max-width: ${this.clientWidth}px; max-height: ${this.clientHeight}px">${tableView(shown, `--heading: ${this.headingWidth}; width: ${this.headingWidth + (shown.head.length - 1) * this.columnWidth}em`)}</div>
    </div>`;
  }
}

define("ml-table", TableView);
