import { test, expect } from "./lab";

const fiveToTwo = "⟨b, c | bb = b, cc = c, bcb = b, cbc = c, b^5 = c^5⟩";
const tetrahedron = "group ⟨a, b | a^2, b^3, (ab)^3⟩";

test("node merging steps from five nodes to two and back", async ({ lab }) => {
  await lab.open("presentations", "node-merge", "monoid ⟨a | a^2 = a⟩");
  await lab.type(fiveToTwo);
  await expect(lab.panel("Relations")).toContainText("b5");
  await lab.press("Next graph");
  await expect(lab.nodes).toHaveCount(5);
  await lab.press("Forward");
  await expect(lab.sentence).toContainText("the walk b5 ends at b and the walk c5 at c");
  for (const nodes of [4, 3, 2]) {
    await lab.press("Next graph");
    await expect(lab.nodes).toHaveCount(nodes);
  }
  for (const nodes of [3, 3, 4, 4, 5]) {
    await lab.press("Back");
    await expect(lab.nodes).toHaveCount(nodes);
  }
});

test("a student merges nodes, and a wrong pair is explained", async ({ lab }) => {
  await lab.open("presentations", "node-merge", fiveToTwo, { moves: [] });
  await lab.move("1, b");
  await expect(lab.feedback).toContainText("different elements");
  await lab.move("bc, b");
  await expect(lab.nodes).toHaveCount(4);
});

test("Todd–Coxeter finds an order and an index by either strategy", async ({ lab }) => {
  await lab.open("presentations", "todd-coxeter", tetrahedron, { step: 2 });
  await expect(lab.panel("Trace")).toContainText("from 1");
  await expect(lab.sentence).toContainText("deduce 2·a");
  await lab.press("Last step");
  await expect(lab.nodes).toHaveCount(12);
  await lab.set("strategy", "felsch");
  await lab.set("subgroup", "b");
  await expect(lab.sentence).toContainText("Felsch");
  await lab.press("Last step");
  await expect(lab.sentence).toContainText("index 4");
});

test("a student fills a coset table by clicking and typing", async ({ lab }) => {
  await lab.open("presentations", "todd-coxeter", "group ⟨a | a^2⟩", { moves: [] });
  await lab.panel("Coset table").getByText("?").first().click();
  await expect(lab.panel("Coset table").locator("td.active")).toHaveCount(1);
  await lab.press("new");
  await expect(lab.nodes).toHaveCount(2);
  await lab.move("2 a = 2");
  await expect(lab.feedback).toContainText("but not as 2");
  await lab.move("2 a = 1");
  await expect(lab.sentence).toContainText("2 elements");
});

test("cosets show the Schreier graph and the permutations", async ({ lab }) => {
  await lab.open("presentations", "cosets", tetrahedron, { params: { subgroup: "b" } });
  await expect(lab.nodes).toHaveCount(4);
  await expect(lab.panel("Permutations")).toContainText("(1 2)(3 4)");
  await lab.nodes.filter({ hasText: "2" }).click();
  await expect(lab.sentence).toContainText("lies in coset 2");
});
