import type { LabContent } from "../lab";
import { examples, families, POSITIVE } from "./examples";
import { lesson } from "./lesson";

export const inverse: LabContent = {
  id: "inverse",
  title: "Inverse monoids",
  inputLabel: "Presentation",
  start: POSITIVE,
  asks: true,
  syntax: [
    ["inverse monoid ⟨a, b | ⟩", "The free inverse monoid."],
    ["a a^-1 = 1", "An idempotent relator: all its letters cancel."],
    ["ab = ba, a^3 = a^2", "Any other relations, for Stephen's procedure."],
    ["a^-1, a', A", "The inverse of $a$. It does not cancel unless a relation says so."],
    ["1", "The empty word."],
  ],
  examples,
  families,
  terms: {
    "inverse monoid":
      "A monoid in which each $x$ has exactly one $x^{-1}$ with $xx^{-1}x = x$ and $x^{-1}xx^{-1} = x^{-1}$. Think of partial one-to-one maps.",
    "Munn tree": "The part of the free group's Cayley graph that a word walks over, starting from 1.",
    "initial root": "The vertex 1, where the walk of a word starts.",
    "final root": "The vertex where the walk of a word ends. It is the word with all cancelling done.",
    idempotent: "An element with $ee = e$. In the free inverse monoid these are the words whose letters all cancel.",
    relator: "A word $e$ in a relation $e = 1$. Several idempotent relators act as one, their product.",
    "positively labelled": "No vertex of the relator's Munn tree has an inverse letter in its reduced word.",
    "natural order": "$u ≤ v$ when $u = uu^{-1}v$. For partial maps, $u$ is a restriction of $v$.",
    "canonical form": "One object that all equal words lead to, and no other word does.",
    "Schützenberger automaton":
      "The minimal automaton, finite or not, of the words $w ≥ u$. Two words are equal just when theirs are the same.",
    "R-class": "The elements $m$ with one value of $mm^{-1}$. For partial maps, those with one domain.",
    "ε-arrow": "An arrow that an automaton may follow without reading a letter.",
    "reduced word": "A word in which no letter stands next to its inverse.",
    "essential class":
      "Vertices that reach each other by products of the relator's vertices, and that no other vertex of the Munn tree reaches.",
    "subset construction": "Makes an automaton deterministic, by following all its paths at once.",
  },
  lessons: [lesson],
};
