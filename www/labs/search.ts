// Finds examples and views by the words that a student would type: Q8, S4, knuth-bendix, Green's.

import type { ViewName } from "../generated/catalogue";
import type { Lab } from "./lab";

/** An example, a family, a lesson or a view. */
interface Findable {
  title: string;
  about?: string;
  group?: string;
  view?: ViewName;
  pages?: { view: ViewName; text: string }[];
}

/** Without case, accents, markup, punctuation or American spelling, so that `$S_4$`, S₄ and s4 are the same. */
function bare(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}$_^{}'’]/gu, "")
    .replace(/iz(?=[eai])/g, "is")
    .replaceAll("center", "centre")
    .replace(/[^\p{L}\p{N}]+/gu, " ");
}

/** The things in which each word of the query occurs, counting what is said of their views. */
export function matching<Thing extends Findable>(lab: Lab, things: Thing[], query: string): Thing[] {
  const words = bare(query).split(" ");
  const ofView = (id?: ViewName): string[] =>
    lab.views.filter((view) => view.id === id).flatMap((view) => [view.title, view.about]);
  return things.filter(({ title, about, group, view, pages = [] }) => {
    const ofPages = pages.flatMap((page) => [page.text, ...ofView(page.view)]);
    const text = bare([title, about, group, ...ofView(view), ...ofPages].join(" "));
    return words.every((word) => text.includes(word));
  });
}
