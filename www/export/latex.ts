// Typeset text as LaTeX that plain pdflatex can set, with amssymb at most.

import { type Run, runsOf } from "../views/markup";

const GREEK =
  "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega";
const SIGNS =
  "→ to ← leftarrow ↔ leftrightarrow ↦ mapsto ⇒ Rightarrow ↑ uparrow ↓ downarrow ⟨ langle ⟩ rangle · cdot ⋅ cdot × times ∅ emptyset ≈ approx ≠ neq ≤ leq ≥ geq ∈ in ∉ notin ∪ cup ∩ cap ⊆ subseteq ∨ vee ∘ circ ⋯ cdots … ldots ⋮ vdots ∞ infty ⊥ bot ★ bigstar ∗ ast ✓ checkmark ✗ times • bullet ≅ cong ∼ sim ′ prime \\ backslash | vert ~ sim";

function commands(list: string): [string, string][] {
  return [...list.matchAll(/(\S+) (\S+)/g)].map(([, sign = "", name = ""]) => [sign, `{\\${name}}`]);
}

const IN_MATH = new Map([
  ...commands(`${GREEK} ${SIGNS}`),
  ...Array.from("⁰¹²³⁴⁵⁶⁷⁸⁹", (digit, value): [string, string] => [digit, `{}^{${value}}`]),
  ...Array.from("₀₁₂₃₄₅₆₇₈₉", (digit, value): [string, string] => [digit, `{}_{${value}}`]),
  ...Object.entries({ "−": "-", "⁻": "{}^{-}", "<": "<", ">": ">", ℤ: "\\mathbb{Z}", ℕ: "\\mathbb{N}", ο: "o" }),
]);
const IN_TEXT = new Map(
  Object.entries({
    "^": "\\^{}",
    '"': "''",
    "“": "``",
    "”": "''",
    "’": "'",
    "‘": "`",
    "–": "--",
    "—": "---",
    "\u00a0": "~",
    "\u202f": "\\,",
    "[": "{[}",
    "]": "{]}",
  }),
);

const LATIN_1 = /^[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]$/;
const ACCENTS = new Map(
  Object.entries({
    "\u0300": "grave",
    "\u0301": "acute",
    "\u0302": "hat",
    "\u0303": "tilde",
    "\u0304": "bar",
    "\u0305": "overline",
    "\u0306": "breve",
    "\u0307": "dot",
    "\u0308": "ddot",
    "\u030c": "check",
  }),
);

function character(sign: string, isMath: boolean): string {
  const asMath = IN_MATH.get(sign);
  if (asMath !== undefined) return isMath ? asMath : `$${asMath}$`;
  if (/[#$%&_{}]/.test(sign)) return `\\${sign}`;
  if (/[ !'-;=?-Za-z]/.test(sign)) return sign;
  // Accented Latin letters are known to LaTeX. Any other character is given by its code, which can be searched for.
  const asText =
    IN_TEXT.get(sign) ??
    (LATIN_1.test(sign)
      ? sign
      : /\s/.test(sign)
        ? " "
        : `{[}U+${(sign.codePointAt(0) ?? 0).toString(16).toUpperCase()}{]}`);
  return isMath && !/^[{~]|\\,/.test(asText) ? `\\mbox{${asText}}` : asText;
}

/** A letter with its accents, which may be one character or several. */
function letter(cluster: string, isMath: boolean): string {
  const [base = "", ...marks] = cluster.normalize("NFD");
  const composed = cluster.normalize("NFC");
  const isAccented = marks.length > 0 && /\p{L}/u.test(base) && marks.every((mark) => ACCENTS.has(mark));
  if (!isAccented || (!isMath && LATIN_1.test(composed)))
    return Array.from(composed, (sign) => character(sign, isMath)).join("");
  const accented = marks.reduce((inner, mark) => `\\${ACCENTS.get(mark)}{${inner}}`, character(base, true));
  return isMath ? accented : `$${accented}$`;
}

const spell = (text: string, isMath: boolean): string =>
  text.replace(/[^]\p{M}*/gu, (cluster) => letter(cluster, isMath));

function mathRun({ text, face }: Run): string {
  const body = spell(text, true);
  return face !== "italic" && /^[A-Za-z]{2,}$/.test(text) ? `\\mathrm{${body}}` : body;
}

export function latex(markup: string): string {
  const runs = runsOf(markup);
  // Digits and signs between pieces of mathematics belong to it.
  const isMath = (run?: Run): boolean =>
    run !== undefined &&
    (run.face === "math" || run.face === "italic" || (run.face === "text" && /^[\d(),=→]+$/.test(run.text)));
  return runs
    .map((run, i) => {
      if (!isMath(run)) return run.face === "code" ? `\\texttt{${spell(run.text, false)}}` : spell(run.text, false);
      const [before, after] = [runs[i - 1], runs[i + 1]];
      // A third script in a row, or a second of one kind, needs a base of its own.
      const base = !isMath(before) || (before?.script && before.script !== "sub") ? "{}" : "";
      const open = run.script && run.script !== before?.script ? `${base}${run.script === "sup" ? "^" : "_"}{` : "";
      const close = run.script && run.script !== after?.script ? "}" : "";
      return `${isMath(before) ? "" : "$"}${open}${mathRun(run)}${close}${isMath(after) ? "" : "$"}`;
    })
    .join("")
    .replace(/(?<!\\)\$\$/g, "");
}
