// The package's tarball, installed in an empty project outside the checkout.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const project = mkdtempSync(join(tmpdir(), "monoidlab-user-"));
const inProject = (program, ...words) => execFileSync(program, words, { cwd: project, encoding: "utf8" });

beforeAll(() => {
  writeFileSync(join(project, "package.json"), '{"type": "module"}');
  const tarball = inProject("npm", "pack", "--silent", resolve("dist/package")).trim();
  inProject("npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
}, 120_000);
afterAll(() => rmSync(project, { recursive: true }));

test("run answers in Node", () => {
  const source = `import { run } from "monoidlab";
    console.log((await run({ task: "size", presentation: "group < a, b | a^2, b^3, (ab)^5 >" })).size);`;
  expect(inProject("node", "--input-type=module", "--eval", source)).toBe("60\n");
});

test("a server can import the element", () => {
  const source = `const { run } = await import("monoidlab/element"); console.log(typeof run);`;
  expect(inProject("node", "--input-type=module", "--eval", source)).toBe("function\n");
});

test("the types describe requests, answers and events", () => {
  const source = `import { run } from "monoidlab";
    import "monoidlab/element";
    const answer = await run({ task: "size", presentation: "group < a | a^2 >", limits: { seconds: 1 } });
    export const size: string = answer.status === "finite" ? answer.size : answer.status;
    document.addEventListener("monoid-step", (event) => event.detail.step.toFixed());
    // @ts-expect-error: a presentation is needed
    await run({ task: "size" });
    // @ts-expect-error: no such task
    await run({ task: "guess" });`;
  writeFileSync(join(project, "use.ts"), source);
  expect(inProject(resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "use.ts")).toBe(
    "",
  );
});
