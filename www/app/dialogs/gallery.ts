import { html, nothing, type TemplateResult } from "lit";
import { findLab, labs } from "../../labs";
import type { Family, Setting } from "../../labs/lab";
import { matching } from "../../labs/search";
import { lectureOf } from "../../state/lecture";
import { opened, type State } from "../../state/state";
import { onEnter } from "../../views/events";
import { literal } from "../../views/markup";
import { typeset } from "../../views/typeset";
import type { Shell } from "../shell";
import { card, shelf, shelves } from "./cards";
import type { Dialog } from ".";

export function galleryDialog(shell: Shell): Dialog {
  const { model } = shell;
  const { lab } = model;
  let search = "";

  const show = (state: State): void => {
    shell.reset();
    model.show(state, "replacement");
    shell.close();
  };
  const open = (setting: Setting): void => show(opened(lab.id, setting));
  const familyCard = (family: Family): TemplateResult => {
    const submit = (event: Event): void => {
      const field = (event.target as Element).closest("form")?.querySelector("input");
      if (field?.reportValidity()) open({ view: family.view, input: family.input(field.valueAsNumber) });
    };
    return html`<form class="card" aria-label=${family.title} @keydown=${onEnter(submit)}>
      <strong>${family.title}</strong><span>${typeset(family.about)}</span>
      <div class="buttons">
        <label>${typeset("$n$ =")} <input type="number" required min=${family.least} max=${family.most} value=${family.usual} /></label>
        <button class="button" type="button" @click=${submit}>Open</button>
      </div>
    </form>`;
  };
  const onSearch = (event: Event): void => {
    search = (event.target as HTMLInputElement).value.trim();
    shell.host.requestUpdate();
  };
  const lessonCards = (): TemplateResult[] =>
    matching(lab, lab.lessons, search).map((lesson) =>
      card(lesson.title, `A guided tour in ${lesson.pages.length} pages.`, () => {
        shell.turnTo({ lecture: lectureOf(lab.id, lesson), page: 0 });
        shell.close();
      }),
    );
  const earlier = (shell.persistence?.work.earlier ?? []).map((state) =>
    card(findLab(state.lab).title, literal(state.input.slice(0, 120)), () => show(state)),
  );
  const shelvesView = (): unknown => {
    const own = [
      shelf("Your earlier work", search === "" ? earlier : []),
      shelf("Lessons", lessonCards()),
      ...shelves(matching(lab, lab.examples, search), (example) =>
        card(example.title, example.about, () => open(example)),
      ),
      shelf("Families", matching(lab, lab.families ?? [], search).map(familyCard)),
    ];
    const others = labs
      .filter((other) => other !== lab && search !== "")
      .map((other) =>
        shelf(
          `In another lab: ${other.title}`,
          matching(other, other.examples, search).map((example) =>
            card(example.title, example.about, () => show(opened(other.id, example))),
          ),
        ),
      );
    const all = [...own, ...others];
    return all.some((part) => part !== nothing)
      ? all
      : html`<p class="none" role="status">No example has these words.</p>`;
  };

  return {
    title: `Examples: ${lab.title}`,
    isWide: true,
    view: () => html`
      <input class="search" type="search" aria-label="Search the examples" placeholder="Search" @input=${onSearch} />
      ${shelvesView()}
    `,
  };
}
