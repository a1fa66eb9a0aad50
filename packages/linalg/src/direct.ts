import {
  ConvergenceError,
  InputError,
  plainSpace,
  type LinearOperator,
  type LinearSolver,
  type LinearSystem,
  type Monitor,
} from "@jumpgrid/core";
import { factorise } from "./lu/factorise.js";

/** What later solves of a system reuse: its factors, and three work vectors from its space. */
interface Prepared {
  readonly inverse: LinearOperator;
  readonly r: Float64Array;
  readonly z: Float64Array;
  readonly image: Float64Array;
}

/** The share of x that rounding errors in the operator may decide, if the tolerance is tighter. */
const LARGEST_DOUBT = 1e-6;

const prepared = new WeakMap<LinearSystem, Prepared>();

/**
 * Sparse LU of `system.matrix()`, kept for as long as the system lives; its right side may change in between.
 * The factors are the M of the stopping rule, and the answer is refined against `system.operator`, which may be more
 * accurate than the rounded entries. A first guess is ignored.
 */
export const direct: LinearSolver = async (system, options = {}) => {
  const { tolerance = 1e-10, maxIterations = 200, monitor } = options;
  const { operator, rightSide, space = plainSpace } = system;
  checkArguments(system, tolerance, maxIterations, options.x);
  const { inverse, r, z, image } = prepared.get(system) ?? (await prepare(system, monitor));
  await monitor?.("solve", 0);

  const x = options.x ?? space.vector(operator.size);
  const reference = norm(rightSide);
  let iterations = 0;
  let residual = reference === 0 ? 0 : Infinity;
  const invert = (): void => {
    if (iterations === maxIterations) fail("reached its iteration limit");
    iterations++;
    inverse.apply(r, z);
  };
  const subtractImage = (of: Float64Array): void => {
    operator.apply(of, image);
    space.combine(-1, image, 1, r);
  };

  // Corrections are applied to r one by one: the rounding of their sum x is harmless, but A magnifies it.
  x.fill(0);
  r.set(rightSide);
  if (reference !== 0) invert();
  let moved = 0;
  while (!(residual <= tolerance)) {
    const previous = residual;
    if (iterations > 1) moved += norm(z);
    space.combine(1, z, 1, x);
    subtractImage(z);
    invert();
    residual = Math.max(norm(r) / reference, norm(z) / norm(x));
    if (Number.isNaN(residual)) fail("met a value that is not finite");
    if (residual > 0) residual = Math.max(residual, Number.EPSILON / 2);
    if (residual > tolerance && residual > previous / 2) fail("stalled: rounding errors exceed the tolerance");
  }

  // If refinement moved x much, it may have followed rounding errors of the operator; a fresh residual shows that.
  const doubt = Math.max(tolerance, LARGEST_DOUBT) * norm(x);
  if (moved > doubt) {
    r.set(rightSide);
    subtractImage(x);
    invert();
    if (!(norm(z) <= doubt)) {
      residual = norm(z) / norm(x);
      fail("broke down: the system is singular to working precision");
    }
  }
  await monitor?.("solve", 1);
  return { x, iterations, residual };

  function fail(reason: string): never {
    const figures = `relative residual ${residual.toExponential(1)}, tolerance ${tolerance.toExponential(1)}`;
    throw new ConvergenceError(`the direct solver ${reason} (${figures})`, iterations, residual);
  }
};

async function prepare(system: LinearSystem, monitor?: Monitor): Promise<Prepared> {
  const { operator, space = plainSpace } = system;
  const matrix = system.matrix?.();
  if (!matrix) throw new InputError("the direct solver needs a system with a matrix(); use an iterative solver");
  checkSize("the matrix", matrix.size, operator);
  const work = factorise(matrix);
  let step = work.next();
  for (; !step.done; step = work.next()) await monitor?.(step.value.stage, step.value.fraction);
  const [r, z, image] = [0, 1, 2].map(() => space.vector(matrix.size));
  const result = { inverse: step.value.inverse, r, z, image };
  prepared.set(system, result);
  return result;
}

function checkArguments(system: LinearSystem, tolerance: number, maxIterations: number, x?: Float64Array): void {
  if (!(tolerance > 0 && Number.isFinite(tolerance))) {
    throw new InputError(`tolerance must be a positive number, not ${tolerance}`);
  }
  if (!(Number.isSafeInteger(maxIterations) && maxIterations > 0)) {
    throw new InputError(`maxIterations must be a positive whole number, not ${maxIterations}`);
  }
  checkSize("rightSide", system.rightSide.length, system.operator);
  if (x) checkSize("x", x.length, system.operator);
  if (x === system.rightSide) throw new InputError("x and rightSide must be different vectors");
}

function checkSize(part: string, found: number, { size }: LinearOperator): void {
  if (found !== size) throw new InputError(`${part} has size ${found}, but the operator has size ${size}`);
}

/** The Euclidean norm, safe from overflow and underflow; NaN if an entry is not finite. */
function norm(v: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < v.length; i++) largest = Math.max(largest, Math.abs(v[i]));
  if (largest === 0) return 0;
  let sum = 0;
  for (let i = 0; i < v.length; i++) sum += (v[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}
