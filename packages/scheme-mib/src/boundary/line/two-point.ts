import { InputError } from "@jumpgrid/core";
import { type ComplexArray, denseEigenvalues, solveDense } from "@jumpgrid/linalg";
import {
  type LineFunction,
  TwoPointGrid,
  type TwoPointOperator,
  type TwoPointOptions,
  valueAt,
} from "./two-point-grid.js";

export interface TwoPointSolution {
  readonly x: Float64Array;
  readonly values: Float64Array;
  /** A derivative at the nodes, by the same differences and ghosts. */
  derivative(order: number): Float64Array;
}

/** Solves the boundary value problem Σ coefficients[d]·u⁽ᵈ⁾ = source, of any order. */
export function solveTwoPoint(
  problem: TwoPointOperator & { readonly source?: LineFunction },
  options: TwoPointOptions,
): TwoPointSolution {
  const { source = 0 } = problem;
  const grid = new TwoPointGrid(problem, options, source);
  const { x } = grid;
  const [rows, free] = [grid.rows(problem.coefficients), freeNodes(grid)];
  const values = new Float64Array(x.length);
  for (const { node, value = 0 } of grid.ends) values[node] = value;
  const apply = (row: Float64Array): number => values.reduce((sum, value, j) => sum + row[j] * value, row[x.length]);
  const rightSide = free.map((i) => valueAt(source, x[i]) - apply(rows[i]));
  const solved = solveDense(restrict(rows, free), rightSide);
  if (!solved) throw new InputError("the equation and its conditions do not fix the solution");
  free.forEach((node, i) => (values[node] = solved[i]));
  return {
    x,
    values,
    derivative(order) {
      if (!Number.isInteger(order) || order < 0) throw new InputError(`there is no derivative ${order}`);
      return Float64Array.from(grid.rows([...new Array<number>(order).fill(0), 1]), apply);
    },
  };
}

/**
 * The eigenvalues λ of Σ coefficients[d]·u⁽ᵈ⁾ = λ·Σ weight[d]·u⁽ᵈ⁾, whose weight is [1] by default. They come in order
 * of their distance from `near`, 0 by default; the grid resolves only the first few.
 */
export function twoPointEigenvalues(
  problem: TwoPointOperator & { readonly weight?: readonly LineFunction[] },
  options: TwoPointOptions & { readonly near?: number },
): ComplexArray {
  const { coefficients, weight = [1], left, right } = problem;
  const { near = 0 } = options;
  if ([...left, ...right].some(({ value }) => value)) {
    throw new InputError("the conditions of an eigenproblem must have the value 0");
  }
  const grid = new TwoPointGrid(problem, options);
  const [a, b] = [coefficients, weight].map((terms) => restrict(grid.rows(terms), freeNodes(grid)));
  // (A − near·B)⁻¹·B has the eigenvalues 1/(λ − near), so those wanted are its largest and most accurate.
  const inverted = solveDense(
    a.map((entry, i) => entry - near * b[i]),
    b,
  );
  if (!inverted) throw new InputError(`${near} is an eigenvalue; set "near" to a number beside it`);
  const { real, imaginary } = denseEigenvalues(inverted);
  const pairs = Array.from(real, (p, i) => ({ p, q: imaginary[i], modulus: Math.hypot(p, imaginary[i]) }))
    .filter(({ modulus }) => modulus > 0)
    .sort((first, second) => second.modulus - first.modulus);
  return {
    real: Float64Array.from(pairs, ({ p, modulus }) => near + p / modulus / modulus),
    imaginary: Float64Array.from(pairs, ({ q, modulus }) => -q / modulus / modulus),
  };
}

function freeNodes({ x, ends }: TwoPointGrid): number[] {
  return [...x.keys()].filter((i) => !ends.some(({ node, value }) => node === i && value !== undefined));
}

function restrict(rows: readonly Float64Array[], nodes: readonly number[]): number[] {
  return nodes.flatMap((i) => nodes.map((j) => rows[i][j]));
}
