import { html, type LitElement, type ReactiveController, type TemplateResult } from "lit";
import type { Theme } from "../views/palette";

/** Follows the `color-scheme` of the page around the element, and the system where the page leaves it open. */
export class HostTheme implements ReactiveController {
  theme: Theme = "light";
  private readonly dark = matchMedia("(prefers-color-scheme: dark)");
  /** A page that has once declared a scheme has a switch, and no declaration then means light. */
  private hasDeclared = false;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.dark.addEventListener("change", this.read);
    this.read();
  }

  hostDisconnected(): void {
    this.dark.removeEventListener("change", this.read);
  }

  /** No event tells of a new scheme, but this element's colour follows it, by a transition. */
  probeView(): TemplateResult {
    return html`<span class="scheme-probe" @transitionend=${this.read}></span>`;
  }

  readonly read = (): void => {
    const own = getComputedStyle(this.host).colorScheme;
    const meta = document.querySelector<HTMLMetaElement>("meta[name=color-scheme]")?.content ?? "";
    const scheme = /light|dark/.test(own) ? own : meta;
    const allowed = (["light", "dark"] as const).filter((theme) => scheme.includes(theme));
    this.hasDeclared ||= allowed.length > 0;
    const system = this.dark.matches ? "dark" : "light";
    if (allowed.length === 0) this.theme = this.hasDeclared ? "light" : system;
    else this.theme = allowed.includes(system) ? system : (allowed[0] ?? system);
    this.host.requestUpdate();
  };
}
