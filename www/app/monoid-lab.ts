import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import type { Channel } from "../engine/channel";
import type { Action, Scene } from "../generated/scenes";
import { Keeper } from "../state/keeper";
import { encodeLink } from "../state/link";
import type { State } from "../state/state";
import styles from "../styles/index.css?inline";
import { on } from "../views/events";
import { iconButton } from "../views/icons";
import { paletteStyles, type Theme } from "../views/palette";
import { holdSideWidth, revealLit } from "../views/panel";
import type { Player } from "../views/player";
import type { Practice } from "../views/practice";
import { siteAddress } from "./address";
import { isOn, isStateAttribute, stateOf, stepOf } from "./attributes";
import { readFile, save } from "./files";
import { embedView, siteView } from "./frames";
import { Model } from "./model";
import { announce } from "./public-events";
import { Shell } from "./shell";

/** Pixels outside the window within which an embed starts, so that it is ready when it scrolls in. */
const WAKE_MARGIN = "300px";

/** The whole app. Its attributes and events are described in docs/embedding.md. */
export class MonoidLab extends LitElement {
  static override styles = [unsafeCSS(styles), unsafeCSS(paletteStyles)];

  readonly #model: Model = new Model({
    redraw: () => this.requestUpdate(),
    changed: (state, change) => this.#keeper?.keep(state, change),
    answered: (channel) => this.#onAnswer(channel),
    notify: (message) => this.#shell.notify(message),
  });
  readonly #shell: Shell = new Shell(this.#model, this, () => this.#keeper);
  readonly #dark = matchMedia("(prefers-color-scheme: dark)");
  readonly #edits = new MutationObserver((records) => this.#onTagChange(records));
  readonly #sight = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#wake(),
    { rootMargin: WAKE_MARGIN },
  );
  #keeper?: Keeper;
  #connection?: AbortController;
  #hasState = false;
  #isAwake = false;
  #shown?: { scene?: Scene; subject: string };

  /** The site's own pages have this attribute: `site` for the app, and `frame` for the content of an iframe. */
  get #page(): string | null {
    return this.getAttribute("page");
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    this.#dark.addEventListener("change", () => this.requestUpdate(), { signal });
    this.addEventListener("fullscreenchange", () => this.#shell.onFullscreenChange(), { signal });
    // An embed hears only the keys that are pressed inside it.
    (this.#page ? document : this).addEventListener("keydown", (event) => this.#onKey(event as KeyboardEvent), {
      signal,
    });
    this.#edits.observe(this, { attributes: true, childList: true, characterData: true, subtree: true });
    if (this.#page) {
      const host = {
        show: (state: State): void => this.#model.show(state),
        notify: (message: string): void => this.#shell.notify(message, true),
      };
      this.#keeper = new Keeper(host, this.#page === "site");
      void this.#keeper.start(signal).then(() => this.#wake());
    } else {
      if (!this.#hasState) this.#model.show(stateOf(this));
      this.#hasState = true;
      this.#sight.observe(this);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#edits.disconnect();
    this.#sight.disconnect();
    this.#model.sleep();
    this.#isAwake = false;
  }

  #wake(): void {
    this.#sight.disconnect();
    this.#isAwake = true;
    this.#model.wake(this.#page === "site");
    this.requestUpdate();
  }

  #onTagChange(records: MutationRecord[]): void {
    const names = records.map((record) =>
      record.type === "attributes" ? (record.target === this ? record.attributeName : "") : null,
    );
    const changed = names.filter((name) => name === null || isStateAttribute(name));
    if (changed.length > 0 && !this.#page) {
      // What the reader has typed stays, unless the author replaces the text or the lab.
      const [state, tag] = [this.#model.state, stateOf(this)];
      const isOnlyStep = changed.every((name) => name === "step");
      const keepsInput = !changed.includes(null) && tag.lab === state.lab;
      this.#model.show(
        isOnlyStep
          ? { ...state, step: stepOf(this.getAttribute("step")) }
          : keepsInput
            ? { ...tag, input: state.input }
            : tag,
      );
    }
    this.requestUpdate();
  }

  #onAnswer(channel: Channel): void {
    announce(this, this.#model, channel);
  }

  #onAction(action: Action): void {
    if (action.save) save(action.save.name, action.save.text);
    else if (action.answer !== undefined) this.renderRoot.querySelector<Practice>("ml-practice")?.add(action.answer);
    else this.#model.act(action);
    if (action.view !== undefined) this.#shell.close();
  }

  #onKey(event: KeyboardEvent): void {
    const target = event.composedPath()[0];
    if (
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      event.shiftKey ||
      this.#shell.dialog
    )
      return;
    if (event.key === "Escape") return this.#shell.dismiss();
    const isField =
      target instanceof Element && target.closest("input:not(.scrubber), textarea, select, [contenteditable]");
    const isPress =
      event.key === " " &&
      target instanceof Element &&
      target.closest("button, summary") &&
      !target.closest("ml-player, nav");
    if (isField || isPress) return;
    if (this.renderRoot.querySelector<Player>("ml-player")?.press(event.key, this.#shell.isPresenting))
      event.preventDefault();
  }

  protected override firstUpdated(): void {
    const [root, model] = [this.renderRoot, this.#model];
    on(root, "ml-action", (action) => this.#onAction(action));
    on(root, "ml-param", ([name, value]) => model.setParam(name, value));
    on(root, "ml-input", (text) => model.type(text));
    on(root, "ml-step", (step) => model.act({ step }));
    on(root, "ml-moves", (moves) => model.show({ ...model.state, moves }, "edit"));
    on(root, "ml-try", ({ moves }) => model.show({ ...model.state, moves }, "edit"));
    on(root, "ml-window", ({ row, column }) => model.scrollTo(row, column));
    on(root, "ml-term", (entry) => this.#shell.explain(entry));
    on(root, "ml-notice", (message) => this.#shell.notify(message));
    on(root, "ml-file", (file) => void this.#openFile(file));
  }

  async #openFile(file: File): Promise<void> {
    try {
      const work = await readFile(file, this.#model.state);
      const state = this.#keeper?.adopt(work) ?? work.labs[0];
      if (state) this.#model.show(state, "replacement");
    } catch (error) {
      this.#shell.notify(error instanceof Error ? error.message : String(error), true);
    }
  }

  /** Caught on the way down, before the editor takes the file as text. */
  readonly #fileDrop = {
    capture: true,
    handleEvent: (event: DragEvent): void => {
      if (this.#page !== "site" || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) void this.#openFile(file);
    },
  };

  async #openInSite(site: string): Promise<void> {
    const link = await encodeLink(this.#model.state);
    if (link === undefined) this.#shell.notify("This is too large for a link.");
    else open(`${site}index.html#${link}`, "_blank", "noopener");
  }

  protected override updated(): void {
    const [{ scene }, { subject }, before] = [this.#model.main, this.#model, this.#shown];
    this.#shown = { scene, subject };
    if (scene !== before?.scene) {
      // The tables inside have yet to draw themselves.
      requestAnimationFrame(() => {
        holdSideWidth(this.renderRoot, subject !== before?.subject);
        revealLit(this.renderRoot);
      });
    }
    this.#shell.syncDialog(this.renderRoot);
  }

  protected override render(): TemplateResult {
    const [model, shell, isSite, site] = [this.#model, this.#shell, this.#page === "site", siteAddress()];
    const chosen = shell.theme ?? this.getAttribute("theme");
    const theme: Theme = chosen === "dark" || (chosen !== "light" && this.#dark.matches) ? "dark" : "light";
    const height = this.getAttribute("height")?.trim() ?? "";
    const length = /^[\d.]+$/.test(height) ? `${height}px` : height;
    const link = site ? iconButton("open", "Open in monoidlab", () => void this.#openInSite(site)) : nothing;
    const isEditable =
      isOn(this, "editable") || (this.#page === "frame" && new URLSearchParams(location.search).has("editable"));
    const classes = [
      "root",
      theme,
      isSite ? "site" : "embed",
      this.#page === "frame" && "frame",
      isEditable && "editable",
      shell.isPresenting && "presenting",
    ];
    return html`<div
      class=${classes.filter(Boolean).join(" ")}
      style=${CSS.supports("height", length) ? `--height: ${length}` : nothing}
      aria-busy=${!this.#isAwake || model.channels.some((channel) => channel.pending)}
      @dragover=${this.#fileDrop}
      @drop=${this.#fileDrop}
    >
      <div class="app" tabindex="-1">${!this.#isAwake ? nothing : isSite ? siteView(model, shell, theme) : embedView(model, shell, theme, isEditable, link)}</div>
      ${shell.overlayView()}
    </div>`;
  }
}
