// The element in someone else's page, on another origin than its script.

import { serve } from "../../scripts/static-server.mjs";
import { expect, MERGING, test } from "./hosts";

const A5 = "group ⟨a, b | a^2, b^3, (ab)^5⟩";

for (const script of ["site/monoid-lab.js", "package/monoid-lab.js"]) {
  test(`a bare tag shows the verdict and the Cayley graph (${script})`, async ({ course, lab, page }) => {
    const fetched = [];
    page.on("request", (request) => fetched.push(request.url()));
    await course(`<monoid-lab>${A5}</monoid-lab>`, script);
    await expect(lab.verdict).toContainText("60 elements");
    await expect(lab.nodes).toHaveCount(60);
    await expect(page.locator("ml-editor")).toHaveCount(0);
    expect(
      fetched.filter((address) => /code-editor|dialogs/.test(address) || !address.includes("//127.0.0.1")),
    ).toEqual([]);
    expect(await page.evaluate(() => [location.hash, localStorage.length])).toEqual(["", 0]);
  });
}

test("the package's run works in a browser", async ({ course, page }) => {
  await course("", "package/index.js");
  const answer = await page.evaluate(async (presentation) => {
    const { run } = await import(document.querySelector("script").src);
    return run({ task: "size", presentation });
  }, A5);
  expect(answer).toMatchObject({ status: "finite", size: "60" });
});

test("attributes choose the view, step, theme and height, and can change", async ({ course, lab, page }) => {
  await course(`<monoid-lab view="node-merge" step="last" theme="dark" height="480">${MERGING}</monoid-lab>`);
  const element = page.locator("monoid-lab");
  await expect(lab.nodes).toHaveCount(2);
  expect((await element.boundingBox()).height).toBe(480);
  await expect(page.locator(".root")).toHaveCSS("color-scheme", "dark");
  await element.evaluate((tag) => tag.setAttribute("step", "1"));
  await expect(page.locator("ml-player")).toContainText("step 1 of");
  await element.evaluate((tag) => {
    tag.removeAttribute("view");
    tag.textContent = "group ⟨x | x^7⟩";
  });
  await expect(lab.nodes).toHaveCount(7);
});

test("each lab can be embedded", async ({ course, page }) => {
  await course(`<monoid-lab height="300">inverse monoid ⟨a | a a^-1 = 1⟩</monoid-lab>
    <monoid-lab height="300" lab="automata">(ab)*</monoid-lab>
    <monoid-lab height="300" lab="thompson"></monoid-lab>`);
  for (const element of await page.locator("monoid-lab").all()) {
    await expect(element.locator("ml-picture svg text").first()).toBeVisible();
    await expect(element.locator(".error")).toHaveCount(0);
  }
});

test("events report answers, steps and moves", async ({ course, lab, page }) => {
  await course(`<script>seen = []; for (const name of ["answer", "step", "move"]) addEventListener("monoid-" + name, (event) => seen.push({ name, ...event.detail }));</script>
    <monoid-lab view="node-merge">${MERGING}</monoid-lab>`);
  await lab.press("Last step");
  await page.locator("monoid-lab").evaluate((tag) => tag.setAttribute("practice", ""));
  await lab.move("b, c");
  await expect
    .poll(() => page.evaluate("seen"))
    .toEqual(
      expect.arrayContaining([
        { name: "answer", lab: "presentations", input: MERGING, status: "answered", text: "Finite: 2 elements" },
        expect.objectContaining({ name: "step", view: "node-merge", step: 0, finished: false }),
        expect.objectContaining({ name: "step", finished: true }),
        expect.objectContaining({ name: "move", move: "b, c", right: true, finished: false }),
      ]),
    );
});

test("an editable embed follows typing", async ({ course, lab, page }) => {
  await course(`<monoid-lab editable>${A5}</monoid-lab>`);
  await page.locator("ml-editor textarea").click();
  await lab.type("monoid < a | a^3 = a >");
  await expect(lab.nodes).toHaveCount(3);
});

