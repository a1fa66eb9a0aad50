import type { LinearOperator, LinearSolver, LinearSolverOptions, LinearSystem, SparseMatrix } from "@jumpgrid/core";
import { type BlockMatrix, Workspace } from "@jumpgrid/kernels";
import { assembleSparse } from "@jumpgrid/linalg";
import type { Terms } from "../form/form.js";
import { assemble } from "./assemble.js";
import { conserve } from "./conserve.js";
import { Floating, type Imbalance } from "./floating.js";
import { planHierarchy } from "./hierarchy.js";
import { blockMultigrid } from "./multigrid.js";
import { plainMatrix } from "./plain-matrix.js";

export interface SystemOptions {
  /** The multiple of the mass that is added to the form. Default 0. */
  readonly shift?: number;
  /** About how many right sides will be solved for, which bears on what is worth factoring. Default 1. */
  readonly solves?: number;
  /** Default 1. */
  readonly threads?: number;
}

/** A vector that solves a system, free of the system's workspace. */
export interface Solved {
  readonly x: Float64Array;
  /** For each floating part, what had to be taken from its source. */
  readonly imbalances: readonly Imbalance[];
}

type Limits = Omit<LinearSolverOptions, "x">;

/** A factor of this many operations costs less than setting up a cycle. */
const ALWAYS_AFFORDABLE = 1e7;
/** The operations of an iterative solve, for each entry of the matrix. */
const ITERATIVE_WORK = 50;
/** Waves defeat the cycle, so an indefinite matrix is worth a far larger factor. */
const INDEFINITE_ALLOWANCE = 10;
/** Those of conjugate gradients or of flexible GMRES, with a few of the caller's. */
export const KRYLOV_VECTORS = { symmetric: 12, general: 72 };

/** The linear system of a form, with its preconditioner. One system serves any number of loads. */
export class System {
  readonly linear: LinearSystem;
  readonly floating: Floating;
  readonly isSymmetric: boolean;
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly #matrix: BlockMatrix;
  readonly #isConservative: boolean;
  readonly #x: Float64Array;
  readonly #residual: Float64Array;
  #imbalances: readonly Imbalance[] = [];

  constructor(
    readonly terms: Terms,
    { shift = 0, solves = 1, threads = 1 }: SystemOptions = {},
  ) {
    const { space, elements, faces } = terms;
    const { problem } = space.mesh;
    const convects = elements.some(({ means }) => means.speed > 0);
    this.#isConservative = !convects && faces.every(({ isSymmetric }) => isSymmetric);
    const isSymmetric = (this.isSymmetric = this.#isConservative && !problem.complex);
    const isDefinite = elements.every((own) => own.isDefinite) && faces.every((own) => own.isDefinite) && shift >= 0;

    const unpinned = assemble(terms, shift);
    this.floating = new Floating(terms, unpinned);
    const matrix = (this.#matrix = this.floating.pinned(unpinned));
    const entries = matrix.columns.length * matrix.blockSize ** 2;
    const allowance = isDefinite ? Math.sqrt(solves) : INDEFINITE_ALLOWANCE;
    const affordable = Math.max(ALWAYS_AFFORDABLE, ITERATIVE_WORK * entries * allowance);
    const hierarchy = planHierarchy(space, matrix, { isSymmetric, isDefinite }, affordable);
    const workspace = new Workspace(hierarchy.bytes + KRYLOV_VECTORS.general * (8 * space.size + 64), threads);
    const multigrid = blockMultigrid(workspace, hierarchy);
    this.diagnostics = { levels: hierarchy.levels.length, unfactoredLevels: Number(multigrid.lacksFactor) };

    const spread: [row: number, column: number, value: number][] = [];
    if (!this.#isConservative) this.floating.forEachSpreadEntry((...entry) => spread.push(entry));
    const operator: LinearOperator = {
      size: space.size,
      apply(x, y) {
        multigrid.fine.apply(x, y);
        for (const [row, column, value] of spread) y[row] += value * x[column];
      },
    };
    this.linear = {
      operator,
      rightSide: workspace.vector(space.size),
      preconditioner: multigrid.cycle,
      symmetric: isSymmetric && isDefinite,
      space: workspace,
      matrix: () => withEntries(plainMatrix(matrix), spread),
    };
    [this.#x, this.#residual] = [workspace.vector(space.size), workspace.vector(space.size)];
  }

  setLoad(load: Float64Array): void {
    this.linear.rightSide.set(load);
    this.#imbalances = this.floating.balance(this.linear.rightSide);
  }

  async solve(
    load: Float64Array,
    solver: LinearSolver,
    { guess, ...limits }: Limits & { guess?: Float64Array },
  ): Promise<Solved & { iterations: number }> {
    this.setLoad(load);
    if (guess) this.floating.zeroAtPins(this.#x, guess);
    else this.#x.fill(0);
    const { x, iterations } = await solver(this.linear, { ...limits, x: this.#x });
    return { ...this.finish(x), iterations };
  }

  /** Solves for the error of a guess, so that the tolerance is relative to that error and not to the solution. */
  async improve(
    load: Float64Array,
    solver: LinearSolver,
    { guess, ...limits }: Limits & { guess: Float64Array },
  ): Promise<Solved & { iterations: number }> {
    const { rightSide } = this.linear;
    this.setLoad(load);
    const x = new Float64Array(guess.length);
    this.floating.zeroAtPins(x, guess);
    rightSide.set(this.#residualOf(x));
    const { x: error, iterations } = await solver(this.linear, { ...limits, x: this.#x.fill(0) });
    for (let i = 0; i < x.length; i++) x[i] += error[i];
    this.setLoad(load);
    return { ...this.finish(x), iterations };
  }

  /** Turns a solver's answer to the latest load into the problem's. */
  finish(answer: Float64Array): Solved {
    const x = answer.slice();
    if (this.linear.symmetric) conserve(this.terms.space, this.#matrix, this.#residualOf(x), x);
    const imbalances = this.#isConservative ? this.#imbalances : this.floating.withPinFlows(this.#imbalances, x);
    this.floating.removeMeans(x);
    return { x, imbalances };
  }

  /** b − A·x, in a vector that the next call overwrites. */
  #residualOf(x: Float64Array): Float64Array {
    const { operator, rightSide, space } = this.linear;
    this.#x.set(x);
    operator.apply(this.#x, this.#residual);
    space!.combine(1, rightSide, -1, this.#residual);
    return this.#residual;
  }
}

/** A matrix with some more entries, at most one in each row. */
function withEntries(matrix: SparseMatrix, entries: readonly (readonly number[])[]): SparseMatrix {
  if (entries.length === 0) return matrix;
  const byRow = new Map(entries.map((entry) => [entry[0], entry]));
  return assembleSparse(matrix.size, (row, add) => {
    for (let at = matrix.rowStarts[row]; at < matrix.rowStarts[row + 1]; at++)
      add(matrix.columns[at], matrix.values[at]);
    const entry = byRow.get(row);
    if (entry) add(entry[1], entry[2]);
  });
}
