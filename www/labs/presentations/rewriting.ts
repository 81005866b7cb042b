import type { Example, Lesson, Topic } from "../lab";

const A4 = "monoid ⟨a, b | a^2 = 1, b^3 = 1, (ab)^3 = 1⟩";
const A4_RULES = "monoid ⟨a, b | a^2 = 1, ab^2a = bab, b^3 = 1, baba = ab^2, abab = b^2a, b^2ab^2 = aba⟩";
const SQUARE = "monoid ⟨a, b | aa = b⟩";
const BRAID = "monoid ⟨a, b | aba = bab⟩";
const QUATERNIONS = "group ⟨a, b, c | a^2 = b^2 = c^2 = abc⟩";
const MODULAR = "monoid ⟨a, b | a^2 = 1, b^3 = 1⟩";

const rewritingExamples: Omit<Example, "group">[] = [
  {
    title: "Completing A₄",
    about: "Three relations become six rules. Each step adds a rule or drops one.",
    input: A4,
    view: "knuth-bendix",
  },
  {
    title: "Dropping rules as they arise",
    about: "Each new rule makes an older one redundant, so the list stays short and few overlaps are left to check.",
    input: A4,
    view: "knuth-bendix",
    params: { drop: "early" },
  },
  {
    title: "A rule that overlaps itself",
    about: "The word $a^3$ can be rewritten in two places, which shows that $a$ and $b$ commute.",
    input: SQUARE,
    view: "knuth-bendix",
    step: 2,
  },
  {
    title: "Confluent as it stands",
    about: "Three rules with three overlaps, all of which resolve.",
    input: "monoid ⟨x, y, z | x^2 = 1, yz = 1, zy = 1⟩",
    view: "confluence",
  },
  {
    title: "An overlap that fails",
    about: "The braid relation overlaps itself, and the two ways end in different words.",
    input: BRAID,
    view: "confluence",
    step: 1,
  },
  {
    title: "Rewriting from the left",
    about: "Seventeen letters shrink to $ba$. Each right side is read again.",
    input: A4_RULES,
    view: "rewrite",
    params: { word: "babbbaaabbabbbaba", replace: "left" },
  },
  {
    title: "A completion without end",
    about: "There is a rule with the left side $ba^nba$ for every $n$ from 2 on.",
    input: BRAID,
    view: "rules",
  },
  {
    title: "A new generator ends it",
    about: "On $a$ and $b$ alone no order gives these braids a finite complete system. One more generator does.",
    input: BRAID,
    view: "any-order",
  },
  {
    title: "The order matters",
    about: "This Baumslag–Solitar group has eight rules in the recursive order. Shortlex keeps finding more.",
    input: "group ⟨a, b | b^-1 a b = a^2⟩",
    view: "rules",
    params: { order: "recursive" },
  },
  {
    title: "So does the order of the letters",
    about: "$Z^2$ has eight rules when each inverse follows its generator, and infinitely many in this order.",
    input: "group ⟨a, b | ab = ba⟩",
    view: "rules",
    params: { letters: "a, b, a^-1, b^-1" },
  },
  {
    title: "Weights turn a rule round",
    about: "When $b$ weighs more than $a^2$, the one rule $b → a^2$ is complete. Shortlex needs two.",
    input: SQUARE,
    view: "rules",
    params: { order: "weighted", weights: "1, 3" },
  },
  {
    title: "Collecting in the Heisenberg group",
    about: "A wreath order moves every $a$ to the front and every $c$ to the back, though words grow on the way.",
    input: "group ⟨a, b, c | ba = abc, ca = ac, cb = bc⟩",
    view: "rewrite",
    params: { order: "wreath", levels: "3, 2, 1", word: "b^2 a^2" },
  },
  {
    title: "All the words of a braid",
    about: "The relations keep lengths, so the class is finite: the 16 ways to write a half twist of four strands.",
    input: "monoid ⟨a, b, c | aba = bab, bcb = cbc, ac = ca⟩",
    view: "congruent-words",
    params: { u: "abacba" },
  },
];

