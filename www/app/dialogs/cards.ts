import { html, nothing, type TemplateResult } from "lit";
import { typeset } from "../../views/typeset";

export function card(title: string, about: string, open: (event: Event) => void, isCurrent = false): TemplateResult {
  return html`<button class="card" aria-current=${isCurrent ? "true" : nothing} @click=${open}><strong>${title}</strong><span>${typeset(about)}</span></button>`;
}

export function shelf(heading: string, cards: TemplateResult[]): unknown {
  return cards.length === 0
    ? nothing
    : html`<section class="shelf"><h3>${heading}</h3><div class="cards">${cards}</div></section>`;
}

/** One shelf for each group, in the order in which the groups first appear. */
export function shelves<Thing extends { group: string }>(
  things: Thing[],
  draw: (thing: Thing) => TemplateResult,
): unknown[] {
  const groups = [...new Set(things.map((thing) => thing.group))];
  return groups.map((group) => shelf(group, things.filter((thing) => thing.group === group).map(draw)));
}
