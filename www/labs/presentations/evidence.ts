import type { Setting, Example, Lesson, Topic } from "../lab";

const PROOFS = "Proofs";
const CHANGING = "Changing the presentation";

const QUATERNIONS = "group ⟨x, y | x^2 y^-2, y^-1 x y x⟩";
const FIBONACCI = "group ⟨a, b, c, d | ab = c, bc = d, cd = a, da = b⟩";
const TREFOIL = "group ⟨x, y, z | x = y z y^-1, y = z x z^-1, z = x y x^-1⟩";
const S3 = "group ⟨a, b | a^2, b^3, (ab)^2⟩";

const TREFOIL_MOVES = [
  "eliminate z",
  "remove 2",
  "replace 1 with xyx = yxy",
  "define a = xy",
  "eliminate y",
  "define b = ax",
  "eliminate x",
  "replace 1 with a^3 = b^2",
];
const TRAP_MOVES = ["define y = x^2", "add x = y^2", "eliminate x", "remove 2"];
const CYCLIC_MOVES = [
  "define x = a^3",
  "define y = a^5",
  "add a = x^2 y^-1",
  "eliminate a",
  "add xy = yx",
  "add x^5 = 1",
  "add y^3 = 1",
  "remove 1",
  "remove 1",
  "remove 1",
];

/** The Tietze view after the first `step` moves. */
function tietze(input: string, moves: string[], step: number): Setting {
  return { input, view: "tietze", params: { moves: moves.join("\n") }, step };
}

function diagram(title: string, about: string, input: string, word: string): Example {
  return { title, about, group: PROOFS, input, view: "van-kampen", params: { word } };
}

const examples: Example[] = [
  {
    title: "Why exactly eight quaternions?",
    about: "A size needs two proofs: that there are no more elements, and that there are no fewer.",
    group: PROOFS,
    input: "group ⟨x, y | x^4, x^2 = y^2, y^-1 x y = x^-1⟩",
    view: "why",
  },
  {
    title: "The other group of order eight",
    about: "With $y^2 = 1$ in place of $y^2 = x^2$, the quaternions become the symmetries of a square.",
    group: PROOFS,
    input: "group ⟨x, y | x^4, y^2, y^-1 x y = x^-1⟩",
    view: "why",
  },
  {
    title: "Involutions that commute",
    about: "If $a$, $b$ and $ab$ all square to $1$, then $ba = ab$. So a group of exponent 2 is abelian.",
    group: PROOFS,
    input: "monoid ⟨a, b | a^2 = 1, b^2 = 1, (ab)^2 = 1⟩",
    view: "derivation",
    params: { u: "ba", v: "ab" },
  },
  {
    title: "The centre of the braid monoid",
    about: "$(xy)^3$ commutes with $x$, by the braid relation alone.",
    group: PROOFS,
    input: "monoid ⟨x, y | xyx = yxy⟩",
    view: "derivation",
    params: { u: "(xy)^3 x", v: "x (xy)^3" },
  },
  {
    title: "A hard trivial group",
    about: "That $a = 1$ takes a long proof, which folds into lemmas.",
    group: PROOFS,
    input: "group ⟨a, b, c | a^-1 b a = b^2, b^-1 c b = c^2, c^-1 a c = a^2⟩",
    view: "derivation",
    params: { u: "a", v: "1" },
  },
  diagram("A grid", "$a^2$ and $b^3$ commute because six squares do.", "group ⟨a, b | ab = ba⟩", "[a^2, b^3]"),
  diagram("A spare quaternion relation", "$x^4 = 1$ follows from the other two relations.", QUATERNIONS, "x^4"),
  diagram("F(2, 4) is cyclic", "$a = b^{-3}$, so $b$ generates the whole group.", FIBONACCI, "a b^3"),
  diagram("F(2, 4) has five elements", "Triangles fill the boundary $b^5$.", FIBONACCI, "b^5"),
  diagram(
    "Doubling",
    "Each row of faces is twice as long as the one before, so a short word can need a large diagram.",
    "group ⟨a, t | t a t^-1 = a^2⟩",
    "t^3 a t^-3 a^-8",
  ),
  {
    title: "The trefoil group, three ways",
    about: "From three generators to the braid relation, and on to $a^3 = b^2$.",
    group: CHANGING,
    ...tietze(TREFOIL, TREFOIL_MOVES, 0),
  },
  {
    title: "The trap in changing generators",
    about: "Putting $y^2$ for $x$ in $x^3 = 1$ gives six elements, not three. One more relation has to stay.",
    group: CHANGING,
    ...tietze("group ⟨x | x^3⟩", TRAP_MOVES, 0),
  },
  {
    title: "Fifteen is three times five",
    about: "Tietze moves turn a cyclic group into a direct product.",
    group: CHANGING,
    ...tietze("group ⟨a | a^15⟩", CYCLIC_MOVES, 0),
  },
  {
    title: "Simplifying F(2, 4)",
    about: "Four generators shrink to one, and each move comes with its proof.",
    group: CHANGING,
    ...tietze(FIBONACCI, ["simplify"], 0),
  },
  {
    title: "The sign of a permutation",
    about: "This map passes the test. Exchange the two images, and a relation fails.",
    group: CHANGING,
    input: S3,
    view: "substitution",
    params: { target: "group ⟨t | t^2⟩", images: "t, 1" },
  },
  {
    title: "Onto the symmetric group",
    about: "Neighbouring transpositions satisfy the braid relations, so the braid group maps onto them.",
    group: CHANGING,
    input: "group ⟨a, b, c | aba = bab, bcb = cbc, ac = ca⟩",
    view: "substitution",
    params: { target: "group ⟨x1, x2, x3 | x1^2, x2^2, x3^2, (x1 x2)^3, (x2 x3)^3, [x1, x3]⟩", images: "x1, x2, x3" },
  },
  {
    title: "A direct product",
    about: "Six elements times four.",
    group: CHANGING,
    input: S3,
    view: "product",
    params: { factor: "group ⟨t | t^4⟩" },
  },
];

