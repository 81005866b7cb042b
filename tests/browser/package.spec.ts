// The package in a project of its own, under the bundler that most people use.

import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "./lab";

for (const name of ["vite6", "vite7", "vite"]) {
  test(`the element and run work under the dev server of ${name}, with no settings`, async ({ lab, page }) => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), "monoidlab-vite-")));
    cpSync("dist/package", join(root, "node_modules/monoidlab"), { recursive: true });
    writeFileSync(join(root, "package.json"), '{"type": "module", "dependencies": {"monoidlab": "*"}}');
    writeFileSync(
      join(root, "index.html"),
      `<meta charset="utf-8"><monoid-lab>group ⟨a, b | a^2, b^3, (ab)^4⟩</monoid-lab>
      <script type="module">
        import "monoidlab/element";
        import { run } from "monoidlab";
        document.title = (await run({ task: "size", presentation: "group < a | a^7 >" })).size;
      </script>`,
    );
    const { createServer } = await import(name);
    const server = await createServer({ root, configFile: false, logLevel: "error", server: { host: "127.0.0.1" } });
    try {
      await server.listen();
      await page.goto(server.resolvedUrls.local[0]);
      await expect(lab.nodes).toHaveCount(24);
      await expect(page).toHaveTitle("7");
    } finally {
      await server.close();
      rmSync(root, { recursive: true });
    }
  });
}
