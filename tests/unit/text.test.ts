// Typeset text, and users' text in each export.

import { describe, expect, test } from "vitest";
import { tagOf } from "../../www/app/attributes";
import { dot } from "../../www/export/dot";
import { latex } from "../../www/export/latex";
import { csv, latexTable } from "../../www/export/tables";
import { literal, plainText, runsOf } from "../../www/views/markup";
import { rangeOf } from "../../www/views/position";

const symbol = (name, colour = 0) => `\u0002${colour}${name}\u0003`;
const power = (exponent) => `\u0002^${exponent}\u0003`;
const cell = (text) => ({ text, fill: null, tone: "plain", action: null });

describe("markup", () => {
  test.each([
    [`${symbol("a")}${power("−1")}${symbol("x12")}${power("2")}`, "a⁻¹x₁₂²", "$a^{-1}x_{12}^{2}$"],
    [`${symbol("a\u0304")}${power("2")}${symbol("σ\u0302")}`, "a\u0304²σ\u0302", "$\\bar{a}^{2}\\hat{{\\sigma}}$"],
    [`${symbol("ā")}${symbol("ã1")}`, "āã₁", "$\\bar{a}\\tilde{a}_{1}$"],
    [literal("e\u0301 x\u0304"), "e\u0301 x\u0304", "é $\\bar{x}$"],
    ["Is $n_0 = k^{n+1}$?", "Is n₀ = k^(n+1)?", "Is $n_{0} = k^{n+1}$?"],
    ["${0, 1}^{*}$", "{0, 1}^*", "$\\{0, 1\\}^{*}$"],
    [`(${symbol("σ")}${symbol("b")})${power("5")}`, "(σb)⁵", "$({\\sigma}b)^{5}$"],
    [
      literal("$a^2$ \\input{x} 50% #1"),
      "$a^2$ \\input{x} 50% #1",
      "\\$a\\^{}2\\$ ${\\backslash}$input\\{x\\} 50\\% \\#1",
    ],
  ])("%j", (markup, plain, tex) => {
    expect(plainText(markup)).toBe(plain);
    expect(latex(markup)).toBe(tex);
  });

  test("a generator keeps its colour inside a mark", () => {
    expect(runsOf(`\u0002A${symbol("b", 1)}\u0003 c`)).toEqual([
      { text: "b", face: "italic", colour: 1, tone: "active" },
      { text: " c", face: "text" },
    ]);
  });

  test("literal text cannot close its span", () => {
    expect(runsOf(literal("\u0003\u0002b$x$")).map((run) => run.face)).toEqual(["text"]);
  });
});

test("an error's line and column become UTF-16 offsets", () => {
  expect(rangeOf({ message: "", line: 3, column: 2, length: 2 }, "a\r\nb\r𝔾𝔾xy")).toEqual({ from: 7, to: 10 });
  expect(rangeOf({ message: "", line: 1, column: 9, length: 0 }, "ab")).toEqual({ from: 2, to: 2 });
});

describe("users' text stays text", () => {
  test("in CSV", () => {
    const rows = [["=1+1", "+a", "-a", "@x", " =b", 'a,"b"', "a"].map((text) => cell(literal(text)))];
    expect(csv({ head: [cell("·")], rows })).toBe(`\ufeff·\r\n'=1+1,'+a,'-a,'@x,' =b,"a,""b""",a\r\n`);
  });

  test("in a LaTeX table", () => {
    const table = latexTable({
      head: [cell(""), cell(symbol("&"))],
      rows: [[cell(literal("[1]")), cell(symbol("}"))]],
    });
    expect(table).toContain("   & $\\&$ \\\\ \\hline\n  {[}1{]} & $\\}$ \\\\\n");
  });

  test("in DOT", () => {
    const node = { id: 0, label: literal('"]; x [\\N &lt;'), caption: null, fill: null, tone: "plain" };
    expect(dot({ layout: "tree", nodes: [node], edges: [] })).toContain('n0 [label="\\"]; x [\\\\N &amp;lt;"];');
  });

  test("in an embed's tag", () => {
    const state = {
      lab: "presentations",
      view: "normal-forms",
      input: "group <a | a^2>",
      params: { word: '"><b>', 'x" onclick': "y" },
      step: 0,
      moves: null,
    };
    expect(tagOf(state)).toBe(
      '<monoid-lab view="normal-forms" input="group &lt;a | a^2&gt;" param-word="&quot;&gt;&lt;b&gt;"></monoid-lab>',
    );
    expect(tagOf({ ...state, params: {}, input: '"></monoid-lab>&\n$\\`[a](b){{' }, ["editable"])).toContain(
      'input="&quot;&gt;&lt;/monoid-lab&gt;&amp;&#10;&#36;&#92;&#96;[a&#93;(b)&#123;{" editable>',
    );
  });
});