test("ten embeds share one worker, and each starts when it is seen", async ({ course, page }) => {
  await course(Array.from({ length: 10 }, (_, i) => `<monoid-lab>group ⟨a | a^${i + 3}⟩</monoid-lab>`).join(""));
  const elements = await page.locator("monoid-lab").all();
  await expect(elements[0].locator(".node")).toHaveCount(3);
  await expect(elements[9].locator(".stage")).toHaveCount(0);
  for (const [i, element] of elements.entries()) {
    await element.scrollIntoViewIfNeeded();
    await expect(element.locator(".node")).toHaveCount(i + 3);
  }
  expect(page.workers()).toHaveLength(1);
});

test("the host's styles change nothing inside", async ({ course, lab, page }) => {
  const picture = async (style) => {
    await course(`<style>body { margin: 0; width: 800px } ${style}</style><monoid-lab>${A5}</monoid-lab>`);
    await expect(lab.nodes).toHaveCount(60);
    await expect(lab.verdict).toContainText("60");
    await lab.settled();
    return page.locator(".app").evaluate((app) =>
      [...app.querySelectorAll("*")].map((element) => {
        const { font, color, fill, stroke, letterSpacing, textAlign, textTransform, direction } =
          getComputedStyle(element);
        const { x, y, width, height } = element.getBoundingClientRect();
        const box = [x, y, width, height].map(Math.round);
        return [
          element.localName,
          box,
          font,
          color,
          fill,
          stroke,
          letterSpacing,
          textAlign,
          textTransform,
          direction,
        ].join(" ");
      }),
    );
  };
  const hostile = `html { font-size: 40px; --ink: red; --paper: black }
    * { color: lime !important; font: italic bold 30px/3 cursive !important; letter-spacing: 4px !important; text-transform: uppercase !important;
        text-align: right !important; white-space: pre !important; fill: red !important; stroke: red !important; box-sizing: content-box !important }
    monoid-lab { display: inline !important; direction: rtl } svg, button, p, div { display: none !important }`;
  expect(await picture(hostile)).toEqual(await picture(""));
});

test("the page keeps its keys and its scrolling", async ({ course, lab, page }) => {
  await course(`<monoid-lab view="node-merge" step="last">${MERGING}</monoid-lab><div style="height: 4000px"></div>`);
  await expect(lab.nodes).toHaveCount(2);
  const count = await page.locator("ml-player .count").textContent();
  await page.keyboard.press("ArrowLeft");
  await page.locator("ml-picture").hover();
  await page.mouse.wheel(0, 150);
  await expect.poll(() => page.evaluate("scrollY")).toBe(150);
  await page.keyboard.press("Space");
  await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(400);
  await expect(page.locator("ml-player .count")).toHaveText(count);
  await page.locator("ml-picture .surface").focus();
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator("ml-player .count")).not.toHaveText(count);
});

test("the Embed button gives a tag and an iframe that open on the same step", async ({ course, lab, page }) => {
  const { address, close } = await serve("dist/site");
  lab.site = address;
  await lab.open("presentations", "node-merge", MERGING.replace("⟨", "<").replace("⟩", ">"), { step: "last" });
  await lab.press("Back");
  const sentence = await lab.sentence.textContent();
  await lab.press("Embed");
  const [tag, frame] = [await page.getByLabel("Tag").inputValue(), await page.getByLabel("Iframe").inputValue()];
  expect(tag).toContain(`input="${MERGING.replace("⟨", "&lt;").replace("⟩", "&gt;")}"`);
  await course(tag, "");
  await expect(lab.sentence).toHaveText(sentence);
  await course(frame, "");
  await expect(page.frameLocator("iframe").locator(".sentence")).toHaveText(sentence);
  close();
});

test("every figure of the sample course page draws", async ({ lab, page }) => {
  await page.goto(`${lab.site}course.html`);
  await expect(page.locator("monoid-lab")).toHaveCount(5);
  for (const element of await page.locator("monoid-lab").all()) {
    await element.scrollIntoViewIfNeeded();
    await expect(element.locator(".panel").first()).toBeVisible();
    await expect(element.locator(".error")).toHaveCount(0);
  }
});
