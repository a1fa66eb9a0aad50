import { modulus } from "@jumpgrid/core/complex";
import { directions } from "@jumpgrid/core/internal";
import { entryOf } from "./jet.js";
import type { Metric } from "./metric.js";
import { seriesKernel } from "./series-kernel.js";
import { fundamentalSeries, Series, type Term } from "./series.js";

/** A polynomial for each degree. */
export type Taylor = readonly (readonly Term[])[];

/** The coefficients about a source, in the units of its metric. */
export interface TaylorCoefficients {
  readonly diffusion: { readonly scalar: Taylor } | { readonly matrix: readonly (readonly Taylor[])[] };
  readonly velocity: readonly Taylor[];
  readonly reaction: Taylor;
}

export interface Parametrix {
  readonly terms: readonly Term[];
  /** What the terms leave of the singularity vanishes like r^order. */
  readonly order: number;
  /** The distance at which the last terms grow as large as the first. */
  readonly range: number;
}

/** One Sₙ and its derivatives. */
interface Stage {
  readonly value: Series;
  readonly gradient: readonly Series[];
  readonly hessian: readonly (readonly Series[])[];
  readonly laplacian: Series;
}

/** Beyond order 4, the expansion stops once it has this many terms, as a variable matrix in 3D soon does. */
const MOST_TERMS = 1200;

/**
 * Hadamard's expansion S₀ + S₁ + … of the Green's function, in which Sₙ scales like r^(2 − d + n). With a superscript
 * for a degree in Taylor's series, terms of one scale give
 *
 *     ΔSₙ = Σₖ −∇·(diffusion⁽ᵏ⁾ ∇Sₙ₋ₖ) + velocity⁽ᵏ⁻¹⁾·∇Sₙ₋ₖ + reaction⁽ᵏ⁻²⁾·Sₙ₋ₖ,   k = 1 … n.
 */
export function parametrix(coefficients: TaylorCoefficients, metric: Metric, order: number): Parametrix {
  const { diffusion, velocity, reaction } = coefficients;
  const dimension = metric.matrix.length;
  const axes = [0, 1, 2].slice(0, dimension);
  const slopeOf = (polynomial: readonly Term[], axis: number): Term[] =>
    new Series(polynomial).derivative(axis, metric).terms;
  const stageOf = (value: Series, laplacian: Series): Stage => {
    const gradient = axes.map((axis) => value.derivative(axis, metric));
    const hessian =
      "matrix" in diffusion ? gradient.map((slope) => axes.map((axis) => slope.derivative(axis, metric))) : [];
    return { value, gradient, hessian, laplacian };
  };
  const stages = [stageOf(fundamentalSeries(dimension), new Series())];
  const terms = stages[0].value.terms;
  let reached = 3 - dimension;
  for (; reached < order && (reached < 4 || terms.length < MOST_TERMS); reached++) {
    const sum = new Series();
    for (let k = 1; k <= stages.length; k++) {
      const { value, gradient, hessian, laplacian } = stages[stages.length - k];
      if (k > 1) sum.addProduct(1, reaction[k - 2], value);
      velocity.forEach((component, axis) => sum.addProduct(1, component[k - 1], gradient[axis]));
      if ("scalar" in diffusion) {
        sum.addProduct(-1, diffusion.scalar[k], laplacian);
        for (const i of axes) sum.addProduct(-1, slopeOf(diffusion.scalar[k], i), gradient[i]);
        continue;
      }
      for (const i of axes) {
        for (const j of axes) {
          sum.addProduct(-1, diffusion.matrix[i][j][k], hessian[i][j]);
          sum.addProduct(-1, slopeOf(diffusion.matrix[i][j][k], i), gradient[j]);
        }
      }
    }
    const next = sum.inverseLaplacian(metric);
    stages.push(stageOf(next, sum));
    terms.push(...next.terms);
  }
  const sizes = stages.map(({ value }) => sizeOf(value, metric));
  const ranges = sizes.map((size, n) => (2 * n < sizes.length ? Infinity : (sizes[0] / size) ** (1 / n)));
  return { terms, order: reached, range: Math.min(...ranges) };
}

/** The largest modulus on the unit sphere, with a logarithm counted as 1. */
function sizeOf({ terms }: Series, metric: Metric): number {
  const kernel = seriesKernel(
    terms.map((term) => ({ ...term, hasLog: false })),
    metric,
  );
  const units = directions(metric.matrix.length).map((direction) =>
    direction.map((step) => step / Math.hypot(...direction)),
  );
  return Math.max(...units.map((t) => modulus(entryOf(kernel(t), 0))));
}
