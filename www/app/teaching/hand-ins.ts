// The hand-ins in the making that this browser holds.

import { HAND_IN, type HandIn, type Homework, readDocument } from "../../state/documents";
import { isRecord } from "../../state/state";
import { store, stored } from "../../state/storage";

const KEY = "monoidlab.homework";
const MOST_KEPT = 100;

/** The newest first. Those that cannot be read stay, for a version that can. */
function all(): unknown[] {
  const value = stored(KEY);
  return isRecord(value) && Array.isArray(value.handIns) ? value.handIns : [];
}

/** As the engine's seeds are, names are the same whatever their case and spacing. */
const usual = (name: string): string => name.trim().replace(/\s+/g, " ").toLowerCase();

function matching(value: unknown, homework: Homework, student?: string): HandIn | undefined {
  try {
    const kept = readDocument(value);
    if (kept.format !== HAND_IN.format) return undefined;
    const isSame = JSON.stringify(kept.homework) === JSON.stringify(readDocument(homework));
    return isSame && (student === undefined || usual(kept.student) === usual(student)) ? kept : undefined;
  } catch {
    return undefined;
  }
}

/** Without a name, that of whoever worked on it last. */
export function recallHandIn(homework: Homework, student?: string): HandIn | undefined {
  return all().flatMap((value) => matching(value, homework, student) ?? [])[0];
}

/** Says whether it worked. `formerName` is what the student was called when it was last kept. */
export function keepHandIn(handIn: HandIn, formerName = handIn.student): boolean {
  const others = all().filter((value) => !matching(value, handIn.homework, formerName));
  return store(KEY, { handIns: [handIn, ...others].slice(0, MOST_KEPT) });
}
