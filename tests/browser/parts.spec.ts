// An embed fetches a part of the engine, and the whole only for input that needs it.

import { expect, test } from "./lab";

for (const [input, nodes, files] of [
  ["group ⟨a, b | a^2, b^3, (ab)^4⟩", 24, ["elements.wasm"]],
  ["Q8", 8, ["elements.wasm", "monoidlab.wasm"]],
  ["⟨(1 2 3), (1 2)⟩", 6, ["elements.wasm", "monoidlab.wasm"]],
  ["F := FreeGroup(1);; G := F / [F.1^5];", 5, ["elements.wasm", "monoidlab.wasm"]],
]) {
  test(`an embed of ${input} draws, from ${files.join(" and ")}`, async ({ lab, page }) => {
    const fetched = [];
    page.on("request", (request) => fetched.push(request.url().slice(lab.site.length)));
    await page.route(`${lab.site}course`, (route) =>
      route.fulfill({
        contentType: "text/html; charset=utf-8",
        body: `<script type="module" src="monoid-lab.js"></script><monoid-lab input="${input}"></monoid-lab>`,
      }),
    );
    await page.goto(`${lab.site}course`);
    await expect(lab.nodes).toHaveCount(nodes);
    await expect(lab.verdict).toContainText(`${nodes} elements`);
    expect(fetched.filter((file) => file.endsWith(".wasm"))).toEqual(files);
  });
}
