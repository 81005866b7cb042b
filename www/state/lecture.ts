// A lecture: a sequence of states with captions. The labs' lessons are lectures too.

import type { Lesson } from "../labs/lab";
import { opened, type State } from "./state";

export const LECTURE = { format: "monoidlab-lecture", version: 1 } as const;

export interface Page extends State {
  /** The caption. Mathematics stands between dollar signs. */
  text: string;
  /** The clicker goes straight on to the next page, and not through the run. */
  still?: boolean;
}

export type Lecture = typeof LECTURE & { title: string; pages: Page[] };

/** Where a reader is. */
export interface Place {
  lecture: Lecture;
  page: number;
}

export function lectureOf(lab: string, { title, pages }: Lesson): Lecture {
  return { ...LECTURE, title, pages: pages.map((page) => ({ ...opened(lab, page), text: page.text })) };
}

export function stateOfPage({ lab, view, input, params, step, moves }: State): State {
  return { lab, view, input, params, step, moves };
}
