// The case files, through the built package as Node imports it.

import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run } from "../../dist/package/node.js";

const files = [
  ...readdirSync("tests/cases")
    .filter((name) => name !== "benchmark.jsonl")
    .map((name) => `cases/${name}`),
  ...readdirSync("tests/released").map((release) => `released/${release}/requests.jsonl`),
];

for (const file of files) {
  const cases = readFileSync(`tests/${file}`, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  const quick = cases.filter(({ tier }) => tier !== "hard" || file === "cases/thompson.jsonl");
  // A file may hold only the benchmark's cases.
  if (quick.length === 0) continue;
  describe(file, () => {
    test.each(quick)("$id", async (known) => {
      // A busy machine must not turn an answer into `unknown`.
      const answer = await run({ limits: { seconds: 120 }, ...known.request });
      if (answer.status === known.or) return;
      // In a case, null stands for a field that is left out.
      for (const [field, value] of Object.entries(known.expect)) expect(answer[field] ?? null, field).toEqual(value);
    });
  });
}

describe("the boundary with JavaScript", () => {
  const cyclic = { task: "size" };
  cyclic.self = cyclic;

  test.each([
    [undefined],
    [null],
    [7],
    ["size"],
    [[]],
    [{}],
    [cyclic],
    [{ task: "size", presentation: 1n }],
    [{ task: "parse", presentation: "\ud800" }],
  ])("a malformed request (%#) is an error answer", async (request) => {
    expect(await run(request)).toMatchObject({ status: "error", message: expect.any(String) });
  });

  test("columns count characters, not UTF-16 units", async () => {
    expect(await run({ task: "regex", regex: "𝔞𝔞c", alphabet: "𝔞" })).toMatchObject({
      status: "error",
      line: 1,
      column: 3,
    });
  });

  test.each([
    [{ task: "size", method: "todd-coxeter", presentation: "group < a, b | a^2, b^3, (ab)^7 >" }],
    [{ task: "complete", presentation: "group < a, b, c | aba = bab, bcb = cbc, ac = ca >" }],
    [{ task: "regex", regex: `(a|b)*a${"(a|b)".repeat(30)}`, alphabet: "ab" }],
  ])("each limit gives unknown, and the next request works (%#)", async (request) => {
    for (const limits of [{ seconds: 0.2 }, { seconds: 120, megabytes: 4 }]) {
      expect(await run({ ...request, limits })).toEqual({ status: "unknown", reason: expect.any(String) });
      expect(await run({ task: "size", presentation: "group < a | a^6 >" })).toMatchObject({ size: "6" });
    }
  });

  test("running out of all the memory that wasm can address gives unknown", async () => {
    const names = Array.from({ length: 500 }, (_, i) => `x${i}`);
    const presentation = `group < ${names.join(", ")} | ${names.map((name) => `${name}^3`).join(", ")} >`;
    const request = { task: "size", method: "todd-coxeter", presentation };
    expect(await run({ ...request, limits: { seconds: 120, megabytes: 1e6 } })).toMatchObject({ status: "unknown" });
    expect(await run({ task: "size", presentation: "group < a | a^6 >" })).toMatchObject({ size: "6" });
  });
});
