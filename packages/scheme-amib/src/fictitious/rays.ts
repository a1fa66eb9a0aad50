import type { Grid, Triple } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { FictitiousRows } from "../augmented/fictitious-rows.js";
import { lagrangeSeries } from "../augmented/lagrange.js";
import { heaviest, RegionInterpolator, type Sample } from "./interpolate.js";

/** The line origin + s·step, in cells from the grid's corner. At each whole s it meets a grid line or plane. */
export interface Ray {
  readonly origin: readonly number[];
  /** ±1 along `axis`, and no more along the others. */
  readonly step: readonly number[];
  readonly axis: number;
  /** The distance that one step covers. */
  readonly length: number;
  /** The s at which it meets the surface. */
  readonly foot: number;
}

/** Σ weights[k]·(sample k) + free·t, a linear function of a `RayPolynomial`. */
export interface Functional {
  readonly weights: Float64Array;
  readonly free: number;
}

/** Remark 2.3 of Ren, Feng and Zhao: the first sample moves on at most twice. */
export const MOST_SHIFTS = 2;

/** The ray from a node along a unit direction, which meets the surface after `distance`. */
export function castRay(grid: Grid, origin: readonly number[], direction: Triple, distance: number): Ray {
  const rates = direction.map((part, axis) => (axis < grid.dimension ? part / grid.spacing[axis] : 0));
  // Ties go to the earlier axis, whatever the rounding.
  const axis = rates.reduce(
    (best, rate, other) => (Math.abs(rate) > 1.000001 * Math.abs(rates[best]) ? other : best),
    0,
  );
  const fastest = Math.abs(rates[axis]);
  return { origin, step: rates.map((rate) => rate / fastest), axis, length: 1 / fastest, foot: distance * fastest };
}

/**
 * One side's solution along a ray: the polynomial through its n samples at s = start, start + direction, …, plus
 * t·Π(s − sₖ). A condition at the foot fixes t. That gives what the papers get with a fictitious value as the unknown.
 */
export class RayPolynomial {
  constructor(
    readonly samples: readonly Sample[],
    private readonly start: number,
    private readonly direction: number,
  ) {}

  /** The value at s and the slope by s. */
  at(s: number): { value: Functional; slope: Functional } {
    const count = this.samples.length;
    const x = (s - this.start) * this.direction;
    const series = lagrangeSeries(count, x, 2, new Float64Array(2 * count));
    let [product, derivative] = [1, 0];
    for (let k = 0; k < count; k++) {
      derivative = product + (x - k) * derivative;
      product *= x - k;
      series[count + k] *= this.direction;
    }
    return {
      value: { weights: series.subarray(0, count), free: product },
      slope: { weights: series.subarray(count), free: this.direction * derivative },
    };
  }

  /** Adds factor·Σ weights[k]·(sample k) to the open fictitious value. */
  addTo(rows: FictitiousRows, { weights: shares }: Functional, factor = 1): void {
    this.samples.forEach(({ nodes, weights }, k) => {
      for (let j = 0; j < nodes.length; j++) rows.add(nodes[j], factor * shares[k] * weights[j]);
    });
  }
}

/** a·first + b·second */
export function mix(a: number, first: Functional, b: number, second: Functional): Functional {
  return {
    weights: first.weights.map((weight, k) => a * weight + b * second.weights[k]),
    free: a * first.free + b * second.free,
  };
}

/** Samples a region where a ray meets successive grid lines or planes. */
export class RaySampler {
  readonly #interpolator: RegionInterpolator;

  constructor(
    private readonly layout: Layout,
    private readonly order: number,
  ) {
    this.#interpolator = new RegionInterpolator(layout, order + 1);
  }

  /** The polynomial on `order` samples in a row, or nothing if the region does not hold them all. */
  from(ray: Ray, region: number, start: number, direction: number): RayPolynomial | undefined {
    const { grid, regions, cuts } = this.layout;
    const samples: Sample[] = [];
    for (let k = 0; k < this.order; k++) {
      const place = ray.origin.map((along, axis) => along + (start + k * direction) * ray.step[axis]);
      const sample = this.#interpolator.at(region, place);
      if (!sample) return undefined;
      if (k > 0) {
        // The samples must not lie on both sides of a film.
        const [node, stride] = [heaviest(sample), grid.strides[ray.axis]];
        const behind = node - direction * ray.step[ray.axis] * stride;
        if (regions[behind] === region && cuts[Math.min(node, behind)] & (1 << ray.axis)) return undefined;
      }
      samples.push(sample);
    }
    return new RayPolynomial(samples, start, direction);
  }

  /** The nearest such polynomial after the foot (direction 1) or before it (−1). */
  beside(ray: Ray, region: number, direction: number): RayPolynomial | undefined {
    const start = firstAfterFoot(ray) + Math.min(direction, 0);
    let found: RayPolynomial | undefined;
    for (let shift = 0; shift <= MOST_SHIFTS && !found; shift++) {
      found = this.from(ray, region, start + shift * direction, direction);
    }
    return found;
  }
}

/** The ray's origin is never on the side that it runs into, even if it lies on the surface. */
export function firstAfterFoot({ foot }: Ray): number {
  return Math.max(1, Math.ceil(foot));
}
