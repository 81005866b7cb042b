// The types of the `<monoid-lab>` element's events.

/** The verdict on the input, each time that it is found. */
export interface AnswerDetail {
  lab: string;
  input: string;
  status: "answered" | "unknown" | "error";
  /** The verdict, the reason that there is none, or the error, as the reader sees it. */
  text: string;
}

/** A step of a run has been shown. */
export interface StepDetail {
  lab: string;
  view: string;
  step: number;
  /** Whether it is the last step. */
  finished: boolean;
  text: string;
}

/** A student has tried a move in practice mode. */
export interface MoveDetail {
  lab: string;
  view: string;
  move: string;
  right: boolean;
  /** Whether the exercise is over. */
  finished: boolean;
  text: string;
}

/** The clicker has run off an end of what the element shows. */
export interface EndDetail {
  forward: boolean;
}

/** A student has made the link that hands in their homework. */
export interface HandInDetail {
  title: string;
  student: string;
  finished: boolean;
  /** The hand-in as the text of a file, for `monoidlab mark`. */
  file: string;
}

export interface Details {
  "monoid-answer": AnswerDetail;
  "monoid-step": StepDetail;
  "monoid-move": MoveDetail;
  "monoid-end": EndDetail;
  "monoid-hand-in": HandInDetail;
}

declare global {
  interface GlobalEventHandlersEventMap {
    "monoid-answer": CustomEvent<AnswerDetail>;
    "monoid-step": CustomEvent<StepDetail>;
    "monoid-move": CustomEvent<MoveDetail>;
    "monoid-end": CustomEvent<EndDetail>;
    "monoid-hand-in": CustomEvent<HandInDetail>;
  }
}
