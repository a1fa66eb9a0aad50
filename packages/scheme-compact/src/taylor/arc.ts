import type { Grid, SurfaceField } from "@jumpgrid/core";
import { type Foot, type SurfacePatch, surfacePatch } from "@jumpgrid/geometry";
import { type Polynomial, product, slopeOf } from "./polynomial.js";
import { indexOf, type Pair } from "./series.js";

/**
 * A curve near a base point, as s·tangent + height(s)·normal in units of h. Series along it are in powers of s, up to
 * the degree. The normal points from the inside to the outside, or out of the domain.
 */
export class Arc {
  private readonly patch: SurfacePatch;
  private readonly height: number[];
  /** The series of x and y, and of each monomial. */
  private readonly coordinates: number[][];
  private readonly monomials: number[][] = [];

  constructor(
    readonly foot: Foot,
    private readonly grid: Grid,
    readonly degree: number,
  ) {
    const [h] = grid.spacing;
    const patch = surfacePatch(undefined, foot, { dimension: 2, radius: h, degree });
    this.patch = patch;
    this.height = this.inCellUnits(patch.height, 1 / h);
    this.coordinates = [0, 1].map((axis) =>
      this.height.map((rise, k) => (k === 1 ? patch.tangents[0][axis] : rise * patch.normal[axis])),
    );
    const [x, y] = this.coordinates;
    this.monomials.push(x.map((_, k) => (k === 0 ? 1 : 0)));
    for (let total = 1; total <= degree; total++) {
      for (let n = 0; n < total; n++) this.monomials.push(product(this.monomials[indexOf(total - 1 - n, n)], x));
      this.monomials.push(product(this.monomials[indexOf(0, total - 1)], y));
    }
  }

  /** False at a corner. */
  get isSmooth(): boolean {
    return this.patch.smooth && !this.foot.onEdge;
  }

  /** Where a point is, from the base point. */
  offsetOf(x: number, y: number): Pair {
    const [h] = this.grid.spacing;
    return [(x - this.foot.point[0]) / h, (y - this.foot.point[1]) / h];
  }

  /** Where the nodes at these steps from a node are, from the base point. */
  offsetsOf(node: number, steps: readonly Pair[]): Pair[] {
    const [xs, ys] = this.grid.coordinates;
    const [i, j] = [node % xs.length, Math.floor(node / xs.length)];
    return steps.map(([di, dj]) => this.offsetOf(xs[i + di], ys[j + dj]));
  }

  /** An offset as its parts along the tangent and along the normal. */
  inFrame([x, y]: Pair): Pair {
    const { tangents, normal } = this.patch;
    return [x * tangents[0][0] + y * tangents[0][1], x * normal[0] + y * normal[1]];
  }

  /** How far an offset is from the series of the curve, along the normal. */
  gapTo(offset: Pair): number {
    const [s, height] = this.inFrame(offset);
    return Math.abs(height - this.height.reduceRight((sum, term) => sum * s + term));
  }

  /** The series of data on the curve. */
  along(field: SurfaceField): number[] {
    return this.inCellUnits(this.patch.along(field), 1);
  }

  /** The series of a polynomial on the curve. */
  trace(polynomial: Polynomial): number[] {
    const series = this.height.map(() => 0);
    for (let term = 0; term < this.monomials.length; term++) {
      const monomial = this.monomials[term];
      for (let k = 0; k < series.length; k++) series[k] += polynomial[term] * monomial[k];
    }
    return series;
  }

  /** The series of h·∂u/∂n times the length of the curve per unit of s, to one degree less. */
  normalSlope(polynomial: Polynomial): number[] {
    const [dx, dy] = this.coordinates.map(rate);
    const [first, second] = [dy, dx].map((step, axis) => product(step, this.trace(slopeOf(polynomial, axis))));
    return first.map((term, k) => term - second[k]);
  }

  /** The series of that length, √(1 + height′²), to one degree less. */
  speed(): number[] {
    const slope = rate(this.height);
    const root = product(slope, slope).fill(1, 0, 1);
    for (let k = 1; k < root.length; k++) {
      for (let n = 1; n < k; n++) root[k] -= root[n] * root[k - n];
      root[k] /= 2;
    }
    return root;
  }

  private inCellUnits(series: Float64Array, factor: number): number[] {
    return Array.from(series, (term, k) => factor * term * this.grid.spacing[0] ** k);
  }
}

function rate(series: readonly number[]): number[] {
  return series.slice(1).map((term, k) => (k + 1) * term);
}
