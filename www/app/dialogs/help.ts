// The list of views, the syntax, and the menu.

import { html, nothing } from "lit";
import { labs } from "../../labs";
import { matching } from "../../labs/search";
import { NO_WORK, withState, writeWork } from "../../state/work";
import { act } from "../../views/events";
import type { Theme } from "../../views/palette";
import { typeset } from "../../views/typeset";
import { siteAddress } from "../address";
import { save } from "../files";
import { openFiles } from "../opening";
import type { Shell } from "../shell";
import { card, shelf, shelves } from "./cards";
import { markingDialog } from "./marking";
import type { Dialog } from ".";

export function viewsDialog({ model, host }: Shell): Dialog {
  let search = "";
  const onSearch = (event: Event): void => {
    search = (event.target as HTMLInputElement).value.trim();
    host.requestUpdate();
  };
  const found = (): unknown => {
    const own = shelves(matching(model.lab, model.lab.views, search), (view) =>
      card(view.title, view.about, act({ view: view.id }), view === model.view),
    );
    const others = (search === "" ? [] : labs.filter((lab) => lab !== model.lab)).map((lab) =>
      shelf(
        `In another lab: ${lab.title}`,
        matching(lab, lab.views, search).map((view) =>
          card(view.title, view.about, act({ lab: lab.id, view: view.id })),
        ),
      ),
    );
    const all = [...own, ...others];
    return all.some((part) => part !== nothing)
      ? all
      : html`<p class="none" role="status">No view has these words.</p>`;
  };
  return {
    title: "All views",
    isWide: true,
    view: () => html`
      <input class="search" type="search" aria-label="Search the views" placeholder="What do you want to see?" @input=${onSearch} />
      ${found()}
    `,
  };
}

export function syntaxDialog({ model: { lab } }: Shell): Dialog {
  const terms = Object.entries(lab.terms).sort(([a], [b]) => a.localeCompare(b));
  return {
    title: "How to write it",
    view: () => html`
      <dl class="syntax">${lab.syntax.map(([typed, meaning]) => html`<dt><code>${typed}</code></dt><dd>${typeset(meaning)}</dd>`)}</dl>
      <details>
        <summary>The terms of this lab</summary>
        <dl class="glossary">${terms.map(([term, definition]) => html`<dt>${term}</dt><dd>${typeset(definition)}</dd>`)}</dl>
      </details>
    `,
  };
}

export function menuDialog(shell: Shell): Dialog {
  const site = siteAddress();
  const then = (action: () => void) => (): void => {
    shell.close();
    action();
  };
  const saveWork = (): void =>
    save("monoidlab-work.json", writeWork(withState(shell.persistence?.work ?? NO_WORK, shell.model.state)));
  const saveSite = async (address: string): Promise<void> => {
    shell.notify("Packing the site…");
    try {
      const { hostedZip } = await import("../../export/site-zip");
      save("monoidlab-site.zip", new Blob([await hostedZip(address)]));
    } catch (error) {
      shell.notify((error as Error).message, true);
    }
  };
  const openFile = ({ target }: Event): void => {
    const files = [...((target as HTMLInputElement).files ?? [])];
    shell.close();
    void openFiles(shell, files);
  };
  const themes: [Theme | undefined, string][] = [
    [undefined, "As the system"],
    ["light", "Light"],
    ["dark", "Dark"],
  ];
  return {
    title: "monoidlab",
    view: () => html`
      <input type="file" multiple hidden @change=${openFile} />
      ${shelf("Your work", [
        card(
          "Open a file",
          "Saved work, a lecture, homework, a presentation, a certificate or a JFLAP automaton. You can also drop it on the page.",
          () => shell.host.renderRoot.querySelector<HTMLElement>("input[type=file]")?.click(),
        ),
        card("Save", "The work in all labs, as one file.", then(saveWork)),
      ])}
      ${shelf("For others", [
        card("Share", "A link to this very step.", () => shell.open("share")),
        card("Embed", "A tag for a course page.", () => shell.open("embed")),
        card(
          "Present",
          "Full screen and large type. A clicker's keys step through the run.",
          then(() => shell.present(true)),
        ),
      ])}
      ${shelf("For a course", [
        card("Lecture", "A sequence of steps with captions, to present, share or embed.", () => shell.open("lecture")),
        card("Homework", "Set this view’s exercise for students to hand in.", () => shell.open("homework")),
        card("Marking", "Replay what students have handed in, into a table.", () =>
          shell.showDialog(markingDialog(shell, [])),
        ),
        ...(site ? [card("Download this site", "A zip to put on your own server.", () => void saveSite(site))] : []),
      ])}
      <h3>Theme</h3>
      <div class="buttons">${themes.map(([theme, label]) => html`<button class="button" aria-pressed=${shell.theme === theme} @click=${(): void => void (shell.theme = theme)}>${label}</button>`)}</div>
      <h3>Keys</h3>
      <p>Space plays and pauses. ← and → step, and Home and End go to the ends of a run. In a picture, + and − zoom.</p>
      <p class="note">
        Everything is computed in this browser, and nothing is sent anywhere.
        ${site ? html`See the <a href="${site}course.html">sample course page</a> and the <a href="${site}teaching.html">sample lecture and homework</a>, or take the <a href="${site}monoidlab-offline.html" download>offline copy</a>.` : nothing}
      </p>
    `,
  };
}
