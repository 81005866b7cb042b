import { html, type TemplateResult } from "lit";

const PATHS = {
  first: "M6 5v14M18 5l-8 7 8 7z",
  back: "M15 5l-7 7 7 7",
  play: "M8 5l11 7-11 7z",
  pause: "M8 5v14M16 5v14",
  forward: "M9 5l7 7-7 7",
  last: "M18 5v14M6 5l8 7-8 7z",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  text: "M4 6h16M4 12h16M4 18h10",
  close: "M6 6l12 12M18 6L6 18",
  down: "M6 9l6 6 6-6",
  up: "M6 15l6-6 6 6",
  menu: "M5 12h.5M12 12h.5M19 12h.5",
  present: "M3 5h18v11H3zM12 16v4M8 20h8",
  open: "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
  save: "M12 4v11M7 11l5 5 5-5M5 20h14",
};

export type Icon = keyof typeof PATHS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon ${name}" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;
}

export function iconButton(name: Icon, label: string, click: (event: Event) => void, isOff = false): TemplateResult {
  // Not `disabled`, which would drop the keyboard's focus at the end of a run.
  return html`<button class="round" title=${label} aria-label=${label} aria-disabled=${isOff} @click=${isOff ? undefined : click}>${icon(name)}</button>`;
}
