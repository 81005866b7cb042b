// The ways to a lab, a view and a lecture's next page.

import { html, nothing, type TemplateResult } from "lit";
import { labs } from "../labs";
import type { View } from "../labs/lab";
import { act } from "../views/events";
import { icon, iconButton } from "../views/icons";
import { typeset } from "../views/typeset";
import type { Model } from "./model";
import type { Shell } from "./shell";

export function labsView(model: Model, choose: (lab: string) => void): TemplateResult {
  return html`<nav class="labs" aria-label="Labs">
    ${labs.map(({ id, title }) => html`<button aria-current=${id === model.state.lab ? "page" : nothing} @click=${(): void => choose(id)}>${title}</button>`)}
  </nav>`;
}

export function tabsView(model: Model, showAll: () => void, tools: unknown): TemplateResult {
  const { lab, view: current } = model;
  const tab = (view: View): TemplateResult =>
    html`<button aria-current=${view === current ? "page" : nothing} @click=${act({ view: view.id })}>${view.title}</button>`;
  return html`<nav class="tabs" aria-label="Views">
      <div class="strip">${lab.views.filter((view) => view.primary).map(tab)}${current && !current.primary ? tab(current) : nothing}</div>
      <button class="more" aria-haspopup="dialog" @click=${showAll}>All views${icon("down")}</button>
    </nav>
    <div class="about"><p>${typeset(current?.about ?? "", lab.terms)}</p><div class="tools">${tools}</div></div>`;
}

/** The caption of a lecture's page, and the way to the others. Only the site can be left. */
export function lectureView(shell: Shell): unknown {
  if (!shell.place) return nothing;
  const { lecture, page } = shell.place;
  const isLast = page + 1 >= lecture.pages.length;
  const canLeave = shell.page === "site";
  const next = (): void => (shell.turnBy(1) || !canLeave ? undefined : shell.leaveLecture());
  return html`<section class="lesson" aria-label="Lecture">
    <div class="top">
      <h2>${lecture.title} <span class="count">${page + 1} of ${lecture.pages.length}</span></h2>
      ${canLeave ? iconButton("close", "Leave the lecture", () => shell.leaveLecture()) : nothing}
    </div>
    <p aria-live="polite">${typeset(lecture.pages[page]?.text ?? "", shell.model.lab.terms)}</p>
    <div class="buttons">
      <button class="button" aria-disabled=${page === 0} @click=${(): boolean => shell.turnBy(-1)}>Previous</button>
      <button class="button primary" aria-disabled=${isLast && !canLeave} @click=${next}>${isLast && canLeave ? "Finish" : "Next"}</button>
    </div>
  </section>`;
}
