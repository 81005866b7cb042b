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
      about: "Prompts and output are skipped, and nothing is run. The same group can go on to KBMAG.",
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
      about: "With no kind given this is a monoid of 5 elements. Press “Read as a group” and only 3 are left.",
      group,
      view: "cayley",
      input: "⟨a | a^5 = a^2⟩",
    },
  ],
  terms: {
    commutator: "The word $[u, v] = u^{-1}v^{-1}uv$, which equals 1 just when $u$ and $v$ commute.",
  },
  lessons: [],
};
