// The page stays alive whatever the engine meets.

import { ENDLESS, expect, test } from "./lab";

test("the site opens on a worked example, and results follow typing", async ({ lab, page }) => {
  await page.goto(lab.site);
  await expect(lab.nodes).toHaveCount(12);
  await lab.type("group < r, s | r^5, s^2, (rs)^2 >");
  await expect(lab.verdict).toContainText("Finite: 10 elements");
  await expect(lab.nodes).toHaveCount(10);
});

test("an error is underlined and explained", async ({ lab, page }) => {
  await page.goto(lab.site);
  await lab.type("# 𝔾\ngroup ⟨a, b | a^2, (ac)^5⟩");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("c");
  await expect(lab.reading).toContainText("generator");
  await lab.type("group ⟨a | a^2⟩");
  await expect(page.locator(".cm-lintRange-error, .error")).toHaveCount(0);
});

test("an endless run shows progress, can be stopped and can go on", async ({ lab, page }) => {
  await page.goto(lab.site);
  await lab.type(ENDLESS);
  await expect(lab.verdict.locator(".working")).toContainText(/\d/);
  await lab.press("Knuth–Bendix");
  await lab.press("Forward");
  await expect(page.locator("ml-player")).toContainText("step 1 of");
  await lab.verdict.getByRole("button", { name: "Stop" }).click();
  await expect(lab.verdict).toContainText("Stopped");
  await expect.poll(() => page.workers().length).toBe(1);
  await lab.verdict.getByRole("button", { name: "Keep going" }).click();
  await expect(lab.verdict).toContainText("Working");
  await lab.type("group < a | a^4 >");
  await expect(lab.verdict).toContainText("4 elements");
});

test("the time limit gives unknown, with what was tried", async ({ lab, page }) => {
  await page.goto(lab.site);
  await lab.type(ENDLESS);
  await expect(lab.verdict).toContainText(/Unknown.*Knuth–Bendix.*Keep going/s);
});

test("an old answer never replaces a newer one", async ({ lab, page }) => {
  await page.addInitScript(
    `sizes = []; addEventListener("monoid-answer", ({ detail }) => sizes.push([detail.input, detail.text]))`,
  );
  await page.goto(lab.site);
  for (let n = 2; n < 30; n++) await lab.type(n % 3 === 0 ? ENDLESS : `group < a | a^${n} >`);
  await expect(lab.verdict).toContainText("29 elements");
  await expect(lab.nodes).toHaveCount(29);
  const typed = (await page.evaluate("sizes")).filter(([input]) => input.startsWith("group < a |"));
  const sizes = typed.map(([input]) => Number(/\d+/.exec(input)));
  expect(typed.map(([, text]) => text)).toEqual(sizes.map((n) => `Finite: ${n} elements`));
  expect(sizes).toEqual([...sizes].sort((a, b) => a - b));
});

test("a worker that traps is restarted, and the text stays", async ({ lab, page }) => {
  await page.goto(lab.site);
  await expect(lab.nodes).toHaveCount(12);
  await expect(page.locator(".root")).toHaveAttribute("aria-busy", "false");
  // Every call that does any work reads the clock.
  await page.workers()[0].evaluate(() => {
    performance.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await lab.type("group < a | a^5 >");
  await expect(page.locator(".left")).toContainText("has been restarted");
  await expect(lab.editor).toHaveText("group < a | a^5 >");
  await lab.press("Try again");
  await expect(lab.reading).toContainText("a5 = 1");
  await expect(lab.nodes).toHaveCount(5);
});

test("an engine that fails to load gives a plain message, and can be tried again", async ({ lab, page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto(lab.site);
  await expect(lab.verdict).toContainText("could not be loaded");
  await page.unroute("**/*.wasm");
  await lab.press("Try again");
  await expect(lab.nodes).toHaveCount(12);
});

test("a file that the server replaces with a page is named", async ({ lab, page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html>Log in" }));
  await page.goto(lab.site);
  await expect(lab.verdict).toContainText(`${lab.site}monoidlab.wasm could not be loaded. The server sent a web page`);
});

test("a slow download shows progress, and one that stalls is named", async ({ lab, page }) => {
  await page.clock.install();
  await page.route("**/*.wasm", () => undefined);
  await page.goto(lab.site);
  await expect(page.locator(".stage")).toContainText("Loading the engine");
  await page.clock.fastForward(21_000);
  await expect(page.locator(".stage")).toContainText(
    /monoidlab\.wasm could not be loaded. Nothing came for 20 seconds/,
  );
  await page.unroute("**/*.wasm");
  await lab.press("Try again");
  await expect(lab.nodes).toHaveCount(12);
});

test("text beyond the limits is refused", async ({ lab, page }) => {
  await page.goto(lab.site);
  await lab.type("group < a | ((a^1000)^1000)^1000 >");
  await expect(lab.reading).toContainText("10 million");
});

test("markup in users' text stays text", async ({ lab, page }) => {
  const markup = '<img src=x onerror="throw 1">';
  await lab.open("presentations", markup, `group < a | ${markup} >`, { params: { u: markup } });
  await expect(lab.reading.locator(".error")).toBeVisible();
  await lab.open("automata", "automaton", 'a"<img src=x>""&"');
  await expect(lab.edges).toHaveCount(3);
  await expect(page.locator("img")).toHaveCount(0);
});

test("memory stays flat over a thousand edits", async ({ lab, page }) => {
  await page.addInitScript(() => {
    // Keeps hold of the engine's memory, in the worker that the page starts from a Blob.
    const probe = `{ const Made = WebAssembly.Instance; WebAssembly.Instance = function (...given) { return (self.engine = new Made(...given)); }; WebAssembly.Instance.prototype = Made.prototype; }`;
    window.Blob = class extends Blob {
      constructor(parts, options) {
        super(options?.type?.includes("javascript") ? [probe, ...parts] : parts, options);
      }
    };
  });
  await page.goto(lab.site);
  await expect(lab.nodes).toHaveCount(12);
  const tools = await page.context().newCDPSession(page);
  const memoryAfter = async (from, to) => {
    await lab.editor.evaluate(
      async (editor, [from, to]) => {
        for (let n = from; n < to; n++) {
          const answered = new Promise((resolve) => addEventListener("monoid-answer", resolve, { once: true }));
          editor.dispatchEvent(
            new CustomEvent("ml-input", {
              detail: `group < r, s | r^${(n % 7) + 2}, s^2, (rs)^2 > # ${n}`,
              bubbles: true,
            }),
          );
          await answered;
        }
      },
      [from, to],
    );
    await lab.settled();
    await tools.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = [
      await tools.send("Runtime.getHeapUsage"),
      await tools.send("Memory.getDOMCounters"),
    ];
    return { heap: usedSize, nodes, wasm: await page.workers()[0].evaluate("engine.exports.memory.buffer.byteLength") };
  };
  const [early, late] = [await memoryAfter(0, 196), await memoryAfter(196, 1197)];
  expect(late.heap - early.heap).toBeLessThan(3e6);
  expect(late.wasm - early.wasm).toBeLessThan(1e6);
  expect(late.nodes).toBeLessThan(early.nodes * 1.5);
});
