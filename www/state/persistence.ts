import { findLab } from "../labs";
import { AddressBar } from "./address-bar";
import type { Place } from "./lecture";
import { decodeLink, isDocumentLink } from "./link";
import { opened, type State, Unreadable } from "./state";
import { NO_WORK, readWork, withEarlier, withoutEarlier, withState, type Work, writeWork } from "./work";

const KEY = "monoidlab.work";
const NOT_STORED = "This browser cannot keep your work: its storage is full or blocked. Use Save to keep it in a file.";

/** How a change is kept. A visit is an entry in the history; a replacement also sets the typed text aside. */
export type Change = "edit" | "visit" | "replacement";

interface Host {
  show: (state: State, place?: Place) => void;
  /** The address holds a lecture, homework or a hand-in. */
  openDocument: (fragment: string) => Promise<void>;
  notify: (message: string) => void;
}

/** A lab's text as this tab last stored it. */
interface Own {
  input: string;
  /** Whether it was among the earlier work then. If it is there now but was not, another tab has set it aside. */
  wasEarlier: boolean;
}

/** Keeps the site's state in the address and in the browser's storage. */
export class Persistence {
  work: Work = NO_WORK;
  readonly address: AddressBar;
  /** By lab. Any other stored input came from elsewhere and is not lost. */
  private readonly own = new Map<string, Own>();
  /** The text that the current entry of the history came with, until the user types over it. */
  private untouched?: string;
  private warned = false;

  constructor(
    private readonly host: Host,
    private readonly isSite: boolean,
  ) {
    this.address = new AddressBar(isSite);
  }

  async start(signal: AbortSignal): Promise<void> {
    addEventListener("popstate", () => void this.follow(), { signal });
    this.load();
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    await this.follow(navigation?.type === "reload");
  }

  /** What a lab last held. */
  draft(lab: string): State {
    return this.work.labs.find((state) => state.lab === lab) ?? opened(lab);
  }

  keep(state: State, change: Change, place?: Place): void {
    // A lecture's examples are not the reader's work, and would crowd it out.
    if (place?.lecture.pages.some((page) => page.input === state.input)) this.own.delete(state.lab);
    else this.storeState(state, change);

    // New text starts an entry of its own, so that Back leads to the old text with the old view.
    const startsTyping = this.untouched !== undefined && state.input !== this.untouched;
    if (change === "edit" && !startsTyping) return this.address.edit(state, place);
    this.untouched = change === "edit" ? undefined : state.input;
    this.address.visit(state, place);
  }

  /** Takes in the work from a file, and returns the state to show. */
  adopt(work: Work): State {
    for (const state of work.labs.slice(1).reverse()) this.storeState(state, "replacement");
    this.store(work.earlier.reduceRight(withEarlier, this.work));
    return work.labs[0] ?? this.work.labs[0] ?? opened("");
  }

  private storeState(state: State, change: Change): void {
    this.load();
    const before = this.draft(state.lab);
    const own = this.own.get(state.lab);
    // Two tabs that take turns would otherwise fill the list with each other's half-typed texts.
    if (own && !own.wasEarlier && own.input !== before.input && change !== "replacement")
      this.work = withoutEarlier(this.work, own.input);
    const isLost = before.input !== state.input && (change === "replacement" || own?.input !== before.input);
    if (isLost && isUsersOwn(before)) this.work = withEarlier(this.work, before);
    this.claim(state);
    this.store(withState(this.work, state));
  }

  private claim({ lab, input }: State): void {
    this.own.set(lab, { input, wasEarlier: this.work.earlier.some((other) => other.input === input) });
  }

  /** Shows what the address holds. Nothing is stored until the user changes something. */
  private async follow(isReload = false): Promise<void> {
    const entry = this.address.read(isReload);
    const fragment = location.hash.slice(1);
    const latest = this.work.labs[0] ?? opened("");
    try {
      if (!entry.state && isDocumentLink(fragment)) return await this.host.openDocument(fragment);
      const linked = entry.state ?? (fragment === "" ? undefined : await decodeLink(fragment));
      if (fragment !== location.hash.slice(1)) return;
      const state = linked ?? latest;
      if (state.input !== this.own.get(state.lab)?.input) this.own.delete(state.lab);
      if (linked?.input === this.draft(state.lab).input) this.claim(state);
      this.show(state, entry.place);
      // Back must lead to this state, whatever is stored by then.
      if (entry.state || !linked) this.address.write("replaceState", state, entry.place);
    } catch (error) {
      this.show(latest);
      this.host.notify(error instanceof Unreadable ? error.message : String(error));
    }
  }

  private show(state: State, place?: Place): void {
    this.untouched = state.input;
    this.host.show(state, place);
  }

  /** Reads the storage again, since another tab may have written to it. */
  private load(): void {
    if (!this.isSite || this.warned) return;
    try {
      const text = localStorage.getItem(KEY);
      if (text !== null) this.work = readWork(text);
    } catch (error) {
      // What cannot be read is left as it is, for a version that can.
      this.warn(error instanceof Unreadable ? `${error.message} Use Save to keep new work in a file.` : NOT_STORED);
    }
  }

  private store(work: Work): void {
    this.work = work;
    if (!this.isSite || this.warned) return;
    try {
      localStorage.setItem(KEY, writeWork(work));
    } catch {
      this.warn(NOT_STORED);
    }
  }

  private warn(message: string): void {
    this.warned = true;
    this.host.notify(message);
  }
}

function isUsersOwn({ lab: id, input }: State): boolean {
  const lab = findLab(id);
  const given = [...lab.examples, ...lab.lessons.flatMap((lesson) => lesson.pages)];
  return input.trim() !== "" && input !== lab.start && !given.some((setting) => setting.input === input);
}
