import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import type { Channel } from "../engine/channel";
import { sharedQueue } from "../engine/queue";
import type { Action, Scene } from "../generated/scenes";
import { encodeLink } from "../state/link";
import { KeptMoves } from "../state/moves";
import { Persistence } from "../state/persistence";
import styles from "../styles/index.css?inline";
import { on } from "../views/events";
import { iconButton } from "../views/icons";
import { paletteStyles, type Theme } from "../views/palette";
import { holdSideWidth, revealLit } from "../views/panel";
import type { Practice } from "../views/practice";
import { siteAddress } from "./address";
import { heightOf, isStateAttribute, stateOf, stepOf } from "./attributes";
import type { Extras } from "./extras";
import { save } from "./files";
import { embedView, siteView } from "./frames";
import { HostTheme } from "./host-theme";
import { listenToKeys } from "./keys";
import { Model } from "./model";
import { announce, send } from "./public-events";
import { notLoaded, Shell } from "./shell";
import { PHONE } from "./stage";
import { tagText } from "./tag-text";

/** Pixels outside the window within which an embed starts, so that it is ready when it scrolls in. */
const WAKE_MARGIN = "300px";
/** How often to look whether the pictures in sight are drawn, so that the rest may be fetched. */
const PATIENCE_MILLISECONDS = 200;

const opening = (): Promise<typeof import("./opening")> =>
  import("./opening").catch((error: unknown) => Promise.reject(new Error(notLoaded(error))));

/** The whole app. Its attributes and events are described in docs/embedding.md. */
export class MonoidLab extends LitElement {
  static override styles = [unsafeCSS(styles), unsafeCSS(paletteStyles)];

