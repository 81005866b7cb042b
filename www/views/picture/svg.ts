// Marks as SVG.

import { nothing, svg, type SVGTemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { plainText, runsOf, SCRIPT_SCALE } from "../markup";
import { type Colour, generatorColour } from "../palette";
import { isLit, type Item, type Mark } from "./marks";

export const MATH_FONT = `"STIX Two Text", "STIXGeneral", "STIX", Cambria, "Times New Roman", "Noto Serif", serif`;
/** More would make the Tab key useless. The text form has them all. */
const MOST_TAB_STOPS = 30;

/** Gives the value of a colour: a variable on the page, a number in a file. */
export type Painter = (colour: Colour) => string;

const round = (value: number): number => Math.round(value * 10) / 10;

/** As a `patch`, only the tints behind the marked runs are drawn. */
function textSvg(mark: Mark & { kind: "text" }, paint: Painter, isPatch = false): SVGTemplateResult {
  const scriptSize = Math.max(mark.size * SCRIPT_SCALE, mark.leastScript ?? 0);
  let lift = 0;
  const spans = runsOf(mark.text).map((run) => {
    const before = lift;
    lift = run.script ? mark.size * (run.script === "sup" ? -0.38 : 0.2) : 0;
    const tint = run.tone && isLit(run.tone) ? paint(`${run.tone}-tint`) : undefined;
    const ink = isPatch ? "none" : run.colour === undefined ? nothing : paint(generatorColour(run.colour));
    // prettier-ignore
    return svg`<tspan dy=${lift === before ? nothing : round(lift - before)} font-size=${run.script ? round(scriptSize) : nothing}
      font-style=${run.face === "italic" ? "italic" : nothing} font-weight=${run.strong ? "bold" : nothing}
      fill=${ink} stroke=${isPatch ? (tint ?? "none") : nothing} stroke-width=${isPatch ? 10 : nothing} text-decoration=${tint && !isPatch && !run.script ? "underline" : nothing}>${run.text}</tspan>`;
  });
  const [x, y] = [round(mark.at[0]), round(mark.at[1])];
  // prettier-ignore
  return svg`<text x=${x} y=${round(y + mark.size * 0.3)} font-size=${round(mark.size)} text-anchor=${mark.anchor ?? "middle"}
    fill=${paint(mark.colour ?? "ink")} stroke=${mark.halo ? paint("paper") : nothing} stroke-width=${mark.halo ? 4 : nothing}
    paint-order=${mark.halo ? "stroke" : nothing} transform=${mark.upright ? `rotate(-90 ${x} ${y})` : nothing}>${spans}</text>`;
}

function markSvg(mark: Mark, paint: Painter): SVGTemplateResult {
  if (mark.kind === "text") {
    const isMarked = runsOf(mark.text).some((run) => run.tone);
    return isMarked
      ? svg`<g aria-hidden="true">${textSvg(mark, paint, true)}</g>${textSvg(mark, paint)}`
      : textSvg(mark, paint);
  }
  if (mark.kind === "image") {
    const [width, height] = mark.size;
    return svg`<image href=${mark.source} x=${mark.at[0] - width / 2} y=${mark.at[1] - height / 2} width=${width} height=${height}></image>`;
  }
  const [fill, stroke] = [mark.fill ? paint(mark.fill) : "none", mark.stroke ? paint(mark.stroke) : nothing];
  const dashes = mark.dashes?.length ? mark.dashes.join(" ") : nothing;
  if (mark.kind === "box") {
    const [[x, y], [width, height]] = [mark.at, mark.size];
    // prettier-ignore
    return svg`<rect x=${round(x - width / 2)} y=${round(y - height / 2)} width=${round(width)} height=${round(height)} rx=${round(mark.radius)}
      fill=${fill} stroke=${stroke} stroke-width=${mark.width ?? nothing} stroke-dasharray=${dashes} opacity=${mark.opacity ?? nothing}></rect>`;
  }
  const path = `M${mark.points.map(([x, y]) => `${round(x)} ${round(y)}`).join("L")}${mark.closed ? "Z" : ""}`;
  // prettier-ignore
  return svg`<path d=${mark.points.length > 0 ? path : nothing} fill=${fill} stroke=${stroke} stroke-width=${mark.width ?? nothing}
    stroke-dasharray=${dashes} opacity=${mark.opacity ?? nothing}></path>`;
}

export function itemsSvg(items: Item[], paint: Painter, isInteractive: boolean): SVGTemplateResult {
  const hasTabStops = isInteractive && items.filter((item) => item.action).length <= MOST_TAB_STOPS;
  const draw = (item: Item): SVGTemplateResult => {
    const name = item.name ? plainText(item.name) : "";
    const isButton = hasTabStops && item.action;
    const classes = [item.role, item.tone, isInteractive && item.action && "clickable"].filter(Boolean).join(" ");
    // prettier-ignore
    return svg`<g class=${classes || nothing} data-key=${isInteractive ? item.key : nothing} opacity=${item.opacity?.toFixed(2) ?? nothing}
      role=${isButton ? "button" : nothing} tabindex=${isButton ? 0 : nothing} aria-label=${isButton ? name || "Choose" : nothing}
      >${name ? svg`<title>${name}</title>` : nothing}${item.marks.map((mark) => markSvg(mark, paint))}</g>`;
  };
  return svg`<g font-family=${MATH_FONT} stroke-linejoin="round">${repeat(items, (item) => item.key, draw)}</g>`;
}
