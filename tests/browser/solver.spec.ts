import { expect, test } from "./lab";

const A4 = "monoid ⟨a, b | a^2 = 1, b^3 = 1, (ab)^3 = 1⟩";

test("a typed presentation gets its verdict, 12 nodes and a 12 × 12 table", async ({ lab, page }) => {
  await lab.open("presentations", "cayley", "group ⟨a | a^5⟩");
  await expect(lab.nodes).toHaveCount(5);
  await lab.type(A4);
  await expect(lab.verdict).toContainText("Finite: 12 elements");
  await expect(lab.nodes).toHaveCount(12);
  await lab.view("Table");
  await expect(page.locator(".mains tbody tr")).toHaveCount(12);
  await expect(page.locator(".mains tbody td")).toHaveCount(144);
});

test("a typed word lights its path, on either side and in 3D", async ({ lab, page }) => {
  await lab.open("presentations", "cayley", A4);
  await lab.set("word", "abab");
  await expect(lab.sentence).toContainText("leads from 1 to b2a");
  await expect(lab.edges.and(page.locator(".active"))).toHaveCount(4);
  await lab.set("side", "left");
  await lab.set("solid", "on");
  await expect(lab.sentence).toContainText("read from its end, leads from 1 to b2a");
  await expect(lab.nodes).toHaveCount(12);
});

test("an element chosen in the table is lit in the graph and the list", async ({ lab, page }) => {
  await lab.open("presentations", "table", A4);
  await page.locator(".mains tbody td").getByText("ab", { exact: true }).first().click();
  await expect(page.locator(".mains tbody td.second")).toHaveCount(12);
  await lab.view("Cayley graph");
  await expect(lab.nodes.and(page.locator(".second"))).toHaveAttribute("aria-label", "ab");
  await lab.view("Normal forms");
  await expect(page.locator(".mains td.second")).toHaveText("ab");
  await lab.set("word", "b^7");
  await expect(lab.sentence).toContainText("The normal form of b7 is b:");
});

test("an infinite group shows a ball with a radius, and its abelian invariants", async ({ lab }) => {
  await lab.open("presentations", "cayley", "group ⟨a, b | ab = ba⟩");
  await expect(lab.verdict).toContainText("Infinite");
  await expect(lab.verdict).toContainText("ℤ2");
  await lab.set("radius", "2");
  await expect(lab.nodes).toHaveCount(13);
  await expect(lab.sentence).toContainText("This is a part");
});

test("the question compares two words", async ({ lab }) => {
  await lab.open("presentations", "cayley", A4);
  await expect(lab.question).toContainText("Different");
  await lab.question.locator("[name=u]").fill("abab");
  await lab.question.locator("[name=v]").fill("bba");
  await expect(lab.question).toContainText("Both have the normal form b2a");
});

test("the egg-box diagram tells the index and period of a chosen element", async ({ lab, page }) => {
  await lab.open("presentations", "structure", "semigroup ⟨a | a^8 = a^5⟩");
  await expect(lab.sentence).toContainText("the index 5 and the period 3");
  await page.locator(".mains svg").getByText("a2", { exact: true }).click({ force: true });
  await expect(lab.sentence).toContainText("the index 3 and the period 3");
  await expect(lab.panel("1 idempotent")).toContainText("a6");
});

test("a view is found by typing what one wants, in any lab", async ({ lab, page }) => {
  await page.goto(lab.site);
  await lab.press("All views");
  for (const [typed, title] of [
    ["centre", "Structure"],
    ["knuth", "Knuth–Bendix"],
    ["minimize", "Minimise"],
  ]) {
    await page.getByLabel("Search the views").fill(typed);
    await expect(page.locator(".card strong").first()).toHaveText(title);
  }
  await page.locator(".card").first().click();
  await expect(page.locator(".tabs [aria-current]")).toHaveText("Minimise");
});
