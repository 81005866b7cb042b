import type { Lesson } from "../lab";
import { COMMUTING, FREE, NOT_POSITIVE, POSITIVE } from "./examples";

export const lesson: Lesson = {
  title: "Words as trees",
  pages: [
    {
      text: "In an inverse monoid, $aa^{-1}$ need not be 1: going out and coming back leaves a trace. Play the run. The edges that the walk covers are the Munn tree of the word.",
      input: FREE,
      view: "munn",
      params: { u: "a b b^-1 a^-1 b^-1 a" },
    },
    {
      text: "Without relations, an element is just a tree with two roots. Click the faint buds to grow one, and click a vertex to move the final root. The word follows your clicks.",
      input: FREE,
      view: "draw",
      params: { u: "a" },
    },
    {
      text: "Two words are equal when they leave the same tree and end at the same vertex, whatever the order of their visits. Step to the end, then change a letter of $v$.",
      input: FREE,
      view: "compare",
      params: { u: "a a^-1 b^-1 b", v: "b^-1 b a a^-1" },
    },
    {
      text: "Now let $abb^{-1}a^{-1} = 1$. The paths $a$ and $ab$, the words of $P$, can then be grown from any vertex for nothing, so a leaf at the end of one tells us nothing either. Prune the leaves in any order, and read a word from the tree that is left: the result is the same.",
      input: POSITIVE,
      view: "pruning",
      params: { u: "a b b^-1 a^-1 b a a^-1 b^-2" },
    },
    {
      text: "That needed a positively labelled relator. This one has the vertex $a^{-1}$. Click the leaf $b$ first, then go back and click $a^{-1}$ first.",
      input: NOT_POSITIVE,
      view: "pruning",
      params: { u: "a^-1 a b b^-1" },
    },
    {
      text: "So grow the trees instead of pruning them. The grown tree is infinite, but a finite automaton describes its vertices, and Benois's construction finds it.",
      input: NOT_POSITIVE,
      view: "benois",
      params: { u: "1", v: "b b^-1" },
    },
    {
      text: "With other relations the picture need not stay a tree. Stephen's procedure sews them on and folds. It ends here, but it cannot always: the word problem for inverse monoids is undecidable.",
      input: COMMUTING,
      view: "stephen",
      params: { u: "a^2 b^2" },
    },
  ],
};
