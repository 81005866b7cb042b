// Draws everything that the page offers: every example, lesson page, family and view.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { partFor } from "../../www/engine/parts";
import { VIEWS } from "../../www/generated/catalogue";
import { initSync, run, scene } from "../../www/generated/wasm/monoidlab";
import { labs } from "../../www/labs";
import { families } from "../../www/labs/presentations/families";
import { plainText } from "../../www/views/markup";

initSync({ module: readFileSync("www/generated/wasm/monoidlab_bg.wasm") });

const ask = (request, seconds = 60) => scene({ params: {}, step: 0, moves: null, ...request }, seconds, 1024, () => {});

function drawn(request) {
  const { outcome, controls } = ask(request);
  expect(outcome, JSON.stringify(request)).toMatchObject({ status: "drawn" });
  const { params } = VIEWS[request.lab].find(({ id }) => id === request.view);
  for (const { name } of controls) {
    expect(name, "a parameter is also an attribute").toMatch(/^[a-z][a-z0-9-]*$/);
    expect(params, `the catalogue gives ${request.view} its parameters`).toContain(name);
  }
  expect(plainText(outcome.scene.sentence)).toMatch(/\w/);
  return outcome.scene;
}

function visit(lab, { input, view, params = {}, step = 0 }) {
  expect(lab.views.map(({ id }) => id)).toContain(view);
  drawn({ lab: lab.id, view: "reading", input });
  const { main, under, run } = drawn({ lab: lab.id, view, input, params, step });
  expect(main.length + under.length, "there is something to look at").toBeGreaterThan(0);
  if (run) for (const later of [1, run.last >> 1, run.last]) drawn({ lab: lab.id, view, input, params, step: later });
}

describe.each(labs)("$title", (lab) => {
  test.each(lab.views)("an embed's part of the engine has the view $title, and the verdict", async ({ id }) => {
    for (const view of [id, "reading", "verdict"]) {
      const name = partFor(lab.id, view, partFor(lab.id, id));
      const part = await import(`../../www/generated/wasm/${name}.js`);
      part.initSync({ module: readFileSync(`www/generated/wasm/${name}_bg.wasm`) });
      const request = { lab: lab.id, view, input: lab.start, params: {}, step: 0, moves: null };
      expect(part.scene(request, 60, 1024, () => {}).outcome.status).toBe("drawn");
    }
  });

  test.each(lab.examples)("example: $title", (example) => visit(lab, example));
  test.each(lab.lessons)("lesson: $title", ({ pages }) => pages.forEach((page) => visit(lab, page)));
  test.each(lab.views)("view: $title", ({ id }) => void drawn({ lab: lab.id, view: id, input: lab.start }));

  test("has a lesson, and a few tabs", () => {
    expect(lab.lessons.length).toBeGreaterThan(0);
    expect(lab.views.filter((view) => view.primary).length).toBeLessThanOrEqual(5);
  });

  test.each(lab.views)("no example breaks the view $title", ({ id }) => {
    for (const input of new Set(lab.examples.map((example) => example.input))) {
      for (const step of [0, 7, 300]) {
        // A trap would throw. A short limit will do, since `unknown` is a sound outcome.
        const { outcome } = ask({ lab: lab.id, view: id, input, step }, 0.05);
        if (outcome.status === "unknown") break;
        expect(outcome.status === "error" ? outcome.error.message : plainText(outcome.scene.sentence), input).toMatch(
          /\w/,
        );
      }
    }
  });

  for (const { id, title } of lab.views.filter((view) => view.practice)) {
    test(`practice: ${title} refuses nonsense, and its own solutions finish it`, () => {
      const { input, params } = lab.examples.find((example) => example.view === id);
      const after = (moves) => drawn({ lab: lab.id, view: id, input, params: params ?? {}, moves }).question;
      expect(after(["?!"])).toMatchObject({ accepted: [], feedback: { tone: "bad" } });
      const moves = [];
      for (let question = after(moves); question.prompt; question = after(moves)) {
        expect(question.accepted).toEqual(moves);
        expect(moves.push(question.prompt.solution)).toBeLessThan(400);
      }
      expect(moves.length).toBeGreaterThan(0);
    });
  }
});

describe("families", () => {
  const SIZES = {
    "Cyclic group": [7, "7"],
    "Dihedral group": [7, "14"],
    "Dicyclic group": [5, "20"],
    "Symmetric group": [5, "120"],
    "Coxeter group of type B": [4, "384"],
    "Triangle group (2, 3, n)": [4, "24"],
    "Fibonacci group": [7, "29"],
    "Monogenic monoid": [4, "7"],
    "Full transformation monoid": [4, "256"],
    "Temperley–Lieb monoid": [6, "132"],
    "0-Hecke monoid": [5, "120"],
  };
  const answer = (request) => run(JSON.stringify({ ...request, limits: { seconds: 120 } }), () => {});

  test.each(families)("$title", (family) => {
    visit(labs[0], { view: family.view, input: family.input(family.usual) });
    for (const n of [family.least, family.most])
      expect(answer({ task: "parse", presentation: family.input(n) }).status).toBe("ok");
    const [n, size] = SIZES[family.title] ?? [family.usual];
    expect(answer({ task: "size", presentation: family.input(n) })).toMatchObject(
      size ? { size } : { status: "infinite" },
    );
  });
});
