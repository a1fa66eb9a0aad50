/**
 * The multigrid cycle for A·x = b. Relaxation soon removes the rough part of the error e, and leaves a smooth part that
 * a coarser level can hold. That part solves A·e = b − A·x, so on each level a cycle
 *
 * 1. relaxes,
 * 2. restricts the residual b − A·x to the next level,
 * 3. solves for e there, roughly, by the same means; the coarsest level is solved outright,
 * 4. interpolates e, and adds it to x,
 * 5. relaxes again.
 *
 * The cycle knows nothing of grids or matrices. Its shapes differ only in how hard they work at step 3.
 *
 * Brandt, Math. Comp. 31, 1977. The K-cycle: Notay and Vassilevski, Numer. Linear Algebra Appl. 15, 2008.
 */
import { InputError, type LinearOperator, plainSpace, type VectorSpace } from "@jumpgrid/core";
import { FlexibleCg } from "./flexible-cg.js";

/** A sweep comes "down" before a correction and "up" after it. If each is the other's transpose, a V-cycle is symmetric. */
export type Leg = "down" | "up";

/** All that a cycle knows of a level. "Coarse" vectors belong to the next one. */
export interface MultigridLevel {
  readonly size: number;
  /** Improves x by one sweep. */
  relax(b: Float64Array, x: Float64Array, leg: Leg): void;
  /** Sets coarse = R·(b − A·x). A level need not store the residual to do so. */
  restrictResidual(b: Float64Array, x: Float64Array, coarse: Float64Array): void;
  /** Adds P·coarse to x. It may overwrite `coarse`. */
  prolong(coarse: Float64Array, x: Float64Array): void;
  /** A quicker way to set x = 0 and sweep down once. */
  relaxFromZero?(b: Float64Array, x: Float64Array): void;
  /** Sets y = A·x. Only the K-cycle needs it. */
  multiply?(x: Float64Array, y: Float64Array): void;
  /** For a singular A in a K-cycle: takes from b the part that no x can match. */
  makeCompatible?(b: Float64Array): void;
}

export interface MultigridHierarchy {
  /** Finest first, without the coarsest. May be empty. */
  readonly levels: readonly MultigridLevel[];
  /** The inverse on the coarsest level. It sets every entry of its result. */
  readonly coarsest: LinearOperator;
}

export interface CycleOptions {
  /**
   * A V-cycle visits the next level once and a W-cycle twice; the second visit of an F-cycle is a V-cycle. A K-cycle
   * makes each visit a step of conjugate gradients. It needs symmetric levels, and is not linear in b. Default "V".
   */
  readonly cycle?: "V" | "W" | "F" | "K";
  /** Sweeps before the first visit. Default 2. */
  readonly preSmooth?: number;
  /** Sweeps between the two visits of a W-cycle or an F-cycle. Default 0. */
  readonly middleSmooth?: number;
  /** Sweeps after the last visit. Default 2. */
  readonly postSmooth?: number;
  /** Supplies a right side and a solution for each level but the finest. Default: ordinary arrays. */
  readonly space?: VectorSpace;
}

/** As an operator, one cycle from a zero guess. */
export interface MultigridCycle extends LinearOperator {
  /** One cycle from the guess in x. */
  improve(b: Float64Array, x: Float64Array): void;
}

type Shape = NonNullable<CycleOptions["cycle"]>;
type Guess = "zero" | "given";

/** The shape of the second visit, for the cycles that simply visit twice. */
const SECOND_VISIT: Partial<Record<Shape, Shape>> = { W: "W", F: "V" };

/** A K-cycle takes a second step on a level only if it is this many times smaller, which bounds the work of a cycle. */
const CHEAP = 2.5;

/** One cycle on any levels, as a preconditioner or as an iteration of its own. */
export function multigridCycle({ levels, coarsest }: MultigridHierarchy, options: CycleOptions = {}): MultigridCycle {
  const { cycle = "V", preSmooth = 2, middleSmooth = 0, postSmooth = 2, space = plainSpace } = options;
  if (!["V", "W", "F", "K"].includes(cycle)) throw new InputError(`cycle must be V, W, F or K, not ${cycle}`);
  for (const [name, sweeps] of Object.entries({ preSmooth, middleSmooth, postSmooth })) {
    if (!Number.isInteger(sweeps) || sweeps < 0) throw new InputError(`${name} must be a whole number, not ${sweeps}`);
  }
  const sizes = [...levels, coarsest].map(({ size }) => size);
  const coarseVectors = sizes.slice(1).map((size) => ({ b: space.vector(size), x: space.vector(size) }));
  const gradients = levels.map((level, depth) => (cycle === "K" && depth > 0 ? gradientsOn(level, depth) : undefined));

  function visit(depth: number, shape: Shape, b: Float64Array, x: Float64Array, guess: Guess): void {
    if (depth === levels.length) return coarsest.apply(b, x);
    const level = levels[depth];
    if (guess === "zero") smoothFromZero(level, preSmooth, b, x);
    else smooth(level, preSmooth, b, x, "down");
    correct(depth, shape, b, x);
    const second = SECOND_VISIT[shape];
    if (second && middleSmooth > 0) {
      smooth(level, middleSmooth, b, x, "down");
      correct(depth, second, b, x);
    }
    smooth(level, postSmooth, b, x, "up");
  }

  /** Steps 2 to 4. */
  function correct(depth: number, shape: Shape, b: Float64Array, x: Float64Array): void {
    const coarse = coarseVectors[depth];
    levels[depth].restrictResidual(b, x, coarse.b);
    solveRoughly(depth + 1, shape, coarse.b, coarse.x);
    levels[depth].prolong(coarse.x, x);
  }

  /** Step 3. It may overwrite b. */
  function solveRoughly(depth: number, shape: Shape, b: Float64Array, x: Float64Array): void {
    const conjugate = gradients.at(depth);
    if (conjugate) {
      const steps = CHEAP * sizes[depth] <= sizes[depth - 1] ? 2 : 1;
      conjugate.start(x);
      for (let step = 0; step < steps; step++) {
        levels[depth].makeCompatible?.(b);
        conjugate.step(b, x);
      }
      return;
    }
    visit(depth, shape, b, x, "zero");
    // With no sweep between them, two visits share one restriction. The coarsest level gains nothing by a second.
    const second = SECOND_VISIT[shape];
    if (second && middleSmooth === 0 && depth < levels.length) visit(depth, second, b, x, "given");
  }

  function gradientsOn(level: MultigridLevel, depth: number): FlexibleCg {
    if (!level.multiply) throw new InputError(`a K-cycle needs multiply on level ${depth}`);
    const { size } = level;
    const preconditioner: LinearOperator = { size, apply: (b, x) => visit(depth, "K", b, x, "zero") };
    return new FlexibleCg({ size, apply: level.multiply.bind(level) }, preconditioner, space);
  }

  return {
    size: sizes[0],
    apply: (b, x) => visit(0, cycle, b, x, "zero"),
    improve: (b, x) => visit(0, cycle, b, x, "given"),
  };
}

function smooth(level: MultigridLevel, sweeps: number, b: Float64Array, x: Float64Array, leg: Leg): void {
  for (let sweep = 0; sweep < sweeps; sweep++) level.relax(b, x, leg);
}

function smoothFromZero(level: MultigridLevel, sweeps: number, b: Float64Array, x: Float64Array): void {
  if (level.relaxFromZero && sweeps > 0) {
    level.relaxFromZero(b, x);
    smooth(level, sweeps - 1, b, x, "down");
  } else {
    x.fill(0);
    smooth(level, sweeps, b, x, "down");
  }
}
