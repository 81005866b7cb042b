import type { LabContent } from "../lab";
import { examples, families, lessons, START } from "./examples";

export const thompson: LabContent = {
  id: "thompson",
  title: "Thompson–Higman",
  inputLabel: "Elements",
  start: START,
  asks: false,
  syntax: [
    ["k = 3", "The letters are 0, 1 and 2. From 2 to 10 letters; the default is 2."],
    ["f = {0 -> 00, 1 -> e}", "A table. No input may be a prefix of another. The empty word is e or ε."],
    ["g = f^2 (A B)^-1", "A product. The last factor acts first. Injective elements have inverses."],
    ["g f", "A product without a name. The last line is the element that is shown."],
    ["(01 <-> 1)", "Swaps two words, and fixes all others."],
    ["(0 -> 00)", "A table of one row."],
    ["tau(1,3)", "Exchanges the letters at positions 1 and 3."],
    ["push, pop, N, A, c", "Names from the palette. 1 is the identity, and 0 the zero."],
    ["# a remark", "Ignored, to the end of the line."],
  ],
  examples,
  families,
  terms: {
    "prefix code": "A set of words of which none is the beginning of another. It is maximal when no word can be added.",
    "prefix tree":
      "The tree of all beginnings of some words, with the empty word at the root. It is saturated when every inner vertex has all $k$ children.",
    ideal: "A set of words that holds every extension of each of its words. That of a code $P$ is written $PA^*$.",
    essential: "An ideal is essential in another when it holds every long enough word of that other.",
    "maximal essential extension":
      "The table that is left when no more rows can be joined. Two tables are the same element exactly when they have the same one.",
    "common refinement":
      "Two tables, with rows split until each output of the first is an input of the second or fits none.",
    "image code": "The outputs of a table that have no other output as a prefix.",
    preimage: "The inputs that a map sends to a given word.",
    injective: "No two words have the same output.",
    total: "Defined on every word that is long enough.",
    surjective: "Every word that is long enough is an output.",
    swap: "The map that exchanges two words at the start of its input, and fixes everything else.",
    witness: "An input on which two elements differ, however it is extended.",
    "D-class":
      "Elements that are linked by generating the same left or right ideals of the monoid. Apart from the zero, $M_{k,1}$ has $k - 1$ such classes.",
    "Cuntz algebra":
      "The algebra on $s_0, …, s_{k-1}$ and their adjoints, in which $s_i^* s_j$ is $1$ for $i = j$ and $0$ otherwise, and the $s_i s_i^*$ add up to $1$.",
  },
  lessons,
};
