// The player, presenting, pictures, the gallery and lessons.

import { expect, MERGING, test } from "./lab";

const count = (page) => page.locator("ml-player .count");

test("keys, the scrubber and play all drive the player", async ({ lab, page }) => {
  await lab.open("presentations", "node-merge", MERGING);
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["ArrowRight", 2],
    ["ArrowLeft", 1],
    ["Home", 0],
  ]) {
    await page.keyboard.press(key);
    await expect(count(page)).toContainText(`step ${step} of`);
  }
  await page.getByRole("slider", { name: "Step" }).fill("3");
  await expect(count(page)).toContainText("step 3 of");
  await page.getByLabel("Speed").selectOption("16");
  await lab.press("Play");
  await expect(count(page)).toHaveText(/step (\d+) of \1$/);
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  await lab.editor.press("ArrowLeft");
  await expect(count(page)).toHaveText(/step (\d+) of \1$/);
});

test("presenting shows only the sentence and what it can name, and obeys a clicker", async ({ lab, page }) => {
  await lab.open("presentations", "node-merge", MERGING, { step: "last" });
  const size = () => lab.sentence.evaluate((sentence) => parseFloat(getComputedStyle(sentence).fontSize));
  const usual = await size();
  await lab.press("Present");
  await expect.poll(() => page.evaluate("document.fullscreenElement?.localName")).toBe("monoid-lab");
  for (const part of ["header", ".left", ".tabs", ".algorithm"]) await expect(page.locator(part)).toBeHidden();
  await expect(lab.panel("Relations")).toBeVisible();
  expect(await size()).toBeGreaterThan(usual * 1.5);
  await page.keyboard.press("PageUp");
  await page.keyboard.press("PageUp");
  await expect(lab.nodes).not.toHaveCount(2);
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageDown");
  await expect(lab.nodes).toHaveCount(2);
  await page.keyboard.press("Escape");
  await expect(page.locator("header")).toBeVisible();
});

for (const [reducedMotion, moves] of [
  ["no-preference", true],
  ["reduce", false],
]) {
  test(`nodes ${moves ? "slide" : "do not slide"} with the motion preference ${reducedMotion}`, async ({
    lab,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await lab.open("presentations", "node-merge", MERGING, { step: "last" });
    await page.locator(".surface").evaluate((surface) => {
      window.moved = false;
      new MutationObserver(() => (window.moved ||= surface.ariaBusy === "true")).observe(surface, { attributes: true });
    });
    await lab.press("Back");
    await lab.press("Back");
    expect(await page.evaluate("moved")).toBe(moves);
  });
}

test("a picture can be panned, zoomed, dragged and fitted again", async ({ lab, page }) => {
  await lab.open("presentations", "cayley", "group < a | a^5 >");
  const middle = async (n) => {
    const { x, y, width, height } = await lab.nodes.nth(n).locator("rect").last().boundingBox();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  const drag = async ([x, y]) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 40, y + 30, { steps: 3 });
    await page.mouse.up();
  };
  const near = ([x, y], dx = 0, dy = 0) => [expect.closeTo(x + dx, -0.7), expect.closeTo(y + dy, -0.7)];
  const [first, second] = [await middle(1), await middle(2)];
  await drag(first);
  expect([await middle(1), await middle(2)]).toEqual([near(first, 40, 30), near(second)]);
  const corner = await page.locator(".surface").boundingBox();
  await drag([corner.x + 10, corner.y + corner.height - 60]);
  expect(await middle(2)).toEqual(near(second, 40, 30));
  await page.mouse.wheel(0, -300);
  await expect.poll(() => middle(2)).not.toEqual(near(second, 40, 30));
  await lab.press("Fit the picture");
  expect([await middle(1), await middle(2)]).toEqual([near(first), near(second)]);
});

test("a picture has a text form", async ({ lab, page }) => {
  await lab.open("presentations", "cayley", "monoid < a | a^3 = a >");
  await lab.press("Show as text");
  await expect(page.locator(".text-form .what")).toHaveText(["1: a to a", "a: a to a2", "a2: a to a"]);
});

test("a family opens with its parameter, and an example on its view", async ({ lab, page }) => {
  await page.goto(lab.site);
  await lab.press("Examples");
  const family = page.getByRole("form", { name: "Dihedral group" });
  await family.getByRole("spinbutton").fill("9");
  await family.getByRole("button").click();
  await expect(lab.nodes).toHaveCount(18);
  await lab.press("Examples");
  await page.getByRole("searchbox").fill("temperley–lieb monoid");
  await page.getByRole("form").getByRole("button").click();
  await expect(lab.verdict).toContainText("42 elements");
  await expect(page.locator(".tabs [aria-current]")).toHaveText("Structure");
});

for (const title of ["Presentations", "Inverse monoids", "Automata", "Thompson–Higman"]) {
  test(`${title}: the lesson can be followed to its end, and terms explain themselves`, async ({ lab, page }) => {
    await page.goto(lab.site);
    await lab.press(title);
    await lab.press("Take a short lesson");
    const pages = Number(/\d+$/.exec(await page.locator(".lesson .count").textContent()));
    for (let n = 1; n < pages; n++) {
      await expect(page.locator(".panel").first()).toBeVisible();
      await lab.press("Next");
    }
    await page.locator(".term").first().click();
    await expect(lab.notice.locator("dfn")).not.toBeEmpty();
    await lab.press("Finish");
    await expect(page.locator(".lesson")).toHaveCount(0);
  });
}

test("practice explains a wrong move, gives a hint and can be undone", async ({ lab, page }) => {
  await lab.open("presentations", "node-merge", MERGING);
  await lab.press("Practise");
  await lab.move("1, b");
  await expect(lab.feedback).toContainText("Not yet.");
  await lab.press("Hint");
  await expect(page.locator(".hint")).toContainText(/\w/);
  await lab.press("Show a move");
  await expect(lab.nodes).toHaveCount(4);
  await lab.press("Undo");
  await expect(lab.nodes).toHaveCount(5);
});
