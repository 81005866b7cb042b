// Marking hand-ins. The engine does it, as it does for `monoidlab mark`.

import { html, nothing, type TemplateResult } from "lit";
import { Session } from "../../engine/session";
import type { Scene } from "../../generated/scenes";
import { unpack } from "../../state/link";
import { tableView } from "../../views/table";
import { typeset } from "../../views/typeset";
import { type NamedText, textsOf } from "../files";
import type { Shell } from "../shell";
import { buttonsView } from "../status";
import type { Dialog } from ".";

/** For a whole class. Each hand-in has its own limit of work. */
const SECONDS = 600;
const MOST_CHARACTERS = 32_000_000;

/** The JSON in each link that is whole. The engine reports the others. */
async function linksIn(files: NamedText[]): Promise<Record<string, string>> {
  const links: Record<string, string> = {};
  let size = 0;
  for (const [, fragment = ""] of files.flatMap(({ text }) => [
    ...text.matchAll(/#((?:hand-in|homework)\.\w+\.[\w-]+)/g),
  ])) {
    const json = await unpack(fragment).then(JSON.stringify, () => undefined);
    if (json !== undefined) links[fragment] = json;
    size += json?.length ?? 0;
    if (size > MOST_CHARACTERS) break;
  }
  return links;
}

export function markingDialog(shell: Shell, dropped: NamedText[]): Dialog {
  const { host } = shell;
  const session = new Session();
  let files: NamedText[] = [];
  let pasted = "";
  let marks: Scene | string | undefined;
  let working: AbortController | undefined;

  const mark = async (): Promise<void> => {
    working?.abort();
    const { signal } = (working = new AbortController());
    host.requestUpdate();
    const all = pasted.trim() ? [...files, { name: "pasted", text: pasted }] : files;
    const input = JSON.stringify({ files: all, links: await linksIn(all) });
    let result: typeof marks;
    try {
      if (input.length > MOST_CHARACTERS) throw new Error("These files hold more than 32 MB. Mark them in parts.");
      const request = { lab: "presentations", view: "marks", input, params: {}, step: 0, moves: null };
      const { outcome } = await session.draw(request, SECONDS, { signal, onProgress: () => undefined });
      result =
        outcome.status === "drawn"
          ? outcome.scene
          : outcome.status === "error"
            ? outcome.error.message
            : outcome.reason;
    } catch (error) {
      result = (error as Error).message;
    }
    if (signal.aborted) return;
    session.stop();
    marks = result;
    working = undefined;
    host.requestUpdate();
  };
  const add = (more: NamedText[]): void => {
    files = [
      ...files,
      ...more.filter((file) => !files.some(({ name, text }) => name === file.name && text === file.text)),
    ];
    void mark();
  };
  const choose = async ({ target }: Event): Promise<void> =>
    add(await textsOf([...((target as HTMLInputElement).files ?? [])]));
  const paste = ({ target }: Event): void => {
    pasted = (target as HTMLTextAreaElement).value;
    void mark();
  };
  const marksView = (): TemplateResult | typeof nothing => {
    if (working) return html`<p><span class="spinner"></span>Replaying…</p>`;
    if (marks === undefined) return nothing;
    if (typeof marks === "string") return html`<p class="error" role="alert">${marks}</p>`;
    const body = marks.main[0]?.body;
    return html`<div class="top"><p role="status">${typeset(marks.sentence)}</p>${buttonsView(marks.buttons)}</div>
      <div class="scrolls marks" tabindex="0" role="group" aria-label="Marks">${body?.kind === "table" ? tableView(body) : nothing}</div>`;
  };

  if (dropped.length > 0) add(dropped);
  return {
    title: "Marking",
    isWide: true,
    takeFiles: add,
    view: () => html`
      <p>
        Drop the students’ files here, or paste their links. Add your homework’s own file or link, and each hand-in is
        checked against it. To see one student’s work, open their link, or their file by itself.
      </p>
      <label class="prose"><span>Files</span><input type="file" multiple @change=${choose} /></label>
      <label class="prose"><span>Links</span><textarea rows="2" spellcheck="false" @input=${paste}></textarea></label>
      ${marksView()}
      <p class="note">Every move is replayed. The counts of wrong moves and hints are the student’s own word.</p>
    `,
  };
}
