// `run` in a browser, where the work is done in a worker.

import { EngineError, WorkerQueue } from "../engine/queue";
import type { Run } from "./api";
import { CRASHED, runner } from "./runner";

export type { Answer, Limits, Request, Run, Tasks } from "./api";

const queue = new WorkerQueue();

export const run: Run = runner(async (json) => {
  try {
    return await queue.call<"run">({ name: "run", json });
  } catch (error) {
    if (error instanceof EngineError && error.fault !== "unloaded") return CRASHED;
    throw error;
  }
});
