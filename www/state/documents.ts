// Lectures, homework and hand-ins, as files and as links. docs/teaching.md describes the formats.

import { findLab, findView } from "../labs";
import { LECTURE, type Lecture, type Page } from "./lecture";
import { pack, unpack } from "./link";
import type { Exercise } from "./moves";
import { checked, isRecord, type State, Unreadable } from "./state";

export const HOMEWORK = { format: "monoidlab-homework", version: 1 } as const;
export const HAND_IN = { format: "monoidlab-hand-in", version: 1 } as const;
export const MOST_PAGES = 500;
/** Of a title, a caption, a task or a name. */
export const LONGEST_PROSE = 10_000;

export type Homework = typeof HOMEWORK & {
  title: string;
  /** The task, in the author's words. */
  text: string;
  exercise: Exercise;
  hints: boolean;
  /** Each student's name is the seed of another exercise of like size. */
  varies: boolean;
};

export type HandIn = typeof HAND_IN & {
  homework: Homework;
  student: string;
  /** The one that this student was given. */
  exercise: Exercise;
  moves: string[];
  /** How many moves were refused, how many hints were read, and how many moves were shown. */
  wrong: number;
  hints: number;
  shown: number;
};

export type Document = Lecture | Homework | HandIn;

const isProse = (value: unknown): value is string => typeof value === "string" && value.length <= LONGEST_PROSE;
const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

/** A file that is written by hand may leave out what has a default. */
function stateIn(value: unknown): State | undefined {
  return isRecord(value) ? checked({ lab: "presentations", params: {}, step: 0, moves: null, ...value }) : undefined;
}

function pageIn(value: unknown, index: number): Page {
  const state = stateIn(value);
  const { text = "", still } = isRecord(value) ? value : {};
  if (!state || !isProse(text)) throw new Unreadable(`Page ${index + 1} of this lecture is damaged.`);
  return { ...state, text, ...(still === true && { still }) };
}

function lectureIn({ title, pages }: Record<string, unknown>): Lecture | undefined {
  if (!isProse(title) || !Array.isArray(pages)) return undefined;
  if (pages.length > MOST_PAGES) throw new Unreadable(`A lecture has at most ${MOST_PAGES} pages.`);
  return { ...LECTURE, title, pages: pages.map(pageIn) };
}

function exerciseIn(value: unknown): Exercise | undefined {
  const state = stateIn(value);
  if (!state || !findView(findLab(state.lab), state.view)?.practice) return undefined;
  return { lab: state.lab, view: state.view, input: state.input, params: state.params };
}

function homeworkIn(value: Record<string, unknown>): Homework | undefined {
  const { title, text = "", hints, varies = false } = value;
  const exercise = exerciseIn(value.exercise);
  if (!isProse(title) || !isProse(text) || typeof hints !== "boolean" || typeof varies !== "boolean") return undefined;
  return exercise && { ...HOMEWORK, title, text, exercise, hints, varies };
}

function handInIn(value: Record<string, unknown>): HandIn | undefined {
  const { student, moves, wrong, hints, shown } = value;
  const homework = isRecord(value.homework) ? homeworkIn(value.homework) : undefined;
  const exercise = exerciseIn(value.exercise);
  if (!homework || !exercise || !isProse(student) || !Array.isArray(moves) || !moves.every(isProse)) return undefined;
  if (!isCount(wrong) || !isCount(hints) || !isCount(shown)) return undefined;
  return { ...HAND_IN, homework, student, exercise, moves, wrong, hints, shown };
}

const READERS = [
  { ...LECTURE, read: lectureIn },
  { ...HOMEWORK, read: homeworkIn },
  { ...HAND_IN, read: handInIn },
];

export const kindOf = ({ format }: { format: string }): string => format.replace("monoidlab-", "");

export function readDocument(value: unknown): Document {
  const reader = READERS.find(({ format }) => isRecord(value) && value.format === format);
  if (!reader || !isRecord(value)) throw new Unreadable("This is not a whole lecture, homework or hand-in.");
  if (typeof value.version === "number" && value.version > reader.version)
    throw new Unreadable(`This ${kindOf(reader)} was made by a newer version of monoidlab.`);
  const document = value.version === reader.version ? reader.read(value) : undefined;
  if (!document) throw new Unreadable(`This ${kindOf(reader)} is damaged, so it was not opened.`);
  return document;
}

export function writeDocument(document: Document): string {
  return `${JSON.stringify(document, null, 1)}\n`;
}

export function encodeDocument(document: Document): Promise<string | undefined> {
  return pack(kindOf(document), document);
}

export async function decodeDocument(fragment: string): Promise<Document> {
  return readDocument(await unpack(fragment));
}
