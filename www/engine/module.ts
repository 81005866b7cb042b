// Fetches and compiles each part of the engine, once for all workers.

import { ADDRESSES } from "../generated/addresses";
import type { Part } from "../generated/catalogue";

declare const OFFLINE: boolean;
declare const SITE: boolean;

/** A download that brings nothing for this long has stalled. */
const STALL_SECONDS = 20;
/** The first bytes of every WebAssembly file. */
const MAGIC = [0, 0x61, 0x73, 0x6d];

type OnBytes = (received: number) => void;

const modules = new Map<Part, Promise<WebAssembly.Module>>();
/** The bytes so far of each part that is on its way. */
const downloads = new Map<Part, number>();

/** Vite's dev server moves a package's scripts away from its files, but says where a file is when asked. */
async function addressOf(part: Part): Promise<URL> {
  const beside = ADDRESSES[part]();
  const server = SITE ? undefined : /^(.*?\/)(?:@fs\/.*)?node_modules\/\.vite\//.exec(import.meta.url)?.[1];
  if (server === undefined) return beside;
  const script = await (await fetch(`${server}@id/monoidlab/${part}.wasm?import&url`)).text();
  return new URL(/export default "([^"]*)"/.exec(script)?.[1] ?? beside, server);
}

async function bytesOf(response: Response, onBytes: OnBytes): Promise<Uint8Array<ArrayBuffer>> {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  let received = 0;
  for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
    pieces.push(piece.value);
    onBytes((received += piece.value.length));
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

function whatCame(bytes: Uint8Array): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return "gzipped data without the header “Content-Encoding: gzip”";
  return /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 100))) ? "a web page" : "something else";
}

async function download(address: URL, signal: AbortSignal, onBytes: OnBytes): Promise<WebAssembly.Module> {
  const response = await fetch(address, { signal }).catch(() => {
    throw new Error("There is no connection, or the server does not let this page read it (CORS).");
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  // Streaming lets the browser keep the compiled code, but needs a content type that not every host sends.
  const canStream = response.headers.get("content-type") === "application/wasm";
  const streamed = canStream ? WebAssembly.compileStreaming(response.clone()).catch(() => undefined) : undefined;
  const bytes = await bytesOf(response, onBytes).catch(() => {
    throw new Error("The connection broke.");
  });
  if (MAGIC.some((byte, i) => bytes[i] !== byte)) throw new Error(`The server sent ${whatCame(bytes)} in its place.`);
  try {
    return (await streamed) ?? (await WebAssembly.compile(bytes));
  } catch {
    throw new Error("It is damaged, or this browser or the page’s security policy does not allow WebAssembly.");
  }
}

async function compile(part: Part, onBytes: OnBytes): Promise<WebAssembly.Module> {
  if (OFFLINE) {
    const text = atob(document.getElementById("engine")?.textContent ?? "");
    return WebAssembly.compile(Uint8Array.from(text, (character) => character.charCodeAt(0)));
  }
  const address = await addressOf(part);
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const arrived = (received: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(), STALL_SECONDS * 1000);
    onBytes(received);
  };
  arrived(0);
  try {
    return await download(address, stall.signal, arrived);
  } catch (error) {
    const why = stall.signal.aborted ? `Nothing came for ${STALL_SECONDS} seconds.` : (error as Error).message;
    throw new Error(`The engine’s file ${address.href} could not be loaded. ${why}`, { cause: error });
  } finally {
    clearTimeout(timer);
  }
}

/** Fails with a message for the user. A failure is not remembered, so that the next call tries again. */
export function engineModule(part: Part): Promise<WebAssembly.Module> {
  let module = modules.get(part);
  if (!module) {
    module = compile(part, (received) => downloads.set(part, received));
    modules.set(part, module);
    void module.catch(() => modules.delete(part)).finally(() => downloads.delete(part));
  }
  return module;
}

/** The bytes that have come so far, while a part is being fetched. */
export function bytesLoading(): number | undefined {
  return downloads.size > 0 ? [...downloads.values()].reduce((sum, bytes) => sum + bytes) : undefined;
}
