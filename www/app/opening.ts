// Opening files, lectures and homework. It is fetched when the first of them comes.

import { decodeDocument, type Document, encodeDocument, HAND_IN, HOMEWORK, readDocument } from "../state/documents";
import { LECTURE, stateOfPage } from "../state/lecture";
import { decodeLink, isDocumentLink } from "../state/link";
import { Unreadable } from "../state/state";
import { jsonIn } from "../state/work";
import { type NamedText, textOf, textsOf, workIn } from "./files";
import type { Shell } from "./shell";
import { Sitting } from "./teaching/sitting";

function open(shell: Shell, document: Document): void {
  if (document.format === LECTURE.format) {
    const [first] = document.pages;
    if (!first) throw new Unreadable("This lecture has no pages.");
    return shell.show(stateOfPage(first), { lecture: document, page: 0 });
  }
  shell.reset();
  shell.model.clear();
  shell.sitting = new Sitting(shell, document);
}

export async function openLink(shell: Shell, fragment: string): Promise<void> {
  const document = await decodeDocument(fragment);
  if (fragment === location.hash.slice(1)) open(shell, document);
}

/** Opens it on the site, with an entry in the history that a reload comes back to. */
export async function visitDocument(shell: Shell, document: Document): Promise<void> {
  const link = await encodeDocument(document);
  shell.close();
  open(shell, document);
  if (link !== undefined) shell.persistence?.address.visitLink(link);
}

async function fetched(address: string): Promise<Document> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok)
    throw new Unreadable(
      `${address} could not be fetched${response ? `: the server answered ${response.status}` : ""}.`,
    );
  try {
    return readDocument(jsonIn(await response.text()));
  } catch (error) {
    throw new Unreadable(`${address} cannot be opened. ${(error as Error).message}`);
  }
}

/** A tag's `src` is a link, or the address of a file. */
export async function openSource(shell: Shell, source: string): Promise<void> {
  const [address = "", fragment] = source.trim().split("#", 2);
  const isState = fragment !== undefined && !isDocumentLink(fragment);
  const content = await (isState ? decodeLink(fragment) : fragment ? decodeDocument(fragment) : fetched(address));
  if (source !== shell.option("src")) return;
  if ("format" in content) open(shell, content);
  else shell.show(content);
}

const mentions = (text: string, { format }: { format: string }): boolean => text.includes(`"${format}"`);

async function mark(shell: Shell, texts: NamedText[]): Promise<void> {
  const { markingDialog } = await import("./dialogs/marking");
  shell.showDialog(markingDialog(shell, texts));
}

async function openFile(shell: Shell, file: NamedText): Promise<void> {
  if ([LECTURE, HOMEWORK, HAND_IN].some((kind) => mentions(file.text, kind))) {
    const document = readDocument(jsonIn(file.text));
    await visitDocument(shell, document);
    if (document.format === HAND_IN.format) await mark(shell, [file]);
  } else if (file.text.includes("#hand-in.")) {
    await mark(shell, [file]);
  } else {
    const work = workIn(file, shell.model.state);
    const state = shell.persistence?.adopt(work) ?? work.labs[0];
    if (shell.sitting) shell.model.clear();
    shell.reset();
    if (state) shell.model.show(state, "replacement");
  }
}

/** Of several files the first is opened, unless they are hand-ins. */
export async function openFiles(shell: Shell, files: File[]): Promise<void> {
  const [first] = files;
  if (!first) return;
  try {
    const takeFiles = shell.dialog?.takeFiles;
    const texts = files.length > 1 || takeFiles ? await textsOf(files) : [];
    if (takeFiles) takeFiles(texts);
    else if (texts.some(({ text }) => mentions(text, HAND_IN) || text.includes("#hand-in."))) await mark(shell, texts);
    else await openFile(shell, await textOf(first));
  } catch (error) {
    shell.notify(error instanceof Error ? error.message : String(error), true);
  }
}
