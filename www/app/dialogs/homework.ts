// Setting homework.

import { html, nothing, type TemplateResult } from "lit";
import { labs } from "../../labs";
import sample from "../../site/sample.homework.json";
import { HOMEWORK, type Homework, readDocument } from "../../state/documents";
import { exerciseOf } from "../../state/moves";
import { typeset } from "../../views/typeset";
import { visitDocument } from "../opening";
import type { Shell } from "../shell";
import { type Variant, variant } from "../teaching/variant";
import { checkbox, proseField } from "./fields";
import { publishDialog } from "./share";
import type { Dialog } from ".";

const SAMPLE_SEEDS = ["student 1", "student 2", "student 3"];

/** It outlives the dialog, which the author closes to change the exercise. */
let choices = { title: "Homework", text: "", hints: true, varies: false };

export function homeworkDialog(shell: Shell): Dialog {
  const { host, model } = shell;
  const exercise = exerciseOf(model.state);
  const homework = (): Homework => ({ ...HOMEWORK, ...choices, exercise });
  let samples: Variant[] | string | undefined;
  let isSampling = false;

  const set = (change: Partial<typeof choices>): void => {
    choices = { ...choices, ...change };
    host.requestUpdate();
  };
  const sampleVariants = async (): Promise<void> => {
    isSampling = true;
    try {
      const found = [];
      for (const seed of SAMPLE_SEEDS) found.push(await variant(model.session, exercise, seed));
      samples = found;
    } catch (error) {
      samples = (error as Error).message;
    }
    host.requestUpdate();
  };
  const samplesView = (): TemplateResult => {
    if (!isSampling) void sampleVariants();
    if (samples === undefined) return html`<p class="note"><span class="spinner"></span>Making three samples…</p>`;
    if (typeof samples === "string") return html`<p class="error" role="alert">${samples}</p>`;
    const own = ({ exercise: { input, params } }: Variant): string =>
      input === exercise.input ? (params.u ?? "") : input;
    return html`<ul class="samples">${samples.map((one) => html`<li><code>${own(one)}</code><span class="note">${typeset(one.sentence)}</span></li>`)}</ul>`;
  };
  const sampleButton = html`<button class="link" @click=${(): unknown => visitDocument(shell, readDocument(sample))}>Open the sample homework</button>`;

  if (!model.view?.practice || model.main.answer?.outcome.status === "error") {
    const titles = labs.flatMap((lab) =>
      lab.views.filter((view) => view.practice).map((view) => `${view.title} (${lab.title})`),
    );
    return {
      title: "Homework",
      view: () => html`<p>First open a view in which students can make the moves, with an input that it can read: ${titles.join(", ")}.</p>
        <p>${sampleButton}</p>`,
    };
  }
  const isReady = (): boolean => !choices.varies || Array.isArray(samples);
  return {
    title: `Homework: ${model.view.title}`,
    view: () => html`
      <p>Students make the moves on this input, and see no verdict. Each hands in a link or a file, which Marking replays.</p>
      ${proseField("Title", choices.title, (title) => set({ title }))} ${proseField("Task", choices.text, (text) => set({ text }), 3)}
      ${checkbox("Allow hints. The hand-in counts them", choices.hints, (hints) => set({ hints }))}
      ${checkbox("Give each student a different exercise of like size", choices.varies, (varies) => set({ varies }))}
      ${choices.varies ? samplesView() : nothing}
      <div class="buttons">
        <button class="button primary" ?disabled=${!isReady()} @click=${async (): Promise<void> => shell.showDialog(await publishDialog(homework()))}>Share or save</button>
        <button class="button" ?disabled=${!isReady()} @click=${(): unknown => visitDocument(shell, homework())}>Try it as a student</button>
        ${sampleButton}
      </div>
      <p class="note">
        A page cannot stop a determined cheat. Marking checks every move, but a student can have monoidlab solve the same
        exercise in another tab, or edit the count of hints.
      </p>
    `,
  };
}
