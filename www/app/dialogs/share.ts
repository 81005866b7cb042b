import { html, nothing, type TemplateResult } from "lit";
import { encodeDocument, type Homework, kindOf, writeDocument } from "../../state/documents";
import type { Lecture } from "../../state/lecture";
import { encodeLink } from "../../state/link";
import { siteAddress } from "../address";
import { escapeHtml, tagOf } from "../attributes";
import { fileName, save } from "../files";
import type { Shell } from "../shell";
import { checkbox, linkView, snippet, TOO_LARGE } from "./fields";
import type { Dialog } from ".";

/** An iframe cannot grow with its content, so these leave room for a picture beside the most that comes with it. */
const FRAME_HEIGHT = { plain: 640, full: 780 };

export async function shareDialog({ model }: Shell): Promise<Dialog> {
  const link = await encodeLink(model.state);
  const about = html`<p>This link opens the same input, view and step. It holds all of that itself, so nothing is uploaded.</p>`;
  return { title: "Share", view: () => html`${link === undefined ? nothing : about}${linkView(link)}` };
}

function embedsView(tag: string, link: string | undefined, switches: string[], height: number): TemplateResult {
  const site = siteAddress();
  const address = escapeHtml(site ?? "YOUR-SITE/");
  const query = switches.length > 0 ? `?${switches.join("&amp;")}` : "";
  const frame = `<iframe src="${address}embed.html${query}#${link}" title="monoidlab" width="100%" height="${height}" style="border: 0" allow="fullscreen; clipboard-write"></iframe>`;
  return html`
    ${site ? nothing : html`<p class="note">This is the offline copy. Replace YOUR-SITE with the address where the site is hosted.</p>`}
    <h3>In a web page or on a slide</h3>
    <p>One script serves any number of tags.</p>
    ${snippet("Tag", `<script type="module" src="${address}monoid-lab.js"></script>\n${tag}`, 4)}
    <h3>In a course system that strips scripts</h3>
    ${link === undefined ? TOO_LARGE : snippet("Iframe", frame, 3)}
  `;
}

export async function embedDialog({ model: { state, main }, host }: Shell): Promise<Dialog> {
  const link = await encodeLink(state);
  const chosen = new Set<string>();
  const option = (name: string, label: string): TemplateResult =>
    checkbox(label, chosen.has(name), (isOn) => {
      if (isOn) chosen.add(name);
      else chosen.delete(name);
      host.requestUpdate();
    });
  const height = (): number =>
    FRAME_HEIGHT[chosen.has("editable") || state.moves || main.scene?.run ? "full" : "plain"];
  return {
    title: "Embed",
    view: () => html`
      ${option("editable", "Readers can change the input and the view")}
      ${state.moves ? option("keep", "Keep readers’ moves in their browser") : nothing}
      ${embedsView(tagOf(state, [...chosen]), link, [...chosen], height())}
    `,
  };
}

/** The ways to give a lecture or a homework to others. */
export async function publishDialog(document: Lecture | Homework): Promise<Dialog> {
  const link = await encodeDocument(document);
  const name = `${fileName(document.title)}.${kindOf(document)}.json`;
  const tag = `<monoid-lab src="${link === undefined ? escapeHtml(name) : `#${link}`}"></monoid-lab>`;
  return {
    title: `Share the ${kindOf(document)}`,
    view: () => html`
      <p>The link holds the whole ${kindOf(document)} itself, so nothing is uploaded.</p>
      ${linkView(link, html`<button class="button" @click=${(): void => save(name, writeDocument(document))}>Save as a file</button>`)}
      ${embedsView(tag, link, [], FRAME_HEIGHT.full)}
    `,
  };
}
