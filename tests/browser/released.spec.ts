// What users stored with a release opens whole. The files in tests/released never change.

import { readdirSync, readFileSync } from "node:fs";
import { decodeLink } from "../../www/state/link";
import { readWork } from "../../www/state/work";
import { expect, test } from "./lab";

/** The state that the page shows, from the link that it shares. */
async function shown(lab) {
  await lab.press("Share");
  const link = await lab.page.getByLabel("Link").inputValue();
  await lab.page.keyboard.press("Escape");
  return decodeLink(new URL(link).hash.slice(1));
}

for (const release of readdirSync("tests/released")) {
  const read = (name) => readFileSync(`tests/released/${release}/${name}`, "utf8");

  for (const [number, { fragment, sentence, state }] of JSON.parse(read("links.json")).entries()) {
    test(`link ${number} of ${release} opens the same step of ${state.view}`, async ({ lab, page }) => {
      await page.goto(`${lab.site}${fragment}`);
      await expect(lab.sentence).toContainText(sentence);
      await lab.settled();
      expect(await shown(lab)).toMatchObject(state);
    });
  }

  test(`the browser storage of ${release} opens`, async ({ lab, page }) => {
    const storage = JSON.parse(read("storage.json"));
    await page.goto(`${lab.site}embed.html`);
    await page.evaluate((items) => Object.assign(localStorage, items) && undefined, storage);
    await page.goto(lab.site);
    await lab.settled();
    const { labs, earlier } = JSON.parse(storage["monoidlab.work"]);
    expect(await shown(lab)).toMatchObject(labs[0]);
    await expect(page.locator(".root")).toHaveClass(/dark/);
    expect(readWork(storage["monoidlab.work"])).toMatchObject({ labs, earlier });
  });

  test(`the saved work of ${release} opens`, async ({ lab, page }) => {
    const text = read("work.json");
    await page.goto(lab.site);
    await lab.press(/^More/);
    await page.locator("input[type=file]").setInputFiles(`tests/released/${release}/work.json`);
    const { labs, earlier } = JSON.parse(text);
    await expect(lab.editor).toHaveText(labs[0].input);
    await lab.settled();
    expect(await shown(lab)).toMatchObject(labs[0]);
    expect(readWork(text)).toMatchObject({ labs, earlier });
  });
}
