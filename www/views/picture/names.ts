// Labels that have no room in their nodes stand beside them, as the names of towns do on a map.

import { textWidth } from "../markup";
import type { Outline } from "./curves";
import type { Surroundings } from "./edge-lines";
import { overlap, samplesOf } from "./labels";
import type { Item } from "./marks";
import { heading, plus, type Point } from "./plane";

/** The later sizes are tried while some names are left out, and those then choose first. */
const NAME_SIZES = [14.5, 12.5, 12.5, 11.5, 11.5, 11.5];

export interface Named {
  id: number;
  text: string;
  outline: Outline;
  /** It is shown even where it covers something. */
  isLit: boolean;
}

/** Those that come first get the best places. One that would cover a node or another name is left out. */
export function nameItems(named: Named[], obstacles: Outline[], lines: Point[][], around: Surroundings): Item[] {
  const samples = named.length === 0 ? [] : samplesOf(lines);
  let best: Item[] = [];
  let order = named;
  for (const textSize of NAME_SIZES) {
    const items = placed(order, textSize, [...obstacles], samples, around);
    if (items.length > best.length) best = items;
    const keys = new Set(items.map(({ key }) => key));
    const rank = ({ id, isLit }: Named): number => (isLit ? 0 : keys.has(`name${id}`) ? 2 : 1);
    // Where many have no room, small type would not help enough.
    if (best.length === named.length || (textSize < 13 && best.length < 0.8 * named.length)) break;
    order = [...order].sort((a, b) => rank(a) - rank(b));
  }
  return best;
}

function placed(named: Named[], textSize: number, taken: Outline[], samples: Outline[], around: Surroundings): Item[] {
  return named.flatMap(({ id, text, outline, isLit }): Item[] => {
    const size: Point = [textWidth(text) * textSize + 3, textSize + 1];
    const reach: Outline = { at: outline.at, size: plus(plus(outline.size, size, 2), [8, 8]) };
    const isNear = (other: Outline): boolean => other !== outline && overlap(reach, other) > 0;
    const near = taken.filter(isNear);
    const onLines = samples.filter(isNear);
    const beside = (angle: number): Outline => {
      const way = heading(angle);
      const along = (axis: 0 | 1): number => (size[axis] + outline.size[axis]) / 2 / Math.abs(way[axis]);
      return { at: plus(outline.at, way, Math.min(along(0), along(1))), size };
    };
    const choices = around.freest(id).map(beside);
    const costs = choices.map((box) =>
      near.some((other) => overlap(box, other) > 0)
        ? Infinity
        : onLines.filter((point) => overlap(box, point) > 0).length,
    );
    const least = Math.min(...costs);
    const place = choices[costs.indexOf(least)];
    if (!place || (least === Infinity && !isLit)) return [];
    taken.push(place);
    return [
      { key: `name${id}`, role: "name", marks: [{ kind: "text", at: place.at, text, size: textSize, halo: true }] },
    ];
  });
}
