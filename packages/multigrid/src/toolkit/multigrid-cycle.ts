import { InputError, plainSpace, type LinearOperator, type VectorSpace } from "@jumpgrid/core";

/** The way between a level and the next coarser one. */
export interface Transfer {
  /** Sets every entry of `coarse` from a residual, which it may overwrite. */
  restrict(residual: Float64Array, coarse: Float64Array): void;
  /** Adds the interpolated correction to x. It may overwrite `coarse`. */
  prolong(coarse: Float64Array, x: Float64Array): void;
}

/** All that a cycle knows of a level. */
export interface MultigridLevel extends Transfer {
  readonly size: number;
  /** Improves x by one sweep. */
  relax(b: Float64Array, x: Float64Array): void;
  /** Sets r = b − A·x. */
  residual(b: Float64Array, x: Float64Array, r: Float64Array): void;
}

export interface MultigridHierarchy {
  /** Finest first, without the coarsest. May be empty. */
  readonly levels: readonly MultigridLevel[];
  /** The inverse on the coarsest level. */
  readonly coarsest: LinearOperator;
}

export interface CycleOptions {
  /** A V-cycle visits the next level once and a W-cycle twice; the second visit of an F-cycle is a V-cycle. Default "V". */
  readonly cycle?: "V" | "W" | "F";
  /** Sweeps before the first visit. Default 2. */
  readonly preSmooth?: number;
  /** Sweeps between two visits. Default 0. */
  readonly middleSmooth?: number;
  /** Sweeps after the last visit. Default 2. */
  readonly postSmooth?: number;
  /** Supplies the work vectors. Default: ordinary arrays. */
  readonly space?: VectorSpace;
}

/** As an operator, one cycle from a zero guess. */
export interface MultigridCycle extends LinearOperator {
  /** One cycle from the guess in x. */
  improve(b: Float64Array, x: Float64Array): void;
}

export function multigridCycle({ levels, coarsest }: MultigridHierarchy, options: CycleOptions = {}): MultigridCycle {
  const { cycle = "V", preSmooth = 2, middleSmooth = 0, postSmooth = 2, space = plainSpace } = options;
  if (!["V", "W", "F"].includes(cycle)) throw new InputError(`cycle must be V, W or F, not ${cycle}`);
  for (const [name, sweeps] of Object.entries({ preSmooth, middleSmooth, postSmooth })) {
    if (!Number.isInteger(sweeps) || sweeps < 0) throw new InputError(`${name} must be a whole number, not ${sweeps}`);
  }
  const sizes = [...levels, coarsest].map(({ size }) => size);
  const work = levels.map((_, depth) => [0, 1, 1].map((below) => space.vector(sizes[depth + below])));

  function visit(depth: number, shape: string, b: Float64Array, x: Float64Array): void {
    if (depth === levels.length) return coarsest.apply(b, x);
    const level = levels[depth];
    const [r, coarseB, coarseX] = work[depth];
    const descend = (sweeps: number): void => {
      for (let sweep = 0; sweep < sweeps; sweep++) level.relax(b, x);
      level.residual(b, x, r);
      level.restrict(r, coarseB);
      coarseX.fill(0);
    };
    descend(preSmooth);
    visit(depth + 1, shape, coarseB, coarseX);
    if (shape !== "V" && (middleSmooth > 0 || depth + 1 < levels.length)) {
      if (middleSmooth > 0) {
        level.prolong(coarseX, x);
        descend(middleSmooth);
      }
      visit(depth + 1, shape === "F" ? "V" : shape, coarseB, coarseX);
    }
    level.prolong(coarseX, x);
    for (let sweep = 0; sweep < postSmooth; sweep++) level.relax(b, x);
  }

  return {
    size: sizes[0],
    apply: (b, x) => visit(0, cycle, b, x.fill(0)),
    improve: (b, x) => visit(0, cycle, b, x),
  };
}
