import { expect, test } from "./lab";

const CUBE = "group ⟨a, b | a^2, b^3, (ab)^4⟩";

test("the verdict names the group, and leads to the isomorphism", async ({ lab }) => {
  await lab.open("presentations", "cayley", CUBE);
  await expect(lab.verdict.locator(".headline")).toHaveText("Finite: 24 elements, the symmetric group S4");
  await expect(lab.verdict).toContainText(/SmallGroup\(24,\s12\)/);
  await lab.press(/proved by an isomorphism/);
  await expect(lab.panel("What the name stands for")).toContainText("(1 2 3 4)");
  await lab.press("Check the relations");
  await expect(lab.sentence).toContainText("gives a homomorphism");
  await lab.type("group ⟨a, b | ababa⟩");
  await expect(lab.verdict.locator(".headline")).toHaveText("Infinite group, the infinite cyclic group ℤ");
});

test("a typed name is compared with another", async ({ lab }) => {
  await lab.open("presentations", "isomorphism", "C2 x S3", { params: { other: "D6" } });
  await expect(lab.sentence).toContainText("Isomorphic.");
  await lab.set("other", "A4");
  await expect(lab.sentence).toContainText(/Not isomorphic.*order 2 is 7 in the first,\sand 3/);
});

test("the structure of a group leads to its derived subgroup and the quotient", async ({ lab }) => {
  await lab.open("presentations", "structure", CUBE);
  await lab
    .panel("5 conjugacy classes")
    .getByRole("button", { name: /Order 4/ })
    .click();
  await expect(lab.sentence).toContainText("has the order 4. Its conjugacy class has 6 elements");
  await lab
    .panel("The group")
    .getByRole("button", { name: /Derived subgroup/ })
    .click();
  await expect(lab.sentence).toContainText(/alternating group A4.*The quotient is the cyclic group C2/);
  await expect(lab.nodes).toHaveCount(30);
  await lab.nodes.filter({ hasText: "D4" }).first().click();
  await expect(lab.sentence).toContainText("index 3 and is not normal");
  await lab.press("Cosets in the graph");
  await expect(lab.sentence).toContainText("3 left cosets");
});

test("the structure of a monoid names the group of each regular D-class", async ({ lab }) => {
  await lab.open("presentations", "structure", "T3");
  await expect(lab.panel("The group of each regular D-class")).toContainText(
    /S3, of order 6.*C2, of order 2.*trivial/s,
  );
});

test("an infinite group lists its subgroups of low index", async ({ lab }) => {
  await lab.open("presentations", "subgroups", "group ⟨s, t | s^2, t^3⟩");
  await expect(lab.sentence).toContainText("index up to 6 fall into 15 conjugacy classes");
  await lab.press(/Index 5/);
  await expect(lab.sentence).toContainText("has index 5 and is not normal");
});

test("a subgroup of infinite index has a ball of cosets and a test of membership", async ({ lab }) => {
  const params = { subgroup: "a", radius: "2", element: "t^2 a t^-2" };
  await lab.open("presentations", "cosets", "group ⟨a, t | t a t^-1 = a^2⟩", { params });
  await expect(lab.nodes).toHaveCount(10);
  await expect(lab.sentence).toContainText("lies in H");
  await lab.set("element", "t^-1 a t");
  await expect(lab.sentence).toContainText("does not lie in H");
});

test("folding merges nodes until the rank and the index can be read", async ({ lab }) => {
  await lab.open("presentations", "folding", "F2", { params: { subgroup: "a^2, ab, ab^-1" } });
  await expect(lab.nodes).toHaveCount(4);
  await lab.press("Forward");
  await expect(lab.sentence).toContainText("Two arrows with the letter a leave node 1, to the nodes 2 and 3.");
  await lab.press("Last step");
  await expect(lab.nodes).toHaveCount(2);
  await expect(lab.sentence).toContainText(/rank 3.*its index is 2/);
});
