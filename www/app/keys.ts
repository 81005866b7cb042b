// The keyboard and the clicker. A key that the element uses stays inside it, and any other is the host page's.

import { exerciseKey } from "../state/moves";
import type { Player } from "../views/player";
import { isOn } from "./attributes";
import { send } from "./public-events";
import type { Shell } from "./shell";

const FORWARD = ["ArrowRight", "ArrowDown", "PageDown"];
const BACK = ["ArrowLeft", "ArrowUp", "PageUp"];
const FIELDS = "input:not(.scrubber), textarea, select, [contenteditable]";
/** Slide decks keep their other slides in the page. */
const OFF_STAGE = "[hidden], [aria-hidden=true], [inert], .reveal:is(.overview, .paused), .fragment:not(.visible)";

/** The elements with the attribute `clicker` take turns at a key that is pressed outside them. */
const shells = new Map<Element, Shell>();

const hasModifier = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;

function targetIs(event: Event, selector: string): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.closest(selector) !== null;
}

/** A step of the run, or else a page of the lecture. Says whether anything moved. */
function advance(shell: Shell, key: string): boolean {
  const { model, place } = shell;
  const isForward = FORWARD.includes(key);
  const stepRun = (): boolean => shell.host.renderRoot.querySelector<Player>("ml-player")?.press(key, true) === true;
  if (!place) return stepRun();

  // Until a page is drawn it is not known whether it has a run, and a quick second press would skip it.
  const { main } = model;
  const isDrawn = main.answered && exerciseKey(main.answered) === exerciseKey(model.state);
  if (main.pending && !isDrawn && main.progress === undefined) return true;

  const page = place.lecture.pages[place.page];
  const next = place.lecture.pages[place.page + 1];
  const isWithin = page && !page.still && (isForward || model.state.step > page.step);
  if (isWithin && stepRun()) {
    // A later step of the same run may have a caption of its own.
    const isSameRun = next && next.step > page.step && exerciseKey(next) === exerciseKey(model.state);
    if (isSameRun && model.state.step >= next.step) shell.turnBy(1);
    else if (!isForward && model.state.step < page.step) model.act({ step: page.step });
    return true;
  }
  return shell.turnBy(isForward ? 1 : -1);
}

function click(shell: Shell, key: string): boolean {
  if (advance(shell, key)) return true;
  send(shell.host, "monoid-end", { forward: FORWARD.includes(key) });
  // The deck would move unseen behind the full screen.
  if (shell.host.closest(".reveal")) shell.present(false);
  return shell.isPresenting;
}

/** Acts on a key that was pressed inside the element, and says whether it was used. */
function press(shell: Shell, event: KeyboardEvent): boolean {
  const { host } = shell;
  const { key } = event;
  if (event.defaultPrevented || shell.dialog) return true;
  if (key === "Escape" && shell.dismiss()) return true;
  // A field of one line has no use for the clicker's keys.
  const isClickerInLine = key.startsWith("Page") && targetIs(event, "input");
  if (targetIs(event, FIELDS) && !isClickerInLine) return true;
  const isPress = key === "Enter" || (key === " " && !targetIs(event, "ml-player, nav"));
  if (isPress && targetIs(event, "button, summary, a")) return true;
  if (hasModifier(event)) return false;

  const hasClicker =
    shell.isPresenting || shell.place || shell.hasSwitch("clicker") || host.closest(".reveal") !== null;
  const isStep = hasClicker ? [...FORWARD, ...BACK].includes(key) : key === "ArrowRight" || key === "ArrowLeft";
  const isUsed = isStep ? click(shell, key) : host.renderRoot.querySelector<Player>("ml-player")?.press(key, false);
  if (isUsed) event.preventDefault();
  return isUsed === true;
}

function isOnShow(host: Element): boolean {
  const { top, bottom, left, right } = host.getBoundingClientRect();
  const isInWindow = bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
  return isInWindow && !host.closest(OFF_STAGE) && getComputedStyle(host).visibility === "visible";
}

function onHostKey(event: KeyboardEvent): void {
  const isForward = FORWARD.includes(event.key);
  if (hasModifier(event) || !(isForward || BACK.includes(event.key))) return;
  // An element that has the focus hears the key itself.
  const focused = event.composedPath().find((target) => shells.has(target as Element)) as Element | undefined;
  if (focused ? isOnShow(focused) : targetIs(event, FIELDS)) return;
  const hosts = [...document.querySelectorAll("monoid-lab")].filter((host) => isOn(host, "clicker") && isOnShow(host));
  for (const host of isForward ? hosts : hosts.reverse()) {
    const shell = shells.get(host);
    if (!shell || !click(shell, event.key)) continue;
    event.preventDefault();
    event.stopPropagation();
    return;
  }
}

/** The site's own pages hear every key, and an embed those that are pressed inside it. */
export function listenToKeys(shell: Shell, signal: AbortSignal): void {
  const { host } = shell;
  const target: EventTarget = shell.page ? document : host;
  const onKey = (event: Event): void => {
    // A deck that has moved on leaves the focus behind.
    if (host.closest(OFF_STAGE)) (event.composedPath()[0] as HTMLElement).blur();
    else if (press(shell, event as KeyboardEvent)) event.stopPropagation();
  };
  target.addEventListener("keydown", onKey, { signal });
  for (const type of ["keypress", "keyup"])
    target.addEventListener(type, (event) => targetIs(event, FIELDS) && event.stopPropagation(), { signal });

  shells.set(host, shell);
  // Before the deck hears it. Adding one listener twice does nothing.
  addEventListener("keydown", onHostKey, { capture: true });
  signal.addEventListener("abort", () => {
    shells.delete(host);
    if (shells.size === 0) removeEventListener("keydown", onHostKey, { capture: true });
  });
}
