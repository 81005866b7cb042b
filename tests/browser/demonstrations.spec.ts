// Node merging and Knuth–Bendix as a student and a lecturer meet them: by clicking, at a projector and on a phone.

import type { Page } from "@playwright/test";
import { expect, MERGING, test } from "./lab";

const A4 = "monoid ⟨a, b | a^2 = 1, b^3 = 1, (ab)^3 = 1⟩";
const HEXAGON = "monoid ⟨s, t | s^2 = 1, t^2 = 1, sts = tst⟩";
const NEW_WORK = { edition: "2" };

/** The visible texts that are smaller than 20 pixels on the screen. */
function smallPrint(page: Page): Promise<string[]> {
  return page.locator(".stage").evaluate((stage) => {
    const small: string[] = [];
    const walker = document.createTreeWalker(stage, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { parentElement: holder, textContent: text } = walker.currentNode;
      if (!holder?.checkVisibility() || !text?.trim()) continue;
      const scale = holder instanceof SVGGraphicsElement ? (holder.getScreenCTM()?.a ?? 0) : 1;
      if (parseFloat(getComputedStyle(holder).fontSize) * scale < 19.9) small.push(text);
    }
    return small;
  });
}

test("new work merges words where the paper has no merge, and the paper's run is a click away", async ({
  lab,
  page,
}) => {
  await page.goto(lab.site);
  await lab.press("Node merging");
  await expect(lab.sentence).toContainText("looked up in the table");
  await expect(lab.nodes).toHaveCount(18);
  await lab.press("Last step");
  await expect(lab.nodes).toHaveCount(12);
  await lab.press("First step");
  await lab.press(/Find McNaughton/);
  await lab.press("Forward");
  await expect(lab.nodes.and(page.locator(".bad"))).toHaveText(/a/);
});

test("a click marks a node, a second click unmarks it, and a pair merges at once", async ({ lab, page }) => {
  await lab.open("presentations", "node-merge", MERGING, { moves: [] });
  const node = (name: string) => page.locator(".mains").getByRole("button", { name, exact: true });
  await node("b").click();
  await expect(node("b")).toHaveClass(/active/);
  await node("b").click();
  await expect(node("b")).not.toHaveClass(/active/);
  await node("b").click();
  await node("c").click();
  await expect(lab.feedback).toContainText("Right.");
  await expect(lab.nodes).toHaveCount(4);
});

test("a student lays an overlap, rewrites it both ways and orients the rule, all by clicking", async ({
  lab,
  page,
}) => {
  await lab.open("presentations", "knuth-bendix", "monoid ⟨a, b | aa = b⟩", { moves: [] });
  const letter = (row: string, place: number) =>
    page.locator(".mains tr", { hasText: row }).first().getByRole("button").nth(place);
  for (const ask of ["to start an overlap", "to lay against it"]) {
    await expect(page.locator(".ask")).toContainText(ask);
    await lab.panel("The rules").getByRole("button").click();
  }
  await expect(page.locator(".ask")).toContainText("Click the letter");
  for (const [row, place, said] of [
    ["rule 1", 0, "exactly on itself"],
    ["rule 1", 1, "Right. Rule 1 overlaps itself in a3."],
    ["first way", 0, "into ba"],
    ["second way", 2, "into ab"],
    ["second way", 0, "ba is greater than ab"],
    ["first way", 0, "gives rule 2"],
  ] as const) {
    await letter(row, place).click();
    await expect(lab.feedback).toContainText(said);
  }
  await expect(lab.sentence).toContainText("the complete system has 2 rules");
});

test("at 1024 × 768 the clicker goes from rule to rule, with the rules in sight and nothing small", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await lab.open("presentations", "knuth-bendix", A4, { params: NEW_WORK, step: 3 });
  await lab.press("Present");
  await page.keyboard.press("PageDown");
  await expect(lab.sentence).toContainText("The next 3 overlaps resolve. Rules 1 and 3 overlap");
  await expect(lab.panel("The rules").locator("li.good")).toBeInViewport({ ratio: 1 });
  await expect.poll(() => smallPrint(page)).toEqual([]);

  await lab.open("presentations", "node-merge", HEXAGON, { params: NEW_WORK, step: 1 });
  await lab.press("Present");
  await expect(lab.panel("Relations").locator("li.active")).toBeInViewport({ ratio: 1 });
  await expect.poll(() => smallPrint(page)).toEqual([]);
});

test("on a phone the picture, the sentence and the player fit one screen", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  for (const view of ["node-merge", "knuth-bendix"]) {
    await lab.open("presentations", view, A4, { params: NEW_WORK, step: 4 });
    await lab.press("Forward");
    for (const part of [".mains ml-picture", ".sentence", "ml-player"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
    const [picture, foot] = [await page.locator(".mains").boundingBox(), await page.locator(".foot").boundingBox()];
    expect(picture.y + picture.height).toBeLessThanOrEqual(foot.y);
    await expect(page.locator(".extras .algorithm")).toHaveCount(1);
  }
});

test("the examples are found by the names that students know", async ({ lab, page }) => {
  await page.goto(lab.site);
  await lab.press("Examples");
  for (const [query, title] of [
    ["Q8", "The quaternion group"],
    ["s4", "Rotations of a cube"],
    ["knuth-bendix", "A rule that overlaps itself"],
    ["Green's", "All maps of three points"],
    ["munn", "In another lab: Inverse monoids"],
    ["qqq", "No example has these words."],
  ]) {
    await page.getByRole("searchbox").fill(query);
    await expect(page.getByRole("dialog")).toContainText(title);
    await expect(page.getByRole("dialog")).not.toContainText("A football");
  }
});
