import { Channel } from "../engine/channel";
import { partFor } from "../engine/parts";
import { Session } from "../engine/session";
import type { ParamName } from "../generated/catalogue";
import type { Action, InputError, Scene, SceneRequest } from "../generated/scenes";
import { findLab, findView } from "../labs";
import type { Lab, View } from "../labs/lab";
import { exerciseKey, type KeptMoves } from "../state/moves";
import type { Change } from "../state/persistence";
import { applied, LONGEST_TEXT, opened, type State } from "../state/state";

interface Host {
  redraw: () => void;
  /** The user has changed the state. */
  changed: (state: State, change: Change) => void;
  /** A channel has the answer to its newest request. */
  answered: (channel: Channel) => void;
  notify: (message: string) => void;
  keptMoves: KeptMoves;
}

/** The state of one element, and the engine's answers for it. It knows nothing of the DOM. */
export class Model {
  state: State = opened("");
  readonly session = new Session();
  readonly reading = this.channel();
  readonly verdict = this.channel();
  readonly name = this.channel();
  readonly main = this.channel();
  readonly question = this.channel();
  /** There is no state to show yet, or the tag was refused. */
  isBlank = true;
  /** The exercise is fixed, its verdict is not asked for, and its moves belong to the hand-in. */
  isHomework = false;
  /** Whether the main channel's next answer is the response to a move. */
  isTrying = false;
  /** The exercises that were left for another view in the middle of practice. */
  private readonly interrupted = new Set<string>();
  /** Nothing is computed until the element has been seen. */
  private isAwake = false;
  private isSite = false;
  /** The corner of a large table. It is not worth a place in links. */
  private window: Record<string, string> = {};
  /** The parameters that the user can see and mend, and the edition. */
  private readonly controlled = new Set<string>(["edition" satisfies ParamName]);

  constructor(private readonly host: Host) {}

  get lab(): Lab {
    return findLab(this.state.lab);
  }

  get view(): View | undefined {
    return findView(this.lab, this.state.view);
  }

  /** Names what the stage shows, apart from the step. */
  get subject(): string {
    const { lab, view, input } = this.main.answered ?? this.state;
    return `${lab} ${view} ${input}`;
  }

  get channels(): Channel[] {
    return [this.reading, this.verdict, this.name, this.main, this.question];
  }

  /** What there is to add to the verdict that is shown. */
  get named(): Scene | undefined {
    const { answered, scene, answer } = this.name;
    const isCurrent = answered?.input === this.verdict.answered?.input && answered?.lab === this.state.lab;
    return isCurrent && answer?.outcome.status === "drawn" ? scene : undefined;
  }

  /** What is wrong with the text in the editor, if anything. */
  get inputError(): InputError | undefined {
    const { answer, answered } = this.reading;
    return answer?.outcome.status === "error" && answered?.input === this.state.input
      ? answer.outcome.error
      : undefined;
  }

  get request(): SceneRequest {
    return { ...this.state, params: { ...this.state.params, ...this.window } };
  }

  wake(isSite: boolean): void {
    [this.isAwake, this.isSite] = [true, isSite];
    this.ask();
  }

  sleep(): void {
    this.isAwake = false;
    for (const channel of this.channels) channel.close();
    this.session.stop();
  }

  clear(): void {
    this.isBlank = true;
    for (const channel of this.channels) channel.close();
    this.host.redraw();
  }

  /** An exercise that would start afresh takes up the moves that were made in it before. */
  show(state: State, change?: Change): void {
    const { keptMoves } = this.host;
    // Moves that came in a link have not been kept yet.
    const hasOwnMoves = this.state.moves?.length && !this.isHomework && !this.isBlank;
    if (hasOwnMoves && !keptMoves.recall(this.state)) keptMoves.remember(this.state);
    const kept = state.moves?.length === 0 && !this.isHomework ? keptMoves.recall(state) : undefined;
    this.showExactly(kept ? { ...state, moves: kept } : state, change);
  }

  /** Without a `change`, the state came from the address or an attribute and not from the user. */
  showExactly(state: State, change?: Change): void {
    if ([state.input, ...Object.values(state.params)].some((text) => text.length > LONGEST_TEXT)) {
      return this.host.notify(
        `That text is longer than ${LONGEST_TEXT.toLocaleString("en")} characters, which is the most that the page takes.`,
      );
    }
    if (state.view !== this.state.view || state.input !== this.state.input) this.window = {};
    this.isTrying &&= state.moves === this.state.moves;
    this.state = state;
    this.isBlank = false;
    this.ask();
    if (change) this.host.changed(state, change);
    this.host.redraw();
  }

