// Building a lecture, a page at a time.

import { html, nothing, type TemplateResult } from "lit";
import { lectureHandout } from "../../export/handout";
import { findLab, findView } from "../../labs";
import sample from "../../site/sample.lecture.json";
import { MOST_PAGES, readDocument } from "../../state/documents";
import { LECTURE, type Lecture, type Page } from "../../state/lecture";
import { END } from "../../state/state";
import { store, stored } from "../../state/storage";
import { iconButton } from "../../views/icons";
import { fileName, save } from "../files";
import { visitDocument } from "../opening";
import type { Shell } from "../shell";
import { checkbox, proseField } from "./fields";
import { publishDialog } from "./share";
import type { Dialog } from ".";

const KEY = "monoidlab.lecture";
const EMPTY: Lecture = { ...LECTURE, title: "Lecture", pages: [] };

/** The lecture in the making, for as long as the storage does not take it. */
let unstored: Lecture | undefined;
/** What the draft was before each change to its list of pages. */
const undoable: Lecture[] = [];

function storedDraft(): Lecture {
  try {
    const document = readDocument(stored(KEY));
    return document.format === LECTURE.format ? document : EMPTY;
  } catch {
    return EMPTY;
  }
}

function summary({ lab, view, input, step, moves }: Page): TemplateResult {
  const at = step === END ? ", last step" : step > 0 ? `, step ${step}` : "";
  const title = findView(findLab(lab), view)?.title ?? view;
  return html`<strong>${title}${moves ? ", practice" : at}</strong> <code>${input.slice(0, 200)}</code>`;
}

export function lectureDialog(shell: Shell): Dialog {
  const { host, model } = shell;
  let draft = unstored ?? storedDraft();

  const set = (next: Lecture): void => {
    draft = next;
    const wasStored = unstored === undefined;
    unstored = store(KEY, draft) ? undefined : draft;
    if (unstored && wasStored)
      shell.notify("This browser cannot keep the lecture. Share it, and save it as a file.", true);
    host.requestUpdate();
  };
  const setPages = (pages: Page[], title = draft.title): void => {
    if (pages.length > MOST_PAGES) return shell.notify(`A lecture has at most ${MOST_PAGES} pages.`);
    undoable.push(draft);
    set({ ...draft, title, pages });
  };
  const focus = (selector: string): void =>
    void host.updateComplete.then(() => host.renderRoot.querySelector<HTMLElement>(selector)?.focus());
  const add = (): void => {
    setPages([...draft.pages, { ...model.state, text: "" }]);
    focus(".pages li:last-child textarea");
  };
  const show = (page: number): void => {
    shell.close();
    shell.turnTo({ lecture: draft, page });
  };

  const pageView = (page: Page, index: number): TemplateResult => {
    const edit = (change: Partial<Page>): void =>
      set({ ...draft, pages: draft.pages.map((other) => (other === page ? { ...page, ...change } : other)) });
    const others = draft.pages.filter((other) => other !== page);
    const putAt = (place: number, ...pages: Page[]): void =>
      setPages([...others.slice(0, place), ...pages, ...others.slice(place)]);
    const move = (by: number, label: string): TemplateResult => {
      const click = (): void => {
        putAt(index + by, page);
        focus(`.pages li:nth-child(${index + by + 1}) [aria-label="${label}"]`);
      };
      return iconButton(by < 0 ? "up" : "down", label, click, !draft.pages[index + by]);
    };
    return html`<li>
      <div class="top">
        <button class="opens" title="Show this page" @click=${(): void => show(index)}>${index + 1}. ${summary(page)}</button>
        <div class="tools">${move(-1, "Move up")}${move(1, "Move down")}${iconButton("close", "Remove the page", () => putAt(index))}</div>
      </div>
      ${proseField("Caption", page.text, (text) => edit({ text }), 2)}
      <div class="top">
        ${checkbox("The clicker steps through its run", !page.still, (isOn) => edit({ still: isOn ? undefined : true }))}
        <button class="link" @click=${(): void => putAt(index, { ...page, ...model.state })}>Replace by this step</button>
      </div>
    </li>`;
  };

  const present = (): void => {
    show(0);
    shell.present(true);
  };
  const print = async (): Promise<void> => {
    try {
      save(`${fileName(draft.title)}.html`, await lectureHandout(model, draft));
    } catch (error) {
      shell.notify(error instanceof Error ? error.message : String(error), true);
    }
  };
  const button = (label: string, click: () => unknown, classes = "button"): TemplateResult =>
    html`<button class=${classes} @click=${click}>${label}</button>`;

  /** A lesson, or someone else's lecture, can be taken over. */
  const openView = (): unknown => {
    const open = shell.place?.lecture;
    const isNew = (page: Page): boolean =>
      !draft.pages.some(({ input, text }) => input === page.input && text === page.text);
    if (!open?.pages.every(isNew)) return nothing;
    const title = draft.pages.length === 0 ? open.title : draft.title;
    return button(`Add the pages of “${open.title}”`, () => setPages([...draft.pages, ...open.pages], title));
  };
  const emptyView = (): TemplateResult =>
    html`<p>
      A lecture is a sequence of pages, each a step of some view with your caption. Set the page up as you want it shown,
      then add it here. In a caption, mathematics stands between dollar signs: <code>$a^{-1}b_2$</code>.
      ${button("Open the sample lecture", () => visitDocument(shell, readDocument(sample)), "link")}
    </p>`;

  return {
    title: "Lecture",
    view: () => html`
      ${proseField("Title", draft.title, (title) => set({ ...draft, title }))}
      ${draft.pages.length === 0 ? emptyView() : html`<ol class="pages">${draft.pages.map(pageView)}</ol>`}
      <div class="buttons docked">
        ${button("Add this step", add, "button primary")} ${openView()}
        ${
          draft.pages.length === 0
            ? nothing
            : [
                button("Present the lecture", present),
                button("Share or save", async () => shell.showDialog(await publishDialog(draft))),
                button("Handout", print),
                button("Clear", () => setPages([], EMPTY.title)),
              ]
        }
        ${undoable.length === 0 ? nothing : button("Undo", () => set(undoable.pop() ?? draft))}
      </div>
    `,
  };
}
