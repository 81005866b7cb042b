import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { define, emit, Part } from "../events";
import { iconButton } from "../icons";
import { linesView } from "../lines";
import { generatorColour, generatorDashes, type Theme } from "../palette";
import { typeset } from "../typeset";
import { type Arrangement, isLarge } from "./arrange";
import { type Camera, fitBounds, lookAt, type MarkSizes } from "./camera";
import { paintGraph } from "./canvas";
import { describe, summary } from "./describe";
import { figureItems } from "./figure";
import { graphItems, keyOf } from "./graph";
import { GraphScene } from "./graph-scene";
import { legible, MOST_GROWTH } from "./legible";
import { extentOf, type Item, TEXT_SIZE } from "./marks";
import { boundsOf, distance, minus, plus, type Point, scaled, sizeOf } from "./plane";
import { plotItems } from "./plot";
import type { Drawable } from "./still";
import { itemsSvg } from "./svg";
import { type Leg, withTrail } from "./trail";
import { pointIn, Viewport } from "./viewport";

const ARROWS: Record<string, Point> = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
};
/** The font size at which marks have their natural size. Larger type, as in a presentation, magnifies them. */
const USUAL_FONT_SIZE = 15;
/** When presenting, the smallest text as a part of the font size: `--least` in presenting.css. */
const LEAST_TEXT = 1 / 1.1;
/** In pixels. A shorter drag is a click. */
const LEAST_DRAG = 5;
const MOST_KEYED_COLOURS = 12;

/** A graph, figure or plot that can be panned, zoomed, dragged and clicked. */
export class Picture extends Part {
  static override properties = {
    body: {},
    label: {},
    subject: {},
    theme: {},
    takesWheel: {},
    trail: {},
    size: { state: true },
    asText: { state: true },
  };

  declare body: Drawable;
  declare label: string;
  /** Names what is shown. While it stays the same, a new body is a step: the zoom is kept, and things move. */
  declare subject: string;
  declare theme: Theme;
  declare takesWheel: boolean;
  /** A path to light in place of the graph's own marks. */
  declare trail: Leg[] | undefined;
  declare private size: Point | undefined;
  declare private asText: boolean;

  private readonly graph = new GraphScene(() => this.requestUpdate());
  private readonly resizes = new ResizeObserver(() => this.measure());
  private viewport?: Viewport;
  private items: Item[] = [];
  /** The camera of a figure or a plot. */
  private fixed: Camera = { centre: [0, 0], scale: 1 };
  private drag?: { node?: number; last: Point; hasMoved: boolean };
  private drawn: { from: unknown[]; items: Item[] } = { from: [], items: [] };
  /** The transform that the canvas was painted at. During a gesture the bitmap is moved instead. */
  private painted = { k: 1, x: 0, y: 0 };

  /** The graph as the user has dragged or turned it. */
  get arrangement(): Arrangement | undefined {
    return this.body.kind === "graph" ? this.graph.arrangement : undefined;
  }

  /** The room in which its marks would have their usual size. */
  get naturalSize(): Point | undefined {
    const { arrangement, body } = this;
    if (body.kind !== "graph") return body.kind === "plot" ? [420, 300] : sizeOf(extentOf(this.items));
    if (!arrangement) return undefined;
    const bounds = boundsOf([...arrangement.places.values(), ...[...arrangement.routes.values()].flat()]);
    return plus([70, body.layout === "automaton" ? 130 : 70], sizeOf(bounds), arrangement.unit);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
    this.graph.stop();
  }

  private measure(): void {
    this.magnification = parseFloat(getComputedStyle(this).fontSize) / USUAL_FONT_SIZE || 1;
    this.leastText = this.closest(".presenting") ? this.magnification * USUAL_FONT_SIZE * LEAST_TEXT : 0;
    const size: Point = [this.clientWidth, this.clientHeight];
    if (size[0] > 0 && size[1] > 0 && (!this.size || distance(size, this.size) > 0)) this.size = size;
  }

