import { expect, test } from "./lab";

const FREE = "inverse monoid ⟨a, b | ⟩";
const BICYCLIC = "inverse monoid ⟨a | a a^-1 = 1⟩";
const POSITIVE = "inverse monoid ⟨a, b | a b b^-1 a^-1 = 1⟩";
const NOT_POSITIVE = "inverse monoid ⟨a, b | a b b^-1 a^-1 a^-1 a = 1⟩";
const COMMUTING = "inverse monoid ⟨a, b | ab = ba⟩";

const nodes = (lab, title) => lab.panel(title).locator(".node");
const vertex = (lab, word) =>
  nodes(lab, "The Munn tree of u").filter({ has: lab.page.locator("title", { hasText: new RegExp(`^${word}$`) }) });

test("a Munn tree grows as its word is read", async ({ lab, page }) => {
  await lab.open("inverse", "munn", FREE, { params: { u: "a b b^-1 a" } });
  await expect(lab.nodes.and(page.locator(".dim"))).toHaveCount(3);
  await lab.press("Forward");
  await expect(lab.sentence).toContainText("the vertex a is added");
  await expect(lab.nodes.and(page.locator(".dim"))).toHaveCount(2);
  await lab.press("Last step");
  await expect(lab.sentence).toContainText("4 vertices. Its final root is a2");
});

test("clicks grow a tree and its word follows", async ({ lab, page }) => {
  await lab.open("inverse", "draw", "inverse monoid ⟨a | ⟩", { params: { u: "1" } });
  await lab.nodes.and(page.locator(".dim")).first().click();
  await expect(lab.sentence).toContainText("aa−1, an idempotent");
  await vertex(lab, "a").click();
  await expect(lab.sentence).toContainText("this tree is a.");
});

test("trees are multiplied and ordered", async ({ lab }) => {
  await lab.open("inverse", "operations", FREE, { params: { u: "a b b^-1", v: "a" }, step: "last" });
  await expect(nodes(lab, "The tree of uv")).toHaveCount(4);
  await lab.set("operation", "order");
  await lab.press("Last step");
  await expect(lab.sentence).toContainText("u < v");
});

test("a typed tree is pruned leaf by leaf, and back", async ({ lab, page }) => {
  await lab.open("inverse", "pruning", FREE, { params: { u: "a^3 a^-4 a" } });
  await lab.type(BICYCLIC);
  await expect(lab.sentence).toContainText("A leaf may be pruned");
  await lab.press("Forward");
  await expect(lab.sentence).toContainText("the path from a2 to the leaf a3 spells a");
  await expect(lab.nodes.and(page.locator(".bad"))).toHaveCount(2);
  await lab.press("Last step");
  await expect(nodes(lab, "The Munn tree of u")).toHaveCount(2);
  await expect(lab.sentence).toContainText("with the word a−1a");
  for (const said of ["Write a,", "Write a−1,", "To read a word", "so it stays", "so it goes"]) {
    await lab.press("Back");
    await expect(lab.sentence).toContainText(said);
  }
  await expect(nodes(lab, "The Munn tree of u")).toHaveCount(3);
});

test("the chosen order of cuts shows where pruning fails", async ({ lab }) => {
  await lab.open("inverse", "pruning", NOT_POSITIVE, { params: { u: "a^-1 a b b^-1" } });
  await vertex(lab, "b").click();
  await expect(lab.sentence).toContainText("the leaf b spells ab");
  await lab.press("Last step");
  await expect(nodes(lab, "The Munn tree of u")).toHaveCount(1);
  await lab.press(/^Take .* first$/);
  await lab.press("Last step");
  await expect(nodes(lab, "The Munn tree of u")).toHaveCount(2);
  await expect(lab.sentence).toContainText("no canonical form");
});

test("a student prunes, and a wrong cut is explained", async ({ lab }) => {
  await lab.open("inverse", "pruning", POSITIVE, { params: { u: "a a^-1 b b^-1" }, moves: [] });
  await lab.move("b");
  await expect(lab.feedback).toContainText("would start at a−1, which is not in the tree");
  await vertex(lab, "a").click();
  await expect(lab.feedback).toContainText("It goes");
  await lab.press("Done: no leaf can go");
  await expect(nodes(lab, "The Munn tree of u")).toHaveCount(2);
  await expect(lab.sentence).toContainText("canonical form");
});

test("two words are compared by trees, or by Stephen's procedure", async ({ lab }) => {
  await lab.open("inverse", "compare", BICYCLIC, { params: { u: "a^-1 a", v: "a a^-1" }, step: "last" });
  await expect(lab.sentence).toContainText("has the vertex a−1 and that of v does not");
  await lab.open("inverse", "compare", COMMUTING, { params: { u: "a a b", v: "b a a" }, step: "last" });
  await expect(lab.sentence).toContainText("u = v");
});

test("the flower automaton is minimised", async ({ lab }) => {
  await lab.open("inverse", "flower", POSITIVE, { step: "last" });
  await expect(lab.panel("The flower automaton").locator(".edge")).toHaveCount(3);
  await expect(nodes(lab, "The minimal automaton")).toHaveCount(2);
});

test("Stephen's procedure sews and folds", async ({ lab }) => {
  await lab.open("inverse", "stephen", "inverse monoid ⟨a | a^3 = a^2⟩", { params: { u: "a^2" } });
  await lab.press("Forward");
  await expect(lab.nodes).toHaveCount(5);
  await lab.press("Forward");
  await expect(lab.sentence).toContainText("fold into state 1");
  await lab.press("Last step");
  await expect(lab.nodes).toHaveCount(1);
});

test("the Schützenberger automaton is drawn in the free group to a depth", async ({ lab, page }) => {
  await lab.open("inverse", "schutzenberger", BICYCLIC, { params: { u: "1", depth: "3" }, step: "last" });
  await expect(lab.nodes).toHaveCount(7);
  await expect(lab.nodes.and(page.locator(".dim"))).toHaveCount(3);
});

test("Benois's ε-arrows decide, and other relators go to Stephen's procedure", async ({ lab }) => {
  await lab.open("inverse", "benois", NOT_POSITIVE, { params: { u: "1", v: "b^-1 b" }, step: 3 });
  await expect(lab.sentence).toContainText("a new ε-arrow");
  await lab.press("Last step");
  await expect(lab.sentence).toContainText("lacks the vertex b−1");
  await lab.type("inverse monoid ⟨a, b | ab = 1⟩");
  await expect(lab.sentence).toContainText("the walk of ab ends at ab, not at 1");
  await lab.press("Run Stephen's procedure");
  await expect(lab.sentence).toContainText("starts from the Munn tree");
});

test("a word that misses an essential class is different", async ({ lab }) => {
  await lab.open("inverse", "classes", BICYCLIC, { params: { u: "a^-1 a", v: "a a^-1" }, step: "last" });
  await expect(lab.sentence).toContainText("never visits the essential class {a−1}");
});

test("the pushdown automaton shows its stack and accepts", async ({ lab }) => {
  await lab.open("inverse", "pushdown", BICYCLIC, { params: { u: "a^-1 a", v: "a^2 a^-3 a" }, step: 2 });
  await expect(lab.panel("The stack").locator("tbody tr")).toHaveCount(3);
  await lab.press("Last step");
  await expect(lab.sentence).toContainText("accepted");
});
