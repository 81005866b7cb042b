// The entries of the browser's history. An address is written late, since deflating takes a moment and browsers limit
// how often it may change. Until then the entry itself says what it stands for.

import type { Place } from "./lecture";
import { encodeLink } from "./link";
import { checked, isRecord, type State } from "./state";
import { store, stored } from "./storage";

const QUIET_MILLISECONDS = 350;
/** In the tab's own storage: the newest state, for a reload and for the entry with its mark. */
const KEY = "monoidlab.unwritten";

export interface Entry {
  state?: State;
  place?: Place;
  mark?: number;
}

export class AddressBar {
  private timer?: ReturnType<typeof setTimeout>;
  private unwritten?: Entry & { state: State };
  /** Rises with each change, so that a link that comes late is dropped. */
  private serial = 0;

  /** A frame's entries would join those of the page around it. */
  constructor(private readonly addsEntries: boolean) {}

  /** What the current entry holds beside its address. Whatever was waiting for another entry is dropped. */
  read(isReload: boolean): Entry {
    this.cancel();
    const entry = (isRecord(history.state) ? history.state : {}) as Entry;
    const edit = stored(KEY, "sessionStorage");
    this.note({});
    // A reload can overtake the last change to the history, and then comes with the entry before it.
    const isNewer =
      isRecord(edit) && ((isReload && this.addsEntries) || (entry.mark !== undefined && edit.mark === entry.mark));
    const newer = isNewer ? checked(edit.state) : undefined;
    return { state: newer ?? checked(entry.state), place: entry.place };
  }

  edit(state: State, place?: Place): void {
    const mark = this.unwritten?.mark ?? Math.random();
    if (!this.unwritten) set("replaceState", { state, place, mark });
    this.cancel();
    this.unwritten = { state, place, mark };
    this.note({ state, mark });
    this.timer = setTimeout(() => this.write("replaceState", state, place), QUIET_MILLISECONDS);
  }

  visit(state: State, place?: Place): void {
    this.flush();
    this.write(this.addsEntries ? "pushState" : "replaceState", state, place);
  }

  /** A new entry for a link that holds no state. */
  visitLink(fragment: string): void {
    this.flush();
    this.note({});
    set(this.addsEntries ? "pushState" : "replaceState", {}, `#${fragment}`);
  }

  write(method: "pushState" | "replaceState", state: State, place?: Place): void {
    this.cancel();
    const { serial } = this;
    set(method, { state, place });
    this.note({ state });
    void encodeLink(state)
      .catch(() => undefined)
      .then((link) => {
        if (serial !== this.serial) return;
        if (link === undefined) set("replaceState", { state, place }, location.href.replace(/#.*/, ""));
        else set("replaceState", { place }, `#${link}`);
      });
  }

  private note(newest: Entry): void {
    // Frames share this storage with the tab around them.
    if (this.addsEntries && !store(KEY, newest, "sessionStorage")) store(KEY, {}, "sessionStorage");
  }

  private flush(): void {
    if (this.unwritten) set("replaceState", { state: this.unwritten.state, place: this.unwritten.place });
    this.cancel();
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.unwritten = undefined;
    this.serial += 1;
  }
}

function set(method: "pushState" | "replaceState", entry: Entry, address?: string): void {
  try {
    history[method](entry, "", address);
  } catch {
    // A sandboxed frame may not change its address. The work is still stored.
  }
}
