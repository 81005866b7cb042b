// Pictures of the elements: the disc, cosets and quotients, the mosaic, and all of them on a scaled slide.

import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { expect, type Lab, test } from "./lab";

type Point = [number, number];

const S4 = "group ⟨a, b | a^2, b^3, (ab)^4⟩";
const TRIANGLES = "group ⟨a, b | a^2, b^4, (ab)^5⟩";

async function middleOf(thing: Locator): Promise<Point> {
  const box = await thing.boundingBox();
  if (!box) throw new Error("It is not on the page.");
  return [box.x + box.width / 2, box.y + box.height / 2];
}

const nodeAt = (lab: Lab, name: string): Promise<Point> =>
  middleOf(
    lab.nodes
      .filter({ has: lab.page.locator("title").getByText(name, { exact: true }) })
      .locator("rect")
      .last(),
  );

const near = ([x, y]: Point, dx = 0, dy = 0): unknown => [expect.closeTo(x + dx, -0.5), expect.closeTo(y + dy, -0.5)];

async function drag(page: Page, [x, y]: Point, dx: number, dy: number): Promise<void> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
}

/** As a slide deck does. */
async function magnify(page: Page, scale: number): Promise<void> {
  await page.locator("monoid-lab").evaluate((element: HTMLElement, scale) => {
    element.style.cssText = `display: block; width: 900px; transform-origin: 100% 0; transform: scale(${scale})`;
  }, scale);
}

async function exported(lab: Lab, format: string): Promise<string> {
  if (!(await lab.page.locator("dialog").count())) await lab.press("Export");
  const download = lab.page.waitForEvent("download");
  await lab.page.locator("dialog").getByRole("button", { name: format, exact: true }).first().click();
  return readFileSync(await (await download).path(), "utf8");
}

test("dragging, panning and zooming follow the pointer at any scale, even one that changes", async ({ lab, page }) => {
  await lab.open("presentations", "cayley", "group ⟨a | a^5⟩");
  for (const scale of [0.6, 1.15]) {
    await magnify(page, scale);
    await lab.settled();
    const first = await nodeAt(lab, "a");
    const second = await nodeAt(lab, "a²");
    await drag(page, first, -50, 20);
    expect([await nodeAt(lab, "a"), await nodeAt(lab, "a²")]).toEqual([near(first, -50, 20), near(second)]);
    await drag(page, [second[0] - 40, second[1] + 35], 30, -50);
    const panned = await nodeAt(lab, "a²");
    expect(panned).toEqual(near(second, 30, -50));
    const other = await nodeAt(lab, "a");
    await page.mouse.move(...panned);
    await page.mouse.wheel(0, scale < 1 ? 150 : -150);
    await expect.poll(() => nodeAt(lab, "a")).not.toEqual(near(other));
    expect(await nodeAt(lab, "a²")).toEqual(near(panned));
  }
});

test("the disc is panned by isometries, and goes on without a jump", async ({ lab, page }) => {
  await lab.open("presentations", "cayley", TRIANGLES);
  await expect.poll(() => lab.nodes.count()).toBeGreaterThan(200);
  const middle = await nodeAt(lab, "1");
  const rim = await page.locator("[data-key=disc]").boundingBox();
  await drag(page, middle, -150, 40);
  await expect(lab.sentence).not.toContainText("around 1.");
  await lab.settled();
  expect(await nodeAt(lab, "1")).toEqual(near(middle, -150, 40));
  expect(await page.locator("[data-key=disc]").boundingBox()).toEqual(rim);
  expect(await exported(lab, "SVG")).toMatch(/class="node/);
  expect(await exported(lab, "TikZ")).toContain("circle");
  await page.keyboard.press("Escape");
  await lab.press("Back to the start");
  await expect.poll(() => nodeAt(lab, "1")).toEqual(near(middle));
});

test("a normal subgroup's cosets are shaded, and collapse into the quotient", async ({ lab, page }) => {
  await lab.open("presentations", "cayley", S4);
  await lab.set("colour", "cosets");
  await expect(page.locator(".mains .region")).toHaveCount(8);
  await expect(page.getByRole("button", { name: "Collapse into the quotient" })).toHaveCount(0);
  await lab.set("subgroup", "(ab)^2, (ba)^2");
  await expect(page.locator(".mains .region")).toHaveCount(6);
  expect((await exported(lab, "TikZ")).match(/fill=ml-fill\d+, line width/g)).toHaveLength(6);
  await page.keyboard.press("Escape");
  await lab.press("Collapse into the quotient");
  await expect(lab.nodes).toHaveCount(6);
  await lab.set("arrows", "b");
  await expect(lab.edges).toHaveCount(6);
});

test("sixty long labels are all shown, and none covers another", async ({ lab, page }) => {
  await lab.open("presentations", "cayley", "group ⟨a, b | a^2, b^5, (ab)^3⟩");
  const labels = page.locator(".mains :is(.name, .node) text");
  await expect(labels).toHaveCount(60);
  const boxes = await labels.evaluateAll((all) =>
    all.map((label) => label.getBoundingClientRect().toJSON() as DOMRect),
  );
  const covers = (a: DOMRect, b: DOMRect): boolean =>
    a.left < b.right - 2 && b.left < a.right - 2 && Math.abs(a.bottom - b.bottom) < 10;
  expect(boxes.filter((box, i) => boxes.slice(0, i).some((other) => covers(box, other)))).toEqual([]);
});

test("pointing at the mosaic names the product and lights its path, also on a scaled slide", async ({ lab, page }) => {
  await lab.open("presentations", "table", "group ⟨a | a^15⟩");
  const readout = page.locator(".readout");
  const lit = (tone: string): Locator => page.locator(`.sides .edge.${tone}`);
  await page.locator("ml-mosaic .surface").focus();
  for (const key of ["Down", "Down", "Down", "Right", "Right", "Right"]) await page.keyboard.press(`Arrow${key}`);
  await expect(readout).toHaveText("a2 · a3 = a5");
  await expect(lit("second")).toHaveCount(2);
  await expect(lit("active")).toHaveCount(3);
  await magnify(page, 0.6);
  // The headings shift the table by less than a cell, so the middle of the canvas is in the seventh or eighth line.
  await page.mouse.move(...(await middleOf(page.locator("ml-mosaic canvas"))));
  await expect(readout).toHaveText(/^a[67] · a[67] = a−[123]$/);
  await page.mouse.down();
  await page.mouse.up();
  await expect(lab.sentence).toContainText(/The marked entries are a−[123]/);
});

test("a mosaic exports as shapes or as an image, and can be shown as words", async ({ lab, page }) => {
  await lab.open("presentations", "table", S4);
  expect((await exported(lab, "SVG")).match(/<rect/g)).toHaveLength(25 * 25 - 1);
  expect((await exported(lab, "CSV")).trim().split("\r\n")).toHaveLength(25);
  await page.keyboard.press("Escape");
  await lab.set("show", "words");
  await expect(page.locator(".mains tbody tr")).toHaveCount(24);
  await lab.open("presentations", "table", "group ⟨a | a^100⟩");
  expect(await exported(lab, "SVG")).toContain("data:image/png");
});
