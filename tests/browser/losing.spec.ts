// The ways in which work was once lost.

import { expect, MERGING, test } from "./hosts";

const earlier = (page) =>
  page.evaluate(() => JSON.parse(localStorage["monoidlab.work"]).earlier.map(({ input }) => input));

test("practice moves survive watching, another view, and opening the link again", async ({ lab }) => {
  const open = () => lab.open("presentations", "node-merge", MERGING, { moves: [] });
  await open();
  await lab.move("b, c");
  await expect(lab.nodes).toHaveCount(4);
  await lab.press("Watch instead");
  await lab.press("Practise");
  await expect(lab.nodes).toHaveCount(4);
  await lab.press("Cayley graph");
  // This sets a parameter, which all views share.
  await lab.nodes.last().click();
  await lab.press("Node merging");
  await expect(lab.feedback).toContainText("Right.");
  await open();
  await expect(lab.nodes).toHaveCount(4);
  await lab.press("Undo");
  await open();
  await expect(lab.nodes).toHaveCount(5);
});

test("an embed keeps moves if its author asks, and only a try is a move", async ({ course, lab, page }) => {
  await course(`<script>tries = []; addEventListener("monoid-move", ({ detail }) => tries.push(detail.right))</script>
    <monoid-lab view="node-merge" practice>${MERGING}</monoid-lab>`);
  await lab.move("1, b");
  await lab.move("b, c");
  await expect(lab.verdict).toHaveCount(0);
  expect(await page.evaluate("localStorage.length")).toBe(0);
  await lab.press("Hint");
  await lab.press("Show a move");
  await lab.press("Undo");
  await expect(lab.nodes).toHaveCount(4);
  expect(await page.evaluate("tries")).toEqual([false, true, true]);

  await course(`<monoid-lab view="node-merge" practice keep>${MERGING}</monoid-lab>`);
  await lab.move("b, c");
  await page.reload();
  await expect(lab.nodes).toHaveCount(4);
});

test("each lab has its own undo history", async ({ lab, page }) => {
  await page.goto(lab.site);
  const start = await lab.editor.textContent();
  await lab.type("monoid < x | x^2 = x >");
  await lab.press("Automata");
  const expression = await lab.editor.textContent();
  await lab.editor.press("ControlOrMeta+z");
  await expect(lab.editor).toHaveText(expression);
  await lab.press("Presentations");
  await lab.editor.press("ControlOrMeta+z");
  await expect(lab.editor).toHaveText(start);
});

test("two tabs that take turns keep each other's text and the earlier work", async ({ lab, page, context }) => {
  const old = "monoid < z | z^7 = z >";
  await lab.open("presentations", "reading", "monoid < z | z = 1 >");
  await lab.type(old);
  const other = await context.newPage();
  await other.goto(lab.site);
  await other.locator(".cm-content").fill("monoid < y | y = y >");
  await lab.open("presentations", "reading", "monoid < x | x = 1 >");
  for (let n = 2; n < 9; n++) {
    await lab.type(`monoid < x | x^${n} = x >`);
    await expect.poll(() => earlier(other)).toContain(`monoid < y | y${n > 2 ? `^${n - 1}` : ""} = y >`);
    await other.locator(".cm-content").fill(`monoid < y | y^${n} = y >`);
    await expect.poll(() => earlier(page)).toContain(`monoid < x | x^${n} = x >`);
  }
  expect(await earlier(page)).toEqual(["monoid < x | x^8 = x >", old]);
});

test("Back leads to each text with the view that it had, however quickly it was left", async ({ lab, page }) => {
  const tab = page.locator(".tabs [aria-current]");
  const [first, second] = ["group < a | a^3 >", "group < b | b^4 >"];
  await lab.open("presentations", "table", first);
  await lab.type(second);
  // A visit and an edit in one task, before any address can be written.
  await page.locator(".stage").evaluate((stage) => {
    const emit = (name, detail) => stage.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
    emit("ml-action", { view: "todd-coxeter", input: "group < c | c^5 >" });
    emit("ml-step", 2);
    history.back();
  });
  await expect(lab.editor).toHaveText(second);
  await expect(tab).toHaveText("Table");
  await page.goBack();
  await expect(lab.editor).toHaveText(first);
  await page.goForward();
  await page.goForward();
  await expect(lab.editor).toHaveText("group < c | c^5 >");
  await expect(page.locator("ml-player")).toContainText("step 2 of");
});

test("a browser without compression streams opens links and makes them", async ({ lab, page }) => {
  await page.addInitScript("delete window.DecompressionStream; delete window.CompressionStream");
  await lab.open("presentations", "cayley", "group < a | a^5 >");
  await expect(lab.nodes).toHaveCount(5);
  await lab.type("group < a | a^6 >");
  await lab.press("Share");
  const link = await page.getByLabel("Link").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(lab.nodes).toHaveCount(6);
  await expect(lab.notice).toHaveCount(0);
});
