import { type LinearOperator, type LinearSystem, plainSpace, type SparseMatrix } from "@jumpgrid/core";
import { algebraicMultigrid } from "@jumpgrid/multigrid";
import { type Rows, rowsOperator, withoutBox } from "./rows.js";

export interface Cycle {
  readonly cycle: LinearOperator;
  readonly levels: number;
}

/** Makes an approximate inverse of the matrix for the nodes off the box. */
export type Multigrid = (matrix: SparseMatrix & Pick<Rows, "rowSums">) => Cycle;

/** Ruge and Stüben's multigrid, as in Deng, Ito and Li. It leaves out a negative reaction. */
export const algebraicCycle: Multigrid = (matrix) =>
  algebraicMultigrid(matrix, { rowSums: matrix.rowSums.map((sum) => Math.max(sum, 0)) });

/**
 * The equations rows·u = load for the nodes off the box. Rows differ in size by the contrast, so the solvers see each
 * divided by its size. Vectors have an entry for every node, which is 0 on the box.
 */
export class ScaledSystem {
  readonly system: LinearSystem;
  readonly levels: number;
  readonly #sizes: Float64Array;
  readonly #cycle: LinearOperator;
  readonly #work: Float64Array;
  readonly #correction: Float64Array;
  /** The scaled entries in the columns of nodes on the box. */
  readonly #boxEntries: { node: number; column: number; value: number }[] = [];

  constructor(rows: Rows, multigrid: Multigrid) {
    const { size, rowStarts } = rows;
    const sizes = new Float64Array(size);
    const scaled = { ...rows, values: rows.values.slice(), rowSums: rows.rowSums.slice() };
    for (let node = 0; node < size; node++) {
      const [start, end] = [rowStarts[node], rowStarts[node + 1]];
      let sum = start === end ? 1 : Math.abs(rows.rowSums[node]);
      for (let e = start; e < end; e++) sum += Math.abs(rows.values[e]);
      for (let e = start; e < end; e++) {
        scaled.values[e] /= sum;
        const value = scaled.values[e];
        const column = rows.columns[e];
        if (rowStarts[column] === rowStarts[column + 1]) this.#boxEntries.push({ node, column, value });
      }
      scaled.rowSums[node] /= sum;
      sizes[node] = sum;
    }
    const { cycle, levels } = multigrid(withoutBox(rows));
    const unscaled = new Float64Array(size);
    this.#work = unscaled;
    this.#sizes = sizes;
    this.#cycle = cycle;
    this.#correction = new Float64Array(size);
    this.levels = levels;
    this.system = {
      operator: rowsOperator(scaled),
      rightSide: new Float64Array(size),
      preconditioner: {
        size,
        apply(residual, correction) {
          for (let node = 0; node < size; node++) unscaled[node] = sizes[node] * residual[node];
          cycle.apply(unscaled, correction);
        },
      },
      matrix: () => withoutBox(scaled),
    };
  }

  /** One multigrid cycle from the guess in x. */
  improve(x: Float64Array): void {
    this.#cycle.apply(this.#residualOf(x), this.#correction);
    plainSpace.combine(1, this.#correction, 1, x);
  }

  /** Whether the residual of x, in the rows as they were given, is within factor·bounds at every node. */
  isSolvedBy(x: Float64Array, factor: number, bounds: Float64Array): boolean {
    const residual = this.#residualOf(x);
    for (let node = 0; node < x.length; node++) {
      if (!(Math.abs(residual[node]) <= factor * bounds[node])) return false;
    }
    return true;
  }

  /** Sets `out` to the load, with each entry divided as its row is. */
  scale(load: Float64Array, out: Float64Array): void {
    const sizes = this.#sizes;
    for (let node = 0; node < load.length; node++) out[node] = load[node] / sizes[node];
  }

  /** Takes from a scaled right side what the values on the box give to the rows. */
  subtractBox(boxValues: Float64Array, rightSide: Float64Array): void {
    for (const { node, column, value } of this.#boxEntries) rightSide[node] -= value * boxValues[column];
  }

  #residualOf(x: Float64Array): Float64Array {
    const { operator, rightSide } = this.system;
    const [residual, sizes] = [this.#work, this.#sizes];
    operator.apply(x, residual);
    for (let node = 0; node < x.length; node++) residual[node] = sizes[node] * (rightSide[node] - residual[node]);
    return residual;
  }
}
