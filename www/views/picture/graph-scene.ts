import type { Graph, Vertex } from "../../generated/scenes";
import { arrange, type Arrangement, isLarge } from "./arrange";
import { fitGraph, type MarkSizes } from "./camera";
import type { Journey } from "./disc";
import { eased, type Frame, restingFrame, transition } from "./motion";
import { minus, plus, type Point } from "./plane";
import { FIRST_ROTATION, project, turned } from "./solid";

const MOVE_MILLISECONDS = 420;
/** Larger graphs cannot be redrawn in every frame. */
const MOST_MOVING_NODES = 150;

const isCalm = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

let disc: typeof import("./disc") | undefined;

/** A graph on screen: its arrangement, what the user has dragged or turned, and the motion between steps. */
export class GraphScene {
  /** As it is seen now. */
  arrangement?: Arrangement;
  frame?: Frame;
  failed = false;

  private graph?: Graph;
  private laidOut?: Arrangement;
  private rotation = FIRST_ROTATION;
  private journey?: Journey;
  /** Whether the graph that comes next was asked for by a drag of the disc, and so must not move. */
  private hasTravelled = false;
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
      if (graph.layout === "disc") return this.enterDisc(arrangement, isNewSubject);
      this.journey = undefined;
      this.settle(!isNewSubject);
    };
    const arrangement =
      graph.layout === "disc" && !disc
        ? import("./disc").then((module) => {
            disc = module;
            return arrange(graph);
          })
        : arrange(graph);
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

  /** The node keeps its distance from the pointer. */
  drag(node: number, from: Point, to: Point): void {
    this.dragged.set(node, plus(this.arrangement?.places.get(node) ?? from, minus(to, from)));
    this.settle(false);
  }

  travel(from: Point, to: Point): void {
    this.journey?.drag(from, to);
    this.settle(false);
  }

  /** The node that a journey has brought to the middle of the disc, if it is a new one. */
  arrive(): Vertex | undefined {
    const centre = this.journey?.newCentre;
    this.hasTravelled = centre !== undefined;
    return centre;
  }

  reset(): void {
    this.dragged.clear();
    this.rotation = FIRST_ROTATION;
    if (this.journey) this.glide(this.journey);
    else this.settle(true);
  }

  stop(): void {
    cancelAnimationFrame(this.animation);
    this.animation = 0;
  }

  private enterDisc(laidOut: Arrangement, isNewSubject: boolean): void {
    const journey = isNewSubject ? undefined : this.journey;
    this.journey = journey ?? (disc && new disc.Journey(laidOut));
    if (journey?.continueIn(laidOut) && !this.hasTravelled) this.glide(journey);
    else this.settle(false);
    this.hasTravelled = false;
  }

  /** Brings the disc's first node to its middle. */
  private glide(journey: Journey): void {
    const moveBy = journey.homing();
    const start = performance.now();
    const tick = (): void => {
      const part = isCalm() ? 1 : Math.min(1, (performance.now() - start) / MOVE_MILLISECONDS);
      moveBy(eased(part));
      this.settle(false);
      this.animation = part < 1 ? requestAnimationFrame(tick) : 0;
      this.redraw();
    };
    tick();
  }

  private settle(moves: boolean): void {
    const { laidOut, arrangement: before, frame: from } = this;
    if (!laidOut) return;
    this.stop();
    const [flat, radius] =
      laidOut.graph.layout === "solid"
        ? project(laidOut, this.rotation)
        : this.journey
          ? [this.journey.arrangement, 1]
          : [laidOut];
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
    if (
      !moves ||
      isCalm() ||
      this.journey ||
      !before ||
      !from ||
      Math.max(before.places.size, after.places.size) > MOST_MOVING_NODES
    )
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
