// The element on a slide, on paper, in a sandbox and in a notebook.

import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { getDocument, OPS } from "pdfjs-dist/legacy/build/pdf.mjs";
import { encodeLink } from "../../www/state/link";
import { EXAMPLE_SITE, expect, MERGING, recipe, test } from "./hosts";

const practice = { lab: "presentations", view: "node-merge", input: MERGING, params: {}, step: 0, moves: [] };

test.describe("in reveal.js", () => {
  test.beforeEach(async ({ course, host, page }) => {
    const more = `<section><monoid-lab id="exercise" view="node-merge" practice input="${MERGING}"></monoid-lab></section>
      <section><monoid-lab id="graph" input="group ⟨a | a^4⟩"></monoid-lab></section><section>The end</section>`;
    const deck = recipe("Reveal.initialize")
      .replaceAll(EXAMPLE_SITE, host.site)
      .replaceAll('"reveal.js/', `"${host.modules}reveal.js/`)
      .replace("<!-- More slides -->", more);
    await course(deck, "");
    await page.waitForFunction("Reveal.isReady()");
    await page.evaluate("Reveal.configure({ transition: 'none' })");
  });
  const slide = (page) => page.evaluate("Reveal.getIndices().h");

  test("the clicker goes through the run without a click, and then moves the deck", async ({ page }) => {
    const count = page.locator("[clicker] ml-player .count");
    await page.keyboard.press("PageDown");
    await expect(count).toHaveText(/step 0 of \d+$/);
    const last = Number(/\d+$/.exec(await count.textContent()));
    for (let step = 1; step <= last; step++) await page.keyboard.press("PageDown");
    await expect(count).toHaveText(`step ${last} of ${last}`);
    expect(await slide(page)).toBe(1);
    await page.keyboard.press("PageDown");
    expect(await slide(page)).toBe(2);
    await page.keyboard.press("PageUp");

    // With the focus inside, which stays there when the deck moves on.
    await page.locator("[clicker] .surface").first().focus();
    await page.keyboard.press("ArrowLeft");
    await expect(count).toHaveText(`step ${last - 1} of ${last}`);
    expect(await slide(page)).toBe(1);
    for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
    expect(await slide(page)).toBe(1);
    await expect(count).toHaveText(`step ${last} of ${last}`);
  });

  test("typing an answer does not drive the deck", async ({ page }) => {
    await page.evaluate("Reveal.slide(2)");
    await page.locator("#exercise [name=move]").click();
    await page.keyboard.type("b, cnfo.?");
    for (let i = 0; i < 5; i++) await page.keyboard.press("Backspace");
    for (const key of ["ArrowLeft", "Home", "End", "Enter"]) await page.keyboard.press(key);
    await expect(page.locator("#exercise .feedback")).toContainText("Right.");
    expect(await page.evaluate("[Reveal.getIndices().h, Reveal.isPaused(), Reveal.isOverview()]")).toEqual([
      2,
      false,
      false,
    ]);
    await page.keyboard.press("PageDown");
    expect(await slide(page)).toBe(3);
  });

  test("a node and the picture follow the pointer on a scaled slide", async ({ page }) => {
    await page.setViewportSize({ width: 1920, height: 1200 });
    await page.evaluate("Reveal.slide(3)");
    await expect.poll(() => page.evaluate("Reveal.getScale()")).toBeGreaterThan(1.5);
    const node = page.locator("#graph .node").first();
    await expect(page.locator("#graph .surface")).toHaveAttribute("aria-busy", "false");
    const middle = async () => {
      const { x, y, width, height } = await node.boundingBox();
      return [x + width / 2, y + height / 2];
    };
    const surface = await page.locator("#graph .surface").boundingBox();
    for (const grip of [await middle(), [surface.x + 20, surface.y + surface.height - 20]]) {
      const [x, y] = await middle();
      await page.mouse.move(...grip);
      await page.mouse.down();
      await page.mouse.move(grip[0] + 50, grip[1], { steps: 3 });
      await page.mouse.up();
      await expect
        .poll(async () => Math.hypot(...(await middle()).map((at, i) => at - [x + 50, y][i])))
        .toBeLessThan(4);
    }
  });
});

