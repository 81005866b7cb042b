// Measures the built site in Chromium.

import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { runnerImport } from "vite";
import { launchOptions } from "../chromium.mjs";
import { serve } from "../static-server.mjs";
import { report } from "./report.mjs";

const load = async (file) => (await runnerImport(file, { configFile: false })).module;
const [{ labs }, { encodeLink }] = [await load("./www/labs/index.ts"), await load("./www/state/link.ts")];
const { run } = await import("../../dist/package/node.js");
const { address, close } = await serve("dist/site");
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1360, height: 820 }, reducedMotion: "reduce" });
const TRIVIAL = "monoid ⟨z | z = 1⟩";

await page.addInitScript(() => {
  window.root = () => document.querySelector("monoid-lab").shadowRoot;
  const tick = () => new Promise((resolve) => setTimeout(resolve));
  /** Milliseconds from an act until every answer is drawn and the browser has begun to paint it. */
  window.timed = async (act) => {
    const start = performance.now();
    act();
    do await tick();
    while (window.root().querySelector("[aria-busy=true]"));
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  };
  window.send = (name, detail) =>
    window
      .root()
      .querySelector(".stage")
      .dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
});

async function open(view, input, params = {}) {
  await page.goto("about:blank");
  await page.goto(
    `${address}#${await encodeLink({ lab: "presentations", view, input, params, step: 0, moves: null })}`,
  );
  await page.locator(".stage[aria-busy=false]").waitFor({ timeout: 60_000 });
}

const timed = (name, detail) =>
  page.evaluate(([name, detail]) => window.timed(() => window.send(name, detail)), [name, detail]);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function weight() {
  const A5 = "group ⟨a, b | a^2, b^3, (ab)^5⟩";
  const embeds = [
    [600, "presentations", "cayley", A5],
    [600, "presentations", "table", A5],
    [600, "presentations", "node-merge", "monoid ⟨a | a^6 = 1, a^40 = 1⟩"],
    [600, "presentations", "knuth-bendix", A5],
    [600, "inverse", "pruning", ""],
    [900, "presentations", "gilman", "group ⟨a, b | ab = ba⟩"],
    [900, "presentations", "van-kampen", "group ⟨a, b | ab = ba⟩"],
    [900, "presentations", "subgroups", A5],
    [900, "automata", "automaton", ""],
    [900, "thompson", "element", ""],
    [600, "presentations", "cayley", "group ⟨a, b | a^2, b^3, (ab)^7⟩"],
    // A name needs the whole engine.
    [600, "presentations", "cayley", "S4"],
  ];
  for (const [most, lab, view, input] of embeds) {
    const files = new Set();
    const note = (request) => request.url().startsWith(address) && files.add(request.url().slice(address.length));
    await page.route(`${address}weigh`, (route) =>
      route.fulfill({
        contentType: "text/html; charset=utf-8",
        body: `<script type="module" src="monoid-lab.js"></script><monoid-lab lab="${lab}" view="${view}" step="2">${input}</monoid-lab>`,
      }),
    );
    page.on("request", note);
    await page.goto(`${address}weigh`);
    await page.locator(".mains .panel :is(svg, canvas, table, ul, ol)").first().waitFor();
    page.off("request", note);
    const sizes = [...files]
      .filter((file) => file.includes(".") && file !== "favicon.ico")
      .map((file) => [file, gzipSync(readFileSync(`dist/site/${file}`), { level: 9 }).length / 1000]);
    report(
      `Gzipped before an embed's first picture (${view} ${input})`,
      sizes.reduce((sum, [, size]) => sum + size, 0),
      "KB",
      most,
      sizes.map(([file, size]) => `${file} ${size.toFixed(0)}`).join(", "),
    );
  }
}

async function keystroke(view, input, params) {
  await open(view, input, params);
  await timed("ml-input", TRIVIAL);
  // A changed text is never in the cache, so each of these is computed afresh.
  const three = [];
  for (const spaces of [" ", "  ", "   "]) three.push(await timed("ml-input", input + spaces));
  return median(three);
}

/** The kinds of drawing that take the most work, up to 200 elements. */
async function drawings() {
  const psl = "group ⟨a, b | a^2, b^3, (ab)^7, [a, b]^4⟩";
  const cases = [
    ["a symmetric drawing of 55 elements", "cayley", "group ⟨a, b | a^11, b^5, b^-1 a b = a^3⟩"],
    ["a symmetric drawing of 168 elements", "cayley", psl],
    ["a symmetric drawing of 200 elements", "cayley", "group ⟨a, b | a^25, b^8, b^-1 a b = a^7⟩"],
    ["168 elements by cosets", "cayley", psl, { colour: "cosets", subgroup: "ab" }],
    [
      "a monoid of 180 elements",
      "cayley",
      "monoid ⟨a, b, c | a^6 = 1, b^6 = b^5, c^5 = c^2, ab = ba, ac = ca, bc = cb⟩",
    ],
    ["a mosaic of 168 elements", "table", psl],
  ];
  for (const [title, view, input, params] of cases)
    report(`Keystroke to ${title}`, await keystroke(view, input, params), "ms", 100);
}

