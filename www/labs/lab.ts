// What the page knows about a lab. It is data only: the engine draws the views.
// Titles are plain text. In other texts, mathematics stands between dollar signs, as in "$a^{-1}b_2$".

import type { LabName, Params, Part, ParamName, ViewName } from "../generated/catalogue";

/** A view that the page offers, as src/scenes/catalogue.rs declares it. */
export interface View {
  /** The name of the view in the engine, in links and in the `view` attribute. */
  id: ViewName;
  /** The parts of the engine that can draw it. */
  parts: Part[];
  params: ParamName[];
  title: string;
  /** One sentence on what the view shows. */
  about: string;
  /** Its heading in the list of all views. */
  group: string;
  /** Has a tab of its own. A lab has at most five such views, and opens on the first. */
  primary: boolean;
  /** The student can make the moves. */
  practice: boolean;
}

/** Something to open in a lab. */
export interface Setting {
  input: string;
  view: ViewName;
  params?: Params;
  step?: number;
}

export interface Example extends Setting {
  title: string;
  /** What to look for. */
  about: string;
  /** Its heading in the gallery. */
  group: string;
}

/** Examples with a parameter n. */
export interface Family {
  title: string;
  about: string;
  view: ViewName;
  least: number;
  most: number;
  usual: number;
  input(n: number): string;
}

export interface Lesson {
  title: string;
  /** Each page opens its setting and says a few sentences about it. */
  pages: (Setting & { text: string })[];
}

export interface Topic {
  examples: Example[];
  /** Definitions by term. A term is explained wherever it appears, in the plural too. */
  terms: Record<string, string>;
  lessons: Lesson[];
}

export interface LabContent extends Topic {
  id: LabName;
  title: string;
  /** What the editor holds, such as "Presentation". */
  inputLabel: string;
  /** The worked example that the lab opens on. */
  start: string;
  /** Whether the view `question` stands under the verdict. */
  asks: boolean;
  /** What to type, and what it means. */
  syntax: [string, string][];
  families?: Family[];
}

export interface Lab extends LabContent {
  views: View[];
}

export function joinTopics(...topics: Topic[]): Topic {
  return {
    examples: topics.flatMap((topic) => topic.examples),
    terms: Object.fromEntries(topics.flatMap((topic) => Object.entries(topic.terms))),
    lessons: topics.flatMap((topic) => topic.lessons),
  };
}