  readonly #model: Model = new Model({
    redraw: () => this.requestUpdate(),
    changed: (state, change) => {
      if (!this.#model.isHomework) this.#shell.persistence?.keep(state, change, this.#shell.place);
    },
    answered: (channel) => this.#onAnswer(channel),
    notify: (message) => this.#shell.notify(message),
    keptMoves: new KeptMoves(
      () => this.#shell.page === "site" || this.#shell.hasSwitch("keep"),
      () => {
        const { labs = [], earlier = [] } = this.#shell.persistence?.work ?? {};
        return [...labs, ...earlier];
      },
    ),
  });
  readonly #shell: Shell = new Shell(this.#model, this);
  readonly #hostTheme = new HostTheme(this);
  readonly #edits = new MutationObserver((records) => this.#onTagChange(records));
  readonly #sight = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#wake(),
    { rootMargin: WAKE_MARGIN },
  );
  #extras?: Extras;
  #connection?: AbortController;
  #hasReadTag = false;
  /** The tag's text when it was last read. */
  #text?: string;
  #isAwake = false;
  #hadFocus = false;
  #shown?: { scene?: Scene; subject: string };

  override connectedCallback(): void {
    super.connectedCallback();
    const shell = this.#shell;
    const { signal } = (this.#connection = new AbortController());
    this.addEventListener("fullscreenchange", () => shell.onFullscreenChange(), { signal });
    matchMedia(PHONE).addEventListener("change", () => this.requestUpdate(), { signal });
    listenToKeys(shell, signal);
    this.#edits.observe(this, { attributes: true, childList: true, characterData: true, subtree: true });
    if (shell.page) {
      shell.persistence = new Persistence(
        {
          show: (state, place) => shell.show(state, place),
          openDocument: async (fragment) => (await opening()).openLink(shell, fragment),
          notify: (message) => shell.notify(message, true),
        },
        shell.page === "site",
      );
      void shell.persistence.start(signal).then(() => this.#wake());
    } else {
      if (!this.#hasReadTag) this.#readTag([]);
      this.#hasReadTag = true;
      this.#sight.observe(this);
    }
    void this.#loadExtras(signal);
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
    this.#model.wake(this.#shell.page === "site");
    this.#hostTheme.read();
  }

  async #loadExtras(signal: AbortSignal): Promise<void> {
    const isDrawing = (): boolean =>
      !sharedQueue.idle ||
      [...document.querySelectorAll("monoid-lab")].some((tag) =>
        tag.shadowRoot?.querySelector(".surface[aria-busy=true]"),
      );
    do await new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
    while (isDrawing() && !signal.aborted);
    // Without them the element prints as it stands on the screen.
    const module = await import("./extras").catch(() => undefined);
    if (!module || signal.aborted) return;
    this.#extras = new module.Extras(this.#shell, signal);
    this.requestUpdate();
  }

  #onTagChange(records: MutationRecord[]): void {
    const own = records.flatMap(({ target, attributeName }) => (target === this && attributeName) || []);
    const changed = own.filter(isStateAttribute);
    const isTextEdited = records.some(({ type }) => type !== "attributes") && !this.hasAttribute("src");
    if (!this.#shell.page && (changed.length > 0 || isTextEdited)) this.#readTag(changed);
    this.requestUpdate();
  }

  /** What the reader has typed stays, unless the author replaces the text or the lab. */
  #readTag(changed: string[]): void {
    const shell = this.#shell;
    const source = this.getAttribute("src");
    if (source !== null) {
      shell.reset();
      this.#model.clear();
      opening()
        .then(({ openSource }) => openSource(shell, source))
        .catch((error: Error) => source === this.getAttribute("src") && this.#refuse(error.message));
      return;
    }
    const read = tagText(this);
    if ("fault" in read) return this.#refuse(read.fault);
    const { state, isBlank } = this.#model;
    const tag = stateOf(this, read.text);
    const isSameText = !isBlank && read.text === this.#text && !changed.includes("src");
    this.#text = read.text;
    if (!isSameText || tag.lab !== state.lab || changed.includes("input")) shell.show(tag);
    else if (changed.some((name) => name !== "step")) shell.show({ ...tag, input: state.input });
    else if (changed.length > 0) shell.show({ ...state, step: stepOf(this.getAttribute("step")) });
    else if (read.text !== undefined && state.input !== read.text && !this.hasAttribute("input")) shell.show(tag);
  }

  #refuse(text: string): void {
    this.#shell.refuse(text);
    const detail = { lab: stateOf(this, "").lab, input: this.textContent, status: "error", text } as const;
    // The page's own scripts have yet to listen.
    setTimeout(() => send(this, "monoid-answer", detail));
  }

  #onAnswer(channel: Channel): void {
    if (channel === this.#model.main) this.#shell.sitting?.onAnswer();
    announce(this, this.#model, channel);
  }

  #onAction(action: Action): void {
    if (action.save) save(action.save.name, action.save.text);
    else if (action.answer !== undefined) this.renderRoot.querySelector<Practice>("ml-practice")?.add(action.answer);
    else if (!this.#model.isHomework) this.#model.act(action);
    if (action.view !== undefined) this.#shell.close();
  }

  protected override firstUpdated(): void {
    const { renderRoot: root } = this;
    const model = this.#model;
    const shell = this.#shell;
    on(root, "ml-action", (action) => this.#onAction(action));
    on(root, "ml-param", ([name, value]) => model.setParam(name, value));
    on(root, "ml-input", (text) => model.type(text));
    on(root, "ml-step", (step) => model.act({ step }));
    on(root, "ml-try", ({ moves, isShown }) => {
      model.setMoves(moves, "tried");
      shell.sitting?.record(isShown ? "shown" : undefined);
    });
    on(root, "ml-moves", (moves) => {
      model.setMoves(moves, "taken back");
      shell.sitting?.record();
    });
    on(root, "ml-hint", () => shell.sitting?.record("hints"));
    on(root, "ml-window", ({ row, column }) => model.scrollTo(row, column));
    on(root, "ml-term", (entry) => shell.explain(entry));
    on(root, "ml-notice", (message) => shell.notify(message));
  }

  /** Caught on the way down, before the editor takes the file as text. */
  readonly #fileDrop = {
    capture: true,
    handleEvent: (event: DragEvent): void => {
      if (this.#shell.page !== "site" || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      const files = [...event.dataTransfer.files];
      if (event.type !== "drop") return;
      opening().then(
        ({ openFiles }) => openFiles(this.#shell, files),
        (error: Error) => this.#shell.notify(error.message, true),
      );
    },
  };

  async #openInSite(site: string): Promise<void> {
    const link = await encodeLink(this.#model.state);
    if (link === undefined) this.#shell.notify("This is too large for a link.");
    else open(`${site}index.html#${link}`, "_blank", "noopener");
  }

  protected override willUpdate(): void {
    this.#hadFocus = Boolean(this.shadowRoot?.activeElement);
  }

  protected override updated(): void {
    // The next step or page may lack what had the focus, and the clicker must still be heard.
    if (this.#hadFocus && document.activeElement === document.body)
      this.renderRoot.querySelector<HTMLElement>(".app")?.focus({ preventScroll: true });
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
    this.#extras?.printout.prepare();
  }

  #appView(theme: Theme): unknown {
    const model = this.#model;
    const shell = this.#shell;
    if (shell.refusal) return html`<p class="error refusal" role="alert">${shell.refusal}</p>`;
    if (!this.#isAwake) return nothing;
    if (shell.sitting) return shell.sitting.view(theme);
    if (model.isBlank) return nothing;
    if (shell.page === "site") return siteView(model, shell, theme);
    const site = siteAddress();
    const link = site ? iconButton("open", "Open in monoidlab", () => void this.#openInSite(site)) : nothing;
    return embedView(model, shell, theme, shell.hasSwitch("editable"), link);
  }

  protected override render(): TemplateResult {
    const shell = this.#shell;
    const chosen = shell.theme ?? shell.option("theme") ?? this.getAttribute("theme");
    const theme = chosen === "dark" || chosen === "light" ? chosen : this.#hostTheme.theme;
    const height = heightOf(this);
    const classes = [
      "root",
      theme,
      shell.page === "site" ? "site" : "embed",
      shell.page === "frame" && "frame",
      // A slide does not scroll, so there the figure keeps to a height that fits.
      !shell.page && !height && !this.closest(".reveal .slides") && "grows",
      shell.hasSwitch("editable") && "editable",
      shell.refusal && "refused",
      shell.isPresenting && "presenting",
    ];
    return html`<div
        class=${classes.filter(Boolean).join(" ")}
        style=${height ? `--height: ${height}` : nothing}
        aria-busy=${!this.#isAwake || this.#model.channels.some((channel) => channel.pending)}
        @dragover=${this.#fileDrop}
        @drop=${this.#fileDrop}
      >
        <div class="app" tabindex="-1">${this.#extras?.notesView()}${this.#appView(theme)}</div>
        ${shell.overlayView()}
      </div>
      ${this.#hostTheme.probeView()}`;
  }
}