  act(action: Action): void {
    const isMove = action.lab !== undefined || (action.view ?? this.state.view) !== this.state.view;
    const next = applied(this.state, action);
    if (isMove && this.state.moves) this.interrupted.add(exerciseKey(this.state));
    const resumes = isMove && this.interrupted.delete(exerciseKey(next)) && action.step === undefined;
    this.show(
      resumes ? { ...next, moves: [] } : next,
      action.lab !== undefined ? "replacement" : isMove || action.input !== undefined ? "visit" : "edit",
    );
  }

  /** Starts practice where it was left, or ends it. */
  practise(isOn: boolean): void {
    this.show({ ...this.state, moves: isOn ? [] : null }, "edit");
  }

  setMoves(moves: string[], how: "tried" | "taken back"): void {
    this.showExactly({ ...this.state, moves }, "edit");
    this.isTrying = how === "tried" && this.main.pending;
    if (!this.isHomework) this.host.keptMoves.remember(this.state);
  }

  /** Choices that were made by clicking belong to the old text. What was typed into a control stays. */
  type(input: string): void {
    const params = Object.fromEntries(Object.entries(this.state.params).filter(([name]) => this.controlled.has(name)));
    this.show(applied({ ...this.state, params }, { input }), "edit");
  }

  setParam(name: string, value: string): void {
    // A new word for the picture starts its run again. A slider or a switch changes how the step is shown.
    const restarts = this.main.answer?.controls.some(
      (control) => control.name === name && (control.widget.kind === "text" || control.widget.kind === "choice"),
    );
    this.act({ params: { [name]: value }, step: restarts ? 0 : undefined });
  }

  scrollTo(row: number, column: number): void {
    this.window = { row: String(row), column: String(column) };
    this.ask();
  }

  stop(): void {
    this.session.stop();
  }

  keepGoing(): void {
    for (const channel of this.channels) channel.retry();
  }

  private ask(): void {
    if (!this.isAwake || this.isBlank) return;
    this.session.part = this.isSite ? "monoidlab" : partFor(this.state.lab, this.state.view);
    const aside = (view: string): SceneRequest => ({ ...this.state, view, step: 0, moves: null });
    // The verdict on a presentation depends on no parameter, and a click in the picture must not restart it.
    const params = this.lab.asks ? {} : this.state.params;
    this.reading.ask({ ...aside("reading"), params });
    if (!this.isHomework) this.verdict.ask({ ...aside("verdict"), params });
    this.main.ask(this.request);
    if (this.isSite && this.lab.asks && !this.isHomework) {
      this.question.ask({
        ...aside("question"),
        params: Object.fromEntries(Object.entries(this.state.params).filter(([name]) => name === "u" || name === "v")),
      });
    }
  }

  /** The name comes last, so that it delays nothing. An embed does not load another part of the engine for it. */
  private askName(): void {
    const { answer, answered, pending } = this.verdict;
    if (!answered || answer?.outcome.status !== "drawn" || pending || this.main.pending) return;
    const { part } = this.session;
    if (this.lab.asks && !this.isHomework && partFor(answered.lab, "name", part) === part)
      this.name.ask({ ...answered, view: "name" });
  }

  private channel(): Channel {
    const channel: Channel = new Channel(this.session, (hasAnswered) => {
      if (hasAnswered) this.accept(channel);
      this.host.redraw();
    });
    return channel;
  }

  private accept(channel: Channel): void {
    const { answer } = channel;
    for (const control of answer?.controls ?? []) this.controlled.add(control.name);
    if (channel === this.main && !channel.fault && answer?.outcome.status === "drawn") {
      const { run, question } = answer.outcome.scene;
      // A step past the end becomes the step that was reached, and is not asked for again.
      if (run && run.step !== this.state.step) {
        this.state = { ...this.state, step: run.step };
        channel.settleOn(run.step);
      }
      if (!question && this.state.moves && !this.isHomework) {
        this.host.notify("There is nothing to practise here.");
        this.show({ ...this.state, moves: null });
      }
    }
    // A view that gave up waiting for a slow verdict can now show the whole picture.
    if (
      channel === this.verdict &&
      channel.wasSlow &&
      answer?.outcome.status === "drawn" &&
      !this.main.pending &&
      !this.main.scene?.run
    ) {
      this.main.close();
      this.ask();
    }
    this.askName();
    this.host.answered(channel);
    if (channel === this.main) this.isTrying = false;
  }
}
