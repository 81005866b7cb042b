// At a projector no text may be too small to read from the back, however far a picture had to shrink.

import type { Item, Mark } from "./marks";
import { TEXT_SIZE } from "./marks";

/** Text outgrows the room that was left for it by at most this factor. Beyond it, labels would run into each other. */
export const MOST_GROWTH = 1.3;
/** An exponent that is enlarged stays this much smaller than its letter. */
const LARGEST_SCRIPT = 0.9;

/** The items with text of at least the size `least`, in their own units, as far as there is room. */
export function legible(items: Item[], least: number): Item[] {
  const enlarged = (mark: Mark): Mark => {
    if (mark.kind !== "text") return mark;
    const size = Math.max(mark.size, Math.min(least / LARGEST_SCRIPT, TEXT_SIZE * MOST_GROWTH));
    return { ...mark, size, leastScript: Math.min(least, Math.ceil(size * LARGEST_SCRIPT * 10) / 10) };
  };
  return least === 0 ? items : items.map((item) => ({ ...item, marks: item.marks.map(enlarged) }));
}
