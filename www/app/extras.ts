// What every element has but its first picture does not need. It is fetched after that picture.

import { html, nothing } from "lit";
import { Printout } from "./printout";
import type { Shell } from "./shell";
import { tagNotes } from "./tag-notes";

export class Extras {
  readonly printout: Printout;

  constructor(
    private readonly shell: Shell,
    signal: AbortSignal,
  ) {
    this.printout = new Printout(shell, signal);
  }

  notesView(): unknown {
    const { page, host, model } = this.shell;
    const notes = page ? [] : tagNotes(host, model);
    return notes.length === 0
      ? nothing
      : html`<p class="tag-notes" role="note">Note for this page’s author: ${notes.join(" ")}</p>`;
  }
}
