import { html, type LitElement, nothing, type TemplateResult } from "lit";
import { type Place, stateOfPage } from "../state/lecture";
import type { Persistence } from "../state/persistence";
import { opened, type State } from "../state/state";
import { iconButton } from "../views/icons";
import type { Theme } from "../views/palette";
import { typeset } from "../views/typeset";
import { isOn } from "./attributes";
import type { Dialog, DialogName } from "./dialogs";
import type { Model } from "./model";
import type { Sitting } from "./teaching/sitting";

const NOTICE_MILLISECONDS = 4000;
const THEME_KEY = "monoidlab.theme";

/** For a script that is fetched late. Most browsers give its address in their error. */
export function notLoaded(error: unknown): string {
  const [file = "A part of the page"] = /https?:\S+\.js/.exec(String(error)) ?? [];
  return `${file} could not be loaded. Check the connection, and reload.`;
}

/** What lies around and over the lab: dialogs, notices, a lecture or homework, the theme and presenting. */
export class Shell {
  dialog?: Dialog;
  place?: Place;
  sitting?: Sitting;
  /** Why an embed has nothing to show. */
  refusal?: string;
  persistence?: Persistence;
  isPresenting = false;
  /** The step at which each page of the lecture was left, for going back. */
  private readonly leftAt = new WeakMap<object, number>();
  private chosenTheme?: Theme | null;
  private notice?: TemplateResult;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly model: Model,
    readonly host: LitElement,
  ) {}

  /** The site's own pages have this attribute: `site` for the app, and `frame` for the content of an iframe. */
  get page(): string | null {
    return this.host.getAttribute("page");
  }

  /** An iframe has in its query what a tag has in its attributes. */
  option(name: string): string | null {
    return this.page ? new URLSearchParams(location.search).get(name) : this.host.getAttribute(name);
  }

  hasSwitch(name: string): boolean {
    return this.page ? ![null, "false"].includes(this.option(name)) : isOn(this.host, name);
  }

  /** The theme that the user has chosen on the site, if any. */
  get theme(): Theme | undefined {
    if (this.chosenTheme === undefined) {
      this.chosenTheme = null;
      try {
        const stored = this.page === "site" ? localStorage.getItem(THEME_KEY) : null;
        if (stored === "light" || stored === "dark") this.chosenTheme = stored;
      } catch {
        // Blocked storage has its own message.
      }
    }
    return this.chosenTheme ?? undefined;
  }

  set theme(theme: Theme | undefined) {
    this.chosenTheme = theme ?? null;
    try {
      localStorage.setItem(THEME_KEY, theme ?? "");
    } catch {
      // The choice still holds until the page is closed.
    }
    this.host.requestUpdate();
  }

  /** A lasting notice stays until it is dismissed. */
  notify(message: string | TemplateResult, isLasting = false): void {
    this.notice = html`${message}`;
    clearTimeout(this.timer);
    if (!isLasting) this.timer = setTimeout(() => this.clearNotice(), NOTICE_MILLISECONDS);
    this.host.requestUpdate();
  }

  explain([term, definition]: [string, string]): void {
    this.notify(html`<dfn>${term}</dfn> ${typeset(definition)}`, true);
  }

  private clearNotice(): void {
    this.notice = undefined;
    this.host.requestUpdate();
  }

  /** The dialogs and the exports are fetched when the first is opened. */
  open(name: DialogName): void {
    import("./dialogs")
      .then(async ({ dialogs }) => this.showDialog(await dialogs[name](this)))
      .catch((error: unknown) => this.notify(notLoaded(error), true));
  }

  showDialog(dialog: Dialog): void {
    this.dialog = dialog;
    this.host.requestUpdate();
  }

  close(): void {
    // Closing it first gives the focus back to where it was.
    this.host.renderRoot.querySelector("dialog")?.close();
    this.dialog = undefined;
    this.host.requestUpdate();
  }

  /** Says whether there was something to dismiss. */
  dismiss(): boolean {
    const hasSomething = this.notice !== undefined || this.isPresenting;
    if (this.notice) this.clearNotice();
    else this.present(false);
    return hasSomething;
  }

  /** Ends whatever lecture, homework or refusal there is. */
  reset(): void {
    this.place = this.sitting = this.refusal = undefined;
    this.model.isHomework = false;
  }

  /** Shows a state that came from the address or the tag. */
  show(state: State, place?: Place): void {
    if (this.sitting) this.model.clear();
    this.reset();
    this.place = place;
    if (place) this.model.showExactly(state);
    else this.model.show(state);
  }

  refuse(reason: string): void {
    this.reset();
    this.refusal = reason;
    this.model.clear();
  }

  chooseLab(lab: string): void {
    if (lab === this.model.state.lab) return;
    this.reset();
    this.model.show(this.persistence?.draft(lab) ?? opened(lab), "visit");
  }

  turnTo(place: Place, step?: number): void {
    const page = place.lecture.pages[place.page];
    if (!page) return;
    this.reset();
    this.place = place;
    this.model.showExactly({ ...stateOfPage(page), step: step ?? page.step }, "replacement");
  }

  /** Says whether the lecture has such a page. */
  turnBy(pages: 1 | -1): boolean {
    const { place } = this;
    const from = place?.lecture.pages[place.page];
    const to = place?.lecture.pages[place.page + pages];
    if (!place || !from || !to) return false;
    const { step } = this.model.state;
    // Where the next page goes on with this run, its own step belongs to it.
    if (pages > 0) this.leftAt.set(from, step === to.step && step > from.step ? step - 1 : step);
    this.turnTo({ ...place, page: place.page + pages }, pages < 0 ? this.leftAt.get(to) : undefined);
    return true;
  }

  leaveLecture(): void {
    this.place = undefined;
    this.persistence?.address.edit(this.model.state);
    this.host.requestUpdate();
  }

  /** Where full screen is refused, as in some frames and phones, the element fills the window instead. */
  present(isWanted: boolean): void {
    if (isWanted === this.isPresenting) return;
    this.isPresenting = isWanted;
    if (isWanted && document.fullscreenEnabled) this.host.requestFullscreen().catch(() => undefined);
    if (!isWanted && this.host.matches(":fullscreen")) document.exitFullscreen().catch(() => undefined);
    this.host.requestUpdate();
    void this.host.updateComplete.then(() =>
      this.host.renderRoot.querySelector<HTMLElement>(".app")?.focus({ preventScroll: true }),
    );
  }

  onFullscreenChange(): void {
    if (!this.host.matches(":fullscreen")) this.present(false);
  }

  syncDialog(root: ParentNode): void {
    const dialog = root.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
  }

  overlayView(): TemplateResult {
    const { dialog } = this;
    const notice = html`<div class="notices" role="status">
      ${this.notice ? html`<div class="notice"><p>${this.notice}</p>${iconButton("close", "Dismiss", () => this.clearNotice())}</div>` : nothing}
    </div>`;
    const leave = html`<div class="leave">${iconButton("close", "Stop presenting", () => this.present(false))}</div>`;
    if (!dialog) return html`${notice}${this.isPresenting ? leave : nothing}`;
    const closeFromOutside = (event: Event): void => (event.target === event.currentTarget ? this.close() : undefined);
    return html`<dialog class=${dialog.isWide ? "wide" : ""} aria-label=${dialog.title} @cancel=${(): void => this.close()} @click=${closeFromOutside}>
      <div class="sheet">
        <div class="top"><h2>${dialog.title}</h2>${iconButton("close", "Close", () => this.close())}</div>
        <div class="content">${dialog.view()}</div>
      </div>
      ${notice}
    </dialog>`;
  }
}
