import { readFileSync } from "node:fs";
import { expect, MERGING, test } from "./lab";

const D3 = "group ⟨r, s | r^3, s^2, (rs)^2⟩";

async function exported(lab, format) {
  if (!(await lab.page.locator("dialog").count())) await lab.press("Export");
  const [download] = await Promise.all([
    lab.page.waitForEvent("download"),
    lab.page.locator("dialog").getByRole("button", { name: format, exact: true }).first().click(),
  ]);
  return readFileSync(await download.path());
}

const matches = (file, pattern) => file.toString().match(pattern)?.length;

test("a graph exports as SVG, PNG, DOT and TikZ", async ({ lab, page }) => {
  await lab.open("presentations", "cayley", D3);
  const [svg, png, dot, tikz] = [
    await exported(lab, "SVG"),
    await exported(lab, "PNG"),
    await exported(lab, "DOT"),
    await exported(lab, "TikZ"),
  ];
  expect([matches(dot, /^ {2}n\d+ \[/gm), matches(dot, /^ {2}n\d+ -> /gm), matches(dot, /dir="none"/g)]).toEqual([
    6, 9, 3,
  ]);
  expect([
    matches(tikz, /\\node\[vertex/g),
    matches(tikz, /\\draw\[->, letter 1\]/g),
    matches(tikz, /\\draw\[-, letter 2\]/g),
  ]).toEqual([6, 6, 3]);
  expect(svg.toString()).not.toContain("var(");
  const seen = await page.evaluate(
    async ([source, data]) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
      pen.drawImage(image, 0, 0);
      const inked = pen.getImageData(0, 0, image.width, image.height).data.filter((value) => value < 128).length;
      return {
        nodes: new DOMParser().parseFromString(source, "image/svg+xml").querySelectorAll(".node").length,
        isInked: inked > 5000,
      };
    },
    [svg.toString(), png.toString("base64")],
  );
  expect(seen).toEqual({ nodes: 6, isInked: true });
});

test("users' letters stay text in an SVG file", async ({ lab, page }) => {
  await lab.open("automata", "automaton", 'a"<b>""&"');
  const labels = await page.evaluate(
    (source) =>
      [...new DOMParser().parseFromString(source, "image/svg+xml").querySelectorAll("text")].map(
        (text) => text.textContent,
      ),
    (await exported(lab, "SVG")).toString(),
  );
  expect(labels).toEqual(expect.arrayContaining(["<b>", "&"]));
});

test("TikZ writes a barred letter with its bar", async ({ lab }) => {
  await lab.open(
    "presentations",
    "cayley",
    String.raw`monoid < a, \bar{a} | a^2 = 1, \bar{a}^2 = \bar{a}, a\bar{a} = \bar{a} >`,
  );
  const tikz = (await exported(lab, "TikZ")).toString();
  expect(tikz).toContain(String.raw`{$\bar{a}$}`);
  expect(tikz).not.toContain("U+");
});

test("a handout states the problem, and holds the steps that were chosen", async ({ lab, page }) => {
  await lab.open("automata", "run", "(ab)*a", { params: { word: "ababa" } });
  await lab.press("Export");
  await page.getByLabel("Steps").fill("1, 99");
  await page.getByRole("button", { name: "Printable handout" }).click();
  await expect(lab.notice).toContainText("There is no step 99");
  await page.getByLabel("Steps").fill("0, 2 - 3, last");
  await page.setContent((await exported(lab, "Printable handout")).toString());
  await expect(page.locator("section > p > strong:first-child")).toHaveText([
    "Step 0.",
    "Step 2.",
    "Step 3.",
    /Step [5-9]\./,
  ]);
  await expect(page.locator(".problem")).toContainText(/\(ab\)\*a.*ababa/s);
});

test("a table exports whole, though only a part is on screen", async ({ lab }) => {
  await lab.open("presentations", "table", "group ⟨a | a^100⟩");
  const rows = (await exported(lab, "CSV"))
    .toString()
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
  expect([rows.length, ...new Set(rows.map((row) => row.length))]).toEqual([101, 101]);
  expect(rows[rows.findIndex(([name]) => name === "a⁴⁰")][rows[0].indexOf("a³⁰")]).toBe("a⁻³⁰");
  expect(matches(await exported(lab, "LaTeX"), / \\\\/g)).toBe(101);
});

test("a handout holds the proofs of folded lemmas", async ({ lab, page }) => {
  const trivial = "group ⟨a, b, c | a^-1 b a = b^2, b^-1 c b = c^2, c^-1 a c = a^2⟩";
  await lab.open("presentations", "derivation", trivial, { params: { u: "a", v: "1" } });
  await page.setContent((await exported(lab, "Printable handout")).toString());
  await expect(page.locator("details details li").first()).toBeAttached();
  await expect(page.locator("details:not(:has(li))")).toHaveCount(0);
});

test("a run exports as a handout with every step", async ({ lab, page }) => {
  await lab.open("presentations", "node-merge", MERGING, { step: "last" });
  const [last, sentence] = [
    Number(/\d+$/.exec(await page.locator("ml-player .count").textContent())),
    await lab.sentence.textContent(),
  ];
  await page.setContent((await exported(lab, "Printable handout")).toString());
  await expect(page.locator("section")).toHaveCount(last + 1);
  await expect(page.locator("section").last()).toContainText(sentence);
  await expect(page.locator("section").last().locator("svg .node")).toHaveCount(2);
});