function trefoilPage(step: number, text: string): Setting & { text: string } {
  return { ...tietze(TREFOIL, TREFOIL_MOVES.slice(0, step), step), text };
}

const trefoil: Lesson = {
  title: "One group, many presentations",
  pages: [
    trefoilPage(
      0,
      "A drawing of the trefoil knot has three arcs and three crossings, which give these generators and relations. We will change the presentation without changing the group.",
    ),
    trefoilPage(1, "The third relation says what $z$ is. So $z$ can go, once its value is put in everywhere else."),
    trefoilPage(
      2,
      "The two relations that are left say the same. One may be removed only because it can be derived from the other, as the proof shows.",
    ),
    trefoilPage(3, "Tidied up, this is the braid relation. A replacement needs a proof in each direction."),
    trefoilPage(4, "A new generator may always be added as a name for a word. Here $a$ names $xy$."),
    trefoilPage(5, "Now $y = x^{-1}a$, so $y$ can go. The dictionary keeps track of what it has become."),
    trefoilPage(7, "In the same way, $b = ax$ takes the place of $x$."),
    trefoilPage(8, "So the trefoil group is $⟨a, b | a^3 = b^2⟩$, and the dictionary is the isomorphism."),
    {
      ...tietze("group ⟨x | x^3⟩", TRAP_MOVES, 3),
      text: "A warning. In this group of order 3, $y = x^2$ is a generator too, and $x = y^2$. It is tempting to put $y^2$ for $x$ in $x^3 = 1$ and stop. But the moves leave a second relation, which says how $y$ was defined.",
    },
    {
      ...tietze("group ⟨x | x^3⟩", TRAP_MOVES, 4),
      text: "That relation cannot be removed: $⟨y | y^6 = 1⟩$ has six elements, not three.",
    },
  ],
};

export const evidence: Topic = {
  examples,
  terms: {
    certificate: "A file with a presentation, a claim about it, and a proof that a short program can check.",
    derivation: "A chain of words, each made from the one before by replacing one side of a relation with the other.",
    lemma: "An equation that is derived once, and then used like a relation.",
    "van Kampen diagram":
      "A map in the plane with a generator on each edge and a relation round each face. The word round its boundary equals $1$.",
    "Tietze move":
      "Adding or removing a relation that follows from the others, or a generator that is a word in the others.",
    homomorphism: "A map that respects products: the image of $gh$ is the image of $g$ times the image of $h$.",
    "direct product": "The pairs $(g, h)$ with one element from each factor, multiplied in each place separately.",
  },
  lessons: [trefoil],
};
