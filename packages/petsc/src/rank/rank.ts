import { ConvergenceError } from "@jumpgrid/core";
import type { Outcome } from "../job.js";
import type { RowBlock } from "../slab/rows.js";
import { receive, send } from "./pipe.js";

export interface SolverSettings {
  readonly tolerance: number;
  readonly maxIterations?: number;
  /** Whether the operator is a symmetric network whose parts may float. */
  readonly network?: boolean;
  /** A row whose diagonal entry is doubled. */
  readonly ground?: number;
}

/** What PETSc does for one rank. All ranks must make the same calls in the same order, but for `addRows` and `end`. */
export class Rank {
  /** Krylov steps so far. */
  iterations = 0;
  /** Resident bytes. */
  #beforeSolve = { worker: 0, driver: 0 };

  constructor(
    readonly index: number,
    readonly count: number,
  ) {}

  /** Adds rows, in any order, to the operator or to the second-order guide on which multigrid is then built. */
  addRows(matrix: "operator" | "guide", blocks: Iterable<RowBlock>): void {
    for (const { first, rowStarts, columns, values } of blocks) {
      const lengths = rowStarts.subarray(1).map((end, row) => end - rowStarts[row]);
      send("rows", { matrix, first }, lengths, columns, values);
    }
  }

  prepare({ maxIterations = 200, ...settings }: SolverSettings): void {
    this.#beforeSolve = { driver: driverMemory().now, worker: process.memoryUsage.rss() };
    send("prepare", { maxIterations, ...settings });
  }

  /** This rank's part of the solution, from its part of the right side. */
  solve(rightSide: Float64Array): Float64Array {
    send("solve", {}, rightSide);
    const { value, vector } = receive<{ iterations: number; residual: number | null; failure: string | null }>();
    this.iterations += value.iterations;
    if (!value.failure) return vector;
    const residual = value.residual ?? NaN;
    const figures = `${value.iterations} iterations (${value.failure}; relative residual ${residual.toExponential(1)})`;
    throw new ConvergenceError(`PETSc did not converge in ${figures}`, value.iterations, residual);
  }

  /** Frees the matrices and the solver. */
  release(): void {
    send("release");
  }

  /** Entries of the vector that the ranks' own parts make up. */
  share(own: Float64Array, wanted: Int32Array): Float64Array {
    send("share", {}, own, wanted);
    return receive().vector;
  }

  /** Every rank's value, which must survive JSON. */
  gather<T>(value: T): T[] {
    send("gather", { value });
    return receive<T[]>().value;
  }

  sum(term: number): number {
    return this.gather(term).reduce((sum, own) => sum + own);
  }

  /** The two processes take turns to be large, so each one's peak counts with what the other holds meanwhile. */
  peakBytes(): number[] {
    const driver = driverMemory();
    const { worker, driver: handedOver } = this.#beforeSolve;
    const peak = Math.max(
      worker + driver.peak,
      1024 * process.resourceUsage().maxRSS + Math.max(handedOver, driver.now),
    );
    return this.gather(peak);
  }

  end(outcome: Outcome): void {
    send(outcome.failure ? "fail" : "finish", outcome);
  }
}

function driverMemory(): { now: number; peak: number } {
  send("memory");
  return receive<{ now: number; peak: number }>().value;
}
