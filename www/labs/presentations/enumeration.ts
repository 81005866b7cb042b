import type { Example, Lesson, Topic } from "../lab";

const fiveElements = "monoid ⟨b, c | b^3 = b^2, cc = c, bc = c, cbb = bb⟩";
const triangle = "group ⟨a, b | a^2, b^3, (ab)^2⟩";
const tetrahedron = "group ⟨a, b | a^2, b^3, (ab)^3⟩";
const collapse = "group ⟨a, b | a b a^-1 = b^2, b a b^-1 = a^2⟩";

const enumerating: Omit<Example, "group">[] = [
  {
    title: "A first coset table",
    about: "The four cosets of a subgroup of order 3 in $A_4$. Short enough to do by hand.",
    input: tetrahedron,
    view: "todd-coxeter",
    params: { subgroup: "b" },
  },
  {
    title: "Total collapse",
    about: "The table grows until one coincidence brings it all down: this group is trivial.",
    input: collapse,
    view: "todd-coxeter",
  },
  {
    title: "HLT against Felsch",
    about: "The Fibonacci group $F(2, 5)$ has 11 elements. Go to the end with each strategy, and compare the waste.",
    input: "group ⟨a, b, c, d, e | ab = c, bc = d, cd = e, de = a, ea = b⟩",
    view: "todd-coxeter",
    params: { strategy: "felsch" },
  },
  {
    title: "Todd–Coxeter in a monoid",
    about: "With no inverses, a relation is two walks that must end at one node.",
    input: fiveElements,
    view: "todd-coxeter",
  },
  {
    title: "Todd–Coxeter in a semigroup",
    about: "Row 1 stands for the empty word, which is left out at the end. Six elements remain.",
    input: "semigroup ⟨a, b | a^2 = a, b^2 = b, abab = ab, baba = ba⟩",
    view: "todd-coxeter",
  },
  {
    title: "Why the symmetric group has n! elements",
    about:
      "The first three swaps generate a subgroup with only five cosets. By induction there are at most $5·4!$ elements.",
    input:
      "group ⟨x1, x2, x3, x4 | x1^2, x2^2, x3^2, x4^2,\n" +
      "  (x1 x2)^3, (x2 x3)^3, (x3 x4)^3, [x1, x3], [x1, x4], [x2, x4]⟩",
    view: "cosets",
    params: { subgroup: "x1, x2, x3" },
  },
  {
    title: "The twelve corners of an icosahedron",
    about: "A rotation of order 5 fixes a corner, so $A_5$ permutes its cosets as it permutes the corners.",
    input: "group ⟨a, b | a^2, b^3, (ab)^5⟩",
    view: "cosets",
    params: { subgroup: "ab" },
  },
  {
    title: "Finite index in an infinite group",
    about: "The pure braids on three strands have index 6: a coset says only where each strand ends.",
    input: "group ⟨a, b | aba = bab⟩",
    view: "cosets",
    params: { subgroup: "a^2, b^2, a b^2 a^-1" },
  },
];

const lessons: Lesson[] = [
  {
    title: "Counting cosets with Todd–Coxeter",
    pages: [
      {
        input: triangle,
        view: "todd-coxeter",
        step: 1,
        text: "Each row of the table is a coset, and each entry says where a letter takes it. When a walk needs an entry that is empty, we make up a new coset.",
      },
      {
        input: triangle,
        view: "todd-coxeter",
        step: 2,
        text: "A relator equals 1, so it leads from every coset back to that coset. When its row in the relator table closes, we learn an entry of the coset table.",
      },
      {
        input: tetrahedron,
        view: "todd-coxeter",
        params: { subgroup: "b" },
        step: 1,
        text: "For the cosets of a subgroup $H$, coset 1 is $H$ itself. A generator of $H$ leads from 1 back to 1, so its subgroup table has just that row.",
      },
      {
        input: collapse,
        view: "todd-coxeter",
        step: 0,
        text: "Two numbers may turn out to name one coset. Jump to the next coincidence, then step on and watch it spread.",
      },
      {
        input: tetrahedron,
        view: "cosets",
        params: { subgroup: "b" },
        text: "The finished table has one row for each coset, and each column is a permutation. Here 4 cosets of a subgroup of order 3 show that the group has 12 elements.",
      },
    ],
  },
];

export const enumeration: Topic = {
  examples: [...enumerating.map((example) => ({ ...example, group: "Todd–Coxeter and cosets" }))],
  terms: {
    coset:
      "For a subgroup $H$ and an element $g$, the right coset $Hg$ is the set of all products $hg$ with $h$ in $H$.",
    relator: "A word that equals 1. In a group, the relation $u = v$ gives the relator $uv^{-1}$.",
    deduction: "An entry of the table that a relation forces, since it is the only arc that its trace lacks.",
    coincidence: "The discovery that two rows of the table stand for the same coset or element.",
    HLT: "The strategy of Haselgrove, Leech and Trotter: complete every relation at one row before going to the next.",
    Felsch:
      "The strategy that draws every consequence of one definition before it makes the next, and so wastes fewer rows.",
    "Schreier graph": "It has a node for each coset $Hg$, and for each generator $x$ an arc from $Hg$ to $Hgx$.",
  },
  lessons,
};
