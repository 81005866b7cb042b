import { test, expect } from "./lab";

test("a presentation of no kind says how it was read, and switches", async ({ lab }) => {
  await lab.open("presentations", "formats", "⟨a | a^5 = a^2⟩");
  await expect(lab.reading).toContainText("No kind is given");
  await expect(lab.verdict).toContainText("5 elements");
  await lab.press("Read as a group");
  await expect(lab.editor).toHaveText("group ⟨a | a^5 = a^2⟩");
  await expect(lab.verdict).toContainText("3 elements");
});

test("a GAP session is read, and goes out again for KBMAG", async ({ lab }) => {
  await lab.open("presentations", "formats", 'gap> F := FreeGroup("a");;\ngap> G := F / [F.1^3];;\ngap> Size(G);\n3');
  await expect(lab.reading).toContainText("this is skipped: “Size(G)”");
  await expect(lab.panel("LaTeX")).toContainText(String.raw`\mathrm{Gp}\langle a \mid a^{3} = 1 \rangle`);
  await lab.set("format", "kbmag");
  await expect(lab.panel("KBMAG")).toContainText("[a^3, IdWord]");
});

test("an inverse monoid opens in its own lab", async ({ lab, page }) => {
  await lab.open("presentations", "formats", "Inv⟨a | aA = 1⟩");
  await lab.press("Open in the inverse monoids lab");
  await expect(lab.reading).toContainText("Read as the inverse monoid");
  await expect(page.getByRole("button", { name: "Open in the inverse monoids lab" })).toHaveCount(0);
});

test("where the kinds differ, each verdict is one click away", async ({ lab }) => {
  await lab.open("presentations", "formats", "⟨x, y | xyx = yxy, x³ = y²⟩");
  await expect(lab.verdict).toContainText("16 elements");
  await expect(lab.reading).toContainText(/As a monoid\s+16 elements/);
  await expect(lab.reading).toContainText(/As a semigroup\s+15 elements/);
  await lab.reading.getByRole("button", { name: /As a group\s+1 element/ }).click();
  await expect(lab.editor).toHaveText("group ⟨x, y | xyx = yxy, x³ = y²⟩");
  await expect(lab.verdict).toContainText("Finite: 1 element");
  await expect(lab.reading).not.toContainText("As a monoid");
});

test("a parameter gets a slider, which outlasts a value that gives an error", async ({ lab }) => {
  await lab.open("presentations", "formats", "group ⟨r, f | r^(n/2), f^2, (rf)^2⟩");
  await expect(lab.verdict).toContainText("4 elements");
  const slider = lab.reading.getByRole("slider", { name: "n" });
  await slider.press("ArrowRight");
  await expect(lab.reading).toContainText("not a whole number");
  await slider.press("ArrowRight");
  await expect(lab.editor).toContainText("n = 6");
  await expect(lab.verdict).toContainText("6 elements");
  await lab.press("Table for a range of n");
  await lab.panel("Sizes and names").getByRole("button", { name: "10 elements" }).click();
  await expect(lab.editor).toContainText("n = 10");
});

test("permutations get relations, and compose from either side", async ({ lab }) => {
  await lab.open("presentations", "formats", "⟨(1 2 3 4), (1 2)⟩");
  await expect(lab.verdict).toContainText("24 elements");
  await expect(lab.panel("LaTeX")).toContainText("(a b)^{3} = 1");
  await expect(lab.reading).toContainText("a acts first");
  await lab.press("Compose right to left");
  await expect(lab.reading).toContainText("b acts first");
});
