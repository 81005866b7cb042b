import type { Example, Lesson, Topic } from "../lab";

const fiveElements = "monoid ⟨b, c | b^3 = b^2, cc = c, bc = c, cbb = bb⟩";
const fiveToTwo = "monoid ⟨b, c | bb = b, cc = c, bcb = b, cbc = c, b^5 = c^5⟩";
const hexagon = "monoid ⟨s, t | s^2 = 1, t^2 = 1, sts = tst⟩";

const merging: Omit<Example, "group" | "view">[] = [
  {
    title: "Five nodes become two",
    about: "McNaughton’s Example 1. The relation $b^5 = c^5$ is too long to affect $G_1$, and forces three merges.",
    input: fiveToTwo,
  },
  {
    title: "Nothing to merge",
    about: "McNaughton’s monoid of five elements. His graph $G_1$ is already the Cayley graph, as it mostly is.",
    input: fiveElements,
    params: { start: "paper" },
  },
  {
    title: "Words that merge into a hexagon",
    about:
      "Six least words and their extensions. Each relation of $S_3$ finds a pair, and one merge leads to the next.",
    input: hexagon,
    params: { start: "words" },
  },
  {
    title: "Merging down to a truncated cube",
    about: "The search for $n_0$ is out of reach for $S_4$, but words and their extensions are a first graph too.",
    input: "group ⟨a, b | a^2, b^3, (ab)^4⟩",
    params: { start: "words" },
  },
  {
    title: "A chain of relations to zero",
    about:
      "McNaughton’s Example 2 with $q = 4$. All words but 1 equal $z$, and three letters are room enough to see it.",
    input:
      "monoid ⟨z, a, b, c, d | a = ab, b = ab, c = ab, d = ab, ab = abc, bc = bcd, cd = z,\n" +
      "  az = z, za = z, bz = z, zb = z, cz = z, zc = z, dz = z, zd = z, zz = z⟩",
    params: { start: "paper" },
  },
  {
    title: "A long way round",
    about: "No element needs more than four letters, yet $n_0 = 11$: some words must grow before they can shrink.",
    input: "monoid ⟨a, b | a^2 = 1, b^3 = 1, (ab)^3 = 1⟩",
    params: { start: "paper" },
  },
  {
    title: "A class that is never reached",
    about: "The word $a^3$ is the least of its class, but no walk from 1 comes to it, so it is not a node of $G_1$.",
    input: "monoid ⟨a | a^4 = a, a^4 = a^2⟩",
    params: { start: "paper" },
  },
  {
    title: "A search with no end",
    about: "The bicyclic monoid is infinite: $c^n$ can never be made shorter, so there is no $n_0$.",
    input: "monoid ⟨b, c | bc = 1⟩",
  },
];

function page(step: number, text: string): Lesson["pages"][number] {
  return { input: fiveToTwo, view: "node-merge", params: { start: "paper" }, step, text };
}

const lesson: Lesson = {
  title: "A multiplication table by merging nodes",
  pages: [
    page(
      0,
      "Two words are the same element if the relations turn one into the other, however long the words on the way. No search can try all lengths, so we set a bound $n$ and write $u ≈_n v$.",
    ),
    page(
      2,
      "With $n = 2$, a line joins $b^2$ to $b$, so they are in one class of $≈_2$. But no line leads up from $bc$. The test $D(2, 2)$, that every word of length 2 can be made shorter, fails.",
    ),
    page(
      3,
      "With $n = 3$, a line leads up from every word of length 3: $D(3, 3)$ holds. Any longer word contains such a word and can be shortened too, so the monoid is finite.",
    ),
    page(
      4,
      "Let $f(w)$ be the least word in the class of $w$, the top one in the last picture. These words are the nodes of $G_1$. The arc $b$ leads from $bc$ to $f(bcb) = b$.",
    ),
    page(
      5,
      "Two nodes may still be one element, since $≈_3$ knows nothing of the long relation $b^5 = c^5$. Its two sides, walked from one node, end at an eligible pair.",
    ),
    page(
      7,
      "After their merge, one node has two arcs with the same letter, and their ends must merge as well. Step on to the end, where the nodes are the elements.",
    ),
    {
      input: hexagon,
      view: "node-merge",
      params: { start: "words" },
      text: "Mostly $G_1$ has no eligible pair. But merging works from any finite graph that has every arc, is reached from 1, and whose arcs are true. This one was made from the finished table. Press Practise, and choose the pairs yourself.",
    },
  ],
};

export const nodeMerging: Topic = {
  examples: [
    ...merging.map((example): Example => ({ ...example, view: "node-merge", group: "Node merging" })),
    {
      title: "A table by generators",
      about: "The products with $b$ and $c$ determine the whole table of McNaughton’s monoid of five elements.",
      input: fiveElements,
      view: "table",
      params: { columns: "generators" },
      group: "Node merging",
    },
  ],
  terms: {
    "eligible pair":
      "Two nodes that some node reaches by two arcs with one letter, or by the two sides of one relation. They stand for the same element.",
    deterministic: "No node has two arcs with the same letter.",
  },
  lessons: [lesson],
};