async function keystrokes() {
  const [{ examples, families }] = labs;
  const entries = [...examples, ...families.map((family) => ({ ...family, input: family.input(family.usual) }))];
  const times = [];
  for (const { title, input, view, params } of entries) {
    const { size } = await run({ task: "size", presentation: input, limits: { seconds: 1 } });
    if (!(Number(size) <= 200)) continue;
    times.push([await keystroke(view, input, params), title]);
  }
  const [worst, title] = times.toSorted((a, b) => b[0] - a[0])[0];
  report(
    `Keystroke to verdict and picture, median of ${times.length} gallery entries`,
    median(times.map(([time]) => time)),
    "ms",
    100,
  );
  report("The slowest of them", worst, "ms", 100, title);
}

async function steps() {
  const runs = [
    ["todd-coxeter", "group ⟨a, b | a^8, b^7, (ab)^2, (a^-1 b)^3⟩"],
    ["knuth-bendix", "group ⟨a, b | a^2, b^3, (ab)^7, [a, b]^8⟩"],
    ["knuth-bendix", "monoid ⟨a, b | aba = bab⟩"],
  ];
  for (const [view, input] of runs) {
    await open(view, input);
    const step = async () =>
      Number((await page.locator("ml-player .count").textContent()).replaceAll(",", "").match(/\d+/));
    for (let tries = 0; tries < 60 && (await step()) < 100_000; tries++) await timed("ml-step", 100_000);
    const last = await step();
    const [forward, scrub] = [[], []];
    for (let i = 1; i <= 20; i++) {
      const to = Math.floor(((i * 0.618) % 1) * (last - 1));
      scrub.push(await timed("ml-step", to));
      forward.push(await timed("ml-step", to + 1));
    }
    const spread = (times) => `slowest of 20: ${Math.max(...times).toFixed(0)} ms`;
    report(
      `A step in a run of ${last.toLocaleString("en")} (${view}), median`,
      median(forward),
      "ms",
      50,
      spread(forward),
    );
    report(`A scrub in it, median`, median(scrub), "ms", 50, spread(scrub));
  }
}

async function hardWork() {
  await open("cayley", TRIVIAL);
  await page.locator(".cm-content").waitFor();
  const [longest, tasks] = await page.evaluate(async () => {
    const tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ entryTypes: ["longtask"] });
    let [longest, before] = [0, performance.now()];
    window.send("ml-input", "group ⟨a, b, c, d | a^-1 b a = b^2, b^-1 c b = c^2, c^-1 d c = d^2, d^-1 a d = a^2⟩");
    for (const end = before + 5000; before < end; before = performance.now()) {
      await new Promise((resolve) => setTimeout(resolve));
      longest = Math.max(longest, performance.now() - before);
    }
    // One long task on purpose shows that the browser reports them.
    while (performance.now() < before + 60);
    await new Promise((resolve) => setTimeout(resolve, 200));
    return [longest, tasks.length - 1];
  });
  if (tasks < 0) throw new Error("This browser does not report long tasks.");
  report("Main-thread tasks over 50 ms in 5 s of a hard computation", tasks, "", 0);
  report("Longest wait for a timer in that time", longest, "ms");
}

async function largeGraphs() {
  await open("cayley", TRIVIAL);
  report(
    "Layout and picture of 1,092 nodes",
    await timed("ml-input", "group ⟨a, b | a^2, b^3, (ab)^7, [a, b]^6⟩"),
    "ms",
    1000,
  );
  report(
    "Layout and picture of 10,752 nodes",
    await timed("ml-input", "group ⟨a, b | a^2, b^3, (ab)^7, [a, b]^8⟩"),
    "ms",
  );
  await page.mouse.move(800, 400);
  await page.mouse.down();
  await page.evaluate(() => {
    window.frameTimes = [];
    const note = (time) => window.frameTimes.push(time) && requestAnimationFrame(note);
    requestAnimationFrame(note);
  });
  await page.mouse.move(1000, 550, { steps: 60 });
  const frames = await page.evaluate(() => window.frameTimes);
  await page.mouse.up();
  report("A frame while panning them, median", median(frames.slice(1).map((time, i) => time - frames[i])), "ms", 20);
}

const parts = { weight, keystrokes, drawings, steps, hardWork, largeGraphs };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) await parts[name]();
await browser.close();
close();
