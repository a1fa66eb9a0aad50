import type { Layout } from "@jumpgrid/geometry";
import { lagrangeSeries } from "../augmented/lagrange.js";

/** Σ weights[k]·u[nodes[k]] */
export interface Sample {
  readonly nodes: number[];
  readonly weights: number[];
}

/** A place this near to a grid line, in cells, is on it. */
const ON_LINE = 1e-13;

/** Interpolates one region's nodal values within a grid line or plane, from the nearest unbroken runs of its nodes. */
export class RegionInterpolator {
  readonly #weights: Float64Array;

  /** @param count the nodes along each axis of a patch */
  constructor(
    private readonly layout: Layout,
    private readonly count: number,
  ) {
    this.#weights = new Float64Array(count);
  }

  /**
   * The value at a place, given in cells from the grid's corner. Each row of a plane chooses its own nodes. Nothing, if
   * the region has too few or the place lies more than a cell beyond them.
   */
  at(region: number, place: readonly number[]): Sample | undefined {
    return this.#along(this.layout.grid.dimension - 1, 0, region, place);
  }

  /** `base` fixes the indices along the later axes. */
  #along(axis: number, base: number, region: number, place: readonly number[]): Sample | undefined {
    const { grid, regions, cuts } = this.layout;
    if (axis < 0) return regions[base] === region ? { nodes: [base], weights: [1] } : undefined;
    const [x, stride] = [place[axis], grid.strides[axis]];
    const row = (index: number): Sample | undefined =>
      index >= 0 && index <= grid.cells[axis] ? this.#along(axis - 1, base + index * stride, region, place) : undefined;

    let low = Math.round(x);
    let nearest = row(low);
    if (Math.abs(x - low) <= ON_LINE * Math.max(1, Math.abs(x))) return nearest;
    nearest ??= row((low += x > low ? 1 : -1));
    if (!nearest) return undefined;

    const rows = [nearest];
    let [mayFall, mayRise] = [true, true];
    while (rows.length < this.count && (mayFall || mayRise)) {
      const falls: boolean = mayFall && (!mayRise || x - low < low + rows.length - 1 - x);
      const next = row(falls ? low - 1 : low + rows.length);
      const [lower, upper] = falls ? [next, rows[0]] : [rows[rows.length - 1], next];
      // A film between two nodes of the region breaks a run too.
      const edge = lower && upper && heaviest(lower);
      if (!next || (cuts[edge!] & (1 << axis) && regions[edge! + stride] === region)) {
        if (falls) mayFall = false;
        else mayRise = false;
      } else if (falls) {
        rows.unshift(next);
        low--;
      } else rows.push(next);
    }
    if (rows.length < this.count) return undefined;
    return combine(rows, lagrangeSeries(this.count, x - low, 1, this.#weights));
  }
}

/** The node that counts most in a sample. */
export function heaviest({ nodes, weights }: Sample): number {
  let best = 0;
  for (let k = 1; k < nodes.length; k++) if (weights[k] > weights[best]) best = k;
  return nodes[best];
}

/** Σ factors[k]·samples[k] */
export function combine(samples: readonly Sample[], factors: ArrayLike<number>): Sample {
  const sum: Sample = { nodes: [], weights: [] };
  samples.forEach(({ nodes, weights }, k) => {
    for (let j = 0; j < nodes.length; j++) {
      sum.nodes.push(nodes[j]);
      sum.weights.push(factors[k] * weights[j]);
    }
  });
  return sum;
}
