// A tag's text and attributes, in pages that change them.

import { tagOf } from "../../www/app/attributes";
import { expect, recipe, test } from "./hosts";

const METACYCLIC = String.raw`\langle a, b \mid a^7, b^3, a^b = a^2 \rangle`;
/** Without a font, the theme asks no other host for anything. */
const MATERIAL = `theme:
  name: material
  font: false
  palette:
    - scheme: default
      toggle: { icon: material/weather-night, name: Go dark }
    - scheme: slate
      toggle: { icon: material/weather-sunny, name: Go light }
markdown_extensions: [pymdownx.arithmatex, pymdownx.superfences, pymdownx.caret, smarty]
`;

/** The input and the status of each tag's last verdict, by its id. */
async function verdicts(page) {
  await page.setViewportSize({ width: 1360, height: 6000 });
  await page.addInitScript(() => {
    window.seen = {};
    addEventListener("monoid-answer", ({ target, detail }) => (window.seen[target.id] = detail));
  });
  return (id) => expect.poll(() => page.evaluate((id) => window.seen[id], id));
}

test("in MkDocs, emphasis is refused, and input, pre and code are read as typed", async ({ mkdocs, page }) => {
  const verdict = await verdicts(page);
  const awkward = `group $${METACYCLIC.replace("a^7", "a^7, [a,a](b^3), a*b*b^-1*a^-1")}$`;
  const state = { lab: "presentations", view: "reading", input: awkward, params: {}, step: 0, moves: null };
  await mkdocs(
    [
      recipe("# Regular").replace("<monoid-lab", '<monoid-lab id="recipe"'),
      '<monoid-lab id="eaten" lab="automata">a*ba*</monoid-lab>',
      '<monoid-lab id="power">group ⟨a, b | a^2,b^3, (ab)^3⟩</monoid-lab>',
      '<monoid-lab id="code" lab="automata">`a*ba*`</monoid-lab>',
      '<div><monoid-lab id="pre" lab="automata"><pre>start p\naccept p\np -a*b*-> p</pre></monoid-lab></div>',
      tagOf(state).replace("<monoid-lab", '<monoid-lab id="written"'),
    ].join("\n\n"),
    MATERIAL,
  );
  await verdict("recipe").toMatchObject({ input: "a*ba*", status: "answered" });
  await verdict("code").toMatchObject({ input: "a*ba*", status: "answered" });
  await verdict("pre").toMatchObject({ input: "start p\naccept p\np -a*b*-> p", status: "answered" });
  await verdict("written").toMatchObject({ input: awkward, text: expect.stringContaining("21 elements") });
  await verdict("eaten").toMatchObject({ status: "error" });
  await expect(page.locator("#eaten .refusal")).toContainText(/emphasis.*input=/);
  await expect(page.locator("#power .refusal")).toContainText("superscript");
  await expect(page.locator("#eaten .verdict, #power .verdict")).toHaveCount(0);

  // The theme's own switch, whatever the system prefers.
  const root = page.locator("#recipe .root");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(root).toHaveCSS("color-scheme", "light");
  await page.emulateMedia({ colorScheme: "light" });
  await page.getByTitle("Go dark").click();
  await expect(root).toHaveCSS("color-scheme", "dark");
  await page.getByTitle("Go light").click();
  await expect(root).toHaveCSS("color-scheme", "light");
});

const RENDERERS = {
  MathJax: (modules) => `<script>MathJax = { tex: { inlineMath: [["$", "$"]] }, startup: { typeset: false } };
      const typeset = () => MathJax.startup.promise.then(() => MathJax.typesetPromise());</script>
    <script src="${modules}mathjax/es5/tex-svg.js"></script>`,
  KaTeX: (modules) => `<script src="${modules}katex/dist/katex.min.js"></script>
    <script src="${modules}katex/dist/contrib/auto-render.min.js"></script>
    <script>const typeset = async (output) => renderMathInElement(document.body, { output, delimiters: [{ left: "$", right: "$" }] });</script>`,
};

for (const [name, scripts] of Object.entries(RENDERERS)) {
  test(`a formula that ${name} has typeset is read from its source`, async ({ course, host, page }) => {
    const verdict = await verdicts(page);
    const tag = (id) => `<monoid-lab id="${id}" view="reading">group $${METACYCLIC}$</monoid-lab>`;
    await course(`${scripts(host.modules)}${tag("before")}`, "");
    await page.evaluate("typeset()");
    await expect(page.locator("#before :is(mjx-container, .katex)")).toHaveCount(1);
    await page.addScriptTag({ url: `${host.site}monoid-lab.js`, type: "module" });
    await verdict("before").toMatchObject({ input: `group $${METACYCLIC}$`, text: "Finite: 21 elements" });

    // The renderer comes second.
    await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), tag("after"));
    await page.evaluate("typeset()");
    await expect(page.locator("#after :is(mjx-container, .katex)")).toHaveCount(1);
    await expect(page.locator("#after .verdict")).toContainText("21 elements");
  });
}

test("a formula without its source, and a bracket that opened an element, are refused", async ({
  course,
  host,
  page,
}) => {
  await course(`${RENDERERS.KaTeX(host.modules)}<monoid-lab id="bare">$${METACYCLIC}$</monoid-lab>
    <script>typeset("html")</script><monoid-lab id="bracket">group <a, b | a^2, b^2, (ab)^3></monoid-lab>`);
  await expect(page.locator("#bare .refusal")).toContainText("its source is gone");
  await expect(page.locator("#bracket .refusal")).toContainText("taken a < in it");
  await page.locator("#bracket").evaluate((tag) => tag.setAttribute("input", "group <a, b | a^2, b^2, (ab)^3>"));
  await expect(page.locator("#bracket .verdict")).toContainText("6 elements");
});

test("misspelt attributes and values get a note", async ({ course, page }) => {
  await course(`<monoid-lab view="todd-coxeter" param-strategy="felsch" step="2" height="20em" class="x" id="y"
    input="group ⟨a | a^3⟩"></monoid-lab>`);
  const tag = page.locator("monoid-lab");
  const notes = page.locator(".tag-notes");
  for (const [name, value, note] of [
    ["lab", "automaton", 'Did you mean "automata"?'],
    ["view", "caley", 'Did you mean "cayley"?'],
    ["theme", "night", "The values are light, dark."],
    ["step", "end", 'nor "last"'],
    ["height", "tall", "CSS length"],
    ["editable", "no", "turns it on"],
    ["practise", "", "Did you mean practice?"],
    ["param-strategy", "felsh", "hlt, felsch"],
    ["param-subgrup", "a", "Did you mean param-subgroup?"],
  ]) {
    const before = await tag.getAttribute(name);
    const set = (value) =>
      tag.evaluate(
        (tag, [name, value]) => (value === null ? tag.removeAttribute(name) : tag.setAttribute(name, value)),
        [name, value],
      );
    await set(value);
    await expect(notes).toContainText(note);
    await set(before);
    await expect(notes).toHaveCount(0);
  }
});
