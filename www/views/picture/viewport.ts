// Panning and zooming, without taking the page's scrolling.

import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, type ZoomBehavior, zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { TemplateResult } from "lit";
import { iconButton } from "../icons";
import { type Point, scaled } from "./plane";

const ZOOM_STEP = 1.5;

interface Host {
  /** Whether a plain turn of the wheel zooms. Otherwise it scrolls the page, and Ctrl zooms. */
  takesWheel: () => boolean;
  /** Whether a drag that starts with this event is for something else than panning. */
  keepsDrag: (event: Event) => boolean;
  onMove: (isOver: boolean) => void;
  /** If this is given, the content fills the panel and cannot be moved out of it. */
  mostZoom?: () => number;
}

/** By how much the page around an element magnifies it, as a slide deck does. */
export function hostScale(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  // `offsetWidth` is rounded.
  return Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth;
}

/** Where a pointer is in an element, in the element's own pixels. */
export function pointIn(element: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  return scaled([clientX - left, clientY - top], 1 / hostScale(element));
}

export class Viewport {
  /** In the panel's pixels. d3 works in the screen's, which differ on a scaled slide. */
  transform: ZoomTransform = zoomIdentity;
  private readonly behaviour: ZoomBehavior<HTMLElement, unknown>;
  /** The host's scale that d3's own transform is in. */
  private scale = 1;

  constructor(
    private readonly surface: HTMLElement,
    private readonly host: Host,
  ) {
    this.behaviour = zoom<HTMLElement, unknown>()
      .scaleExtent([0.3, 200])
      .extent(() => this.extent)
      .clickDistance(4)
      .filter((event: MouseEvent | TouchEvent) => {
        this.adapt();
        if (event.type === "wheel")
          return event.ctrlKey || event.metaKey || (host.takesWheel() && matchMedia("(min-width: 860px)").matches);
        // One finger scrolls the page until the user has zoomed in.
        if ("touches" in event) return event.touches.length > 1 || (this.isMoved && !host.keepsDrag(event));
        return event.button === 0 && !host.keepsDrag(event);
      })
      .on("zoom end", (event: D3ZoomEvent<HTMLElement, unknown>) => {
        const { k, x, y } = event.transform;
        const before = this.transform;
        this.transform = zoomIdentity.translate(x / this.scale, y / this.scale).scale(k);
        const hasChanged = String(this.transform) !== String(before);
        if (hasChanged || event.type === "end") host.onMove(event.type === "end");
      });
    select(surface).call(this.behaviour).on("dblclick.zoom", null);
  }

  get isMoved(): boolean {
    return this.transform.k !== 1 || this.transform.x !== 0 || this.transform.y !== 0;
  }

  /** The buttons for a viewport that may not have been made yet. */
  static buttons(viewport: () => Viewport | undefined, fit: () => void): TemplateResult[] {
    return [
      iconButton("plus", "Zoom in", () => viewport()?.zoomByKey("+")),
      iconButton("minus", "Zoom out", () => viewport()?.zoomByKey("-")),
      iconButton("fit", "Fit the picture", fit),
    ];
  }

  private get extent(): [Point, Point] {
    const { width, height } = this.surface.getBoundingClientRect();
    return [
      [0, 0],
      [width, height],
    ];
  }

  /** A deck changes its scale with its window, and sends no word of that. So this comes before every move. */
  private adapt(): void {
    const { mostZoom } = this.host;
    if (mostZoom) this.behaviour.scaleExtent([1, mostZoom()]).translateExtent(this.extent);
    const scale = hostScale(this.surface);
    if (scale === this.scale) return;
    const { k, x, y } = this.transform;
    this.scale = scale;
    this.behaviour.transform(select(this.surface), zoomIdentity.translate(x * scale, y * scale).scale(k));
  }

  /** Tells whether the key is one that zooms. */
  zoomByKey(key: string): boolean {
    const factor = key === "+" || key === "=" ? ZOOM_STEP : key === "-" ? 1 / ZOOM_STEP : undefined;
    if (factor === undefined) return false;
    this.adapt();
    this.behaviour.scaleBy(select(this.surface), factor);
    return true;
  }

  /** By the panel's pixels. */
  panBy(shift: Point): void {
    this.adapt();
    this.behaviour.translateBy(select(this.surface), ...scaled(shift, this.scale / this.transform.k));
  }

  reset(): void {
    if (this.isMoved) this.behaviour.transform(select(this.surface), zoomIdentity);
  }
}
