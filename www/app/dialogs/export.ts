import { html, nothing, type TemplateResult } from "lit";
import { dot } from "../../export/dot";
import { runHandout } from "../../export/handout";
import { png, svgFile } from "../../export/image";
import { panelsOf } from "../../export/paper";
import { csv, latexTable } from "../../export/tables";
import { drawing, tikz } from "../../export/tikz";
import type { Body, Table } from "../../generated/scenes";
import { findView } from "../../labs";
import { act } from "../../views/events";
import { plainText } from "../../views/markup";
import { mosaicItems } from "../../views/mosaic/still";
import type { Picture } from "../../views/picture/picture";
import { isDrawable, stillItems } from "../../views/picture/still";
import { typeset } from "../../views/typeset";
import { fileName, save } from "../files";
import type { Shell } from "../shell";
import type { Dialog } from ".";

type Format = [label: string, ending: string, make: () => Promise<Blob | string> | string];

const EXPORT_SECONDS = 30;

/** A table that is on screen only in part is asked for again, whole. */
async function wholeTable(shell: Shell, table: Table): Promise<Table> {
  if (!table.window) return table;
  const { request, session } = shell.model;
  const { outcome } = await session.draw({ ...request, params: { ...request.params, whole: "on" } }, EXPORT_SECONDS);
  const whole =
    outcome.status === "drawn"
      ? panelsOf(outcome.scene).find(({ body }) => body.kind === "table" && body.window)?.body
      : undefined;
  if (
    whole?.kind === "table" &&
    whole.rows.length === whole.window?.allRows &&
    whole.head.length > whole.window.allColumns
  )
    return whole;
  throw new Error(
    "This table is too large to export from the page. The command `monoidlab table` writes tables of any size.",
  );
}

function formatsOf(shell: Shell, body: Body): Format[] {
  if (body.kind === "table") {
    const { mosaic } = body;
    const pictures: Format[] = mosaic?.shown
      ? [
          ["SVG", "svg", () => svgFile(mosaicItems(mosaic))],
          ["PNG", "png", () => png(mosaicItems(mosaic))],
          ["TikZ", "tex", () => drawing(mosaicItems(mosaic))],
        ]
      : [];
    return [
      ...pictures,
      ["CSV", "csv", async () => csv(await wholeTable(shell, body))],
      ["LaTeX", "tex", async () => latexTable(await wholeTable(shell, body))],
    ];
  }
  if (!isDrawable(body)) return [];
  const seen = [...shell.host.renderRoot.querySelectorAll<Picture>("ml-picture")].find(
    (picture) => picture.body === body,
  )?.arrangement;
  return [
    ["SVG", "svg", async () => svgFile(await stillItems(body, seen))],
    ["PNG", "png", async () => png(await stillItems(body, seen))],
    ["TikZ", "tex", () => tikz(body, seen)],
    ...(body.kind === "graph" ? [["DOT", "dot", () => dot(body)] satisfies Format] : []),
  ];
}

export function exportDialog(shell: Shell): Dialog {
  const { model } = shell;
  const { scene } = model.main;
  let steps = "";
  const stepsField = html`<label class="control steps">
    <span>Steps</span><input type="text" name="steps" size="14" placeholder="all, or 0, 4-9, last" @input=${(event: Event): void => void (steps = (event.target as HTMLInputElement).value)} />
  </label>`;
  const row = (title: string, formats: Format[], field: unknown = nothing): unknown => {
    const name = fileName(plainText(title));
    const button = ([label, ending, make]: Format): TemplateResult => {
      const click = async (): Promise<void> => {
        try {
          save(`${name}.${ending}`, await make());
        } catch (error) {
          shell.notify(error instanceof Error ? error.message : String(error), true);
        }
      };
      return html`<button class="button" @click=${click}>${label}</button>`;
    };
    return formats.length === 0
      ? nothing
      : html`<div class="export"><span>${typeset(title)}</span><div class="buttons">${field}${formats.map(button)}</div></div>`;
  };
  return {
    title: "Export",
    view: () => html`
      ${(scene ? panelsOf(scene) : []).map(({ title, body }) => row(title || (model.view?.title ?? "Picture"), formatsOf(shell, body)))}
      ${row(scene?.run ? "The run, step by step" : "This view", [["Printable handout", "html", () => runHandout(model, steps)]], scene?.run ? stepsField : nothing)}
      ${findView(model.lab, "formats") ? html`<div class="export"><span>The presentation</span><button class="button" @click=${act({ view: "formats" })}>LaTeX, GAP, KBMAG…</button></div>` : nothing}
    `,
  };
}
