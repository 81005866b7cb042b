// Panning and zooming, without taking the page's scrolling.

import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, type ZoomBehavior, zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { Point } from "./plane";

interface Host {
  /** Whether a plain turn of the wheel zooms. Otherwise it scrolls the page, and Ctrl zooms. */
  takesWheel: () => boolean;
  /** Whether a drag that starts with this event is for something else than panning. */
  keepsDrag: (event: Event) => boolean;
  onMove: (isOver: boolean) => void;
}

/** By how much the page around an element magnifies it, as a slide deck does. */
export function hostScale(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  // `offsetWidth` is rounded.
  return Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth;
}

export class Viewport {
  /** In the panel's pixels. d3 works in the screen's, which differ on a scaled slide. */
  transform: ZoomTransform = zoomIdentity;
  private readonly behaviour: ZoomBehavior<HTMLElement, unknown>;

  constructor(
    private readonly surface: HTMLElement,
    host: Host,
  ) {
    this.behaviour = zoom<HTMLElement, unknown>()
      .scaleExtent([0.3, 200])
      .extent(() => {
        const { width, height } = surface.getBoundingClientRect();
        return [
          [0, 0],
          [width, height],
        ];
      })
      .clickDistance(4)
      .filter((event: MouseEvent | TouchEvent) => {
        if (event.type === "wheel") return event.ctrlKey || event.metaKey || host.takesWheel();
        // One finger scrolls the page until the user has zoomed in.
        if ("touches" in event) return event.touches.length > 1 || (this.isMoved && !host.keepsDrag(event));
        return event.button === 0 && !host.keepsDrag(event);
      })
      .on("zoom end", (event: D3ZoomEvent<HTMLElement, unknown>) => {
        const { k, x, y } = event.transform;
        const scale = hostScale(surface);
        const before = this.transform;
        this.transform = zoomIdentity.translate(x / scale, y / scale).scale(k);
        const hasChanged = String(this.transform) !== String(before);
        if (hasChanged || event.type === "end") host.onMove(event.type === "end");
      });
    select(surface).call(this.behaviour).on("dblclick.zoom", null);
  }

  get isMoved(): boolean {
    return this.transform.k !== 1 || this.transform.x !== 0 || this.transform.y !== 0;
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(select(this.surface), factor);
  }

  panBy([x, y]: Point): void {
    this.behaviour.translateBy(select(this.surface), x / this.transform.k, y / this.transform.k);
  }

  reset(): void {
    if (this.isMoved) this.behaviour.transform(select(this.surface), zoomIdentity);
  }
}
