import type { Graph } from "../../generated/scenes";
import { arrange, type Arrangement, isLarge } from "./arrange";
import { fitGraph, type MarkSizes } from "./camera";
import { type Frame, restingFrame, transition } from "./motion";
import type { Point } from "./plane";
import { FIRST_ROTATION, project, turned } from "./solid";

const MOVE_MILLISECONDS = 420;
/** Larger graphs cannot be redrawn in every frame. */
const MOST_MOVING_NODES = 150;

/** A graph on screen: its arrangement, what the user has dragged or turned, and the motion between steps. */
export class GraphScene {
  /** As it is seen now. */
  arrangement?: Arrangement;
  frame?: Frame;
  failed = false;

  private graph?: Graph;
  private laidOut?: Arrangement;
  private rotation = FIRST_ROTATION;
  private readonly dragged = new Map<number, Point>();
  private panel: Point = [0, 0];
  private sizes: MarkSizes = { least: 0, largest: 1 };
  private animation = 0;
  private lastShown = 0;

  constructor(private readonly redraw: () => void) {}

  get isMoving(): boolean {
    return this.animation !== 0;
  }

  show(graph: Graph, panel: Point, sizes: MarkSizes, isNewSubject: boolean): void {
    this.panel = panel;
    this.sizes = sizes;
    if (isNewSubject || graph.layout !== this.graph?.layout) this.dragged.clear();
    if (graph === this.graph) return this.settle(this.isMoving);
    this.graph = graph;
    const accept = (arrangement: Arrangement): void => {
      if (graph !== this.graph) return;
      [this.laidOut, this.failed] = [arrangement, false];
      this.settle(!isNewSubject);
    };
    const arrangement = arrange(graph);
    if (arrangement instanceof Promise)
      arrangement
        .then(accept, () => (this.failed = true))
        .finally(this.redraw)
        .catch(reportError);
    else accept(arrangement);
  }

  turn([across, down]: Point): void {
    this.rotation = turned(this.rotation, across / 150, down / 150);
    this.settle(false);
  }

  drag(node: number, to: Point): void {
    this.dragged.set(node, to);
    this.settle(false);
  }

  reset(): void {
    this.dragged.clear();
    this.rotation = FIRST_ROTATION;
    this.settle(true);
  }

  stop(): void {
    cancelAnimationFrame(this.animation);
    this.animation = 0;
  }

  private settle(moves: boolean): void {
    const { laidOut, arrangement: before, frame: from } = this;
    if (!laidOut) return;
    this.stop();
    const [flat, radius] = laidOut.graph.layout === "solid" ? project(laidOut, this.rotation) : [laidOut];
    const camera = fitGraph(flat, this.panel, this.sizes, radius);
    const after = (this.arrangement =
      this.dragged.size === 0
        ? flat
        : { ...flat, places: new Map([...flat.places, ...this.dragged]), home: flat.places });
    const rest = (this.frame = isLarge(after.graph)
      ? { poses: new Map(), camera, leaving: [] }
      : restingFrame(after, camera));

    // When steps come quickly, each move must be over before the next.
    const start = performance.now();
    const duration = Math.min(MOVE_MILLISECONDS, (start - this.lastShown) * 0.8);
    if (moves) this.lastShown = start;
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (!moves || isCalm || !before || !from || Math.max(before.places.size, after.places.size) > MOST_MOVING_NODES)
      return;
    const frameAt = transition(from, before, after, camera);
    if (!frameAt) return;
    const tick = (): void => {
      const part = (performance.now() - start) / duration;
      this.frame = part < 1 ? frameAt(part) : rest;
      this.animation = part < 1 ? requestAnimationFrame(tick) : 0;
      this.redraw();
    };
    this.frame = frameAt(0);
    this.animation = requestAnimationFrame(tick);
  }
}
