import { type LinearOperator, once } from "@jumpgrid/core";
import { BlockRows, type Workspace } from "@jumpgrid/kernels";
import type { Hierarchy, Level } from "./hierarchy.js";

/** A patch inherits the penalty of its finest cells, which is too large for it. Two cycles on each level make up for that. */
const COARSE_CYCLES = 2;

/** A symmetric W-cycle: block Gauss-Seidel forwards, the correction from the next level, and Gauss-Seidel backwards. */
export class Multigrid implements LinearOperator {
  readonly size: number;
  /** The scheme's own matrix. */
  readonly fine: BlockRows;
  /** Whether the last level is singular to working precision, and is only smoothed. */
  readonly lacksFactor: boolean;
  readonly #stages: readonly Stage[];
  readonly #inverse?: LinearOperator;

  constructor(workspace: Workspace, { levels, factor }: Hierarchy) {
    this.#inverse = factor.factor(workspace);
    this.lacksFactor = !this.#inverse;
    this.#stages = levels.map((level) => new Stage(workspace, level));
    this.fine = this.#stages[0].rows();
    this.size = levels[0].matrix.size * levels[0].matrix.blockSize;
  }

  apply(b: Float64Array, x: Float64Array): void {
    this.#solve(0, b, x, 1);
  }

  /** Approximates x = A⁻¹·b on a level, by some cycles from 0. */
  #solve(depth: number, b: Float64Array, x: Float64Array, cycles: number): void {
    const [stage, next] = [this.#stages[depth], this.#stages.at(depth + 1)];
    if (!next && this.#inverse) return this.#inverse.apply(b, x);
    x.fill(0);
    for (let cycle = 0; cycle < cycles; cycle++) {
      stage.rows().relax(b, x, false);
      stage.relaxStacks(b, x);
      if (next) {
        stage.restrictResidual(b, x, next);
        this.#solve(depth + 1, next.b(), next.x(), COARSE_CYCLES);
        stage.addCorrection(x, next);
      }
      stage.relaxStacks(b, x);
      stage.rows().relax(b, x, true);
    }
  }
}

/** A level in a workspace. Each of its parts is made when it is first needed. */
class Stage {
  readonly rows: () => BlockRows;
  readonly b: () => Float64Array;
  readonly x: () => Float64Array;
  readonly #residual: () => Float64Array;
  readonly #stackInverse?: LinearOperator;
  readonly #stackVectors: readonly Float64Array[];

  constructor(
    workspace: Workspace,
    readonly level: Level,
  ) {
    const { matrix, stacked } = level;
    this.rows = once(() => new BlockRows(workspace, matrix));
    [this.b, this.x, this.#residual] = [0, 1, 2].map(() =>
      once(() => workspace.vector(matrix.size * matrix.blockSize)),
    );
    this.#stackInverse = stacked?.factor.factor(workspace);
    this.#stackVectors = [0, 1].map(() => new Float64Array(matrix.blockSize * (stacked?.rows.length ?? 0)));
  }

  relaxStacks(b: Float64Array, x: Float64Array): void {
    if (!this.#stackInverse) return;
    const { blockSize } = this.level.matrix;
    const { rows } = this.level.stacked!;
    const [gathered, change] = this.#stackVectors;
    const residual = this.#residual();
    this.rows().residualAt(rows, b, x, residual);
    rows.forEach((row, rank) =>
      gathered.set(residual.subarray(blockSize * row, blockSize * (row + 1)), blockSize * rank),
    );
    this.#stackInverse.apply(gathered, change);
    rows.forEach((row, rank) => {
      for (let i = 0; i < blockSize; i++) x[blockSize * row + i] += change[blockSize * rank + i];
    });
  }

  restrictResidual(b: Float64Array, x: Float64Array, next: Stage): void {
    const { matrix, prolongation } = next.level;
    this.rows().residual(b, x, prolongation ? this.#residual() : next.b(), matrix.blockSize);
    prolongation?.add(this.#residual(), next.b().fill(0), true);
  }

  addCorrection(x: Float64Array, next: Stage): void {
    const { size, blockSize } = this.level.matrix;
    const { matrix, prolongation } = next.level;
    const correction = next.x();
    if (prolongation) return prolongation.add(x, correction, false);
    for (let row = 0; row < size; row++) {
      for (let i = 0; i < matrix.blockSize; i++) x[blockSize * row + i] += correction[matrix.blockSize * row + i];
    }
  }
}
