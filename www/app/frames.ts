// The two arrangements of the parts: the site, and an embed.

import { html, nothing, type TemplateResult } from "lit";
import { lectureOf } from "../state/lecture";
import { iconButton } from "../views/icons";
import type { Theme } from "../views/palette";
import { editorView, questionView, readingView, verdictView } from "./aside";
import type { DialogName } from "./dialogs";
import type { Model } from "./model";
import { labsView, lectureView, tabsView } from "./navigation";
import type { Shell } from "./shell";
import { stageView } from "./stage";

function opener(shell: Shell, name: DialogName, label: string, classes = "quiet"): TemplateResult {
  return html`<button class=${classes} aria-haspopup="dialog" @click=${(): void => shell.open(name)}>${label}</button>`;
}

function practiceButton(model: Model): unknown {
  const isPractising = model.state.moves !== null;
  const toggle = (): void => model.practise(!isPractising);
  return model.view?.practice
    ? html`<button class="button" @click=${toggle}>${isPractising ? "Watch instead" : "Practise"}</button>`
    : nothing;
}

export const LOGO = html`<svg viewBox="0 0 32 32" aria-hidden="true">
  <path d="M16 6L27 25H5z" fill="none" stroke="var(--line)" stroke-width="2"></path>
  <circle cx="16" cy="7" r="4.5" fill="var(--g0)"></circle>
  <circle cx="26.5" cy="25" r="4.5" fill="var(--g1)"></circle>
  <circle cx="5.5" cy="25" r="4.5" fill="var(--g2)"></circle>
</svg>`;

export function siteView(model: Model, shell: Shell, theme: Theme): TemplateResult {
  const { lab } = model;
  const [lesson] = lab.lessons;
  const tools = html`${practiceButton(model)}${model.main.scene ? opener(shell, "export", "Export", "button") : nothing}`;
  return html`
    <header>
      <h1>${LOGO}monoidlab</h1>
      ${labsView(model, (id) => shell.chooseLab(id))}
      <div class="actions">
        ${opener(shell, "gallery", "Examples")} ${opener(shell, "share", "Share", "quiet roomy")} ${opener(shell, "embed", "Embed", "quiet roomy")}
        ${opener(shell, "lecture", "Lecture", "quiet roomy")}
        <button class="quiet roomy" @click=${(): void => shell.present(true)}>Present</button>
        ${iconButton("menu", "More: files, theme and help", () => shell.open("menu"))}
      </div>
    </header>
    ${shell.isPresenting ? lectureView(shell) : nothing}
    <main>
      <div class="left">
        ${shell.isPresenting ? nothing : lectureView(shell)}
        <section class="input">
          <div class="top"><h2>${lab.inputLabel}</h2>${opener(shell, "syntax", "How to write it", "link")}</div>
          ${editorView(model, true)} ${readingView(model)}
        </section>
        ${verdictView(model)} ${questionView(model)}
        ${lesson && !shell.place ? html`<p class="invitation">New here? <button class="link" @click=${(): void => shell.turnTo({ lecture: lectureOf(lab.id, lesson), page: 0 })}>Take a short lesson</button></p>` : nothing}
      </div>
      <div class="stage" aria-busy=${model.main.pending}>${tabsView(model, () => shell.open("views"), tools)} ${stageView(model, { theme, takesWheel: true }, shell.isPresenting)}</div>
    </main>
  `;
}

export function embedView(
  model: Model,
  shell: Shell,
  theme: Theme,
  isEditable: boolean,
  link: unknown,
): TemplateResult {
  const tools = html`${iconButton("save", "Export", () => shell.open("export"))}${iconButton("present", "Present", () => shell.present(true))}${link}`;
  // The verdict is often the exercise's answer.
  const isUnsolved = model.state.moves !== null && model.main.scene?.question?.prompt !== null;
  return html`
    ${lectureView(shell)}
    <div class="lead-in">
      ${isEditable ? editorView(model, false) : nothing}
      <div class="summary">${readingView(model, !isEditable)} ${isUnsolved ? nothing : verdictView(model, true)}<div class="tools">${tools}</div></div>
    </div>
    <div class="stage" aria-busy=${model.main.pending}>
      ${isEditable ? tabsView(model, () => shell.open("views"), practiceButton(model)) : nothing}
      ${stageView(model, { theme, takesWheel: shell.isPresenting }, shell.isPresenting)}
    </div>
  `;
}
