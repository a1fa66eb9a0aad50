// The Node process of one rank. Usage: worker.js JOB RANK RANKS
import { PIXELS } from "@jumpgrid/composites/internal";
import { ConvergenceError, InputError } from "@jumpgrid/core";
import { type Job, type Outcome, setUp } from "./job.js";
import { effectiveTask } from "./rank/effective-task.js";
import { Rank } from "./rank/rank.js";
import { solveTask } from "./rank/solve-task.js";

/** A longer line might be split among those of other ranks. */
const LONGEST_REASON = 2000;

function failureOf(error: unknown): Outcome {
  if (error instanceof InputError) return { failure: "input", reason: error.reason, place: error.place };
  if (error instanceof ConvergenceError) {
    return { failure: "convergence", reason: error.message, iterations: error.iterations, residual: error.residual };
  }
  if (error instanceof RangeError && /allocat/i.test(error.message)) {
    return { failure: "limit", reason: "a rank ran out of memory; use more machines" };
  }
  return { failure: "bug", reason: String((error as Error).stack ?? error).slice(0, LONGEST_REASON) };
}

const job = JSON.parse(process.argv[2]) as Job;
const rank = new Rank(Number(process.argv[3]), Number(process.argv[4]));
try {
  if (rank.count !== job.ranks) {
    const reason = `PETSc sees ${rank.count} of the ${job.ranks} ranks; the launcher must suit the MPI that it was built with`;
    throw new InputError(reason, { key: "launcher" });
  }
  const setup = setUp(job);
  const { scheme, grid } = setup;
  const figures = await (job.task === "solve" ? solveTask : effectiveTask)(setup, rank);
  const cells = grid.cells.slice(0, grid.dimension);
  const method = job.task === "effective" && scheme.abilities.isNetwork ? PIXELS.name : scheme.name;
  rank.end({ report: { method, order: scheme.order, cells, ...figures, peakBytes: rank.peakBytes() } });
} catch (error) {
  rank.end(failureOf(error));
}
