import type { Session } from "../../engine/session";
import { type Exercise, exerciseOf } from "../../state/moves";

/** The search is bounded by work. This is for a slow device. */
const SECONDS = 120;

export interface Variant {
  exercise: Exercise;
  /** How long it is, beside the author's. */
  sentence: string;
}

/** The exercise that a seed makes of the author's. */
export async function variant(session: Session, model: Exercise, seed: string): Promise<Variant> {
  const params = { ...model.params, exercise: model.view, seed };
  const { outcome } = await session.draw({ ...model, view: "variant", params, step: 0, moves: null }, SECONDS);
  if (outcome.status !== "drawn") throw new Error(outcome.status === "error" ? outcome.error.message : outcome.reason);
  const { sentence, buttons } = outcome.scene;
  const { input = model.input, params: changed } = buttons[0]?.action ?? {};
  return { exercise: exerciseOf({ ...model, input, params: { ...model.params, ...changed } }), sentence };
}
