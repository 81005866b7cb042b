import type { Example, Topic } from "../lab";

const A4 = "group ⟨a, b | a^2, b^3, (ab)^3⟩";
const A5 = "group ⟨a, b | a^2, b^3, (ab)^5⟩";
const PLANE = "group ⟨a, b | ab = ba⟩";
const FIVE = "monoid ⟨b, c | b^3 = b^2, cc = c, bc = c, cbb = bb⟩";
const MAPS = "monoid ⟨a, b, t | a^2 = 1, b^3 = 1, aba = b^2, at = t, t^2 = t, btbt = tbt, tabt = tab, tbtb = tbta⟩";

function section(
  group: string,
  examples: (Omit<Example, "group" | "view"> & Partial<Pick<Example, "view">>)[],
): Example[] {
  return examples.map((example) => ({ group, view: "cayley", ...example }));
}

const finiteGroups = section("Finite groups", [
  {
    title: "Symmetries of a hexagon",
    about: "The dihedral group of order 12 is a prism, whose two hexagons turn opposite ways.",
    input: "group ⟨r, s | r^6, s^2, (rs)^2⟩",
  },
  { title: "Rotations of a tetrahedron", about: "The graph of $A_4$ is a truncated tetrahedron.", input: A4 },
  {
    title: "Rotations of a cube",
    about: "The graph of $S_4$ is a truncated cube.",
    input: "group ⟨a, b | a^2, b^3, (ab)^4⟩",
  },
  {
    title: "Rotations of a dodecahedron",
    about: "The graph of $A_5$ is a truncated dodecahedron. Drag to turn it.",
    input: A5,
    params: { solid: "on" },
  },
  {
    title: "A football",
    about: "$A_5$ again. Other generators give a truncated icosahedron.",
    input: "group ⟨a, b | a^2, b^5, (ab)^3⟩",
  },
  {
    title: "The quaternion group",
    about: "In $Q_8$, the cosets of the centre multiply like the elements of a group of order 4.",
    input: "group ⟨i, j | i^4, i^2 = j^2, j^-1 i j = i^-1⟩",
    view: "table",
    params: { colour: "cosets", subgroup: "i^2" },
  },
  {
    title: "A group of order 21",
    about: "Its graph is not planar, but a seventh of a turn takes it to itself.",
    input: "group ⟨a, b | a^7, b^3, b^-1 a b = a^2⟩",
  },
  {
    title: "Cosets that collapse",
    about: "The four cosets of a normal subgroup of order 3 shrink into the graph of the quotient.",
    input: "group ⟨a, b | a^4, b^3, a^-1 b a = b^-1⟩",
    params: { colour: "cosets", subgroup: "b" },
  },
  {
    title: "Ten thousand elements",
    about: "A quotient of the (2, 3, 7) triangle group. Zoom in to see its triangles.",
    input: "group ⟨a, b | a^2, b^3, (ab)^7, [a, b]^8⟩",
  },
  {
    title: "Trivial in disguise",
    about: "Nothing in these relations suggests that every word equals $1$.",
    input: "group ⟨a, b, c | a^-1 b a = b^2, b^-1 c b = c^2, c^-1 a c = a^2⟩",
  },
]);

const finiteMonoids = section("Finite monoids", [
  {
    title: "A monoid of five elements",
    about: "Unlike in a group, some arrows lead where there is no way back.",
    input: FIVE,
    params: { colour: "r" },
  },
  {
    title: "All maps of three points",
    about: "The D-classes hold the maps with three, two and one values.",
    input: MAPS,
    view: "structure",
  },
  {
    title: "A tail and a cycle",
    about: "The powers of $a$ have the index 5 and the period 3.",
    input: "semigroup ⟨a | a^8 = a^5⟩",
    params: { colour: "idempotents" },
  },
  {
    title: "The Brandt semigroup",
    about: "Four matrix units and a zero.",
    input: "semigroup ⟨a, b | aba = a, bab = b, a^2 = b^2 = a^3 = a^2 b = b a^2⟩",
    view: "structure",
  },
]);

