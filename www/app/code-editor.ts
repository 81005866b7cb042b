import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

/** What the editor holds. Each lab has an undo history of its own. */
export interface Content {
  lab: string;
  label: string;
  text: string;
}

export class CodeEditor {
  private readonly view: EditorView;
  private readonly listener: Extension;
  private readonly otherLabs = new Map<string, EditorState>();
  private lab: string;
  /** The text as the page has it. CodeMirror's own has only LF line ends. */
  private shown: string;
  private isShowing = false;

  constructor(parent: Element, content: Content, onType: (text: string) => void) {
    this.lab = content.lab;
    this.shown = content.text;
    this.listener = EditorView.updateListener.of((update) => {
      if (update.docChanged && !this.isShowing) onType((this.shown = this.text));
    });
    this.view = new EditorView({ parent, root: parent.getRootNode() as ShadowRoot, state: this.fresh(content) });
  }

  private fresh({ label, text }: Content): EditorState {
    const extensions = [
      history(),
      keymap.of([...standardKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      this.listener,
    ];
    return EditorState.create({ doc: text, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  focus(anchor: number, head: number): void {
    this.view.focus();
    this.view.dispatch({ selection: { anchor, head } });
  }

  /** New text from outside is a change that can be undone. */
  show(content: Content): void {
    const { lab, text } = content;
    if (lab !== this.lab) {
      this.otherLabs.set(this.lab, this.view.state);
      this.view.setState(this.otherLabs.get(lab) ?? this.fresh(content));
      this.lab = lab;
      this.shown = this.text;
    }
    if (text === this.shown) return;
    this.shown = text;
    this.isShowing = true;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
    });
    this.isShowing = false;
  }

  underline(range: { from: number; to: number } | undefined, message: string): void {
    this.view.dispatch(setDiagnostics(this.view.state, range ? [{ ...range, severity: "error", message }] : []));
  }
}
