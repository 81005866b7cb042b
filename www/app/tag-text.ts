// The text of a tag. Markdown, MathJax and KaTeX may have got to it first, and what they leave reads as something else.

/** The text, which an empty tag has none of, or why it cannot be trusted. */
export type TagText = { text: string | undefined } | { fault: string };

const VERBATIM = "pre, code, textarea";
/** They leave the text as it was typed. */
const HARMLESS = "span, i, b, var, tt, font";
const LINES = "p, div, br";
/** MathJax 2 keeps the source in a script, beside these. */
const BESIDE_THE_SOURCE = "[class*=MathJax]:not(mjx-container), .MJX_Assistive_MathML";
const ADVICE = 'Write the text in an attribute instead: <monoid-lab input="…">.';

const EATEN: Record<string, string> = {
  em: "Markdown has taken a pair of * or _ in it for emphasis",
  strong: "Markdown has taken a pair of ** or __ in it for bold type",
  a: "Markdown has taken brackets in it for a link",
  sup: "a part of it has become a superscript",
  sub: "a part of it has become a subscript",
};

interface MathItem {
  math: string;
  typesetRoot: Element | null;
}

type WithMathJax = { MathJax?: { startup?: { document?: { math?: Iterable<MathItem> } } } };

class Changed extends Error {}

/** The LaTeX that a typeset formula was made from, or nothing if the element is not one. */
function formulaOf(element: Element): string | undefined {
  let source: string | undefined;
  if (element.matches("script[type^='math/tex']")) {
    source = element.textContent;
  } else if (element.matches("mjx-container")) {
    const items = (window as WithMathJax).MathJax?.startup?.document?.math ?? [];
    source = [...items].find((item) => item.typesetRoot === element)?.math;
  } else if (element.matches(".katex, math")) {
    source = element.querySelector("annotation[encoding='application/x-tex']")?.textContent;
  } else {
    return undefined;
  }
  if (source === undefined) throw new Changed("a formula in it has been typeset, and its source is gone");
  return `$${source}$`;
}

/** `< a | …>` is text, but `<a | …>` and `<b, c | …>` open elements. */
function isMisreadBracket(element: Element): boolean {
  return /[,|]/.test([element.localName, ...element.getAttributeNames()].join(""));
}

function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches(BESIDE_THE_SOURCE)) return "";
  const formula = formulaOf(node);
  if (formula !== undefined) return formula;
  if (node.matches(VERBATIM)) return verbatim(node);
  const name = node.localName;
  if (isMisreadBracket(node)) throw new Changed("the browser has taken a < in it for the start of an element");
  if (!node.matches(`${HARMLESS}, ${LINES}`)) throw new Changed(EATEN[name] ?? `a part of it has become <${name}>`);
  const text = [...node.childNodes].map(textOf).join("");
  // Markdown writes a line end after each of these too.
  return node.matches(LINES) && !node.nextSibling?.textContent?.startsWith("\n") ? `${text}\n` : text;
}

/** Highlighters wrap parts of code in elements and add buttons, but anything else has been changed even here. */
function verbatim(element: Element): string {
  const part = (node: Node): string => {
    if (!(node instanceof Element) || node.matches("em, strong, sup, sub, .katex, mjx-container")) return textOf(node);
    if (node.matches("button, nav")) return "";
    return isMisreadBracket(node) ? textOf(node) : verbatim(node);
  };
  return element.localName === "br" ? "\n" : [...element.childNodes].map(part).join("");
}

/** Removes the indentation that the text has only because it stands in HTML. */
function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines.reduce(
    (least, line) => (line.trim() === "" ? least : Math.min(least, line.length - line.trimStart().length)),
    Infinity,
  );
  return lines.map((line) => line.slice(indent)).join("\n");
}

export function tagText(tag: Element): TagText {
  const input = tag.getAttribute("input");
  if (input !== null) return { text: input };
  if (!tag.hasChildNodes()) return { text: undefined };
  try {
    return { text: dedent([...tag.childNodes].map(textOf).join("")) };
  } catch (error) {
    if (!(error instanceof Changed)) throw error;
    return { fault: `This page has changed the figure’s text: ${error.message}. ${ADVICE}` };
  }
}
