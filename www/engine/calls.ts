// The messages between the page and a worker.

import type { Part } from "../generated/catalogue";
import type { SceneAnswer, SceneRequest } from "../generated/scenes";

export interface Calls {
  run: { given: { json: string }; result: unknown };
  scene: { given: { request: SceneRequest; seconds: number; megabytes: number }; result: SceneAnswer };
  decode: { given: { bytes: Uint8Array }; result: string };
}

export type Call = { [Name in keyof Calls]: { name: Name } & Calls[Name]["given"] }[keyof Calls];

/** A call comes with the part of the engine that is to answer it. */
export interface ToWorker {
  call: Call;
  part: Part;
  module: WebAssembly.Module;
}

export type FromWorker =
  | { kind: "progress"; sentence: string }
  | { kind: "result"; result: unknown }
  /** The input was refused, and the engine is still sound. */
  | { kind: "refused"; message: string }
  /** The part lacks a function that this input needs. */
  | { kind: "incomplete" }
  | { kind: "crashed" };
