import type { Channel } from "../engine/channel";
import type { Details } from "../package/element";
import { plainText } from "../views/markup";
import type { Model } from "./model";

export function send<Name extends keyof Details>(host: Element, type: Name, detail: Details[Name]): void {
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  // Whoever frames the page is its author, under any origin.
  if (host.getAttribute("page") === "frame" && parent !== window) parent.postMessage({ type, detail }, "*");
}

/** Tells the page around the element what a channel has answered. */
export function announce(host: Element, model: Model, channel: Channel): void {
  const { lab, view, input, moves } = model.state;
  const outcome = channel.fault
    ? ({ status: "unknown", reason: channel.fault.message } as const)
    : channel.answer?.outcome;
  if (channel === model.verdict && outcome) {
    const text =
      outcome.status === "drawn"
        ? plainText(outcome.scene.sentence)
        : outcome.status === "unknown"
          ? outcome.reason
          : outcome.error.message;
    send(host, "monoid-answer", { lab, input, status: outcome.status === "drawn" ? "answered" : outcome.status, text });
  }
  if (channel !== model.main || outcome?.status !== "drawn") return;
  const { run, question, sentence } = outcome.scene;
  if (run)
    send(host, "monoid-step", {
      lab,
      view,
      step: run.step,
      finished: run.ended && run.step === run.last,
      text: plainText(sentence),
    });
  if (model.isTrying && question?.feedback) {
    const { tone, text } = question.feedback;
    send(host, "monoid-move", {
      lab,
      view,
      // Clicks come one to a line.
      move: (moves?.at(-1) ?? "").replace(/\n$/, "").replaceAll("\n", ", "),
      right: tone === "good",
      finished: question.prompt === null,
      text: plainText(text),
    });
  }
}
