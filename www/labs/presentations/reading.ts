import type { Topic } from "../lab";

const group = "Paste from anywhere";

export const reading: Topic = {
  examples: [
    {
      title: "From a LaTeX paper",
      about: "The quaternion group, typeset. Under the editor stands what was read, with each choice that was made.",
      group,
      view: "cayley",
      input: String.raw`$Q_8 = \langle x, y \mid x^{4} = e,\; x^2 = y^2,\; y^{-1} x y = x^{-1} \rangle$`,
    },
    {
      title: "From a web page",
      about: "Copying lost the superscripts of this semidihedral group. A number after a letter is read as a power.",
      group,
      view: "cayley",
      input: "G = < a,b | a8=b2=1, bab-1=a3 >",
    },
    {
      title: "From a GAP session",
      about: "Prompts, output and queries are skipped. The same group can go on to KBMAG.",
      group,
      view: "formats",
      params: { format: "kbmag" },
      input: [
        'gap> F := FreeGroup("a", "b");;',
        "gap> a := F.1;; b := F.2;;",
        "gap> G := F / [a^7, b^3, a^b / a^2];;",
        "gap> Size(G);",
        "21",
      ].join("\n"),
    },
    {
      title: "Monoid or group?",
      about: "With no kind given this is a monoid of 5 elements. As a group it has 3: click that line to switch.",
      group,
      view: "cayley",
      input: "⟨a | a^5 = a^2⟩",
    },
    {
      title: "Permutations",
      about: "A group given by two permutations. Relations are found for it, so every algorithm can run on it.",
      group,
      view: "cayley",
      input: "group ⟨a = (1 2 3), b = (1 2)(3 4)⟩",
    },
    {
      title: "All maps of three points",
      about: "A map is the list of the images of 1, 2 and 3. These three generate all 27.",
      group,
      view: "structure",
      input: "monoid ⟨a = [2 3 1], b = [2 1 3], c = [1 1 3]⟩",
    },
    {
      title: "Matrices mod p",
      about: "Two shears generate all matrices of determinant 1. The slider changes the modulus.",
      group,
      view: "cayley",
      input: "p = 3\ngroup ⟨a = [1 1; 0 1], b = [1 0; 1 1]⟩ mod p",
    },
    {
      title: "A family with a parameter",
      about: "A letter in an exponent gets a slider. These groups are finite only up to n = 5.",
      group,
      view: "range",
      params: { count: "8" },
      input: "n = 4\ngroup ⟨a, b | a^2, b^3, (ab)^n⟩",
    },
  ],
  terms: {
    commutator: "The word $[u, v] = u^{-1}v^{-1}uv$, which equals 1 just when $u$ and $v$ commute.",
  },
  lessons: [],
};
