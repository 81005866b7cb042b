import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { InputError } from "../generated/scenes";
import { define, emit, Part } from "../views/events";
import { rangeOf } from "../views/position";
import type { CodeEditor, Content } from "./code-editor";

/** A plain text area until CodeMirror has loaded, which in an embed is on the first edit. */
export class Editor extends Part {
  static override properties = { lab: {}, text: {}, label: {}, error: {}, eager: {}, code: { state: true } };

  declare lab: string;
  declare text: string;
  declare label: string;
  declare error: InputError | undefined;
  declare eager: boolean;
  declare private code: CodeEditor | undefined;
  private loading?: Promise<void>;

  private get content(): Content {
    return { lab: this.lab, label: this.label, text: this.text };
  }

  private readonly load = (): void => {
    this.loading ??= import("./code-editor").then(
      ({ CodeEditor }) => {
        const [area, holder] = [this.querySelector("textarea"), this.querySelector(".code")];
        if (!area || !holder) return;
        this.code = new CodeEditor(holder, { ...this.content, text: area.value }, (text) =>
          emit(this, "ml-input", text),
        );
        if (area.matches(":focus")) this.code.focus(area.selectionStart, area.selectionEnd);
      },
      // The text area serves on its own.
      () => undefined,
    );
  };

  protected override render(): TemplateResult {
    const type = (event: Event): void => emit(this, "ml-input", (event.target as HTMLTextAreaElement).value);
    const rows = Math.min(8, Math.max(2, this.text.split("\n", 8).length));
    return html`<div class="code"></div>
      ${this.code ? nothing : html`<textarea rows=${rows} aria-label=${this.label} spellcheck="false" autocapitalize="off" .value=${live(this.text)} @input=${type} @focus=${this.load}></textarea>`}`;
  }

  protected override updated(changed: PropertyValues): void {
    if (this.eager) this.load();
    if (!this.code) return;
    this.code.show(this.content);
    if (changed.has("error") || changed.has("lab") || changed.has("code"))
      this.code.underline(this.error && rangeOf(this.error, this.code.text), this.error?.message ?? "");
  }
}

define("ml-editor", Editor);
