import type { Example, Topic } from "../lab";

const CUBE = "group ⟨a, b | a^2, b^3, (ab)^4⟩";
const SQUARE = "group ⟨r, s | r^4, s^2, (rs)^2⟩";

const examples: Omit<Example, "group">[] = [
  {
    title: "Which group is this?",
    about: "Two short relations give the quaternion group. The isomorphism is the proof.",
    input: "group ⟨a, b | aba = b, bab = a⟩",
    view: "isomorphism",
  },
  {
    title: "The integers in disguise",
    about: "The element $ab$ generates this group.",
    input: "group ⟨a, b | ababa⟩",
    view: "isomorphism",
  },
  {
    title: "Two groups of order 8",
    about: "Counting the elements of order 2 tells $D_4$ from $Q_8$.",
    input: SQUARE,
    view: "isomorphism",
    params: { other: "Q8" },
  },
  {
    title: "Conjugacy classes",
    about: "The 24 rotations of a cube are of five kinds.",
    input: CUBE,
    view: "structure",
  },
  {
    title: "Subgroups of a square’s symmetries",
    about: "The centre is normal, and the quotient is the Klein four-group.",
    input: SQUARE,
    view: "subgroups",
    params: { subgroup: "r^2" },
  },
  {
    title: "Subgroups of the modular group",
    about: "An infinite group has only finitely many subgroups of each index, if it is finitely generated.",
    input: "group ⟨s, t | s^2, t^3⟩",
    view: "subgroups",
  },
  {
    title: "The tree of a Baumslag–Solitar group",
    about: "Each coset of $⟨a⟩$ has one arrow out and two arrows in.",
    input: "group ⟨a, t | t a t^-1 = a^2⟩",
    view: "cosets",
    params: { subgroup: "a" },
  },
  {
    title: "Stallings folding",
    about: "Merging nodes finds a basis of a subgroup of a free group, and decides what lies in it.",
    input: "group ⟨a, b | ⟩",
    view: "folding",
    params: { subgroup: "a^2 b, a b a^-1, b a b^-1", element: "a^2 b^2 a b^-1" },
  },
];

export const groups: Topic = {
  examples: examples.map((example) => ({ group: "Names and subgroups", ...example })),
  terms: {
    isomorphism: "A homomorphism that has an inverse. It shows that two groups or monoids differ only in names.",
    "conjugacy class": "All the elements $g^{-1}xg$ for one element $x$, or all the subgroups $g^{-1}Hg$ for one $H$.",
    centre: "The elements that commute with every element.",
    "derived subgroup": "The subgroup that the commutators generate: the least normal one with an abelian quotient.",
    abelian: "Every two elements commute.",
    nilpotent: "A finite group is nilpotent when it is a direct product of groups of prime power order.",
    solvable: "Taking the derived subgroup again and again ends in the trivial group.",
    "semidirect product":
      "In $N ⋊ H$ each element is one of the normal subgroup $N$ times one of $H$, in just one way. In $C_m ⋊_k C_n$, conjugating by a generator of $C_n$ gives $k$-th powers.",
    "free product": "The group with the generators and relations of all the factors, and no other relations.",
    "regular D-class": "A D-class with an idempotent. The H-classes of its idempotents are isomorphic groups.",
    "coset graph":
      "It has a node for each coset $Hg$, and joins it to $Hshg$ for each generator $s$ and each $h$ in $H$.",
    SmallGroup: "The order of a group, and its number among the groups of that order in GAP’s SmallGroups library.",
  },
  lessons: [],
};
