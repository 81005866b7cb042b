import { joinTopics, type LabContent } from "../lab";
import { elements } from "./elements";
import { enumeration } from "./enumeration";
import { evidence } from "./evidence";
import { families } from "./families";
import { groups } from "./groups";
import { nodeMerging } from "./node-merging";
import { reading } from "./reading";
import { rewriting } from "./rewriting";

export const presentations: LabContent = {
  id: "presentations",
  title: "Presentations",
  inputLabel: "Presentation",
  start: "group ⟨a, b | a^2, b^3, (ab)^3⟩",
  asks: true,
  syntax: [
    [
      "monoid < a, b | ab = ba >",
      "A kind, the generators, then the relations. The kinds are group, monoid and semigroup.",
    ],
    ["S4, Q8, C2 x C6, SL(2,3)", "Or just a name. $D_n$ is the dihedral group of order $2n$."],
    ["a^3, (ab)^2, a^-1", "Powers and inverses."],
    ["a^2 = b^3 = 1", "A chain of equal words. $1$ is the empty word."],
    ["group < a | a^5 >", "A word alone is equal to $1$."],
    ["[a, b], a^b", "The commutator $a^{-1}b^{-1}ab$ and the conjugate $b^{-1}ab$."],
    ["n = 5 group < r | r^n >", "A letter in an exponent is a parameter, and gets a slider."],
    ["< (1 2 3), (1 2) >", "Permutations. The left factor acts first, unless you add “right to left”."],
    ["monoid < [2 1 3], [1 1 -] >", "Maps, by the images of 1, 2 and 3. A dash is undefined."],
    ["< [1 1; 0 1], [0 1; 1 0] > mod 5", "Matrices of whole numbers modulo 5."],
    [
      "\\langle a \\mid a^{5} \\rangle",
      "You can paste LaTeX, or input for GAP, Magma, Oscar, Sage, SymPy, SnapPy, KBMAG, ACE or libsemigroups.",
    ],
  ],
  families,
  ...joinTopics(elements, groups, nodeMerging, enumeration, rewriting, evidence, reading),
};