const infinite = section("Infinite groups and monoids", [
  { title: "The plane", about: "Two generators that commute make a grid.", input: PLANE },
  {
    title: "A hyperbolic tiling",
    about: "The (2, 4, 5) triangle group in the Poincaré disc. Drag to travel through it.",
    input: "group ⟨a, b | a^2, b^4, (ab)^5⟩",
  },
  { title: "A free group", about: "With no relations the graph is a tree.", input: "group ⟨a, b | ⟩" },
  { title: "The modular group", about: "A tree of triangles.", input: "group ⟨a, b | a^2, b^3⟩" },
  { title: "The bicyclic monoid", about: "Here $bc = 1$, and yet $cb ≠ 1$.", input: "monoid ⟨b, c | bc = 1⟩" },
  {
    title: "A Baumslag–Solitar group",
    about: "It is infinite because the relation does not change the sum of the exponents of $t$.",
    input: "group ⟨a, t | t a t^-1 = a^2⟩",
  },
  {
    title: "A surface group",
    about: "Shortlex completion never ends here, but an automatic structure gives every element its normal form.",
    input: "group ⟨a, b, c, d | [a, b][c, d]⟩",
    view: "normal-forms",
    params: { word: "a^-1 b^-1 a b c^-1" },
  },
]);

export const elements: Topic = {
  examples: [...finiteGroups, ...finiteMonoids, ...infinite],
  terms: {
    abelianisation: "The group that is left when all the generators are made to commute.",
    "automatic structure":
      "Finite automata that pick one word for each element, and recognise when two such words differ by a generator.",
    "Cayley graph": "A node for each element $x$, and for each generator $a$ an arrow from $x$ to $xa$.",
    "left coset": "The set $xH$ of all products of one element $x$ with the elements of a subgroup $H$.",
    idempotent: "An element that equals its own square.",
    unit: "An element that has an inverse on both sides.",
    "normal form": "The word that stands for an element: its shortest word, and of those the first in the dictionary.",
    period:
      "The powers of an element end in a cycle. The period is its length, and the index the first exponent on it.",
    stabiliser: "The elements that leave a given point where it is.",
    "R-class": "Elements that can each be reached from the other by multiplying on the right.",
    "L-class": "Elements that can each be reached from the other by multiplying on the left.",
    "H-class": "Elements that share both an R-class and an L-class.",
    "D-class": "In a finite monoid, elements that can each be reached from the other by multiplying on both sides.",
  },
  lessons: [
    {
      title: "What a presentation says",
      pages: [
        {
          text: "A presentation lists generators, and relations between words in them. Here $a^5 = 1$, so five steps along $a$ lead back to the start and there are five elements. Change the 5 and watch.",
          input: "group ⟨a | a^5 = 1⟩",
          view: "cayley",
        },
        {
          text: "A word is a path from $1$, and two words are equal when their paths end at one node. A relation holds at every node: find the triangles of $b^3$ and the hexagons of $(ab)^3$. Then type a word of your own.",
          input: A4,
          view: "cayley",
          params: { word: "abab" },
        },
        {
          text: "The table holds every product. Choose an entry: in a group, each element comes once in every row and column.",
          input: A4,
          view: "table",
          params: { element: "ab" },
        },
        {
          text: "A small change can make a large difference. With $(ab)^5$ there are 60 elements. Try $(ab)^6$, and read the verdict.",
          input: A5,
          view: "cayley",
          params: { solid: "on" },
        },
        {
          text: "This group is infinite, so only a part of it is drawn. The verdict gives a proof. No program can decide every presentation, so sometimes the verdict is unknown, but it is never a guess.",
          input: PLANE,
          view: "cayley",
        },
        {
          text: "A monoid need not have inverses, so an arrow may lead where there is no way back. Nodes of one colour can all reach one another.",
          input: FIVE,
          view: "cayley",
          params: { colour: "r" },
        },
        {
          text: "How are the elements found? Step through this enumeration: it adds nodes until every relation closes up at every node.",
          input: "group ⟨a, b | a^2, b^3, (ab)^2⟩",
          view: "todd-coxeter",
        },
      ],
    },
  ],
};
