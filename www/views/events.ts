// What the parts of the page tell the element that holds them. These events stay inside its shadow root.

import { LitElement } from "lit";
import type { Action } from "../generated/scenes";

export interface Events {
  /** Something was clicked. */
  "ml-action": Action;
  /** A control has a new value. */
  "ml-param": [name: string, value: string];
  "ml-input": string;
  "ml-step": number;
  /** The student tries the last of these moves, or has asked to be shown it. */
  "ml-try": { moves: string[]; isShown: boolean };
  "ml-hint": null;
  /** Moves are taken back. */
  "ml-moves": string[];
  /** A large table was scrolled. */
  "ml-window": { row: number; column: number };
  /** A picture knows its size. */
  "ml-drawn": null;
  "ml-term": [term: string, definition: string];
  "ml-notice": string;
}

export function emit<Name extends keyof Events>(target: EventTarget | null, name: Name, detail: Events[Name]): void {
  target?.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
}

export function on<Name extends keyof Events>(
  target: EventTarget,
  name: Name,
  listener: (detail: Events[Name]) => void,
): void {
  target.addEventListener(name, (event) => listener((event as CustomEvent<Events[Name]>).detail));
}

export function act(action: Action): (event: Event) => void {
  return (event) => emit(event.currentTarget, "ml-action", action);
}

/** Stands in for a form's `submit`, which a sandboxed frame may never fire. */
export function onEnter(submit: (event: Event) => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== "Enter" || event.isComposing || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    submit(event);
  };
}

/** A part of the page with state of its own. It has no shadow root, so that one style sheet serves all. */
export class Part extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A page may load the script twice, from two addresses. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
