// Things move and do not jump: nodes slide to their new places, merged ones slide together, and the rest fade.

import type { Vertex } from "../../generated/scenes";
import type { Arrangement } from "./arrange";
import type { Camera } from "./camera";
import { type Pose, restingPoses } from "./graph";
import { between, distance } from "./plane";

export interface Frame {
  poses: Map<number, Pose>;
  camera: Camera;
  /** Nodes that are drawn though the graph no longer has them. */
  leaving: Vertex[];
}

export const eased = (part: number): number => part * part * (3 - 2 * part);

export function restingFrame(arrangement: Arrangement, camera: Camera): Frame {
  return { poses: restingPoses(arrangement), camera, leaving: [] };
}

/** The frames from `from` to rest, by the part of the way. Nothing if nothing moves. */
export function transition(
  from: Frame,
  before: Arrangement,
  after: Arrangement,
  camera: Camera,
): ((part: number) => Frame) | undefined {
  const rest = restingPoses(after);
  const into = new Map(after.graph.merged);
  const outOf = new Map(before.graph.merged);
  const tracks = [...new Set([...from.poses.keys(), ...rest.keys()])].map((id): [number, Pose, Pose] => {
    const [start, end] = [from.poses.get(id), rest.get(id)];
    // Going back undoes a merge: the node comes out of the one that it went into.
    const source = from.poses.get(outOf.get(id) ?? -1);
    const first = start ?? { at: source?.at ?? end?.at ?? [0, 0], opacity: source ? 1 : 0 };
    const target = rest.get(into.get(id) ?? -1);
    return [id, first, end ?? { at: target?.at ?? first.at, opacity: target ? 0.5 : 0 }];
  });
  const isStill = tracks.every(([, start, end]) => start.opacity === end.opacity && distance(start.at, end.at) === 0);
  if (isStill && from.camera.scale === camera.scale && distance(from.camera.centre, camera.centre) === 0)
    return undefined;
  const kept = new Set(after.graph.nodes.map((node) => node.id));
  const leaving = before.graph.nodes.filter(({ id }) => from.poses.has(id) && !kept.has(id));
  return (part) => {
    const way = eased(part);
    const mix = (a: number, b: number): number => a + (b - a) * way;
    return {
      poses: new Map(
        tracks.map(([id, start, end]) => [
          id,
          { at: between(start.at, end.at, way), opacity: mix(start.opacity, end.opacity) },
        ]),
      ),
      camera: {
        centre: between(from.camera.centre, camera.centre, way),
        scale: mix(from.camera.scale, camera.scale),
      },
      leaving,
    };
  };
}