  /** Read only when the size changes, since reading it makes the browser work out all styles. */
  private magnification = 1;
  /** In pixels. */
  private leastText = 0;
  private sizes: MarkSizes = { least: 0, largest: 1 };
  private aspect = 0;

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.size) this.measure();
    if (changed.has("subject")) {
      this.viewport?.reset();
      this.aspect = 0;
      this.trail = undefined;
    }
    if (!this.size || !(changed.has("body") || changed.has("size"))) return;
    const { body, magnification } = this;
    this.sizes = { least: this.leastText / LEAST_TEXT / MOST_GROWTH / TEXT_SIZE, largest: 1.3 * magnification };
    if (body.kind === "graph") return this.graph.show(body, this.size, this.sizes, changed.has("subject"));
    const plotSize = scaled(this.size, 1 / magnification);
    this.items = body.kind === "plot" ? plotItems(body, plotSize) : figureItems(body);
    this.fixed =
      body.kind === "plot"
        ? { centre: scaled(plotSize, 0.5), scale: magnification }
        : fitBounds(extentOf(this.items), this.size, 1.6 * magnification);
  }

  /** The fitted camera, moved by the user's panning and zooming. */
  private get lens(): { origin: Point; scale: number } {
    const { centre, scale } = (this.arrangement && this.graph.frame?.camera) ?? this.fixed;
    const { k, x, y } = this.viewport?.transform ?? { k: 1, x: 0, y: 0 };
    return { origin: plus([x, y], plus(scaled(this.size ?? [0, 0], 0.5), centre, -scale), k), scale: scale * k };
  }

  private get isOnCanvas(): boolean {
    return this.arrangement !== undefined && isLarge(this.arrangement.graph);
  }

  /** Whether a drag anywhere turns the graph, or moves it through the hyperbolic plane. */
  private get movesWhole(): boolean {
    const layout = this.arrangement?.graph.layout;
    return layout === "solid" || layout === "disc";
  }

  private lit(arrangement: Arrangement): Arrangement {
    return this.trail ? withTrail(arrangement, this.trail) : arrangement;
  }

  private svgView(): TemplateResult {
    const { arrangement, lens } = this;
    const { frame } = this.graph;
    let magnified = lens.scale;
    if (arrangement && frame) {
      const look = lookAt(arrangement, lens.scale, this.sizes);
      const from = [frame, lens.scale, this.trail];
      if (from.some((value, i) => value !== this.drawn.from[i]))
        this.drawn = { from, items: graphItems(this.lit(arrangement), frame.poses, look, frame.leaving) };
      [this.items, magnified] = [this.drawn.items, look.magnified];
    } else if (this.body.kind === "graph") {
      this.items = [];
    }
    // Rounded up, since the SVG keeps one decimal.
    const least = Math.ceil((10 * this.leastText) / magnified) / 10;
    return html`<svg>
      <g transform="translate(${lens.origin.join(" ")}) scale(${magnified})">${guard([this.items, least], () => itemsSvg(legible(this.items, least), (colour) => `var(--${colour})`, true))}</g>
    </svg>`;
  }

  private keyView(): unknown {
    const key = this.arrangement ? keyOf(this.arrangement) : [];
    const entry = ([colour, label]: [number, string]): TemplateResult =>
      html`<span><svg viewBox="0 0 30 4" aria-hidden="true"><path d="M0 2H30" stroke="var(--${generatorColour(colour)})" stroke-dasharray=${generatorDashes(colour).join(" ")}></path></svg>${typeset(label)}</span>`;
    return key.length === 0 ? nothing : html`<div class="key">${key.slice(0, MOST_KEYED_COLOURS).map(entry)}</div>`;
  }

  protected override render(): TemplateResult {
    const isSolid = this.arrangement?.graph.layout === "solid";
    const isWaiting = !this.size || (this.body.kind === "graph" && !this.arrangement && !this.graph.failed);
    const help = `Plus and minus zoom. Shift with an arrow key ${isSolid ? "turns" : "moves"} it.`;
    return html`
      <div
        class="surface ${this.movesWhole || this.viewport?.isMoved ? "grips" : ""}"
        role="group"
        tabindex="0"
        aria-label="${this.label}: ${summary(this.body)}. ${help}"
        aria-busy=${isWaiting || this.graph.isMoving}
        ?inert=${this.asText}
        @click=${this.onClick}
        @keydown=${this.onKey}
        @pointerdown=${this.onPointerDown}
        @pointermove=${this.onPointerMove}
        @pointerup=${this.onPointerUp}
        @pointerleave=${this.onPointerLeave}
      >
        ${!this.size ? nothing : this.isOnCanvas ? html`<canvas></canvas>` : this.svgView()}
      </div>
      ${this.asText || this.graph.failed ? html`<div class="text-form" tabindex="0" role="region" aria-label="${this.label} as text">${linesView(describe(this.body))}</div>` : guard([this.arrangement?.graph], () => this.keyView())}
      <div class="picture-tools">
        ${
          this.asText
            ? nothing
            : Viewport.buttons(
                () => this.viewport,
                () => this.fit(),
              )
        }
        ${iconButton(this.asText ? "close" : "text", this.asText ? "Show as a picture" : "Show as text", () => (this.asText = !this.asText))}
      </div>
    `;
  }

  protected override firstUpdated(): void {
    const surface = this.querySelector<HTMLElement>(".surface");
    if (!surface) return;
    this.viewport = new Viewport(surface, {
      takesWheel: () => this.takesWheel,
      keepsDrag: (event) => this.movesWhole || this.itemAt(event)?.node !== undefined,
      onMove: (isOver) => (this.isOnCanvas && !isOver ? this.slideCanvas() : this.requestUpdate()),
    });
  }

  protected override updated(): void {
    this.classList.toggle("as-text", this.asText === true);
    if (!this.graph.isMoving && !this.drag) this.tellShape();
    const canvas = this.querySelector("canvas");
    if (!canvas || !this.arrangement || !this.size) return;
    const { origin, scale } = this.lens;
    paintGraph(canvas, this.lit(this.arrangement), this.size, (at) => plus(origin, at, scale), this.theme);
    this.painted = this.viewport?.transform ?? this.painted;
    canvas.style.transform = "";
  }

  /** On a phone the height follows the shape. Within one run it only grows, so that the page does not jump. */
  private tellShape(): void {
    const [width, height] = this.naturalSize ?? [1, 0];
    this.aspect = Math.max(this.aspect, height / width);
    this.style.setProperty("--aspect", this.aspect.toFixed(2));
    emit(this, "ml-drawn", null);
  }

  private slideCanvas(): void {
    const [canvas, now] = [this.querySelector("canvas"), this.viewport?.transform];
    if (!canvas || !now) return;
    const k = now.k / this.painted.k;
    canvas.style.transform = `translate(${now.x - this.painted.x * k}px, ${now.y - this.painted.y * k}px) scale(${k})`;
  }

  private fit(): void {
    this.viewport?.reset();
    this.graph.reset();
    this.requestUpdate();
  }

  private itemAt({ target }: Event): Item | undefined {
    const key = target instanceof Element ? target.closest<SVGElement>("[data-key]")?.dataset.key : undefined;
    return this.items.find((item) => item.key === key);
  }

  /** The point under the pointer, in the picture's units. */
  private pointAt(event: MouseEvent): Point {
    const { origin, scale } = this.lens;
    return scaled(minus(pointIn(this, event), origin), 1 / scale);
  }

  private readonly onClick = (event: MouseEvent): void => {
    const hasMoved = this.drag?.hasMoved;
    this.drag = undefined;
    if (hasMoved) return;
    const item = this.itemAt(event);
    let action = item?.action ?? (item?.role ? undefined : this.arrangement?.graph.background);
    if (this.arrangement && this.isOnCanvas) {
      const [at, { graph, places }] = [this.pointAt(event), this.arrangement];
      let nearest = 12 / this.lens.scale;
      for (const node of graph.nodes) {
        const away = distance(at, places.get(node.id) ?? [Infinity, 0]);
        if (away < nearest) [nearest, action] = [away, node.action];
      }
    }
    if (action) emit(this, "ml-action", action);
  };

  private readonly onPointerDown = (event: PointerEvent): void => {
    const node = this.movesWhole ? undefined : this.itemAt(event)?.node;
    const isDrag = event.isPrimary && (this.movesWhole || node !== undefined);
    this.drag = isDrag ? { node, last: this.pointAt(event), hasMoved: false } : undefined;
  };

  private readonly onPointerMove = (event: PointerEvent): void => {
    const { drag } = this;
    if (!drag || event.buttons !== 1) return;
    const now = this.pointAt(event);
    const pixels = scaled(minus(now, drag.last), this.lens.scale);
    if (!drag.hasMoved && Math.hypot(...pixels) < LEAST_DRAG) return;
    if (!drag.hasMoved) (event.currentTarget as Element).setPointerCapture(event.pointerId);
    if (drag.node !== undefined) this.graph.drag(drag.node, drag.last, now);
    else if (this.arrangement?.graph.layout === "disc") this.graph.travel(drag.last, now);
    else this.graph.turn(pixels);
    drag.last = now;
    drag.hasMoved = true;
    this.requestUpdate();
  };

  private readonly onPointerUp = (): void => {
    if (this.drag?.hasMoved) this.arrive();
  };

  /** After a journey in the disc, asks for the graph around the node that is now at the middle. */
  private arrive(): void {
    const action = this.graph.arrive()?.action;
    if (action) emit(this, "ml-action", action);
  }

  private readonly onPointerLeave = (): void => {
    if (!this.drag?.hasMoved) this.drag = undefined;
  };

  private readonly onKey = (event: KeyboardEvent): void => {
    const [shift, action] = [event.shiftKey ? ARROWS[event.key] : undefined, this.itemAt(event)?.action];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (action && (event.key === "Enter" || event.key === " ")) emit(this, "ml-action", action);
    else if (shift && this.arrangement?.graph.layout === "solid") this.graph.turn(scaled(shift, -0.5));
    else if (shift && this.arrangement?.graph.layout === "disc") {
      this.graph.travel([0, 0], scaled(shift, 1 / this.lens.scale));
      this.arrive();
    } else if (shift) this.viewport?.panBy(shift);
    else if (event.key === "0") this.fit();
    else if (!this.viewport?.zoomByKey(event.key)) return;
    event.preventDefault();
    this.requestUpdate();
  };
}

define("ml-picture", Picture);
