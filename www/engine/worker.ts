import { BINDINGS } from "../generated/bindings";
import type { FromWorker, ToWorker } from "./calls";

function send(message: FromWorker): void {
  postMessage(message);
}

function progress(sentence: string): void {
  send({ kind: "progress", sentence });
}

function answer({ call, part, module }: ToWorker): unknown {
  const { initSync, run, scene, decode } = BINDINGS[part];
  // It does nothing when this part has started already.
  initSync({ module });
  switch (call.name) {
    case "run":
      return run(call.json, progress);
    case "scene":
      return scene(call.request, call.seconds, call.megabytes, progress);
    case "decode":
      return decode(call.bytes);
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  try {
    send({ kind: "result", result: answer(data) });
  } catch (error) {
    // Rust's own errors arrive as plain `Error`s. Any other kind is a trap, after which its memory cannot be trusted.
    const isRefusal = error instanceof Error && error.name === "Error";
    // Thrown in src/optional.rs.
    if (isRefusal && error.message === "needs the whole engine" && data.part !== "monoidlab")
      send({ kind: "incomplete" });
    else send(isRefusal ? { kind: "refused", message: error.message } : { kind: "crashed" });
  }
});
