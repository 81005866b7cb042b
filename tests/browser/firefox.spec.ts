// Playwright drives only its own build of Firefox, so the system's is driven through WebDriver BiDi.

import { existsSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { onPath } from "../../scripts/chromium.mjs";
import { encodeLink } from "../../www/state/link";
import { expect, MERGING, test } from "./lab";

const executablePath =
  process.env.FIREFOX ??
  onPath("firefox-esr", "firefox") ??
  ["/Applications/Firefox.app/Contents/MacOS/firefox"].find(existsSync);

test("Firefox opens a link, steps and follows typing", async ({ site }) => {
  test.skip(!executablePath && !process.env.CI, "Firefox is not installed");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    const texts = (selector) =>
      page.evaluate(
        (selector) =>
          [...(document.querySelector("monoid-lab").shadowRoot?.querySelectorAll(selector) ?? [])].map(
            (element) => element.textContent,
          ),
        selector,
      );
    await page.setViewport({ width: 1360, height: 820 });
    await page.goto(
      `${site}#${await encodeLink({ lab: "presentations", view: "node-merge", input: MERGING, params: {}, step: 0, moves: null })}`,
    );
    await expect.poll(() => texts("ml-player .count")).toEqual([expect.stringContaining("step 0 of")]);
    await page.keyboard.press("End");
    await expect.poll(() => texts(".mains .node text")).toEqual(["1", "b"]);

    await (await page.waitForSelector("monoid-lab >>> .cm-content")).click({ count: 3 });
    await page.keyboard.type("group < a, b | a^2, b^3, (ab)^5 >");
    await expect.poll(() => texts(".verdict .headline")).toEqual(["Finite: 60 elements, the alternating group A5"]);
  } finally {
    await browser.close();
  }
});
