// Pruning, Todd–Coxeter and the automata constructions at a projector and on a phone, and pasted automata.

import { expect, test } from "./lab";

const NEW = { edition: "2" };
const COLLAPSING = "group ⟨a, b | a b a^-1 = b^2, b a b^-1 = a^2⟩";
const HALF_LOST = "  0 1\n->a b a\nb a c\nc d b\n*d d a\ne a c\nf g f\n*g g g\nh h h";

const screens = {
  "at a projector": async (lab) => {
    await lab.page.setViewportSize({ width: 1024, height: 768 });
    await lab.press("Present");
  },
  "on a phone": async (lab) => {
    await lab.page.setViewportSize({ width: 390, height: 844 });
    await lab.page.locator(".stepwise").evaluate((screen) => screen.scrollIntoView());
  },
};

for (const [where, prepare] of Object.entries(screens)) {
  test(`${where}, the row and the relator that a step names are in view`, async ({ lab, page }) => {
    const coxeter = "group ⟨a, b, c | a^2 = b^2 = c^2 = (ab)^3 = (bc)^5 = (ac)^2 = 1⟩";
    await lab.open("presentations", "todd-coxeter", coxeter, { params: NEW, step: 200 });
    await prepare(lab);
    for (let step = 201; step <= 208; step++) {
      await lab.press("Forward");
      await expect(page.locator("ml-player .count")).toContainText(`${step}`);
      const sentence = await lab.sentence.textContent();
      const [row] = /\d+(?=·)|(?<=merges into |reaches |leads to )\d+/.exec(sentence);
      await expect(lab.panel("Coset table").getByRole("rowheader", { name: row, exact: true })).toBeInViewport();
      if (sentence.startsWith("The relator"))
        await expect(lab.panel("Relator tables").locator("td:is(.good, .bad)")).toBeInViewport();
    }
    await expect(lab.sentence).toBeInViewport();
  });

  test(`${where}, pruning shows its word and P, and then reads the word off`, async ({ lab, page }) => {
    const params = { ...NEW, u: "x y y^-1 x^-1 y^-1" };
    await lab.open("inverse", "pruning", "inverse monoid ⟨x, y | x y y^-1 x^-1 = 1⟩", { params, step: 1 });
    await prepare(lab);
    await expect(page.locator(".unders li").first()).toContainText("xyy−1x−1y−1");
    await expect(page.locator(".unders li").last()).toHaveText(/P\s=\s\{1, x, xy\}\s*The empty word 1 does not count/);
    await expect(page.locator(".unders li").last()).toBeInViewport();
    await expect(lab.nodes.and(page.locator(".bad"))).toHaveText([/^xy/, /^xy/]);
    await lab.press("Last step");
    await lab.press("Back");
    await expect(lab.sentence).toContainText("Write y−1, and reach the final root");
    await expect(lab.panel("The word read").locator(".active")).toBeInViewport();
  });
}

test("a merged row stays in the table while the sentence names it", async ({ lab }) => {
  await lab.open("presentations", "todd-coxeter", COLLAPSING, { params: NEW });
  await lab.press("Next coincidence");
  await lab.press("Forward");
  await expect(lab.sentence).toContainText("merges into");
  const [, lost] = /(\d+) merges/.exec(await lab.sentence.textContent());
  await expect(lab.panel("Coset table").locator("th.bad")).toHaveText(lost);
});

test("left and right cosets are listed with their members", async ({ lab }) => {
  await lab.open("presentations", "cosets", "group ⟨a, b | a^2, b^3, (ab)^2⟩", { params: { subgroup: "a" } });
  await expect(lab.panel("Right cosets").locator("li").nth(1)).toHaveText(/2\s*Hb\s= \{b, ab\}/);
  await lab.set("cosets", "left");
  await expect(lab.panel("Left cosets").locator("li").nth(1)).toHaveText(/2\s*bH\s= \{b, ab−1\}/);
});

test("a pasted table is minimised, with or without the states that no word reaches", async ({ lab, page }) => {
  await lab.open("automata", "minimise", "a");
  await lab.type(HALF_LOST);
  await expect(lab.nodes.and(page.locator(".bad"))).toHaveCount(4);
  await lab.press("Forward");
  await expect(lab.nodes).toHaveCount(4);
  await lab.press("Back");
  await lab.press("Keep all states in the table");
  await expect(lab.panel("Suffixes").locator("tbody tr")).toHaveCount(7);
  await lab.press("Last step");
  await expect(lab.sentence).toContainText("minimal automaton, with 4 states");
});

test("subsets starts from the automaton that was just built", async ({ lab }) => {
  await lab.open("automata", "nfa", String.raw`$(0 \cup 1)^* 01$`, { step: "last" });
  await expect(lab.nodes).toHaveCount(12);
  await lab.press("Make it deterministic");
  await expect(lab.panel("Given automaton").locator(".node")).toHaveCount(12);
});
