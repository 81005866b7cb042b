// Fixtures for the element in someone else's page, on another origin than its script.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../../scripts/static-server.mjs";
import { test as base } from "./lab";

export { expect, MERGING } from "./lab";

/** The code block in the manual that holds `word`, so that the recipe that is tested is the one that is printed. */
export function recipe(word: string): string {
  const blocks = readFileSync("docs/recipes.md", "utf8").match(/(?<=^```\w+\n)[^]*?(?=^```$)/gm) ?? [];
  const block = blocks.find((text) => text.includes(word));
  if (!block) throw new Error(`docs/recipes.md has no recipe with ${word}`);
  return block;
}

/** The site's address in the manual. */
export const EXAMPLE_SITE = "https://example.org/monoidlab/";

export const test = base.extend({
  /** A folder that is served, and the addresses of it, of dist/ and of node_modules/. */
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "monoidlab-course-"));
    const servers = await Promise.all([serve(folder), serve("dist", { path: "/lib/" }), serve("node_modules")]);
    const [address, dist, modules] = servers.map((server) => server.address);
    await use({ folder, address, dist, modules, site: `${dist}site/` });
    for (const server of servers) server.close();
    rmSync(folder, { recursive: true });
  },

  /** Opens a course page with this body. */
  course: async ({ page, host }, use) => {
    await use(async (body, script = "site/monoid-lab.js") => {
      const tag = script ? `<script type="module" src="${host.dist}${script}"></script>` : "";
      writeFileSync(join(host.folder, "index.html"), `<!doctype html><meta charset="utf-8">${tag}${body}`);
      await page.goto(host.address);
    });
  },

  /** Builds this Markdown with MkDocs and the manual's settings, and opens it. */
  mkdocs: async ({ page, host }, use) => {
    await use(async (markdown, settings = "") => {
      const own = recipe("extra_javascript").replaceAll(EXAMPLE_SITE, host.site);
      mkdirSync(join(host.folder, "docs"));
      writeFileSync(join(host.folder, "docs/index.md"), markdown);
      writeFileSync(join(host.folder, "mkdocs.yml"), `site_name: Course\n${own}${settings}`);
      execFileSync(process.env.MKDOCS ?? "mkdocs", ["build", "--quiet"], { cwd: host.folder, stdio: "pipe" });
      await page.goto(`${host.address}site/`);
    });
  },
});
