// Fetches and compiles each part of the engine, once for all workers.

import { ADDRESSES } from "../generated/addresses";
import type { Part } from "../generated/catalogue";

declare const OFFLINE: boolean;

const compiled = new Map<Part, Promise<WebAssembly.Module>>();

async function compile(part: Part): Promise<WebAssembly.Module> {
  if (OFFLINE) {
    const text = atob(document.getElementById("engine")?.textContent ?? "");
    return WebAssembly.compile(Uint8Array.from(text, (character) => character.charCodeAt(0)));
  }
  const response = await fetch(ADDRESSES[part]());
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Streaming needs a content type that not every host sends.
  const canStream = response.headers.get("content-type") === "application/wasm";
  return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** A failure is not remembered, so that the next call tries again. */
export function engineModule(part: Part): Promise<WebAssembly.Module> {
  let module = compiled.get(part);
  if (!module) {
    compiled.set(part, (module = compile(part)));
    module.catch(() => compiled.delete(part));
  }
  return module;
}