test("every embed prints its picture and sentence on one page, without controls", async ({ course, page }) => {
  const orders = Array.from({ length: 10 }, (_, i) => i + 3);
  const tags = orders.map((n) => `<p>Text</p><monoid-lab input="group ⟨a | a^${n}⟩"></monoid-lab>`);
  await course(`${tags.join("")}<monoid-lab view="node-merge" step="last" input="${MERGING}"></monoid-lab>
    <monoid-lab lab="automata" view="subsets" practice input="(a|b)*a"></monoid-lab>`);
  await expect(page.locator(".app[data-printable], .app:has(.node)")).toHaveCount(12);
  await expect(page.locator("monoid-lab").last().locator(".stage")).toHaveCount(0);
  const pdf = await getDocument({ data: new Uint8Array(await page.pdf({ format: "A4" })), verbosity: 0 }).promise;
  const sheets = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const sheet = await pdf.getPage(number);
    const text = (await sheet.getTextContent()).items.map((item) => item.str).join("");
    const strokes = (await sheet.getOperatorList()).fnArray.filter((operation) => operation === OPS.stroke).length;
    sheets.push({ text: text.replace(/\s/g, ""), strokes });
  }
  for (const n of orders) {
    // The verdict stands above the picture, and the sentence under it.
    const sheet = sheets.find(({ text }) => new RegExp(`Finite:${n}elements.*has${n}elements`).test(text));
    expect(sheet?.strokes, `the group of order ${n}`).toBeGreaterThanOrEqual(2 * n);
  }
  const all = sheets.map(({ text }) => text).join("");
  expect(all).toMatch(/Step\d+\..*Givenautomaton/);
  expect(all).not.toMatch(/Check|Hint|step\d+of|notbeendrawn/);
  await expect(page.locator(".paper")).toHaveCount(0);
});

for (const sandbox of ["allow-scripts", "allow-scripts allow-same-origin"]) {
  test(`a frame with only "${sandbox}" checks moves, and tells its parent`, async ({ course, host, page }) => {
    await course(
      `<script>heard = []; addEventListener("message", ({ data }) => heard.push(data))</script>
      <iframe sandbox="${sandbox}" width="900" height="780" src="${host.site}embed.html?editable#${await encodeLink(practice)}"></iframe>`,
      "",
    );
    const entries = await page.evaluate("history.length");
    const frame = page.frameLocator("iframe");
    await frame.locator("[name=move]").fill("1, b");
    await frame.getByRole("button", { name: "Check" }).click();
    await expect(frame.locator(".feedback")).toContainText("Not yet.");
    await frame.locator("[name=move]").fill("b, c");
    await page.keyboard.press("Enter");
    await expect(frame.locator(".feedback")).toContainText("Right.");
    await frame.getByRole("button", { name: "Table", exact: true }).click();
    await expect(frame.locator("ml-table")).toBeVisible();
    const moves = (await page.evaluate("heard")).filter(({ type }) => type === "monoid-move");
    expect(moves.map(({ detail }) => [detail.move, detail.right])).toEqual([
      ["1, b", false],
      ["b, c", true],
    ]);
    expect(await page.evaluate("history.length")).toBe(entries);
  });
}

test("the Embed button's iframe can copy", async ({ course, host, lab, page, context }) => {
  lab.site = host.site;
  await lab.open("presentations", "formats", "group ⟨a | a^5⟩");
  await lab.press("Embed");
  await course(await page.getByLabel("Iframe").inputValue(), "");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.frameLocator("iframe").getByRole("button", { name: "Copy" }).first().click();
  await expect(page.frameLocator("iframe").locator(".notice")).toContainText("Copied.");
});

test("an embed follows its page's colour scheme, and the system where there is none", async ({ course, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await course('<main><monoid-lab view="reading"></monoid-lab></main>');
  const root = page.locator(".root");
  await expect(root).toHaveCSS("color-scheme", "dark");
  for (const [scheme, theme] of [
    ["light", "light"],
    ["light dark", "dark"],
    ["normal", "light"],
    ["dark", "dark"],
  ]) {
    await page
      .locator("main")
      .first()
      .evaluate((main, scheme) => (main.style.colorScheme = scheme), scheme);
    await expect(root).toHaveCSS("color-scheme", theme);
  }
});

test("at its default height, an embed leaves its picture room", async ({ course, page }) => {
  await course(
    `<div style="width: 700px"><monoid-lab view="todd-coxeter" practice input="group ⟨r, s | r^3, s^2, (rs)^2⟩"></monoid-lab></div>`,
  );
  await expect(page.locator("ml-practice")).toBeVisible();
  expect((await page.locator(".panels").boundingBox()).height).toBeGreaterThanOrEqual(360);
  expect(await page.locator(".app").evaluate((app) => app.scrollHeight - app.clientHeight)).toBe(0);
});

test("the notebook recipe gives a frame that draws", async ({ course, host, page }) => {
  // A notebook shows a cell's last value through this method.
  const cell = recipe("_repr_html_")
    .replaceAll(EXAMPLE_SITE, host.site)
    .replace(/^(MonoidLab\(.*)$/m, "print($1._repr_html_())");
  const env = { ...process.env, PATH: `${resolve("target/debug")}:${process.env.PATH}` };
  await course(execFileSync("python3", ["-c", cell], { env, encoding: "utf8" }), "");
  await expect(page.frameLocator("iframe").locator(".verdict")).toContainText("6 elements");
  await expect(page.frameLocator("iframe").locator("ml-player")).toContainText("step 3 of");
});
