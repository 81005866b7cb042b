import type { Refusal } from "../generated/protocol";
import type { Run } from "./api";

export const CRASHED: Refusal = {
  status: "unknown",
  reason: "The engine failed, perhaps for lack of memory. It has been restarted.",
  failed: true,
};

/** Makes `run` from a function that answers JSON text. */
export function runner(answer: (json: string) => Promise<unknown>): Run {
  const run = async (request: unknown): Promise<unknown> => {
    let json: string | undefined;
    try {
      json = JSON.stringify(request);
    } catch {
      // A cycle or a BigInt: refused below.
    }
    return json === undefined
      ? ({ status: "error", message: "The request cannot be written as JSON." } satisfies Refusal)
      : answer(json);
  };
  return run as Run;
}
