import { basename } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Snapshot } from "@jumpgrid/evolve";
import { toPvd, toVti } from "@jumpgrid/io";
import type { Write } from "./drafts.js";
import { type Output, planOutput } from "./outputs.js";

/**
 * Writes ParaView collections as the steps arrive: for NAME.pvd, the files NAME-STEP.vti beside it. They hold the
 * initial state, every `every`-th step and the last.
 */
export function seriesWriter(
  collections: readonly Output[],
  every: number,
  problemFile: string,
  write: Write,
): (snapshot: Snapshot) => Promise<void> {
  const frames: { suffix: string; time: number }[] = [];
  return async ({ step, steps, time, solution }) => {
    await setImmediate(); // Lets an interrupt through.
    if (step % every !== 0 && step !== steps) return;
    const suffix = `-${String(step).padStart(String(steps).length, "0")}.vti`;
    const bytes = toVti(solution);
    frames.push({ suffix, time });
    for (const collection of collections) {
      const stem = collection.file.slice(0, -collection.extension.length);
      write(planOutput(stem + suffix, problemFile), bytes);
      if (step < steps) continue;
      write(collection, toPvd(frames.map(({ suffix, time }) => ({ time, file: basename(stem) + suffix }))));
    }
  };
}