const irreducibleExamples: Omit<Example, "group">[] = [
  {
    title: "Counting by paths",
    about: "The graph has no cycle, and twelve paths leave its start.",
    input: A4,
    view: "gilman",
  },
  {
    title: "A cycle proves infinity",
    about: "In the modular group the lit cycle can be walked for ever.",
    input: MODULAR,
    view: "gilman",
  },
  {
    title: "Irreducible is not enough",
    about: "The quaternion group has 8 elements, but as typed its relations leave infinitely many words irreducible.",
    input: QUATERNIONS,
    view: "gilman",
    params: { rules: "typed" },
  },
  {
    title: "The tree of the bicyclic monoid",
    about: "The irreducible words are $c^ib^j$, so each level has one more than the last.",
    input: "monoid ⟨b, c | bc = 1⟩",
    view: "word-tree",
    params: { depth: "5" },
  },
  {
    title: "One word is enough",
    about: "DEGLEX holds whole levels, while LEX walks the same tree with a single word.",
    input: MODULAR,
    view: "enumerate",
  },
  {
    title: "Two orders for twelve words",
    about: "The elements of $A_4$, listed by length and as in a dictionary.",
    input: A4,
    view: "enumerate",
  },
  {
    title: "Polynomial growth",
    about: "A path can visit three cycles, so $Z^3$ grows like $n^3$.",
    input: "group ⟨a, b, c | ab = ba, ac = ca, bc = cb⟩",
    view: "growth",
  },
  {
    title: "Exponential growth",
    about: "The free group has $4·3^{n-1}$ elements of length $n$, counted exactly far past $2^{64}$.",
    input: "group ⟨a, b | ⟩",
    view: "growth",
    params: { length: "50" },
  },
  {
    title: "Growth of a surface group",
    about: "Its completion does not end, yet an automatic structure counts its elements exactly.",
    input: "group ⟨a, b, c, d | [a, b][c, d]⟩",
    view: "growth",
  },
];

const lesson: Lesson = {
  title: "From relations to rules",
  pages: [
    {
      input: A4,
      view: "rewrite",
      params: { rules: "typed", word: "abbbabab" },
      text: "Read each relation as a rule from its greater side to its smaller. Step forward: the word gets smaller until no rule applies.",
    },
    {
      input: A4,
      view: "confluence",
      step: 2,
      text: "Where two left sides overlap there is a choice of rule. Here the choices end in different words, though both are the same element.",
    },
    {
      input: A4,
      view: "knuth-bendix",
      step: 4,
      text: "Knuth–Bendix makes a new rule of each such pair of words, from the greater to the smaller. Overlaps that resolve need no rule, and are only counted. Step on to the next new rule.",
    },
    {
      input: A4,
      view: "knuth-bendix",
      params: { drop: "early" },
      step: 5,
      text: "A new left side may lie inside an older one. Then the older rule can go, at once as here or at the end. The other rules keep their numbers.",
    },
    {
      input: SQUARE,
      view: "knuth-bendix",
      step: 1,
      text: "Your turn: press Practise. Click the rule twice to lay it against itself, then rewrite the overlap both ways.",
    },
    {
      input: A4,
      view: "gilman",
      text: "With a complete system, each element has just one irreducible word. These are the paths from the start of this graph, and there are twelve.",
    },
    {
      input: BRAID,
      view: "rules",
      text: "Completion need not end. Here each rule overlaps the first and gives a longer one.",
    },
  ],
};

export const rewriting: Topic = {
  examples: [
    ...rewritingExamples.map((example) => ({ ...example, group: "Rewriting" })),
    ...irreducibleExamples.map((example) => ({ ...example, group: "Irreducible words" })),
  ],
  terms: {
    overlap: "A word made of two left sides that share at least one letter, so that two rules compete for it.",
    irreducible: "Containing no left side of a rule, so that no rule applies.",
    confluent: "Rules are confluent when every word ends in the same irreducible word, whichever rules are applied.",
    "complete system":
      "Confluent rules that present the monoid. With no rule to spare, there is exactly one for each order.",
    "recursive order":
      "Compares words by their greatest letter first, so a rule may trade one great letter for many small ones.",
    DEGLEX: "The order by length, and then as in a dictionary. It is another name for shortlex.",
    LEX: "The order of a dictionary, in which a word comes just before the words that extend it.",
    "proper prefix": "A beginning of a word that is not the whole word. The empty word counts.",
    shortlex: "Shorter words come first, and words of one length come as in a dictionary.",
    "Gilman’s graph": "A graph whose paths from the start spell exactly the irreducible words.",
    "polynomial growth": "The number of elements of length at most $n$ grows like $n^d$, where $d$ is the degree.",
    "exponential growth": "The number of elements of length at most $n$ grows like $c^n$ for some $c > 1$.",
  },
  lessons: [lesson],
};
