// Links: `#<kind>.<check>.<data>`. The data is JSON, deflated and in base64url. The kind of a state is its format's
// version, 1; a document's is its name, and it holds its version itself. src/cli/link.rs is the command's side.
// The check is the data's FNV-1a hash in base 36, since a changed character can still inflate to some state.

import { checked, type State, Unreadable } from "./state";

const VERSION = "1";
export const LONGEST_LINK = 1_000_000;
const MOST_INFLATED_BYTES = 16_000_000;
/** Deflate expands at most about a thousandfold, so a piece of this size is safe to inflate whole. */
const PIECE_BYTES = 1024;

export function check(data: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < data.length; i++) hash = Math.imul(hash ^ data.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Older browsers lack the streams, or this format of them. */
function hasStreams(): boolean {
  try {
    return [new CompressionStream("deflate-raw"), new DecompressionStream("deflate-raw")].length > 0;
  } catch {
    return false;
  }
}

async function deflate(json: Blob): Promise<Uint8Array> {
  if (!hasStreams()) return (await fallback()).deflateSync(new Uint8Array(await json.arrayBuffer()));
  const stream = json.stream().pipeThrough(new CompressionStream("deflate-raw"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function fallback(): Promise<typeof import("./deflate")> {
  return import("./deflate").catch(() => {
    throw new Unreadable("This browser needs a part of the page for links, which could not be loaded. Try reloading.");
  });
}

/** The fragment, without its `#`, or nothing if the value is too large for a link. */
export async function pack(kind: string, value: object): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(value)]);
  if (json.size > MOST_INFLATED_BYTES) return undefined;
  const binary = Array.from(await deflate(json), (byte) => String.fromCharCode(byte)).join("");
  const data = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const link = `${kind}.${check(data)}.${data}`;
  return link.length <= LONGEST_LINK ? link : undefined;
}

export function encodeLink(state: State): Promise<string | undefined> {
  return pack(VERSION, state);
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const take = (part: Uint8Array): void => {
    size += part.length;
    if (size > MOST_INFLATED_BYTES)
      throw new Unreadable("This link holds more than 16 MB of text, so it was not opened.");
    text += decoder.decode(part, { stream: true });
  };
  const pieces = Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, i) =>
    bytes.subarray(i * PIECE_BYTES, (i + 1) * PIECE_BYTES),
  );
  if (hasStreams()) {
    await inflateByStream(pieces, take);
  } else {
    const inflater = new (await fallback()).Inflate(take);
    pieces.forEach((piece, i) => inflater.push(piece, i === pieces.length - 1));
  }
  return text + decoder.decode();
}

async function inflateByStream(pieces: Uint8Array<ArrayBuffer>[], take: (part: Uint8Array) => void): Promise<void> {
  const source = new ReadableStream<BufferSource>({
    pull(stream): void {
      const piece = pieces.shift();
      if (piece) stream.enqueue(piece);
      else stream.close();
    },
  });
  const reader = source.pipeThrough(new DecompressionStream("deflate-raw")).getReader();
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) take(part.value);
  } finally {
    pieces.length = 0;
    reader.cancel().catch(() => undefined);
  }
}

const DAMAGED = "This link is damaged, perhaps cut short when it was copied. Ask for it again.";

/** The JSON value in a link of any kind. */
export async function unpack(fragment: string): Promise<unknown> {
  if (fragment.length > LONGEST_LINK)
    throw new Unreadable("This link is longer than a million characters, so it was not opened.");
  const [, hash, data = ""] = fragment.split(".");
  try {
    if (hash === check(data)) {
      const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
      return JSON.parse(await inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0))));
    }
  } catch (error) {
    if (error instanceof Unreadable) throw error;
  }
  throw new Unreadable(DAMAGED);
}

export function isDocumentLink(fragment: string): boolean {
  return /^(lecture|homework|hand-in)\./.test(fragment);
}

export async function decodeLink(fragment: string): Promise<State> {
  const [version = ""] = fragment.split(".", 1);
  if (/^\d{1,3}$/.test(version) && Number(version) > Number(VERSION)) {
    throw new Unreadable("This link was made by a newer version of monoidlab.");
  }
  const state = checked(await unpack(fragment));
  if (!state || version !== VERSION) throw new Unreadable(DAMAGED);
  return state;
}
