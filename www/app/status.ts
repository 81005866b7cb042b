// What a view shows in place of a scene: progress, a limit that was reached, or a failure.

import { html, nothing, type TemplateResult } from "lit";
import type { Channel } from "../engine/channel";
import type { Button } from "../generated/scenes";
import { controlError, errorView } from "../views/controls";
import { act } from "../views/events";
import { typeset } from "../views/typeset";
import type { Model } from "./model";

export function buttonsView(buttons: Button[]): unknown {
  return buttons.map(
    ({ label, action }) => html`<button class="button" @click=${act(action)}>${typeset(label)}</button>`,
  );
}

function notice(headline: string, detail: string, button?: [string, () => void]): TemplateResult {
  return html`<div class="status">
    <p class="headline">${headline}</p>
    <p class="detail">${detail}</p>
    ${button ? html`<button class="button" @click=${button[1]}>${button[0]}</button>` : nothing}
  </div>`;
}

/** Nothing when the channel's scene is what should be shown. */
export function statusView(model: Model, channel: Channel): TemplateResult | undefined {
  const { answer, fault, loaded, progress } = channel;
  const again = (): void => model.keepGoing();
  if (progress !== undefined) {
    return html`<div class="status working">
      <p class="headline"><span class="spinner"></span>Working…</p>
      <p class="detail" aria-live="off">${progress || "This may never end, since the question is undecidable in general."}</p>
      <button class="button" @click=${(): void => model.stop()}>Stop</button>
    </div>`;
  }
  if (loaded !== undefined) {
    return html`<div class="status loading" role="status">
      <p class="headline"><span class="spinner"></span>Loading the engine…</p>
      <p class="detail" aria-live="off">${Math.round(loaded / 1000).toLocaleString("en")} KB so far</p>
    </div>`;
  }
  if (fault)
    return fault.fault === "cancelled"
      ? notice("Unknown", fault.message, ["Keep going", again])
      : notice("No answer", fault.message, ["Try again", again]);
  if (answer?.outcome.status === "unknown")
    return notice(
      "Unknown",
      answer.outcome.reason,
      answer.outcome.resource === "time" ? ["Keep going", again] : undefined,
    );
  const isTold = model.reading.answer?.outcome.status === "error" || (answer && controlError(answer));
  return answer?.outcome.status === "error" && !isTold ? errorView(answer.outcome.error) : undefined;
}

export function isStale(channel: Channel): boolean {
  return channel.answer?.outcome.status === "error";
}
