// Opening and saving files.

import { decode } from "../engine/session";
import { findLab } from "../labs";
import { isRecord, LONGEST_TEXT, opened, type State, Unreadable } from "../state/state";
import { jsonIn, looksLikeWork, readWork, type Work } from "../state/work";

const MOST_BYTES = 32_000_000;

export function save(name: string, content: Blob | string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    typeof content === "string" ? new Blob([content], { type: "application/octet-stream" }) : content,
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A name for a file, without its ending. */
export function fileName(title: string): string {
  const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
  return name.slice(0, 60).replace(/^-|-$/g, "") || "monoidlab";
}

export interface NamedText {
  name: string;
  text: string;
}

export async function textOf(file: File): Promise<NamedText> {
  if (file.size > MOST_BYTES) throw new Unreadable(`${file.name} is larger than 32 MB, so it was not opened.`);
  return { name: file.name, text: await decode(new Uint8Array(await file.arrayBuffer())) };
}

/** A file that cannot be read comes as an empty one, so that it still gets its row in the marks. */
export function textsOf(files: File[]): Promise<NamedText[]> {
  return Promise.all(files.map((file) => textOf(file).catch(() => ({ name: file.name, text: "" }))));
}

/** A file holds saved work, a certificate, a JFLAP automaton, or text for the editor of the open lab. */
export function workIn({ name, text }: NamedText, state: State): Work {
  if (looksLikeWork(text)) return readWork(text);
  if (text.length > LONGEST_TEXT)
    throw new Unreadable(
      `${name} has more than ${LONGEST_TEXT.toLocaleString("en")} characters, which is the most that the page takes. The command line takes more.`,
    );
  const json = jsonIn(text);
  // An answer of `run` holds its certificate in a field.
  const certificate = isRecord(json) && isRecord(json.certificate) ? json.certificate : json;
  let result = { ...opened(state.lab), input: text };
  if (isRecord(certificate) && "version" in certificate) {
    const input =
      typeof certificate.presentation === "string" ? certificate.presentation : findLab("presentations").start;
    result = opened("presentations", { view: "check", input, params: { certificate: JSON.stringify(certificate) } });
  } else if (/\.(jff|jflap)$/i.test(name) || /<structure[\s>]/.test(text)) {
    result = { ...opened("automata"), input: text };
  }
  return { labs: [result], earlier: [] };
}
