import { readFile } from "node:fs/promises";
import { expect, test } from "./lab";

const GUESSER = "start 1\naccept 1\n1 -b-> 2\n1 -> 3\n2 -a-> 2\n2 -a, b-> 3\n3 -a-> 1";
const WASTEFUL = "start p\naccept q, r\np -a-> q -a-> r -a-> q\np -b-> x -b-> y -b-> x\nlost -a-> p";

test("(ab)* leads to its monoid of six elements in the presentations lab", async ({ lab }) => {
  await lab.open("automata", "automaton", "a");
  await lab.type("(ab)*");
  await expect(lab.verdict).toContainText("6 elements");
  await lab.view("Monoid");
  await expect(lab.sentence).toContainText("The syntactic monoid has 6 elements");
  await expect(lab.sentence).toContainText("is star-free");
  await lab.press("Cayley graph");
  await expect(lab.editor).toContainText("monoid ⟨a, b |");
  await expect(lab.nodes).toHaveCount(6);
  await expect(lab.verdict).toContainText("6 elements");
});

test("an expression is shown as its minimal automaton, and its words run on a click", async ({ lab }) => {
  await lab.open("automata", "automaton", "(ab)*");
  await expect(lab.nodes).toHaveCount(2);
  await lab.set("failure", "on");
  await expect(lab.nodes).toHaveCount(3);
  await lab.view("Words");
  await expect(lab.sentence).toContainText("infinite");
  await lab.panel("First words").getByRole("button").nth(2).click();
  await expect(lab.sentence).toContainText("Before it reads abab");
});

test("a run lights every state that the automaton can be in", async ({ lab, page }) => {
  await lab.open("automata", "run", GUESSER, { params: { word: "baa" }, step: 1 });
  await lab.press("Forward");
  await expect(lab.nodes.and(page.locator(".active"))).toHaveCount(2);
  await lab.press("Last step");
  await expect(lab.sentence).toContainText("accepted");
});

test("the constructions hand their results on, from an expression back to an expression", async ({ lab }) => {
  await lab.open("automata", "nfa", "(a|b)*a", { step: "last" });
  await expect(lab.nodes).toHaveCount(10);
  await lab.press("Make it deterministic");
  await lab.press("Last step");
  await expect(lab.sentence).toContainText("has 3 states");
  await lab.press("Minimise it");
  await lab.press("Last step");
  await expect(lab.nodes).toHaveCount(2);
  await lab.press("Use this automaton");
  await lab.view("Automaton to expression");
  await lab.press("Last step");
  await lab.press("Use this expression");
  await lab.view("Compare");
  await lab.set("other", "(a|b)*a");
  await expect(lab.sentence).toContainText("are equal");
  await lab.set("other", "b*a^+");
  await expect(lab.sentence).toContainText("aba is in L but not in M");
});

test("useless states go", async ({ lab }) => {
  await lab.open("automata", "trim", WASTEFUL);
  await expect(lab.nodes).toHaveCount(6);
  await lab.press("Last step");
  await expect(lab.nodes).toHaveCount(4);
});

test("suffixes, pumping and operations follow their controls", async ({ lab }) => {
  await lab.open("automata", "suffixes", "(a|b)*abb");
  await lab.set("v", "ab");
  await expect(lab.sentence).toContainText("The suffix b tells them apart");
  await lab.open("automata", "pump", "a(bc)*d");
  await lab.set("i", "3");
  await expect(lab.sentence).toContainText("abcbcbcd");
  await lab.open("automata", "operations", "aa, bab, abaa");
  await lab.set("operation", "ideal-generators");
  await expect(lab.panel("First words").getByRole("listitem")).toHaveText(["aa", "bab"]);
});

test("an automaton is drawn by clicking", async ({ lab, page }) => {
  await lab.open("automata", "draw", "start q0\naccept");
  await page
    .locator(".mains svg")
    .first()
    .click({ position: { x: 30, y: 30 } });
  await expect(lab.nodes).toHaveCount(2);
  await lab.nodes.filter({ hasText: "0" }).click();
  await expect(lab.sentence).toContainText("Now click");
  await lab.nodes.filter({ hasText: "1" }).click();
  await expect(lab.editor).toContainText("q0 -a-> q1");
  await lab.set("tool", "accept");
  await lab.nodes.filter({ hasText: "1" }).click();
  await expect(lab.verdict).toContainText("Finite language: 1 word");
});

test("a JFLAP file is saved, opened again and turned into arrows", async ({ lab, page }) => {
  await lab.open("automata", "automaton", GUESSER);
  const [download] = await Promise.all([page.waitForEvent("download"), lab.press("Save for JFLAP")]);
  const file = {
    name: download.suggestedFilename(),
    mimeType: "text/xml",
    buffer: await readFile(await download.path()),
  };
  expect(file.name).toBe("automaton.jff");
  await lab.open("automata", "automaton", "a");
  await page.getByRole("button", { name: "More: files" }).click();
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(lab.reading).toContainText("a JFLAP file: a nondeterministic automaton with 3 states and 6 arrows");
  await lab.press("Turn it into arrows");
  await expect(lab.editor).toContainText("2 -a, b-> 3");
});

test("the subset construction is practised by typing and by clicking", async ({ lab }) => {
  await lab.open("automata", "subsets", GUESSER, { moves: [] });
  await lab.move("1");
  await expect(lab.feedback).toContainText("3 is missing");
  await lab.move("1, 3");
  await expect(lab.feedback).toContainText("start set");
  await lab.panel("Sets").getByText("?", { exact: true }).last().click();
  await lab.nodes.filter({ hasText: "2" }).first().click();
  await expect(lab.feedback).toContainText("a new set, B = {2}");
});
