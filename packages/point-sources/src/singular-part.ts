import type { Problem } from "@jumpgrid/core";
import { complex, type Complex, over, scaled, times, ZERO } from "@jumpgrid/core/complex";
import {
  addProduct,
  composeReal,
  createJet,
  entryOf,
  GRADIENT,
  HESSIAN,
  IMAGINARY,
  type Jet,
  quadraticForm,
} from "./jet.js";
import type { Point } from "./material.js";
import type { Singularity } from "./singularity.js";
import type { Site } from "./site.js";

/** The width of the cut-off as a share of a period, and in ranges of an expansion. */
const PERIOD_SHARE = 0.3;
const RANGES = 2.5;
/** The s at which the cut-off has fallen below rounding; an expansion, which grows, needs more. */
const REACH = { exact: 42, expansion: 64 };
/** Within this share of its width from the source, the equation's residual is smaller than its rounding error. */
const CORE = 2e-3;

/**
 * What is subtracted for one source: S = amplitude·Σ χ·kernel, summed over the periodic images.
 * The cut-off χ = exp(−s)·(1 + s + … + s⁴/4!), with s = Σ (tₐ/widthₐ)², is 1 − O(r¹⁰) at the source and as smooth as a
 * Gaussian. An exact kernel is cut off only along periodic axes.
 */
export class SingularPart {
  /** Whether S solves the equation with this source alone. */
  readonly isExact: boolean;
  /** For each axis, the length on which S departs from a free source's field, and which a grid must resolve. */
  readonly scales: readonly number[];
  private readonly widths: readonly number[];
  private readonly amplitude: Complex;
  private readonly periods: readonly number[];
  private readonly reach: number;
  private readonly core: number;
  private readonly spread: (t: Point) => Jet;
  private readonly jets = { cutOff: createJet(), sum: createJet() };

  constructor(
    private readonly problem: Problem,
    readonly site: Site,
    private readonly singularity: Singularity,
    strength: Complex,
  ) {
    const { box, dimension, periodic } = problem;
    const { length } = site;
    const { metric, range, isExact } = singularity;
    this.amplitude = scaled(over(strength, times(metric.scale, metric.volume)), length ** (2 - dimension));
    this.periods = [0, 1, 2].map((axis) => (periodic?.[axis] ? box[axis][1] - box[axis][0] : 0));
    this.widths = box.map((_, axis) =>
      Math.min(RANGES * range * length, PERIOD_SHARE * this.periods[axis] || Infinity),
    );
    this.scales = this.widths.map((width) => Math.min(width, range * length));
    this.isExact = isExact && !periodic?.includes(true);
    this.reach = isExact ? REACH.exact : REACH.expansion;
    this.core = CORE * Math.min(length, ...this.scales);
    this.spread = quadraticForm(
      this.widths.map((width, i) => this.widths.map((_, j) => (i === j ? complex((length / width) ** 2) : ZERO))),
    );
  }

  /** Adds the jet of S. At the source itself the value is infinite, except in 1D, and the derivatives are left out. */
  add(out: Jet, point: Point): void {
    const isAtSource = this.addImages(out, point, this.site.rounding);
    if (!isAtSource) return;
    const kernel = this.singularity.kernel([this.site.rounding / this.site.length, 0, 0]);
    const finite = times(this.amplitude, entryOf(kernel, 0));
    const valueOf = (lead: number, rest: number): number =>
      lead === 0 || this.problem.dimension === 1 ? rest : lead * Infinity;
    out[0] += valueOf(this.amplitude.re, finite.re);
    out[IMAGINARY] += valueOf(this.amplitude.im, finite.im);
  }

  /** Adds a jet to which the operator may be applied, to give what S leaves in the equation besides the source. */
  addForResidual(out: Jet, point: Point): void {
    this.addImages(out, point, this.core);
  }

  /** Leaves out an image that is nearer than `gap`, and tells whether there was one. */
  private addImages(out: Jet, point: Point, gap: number): boolean {
    const { center, length } = this.site;
    const [xs, ys, zs] = center.map((middle, axis) => this.offsets(point[axis] - middle, axis));
    const { sum } = this.jets;
    const t = [0, 0, 0];
    let isNear = false;
    sum.fill(0);
    for (const z of zs) {
      for (const y of ys) {
        for (const x of xs) {
          t[0] = x;
          t[1] = y;
          t[2] = z;
          if (x * x + y * y + z * z <= (gap / length) ** 2) isNear = true;
          else this.addImage(sum, t);
        }
      }
    }
    for (let index = 0; index < IMAGINARY; index++) {
      const unit = index < GRADIENT ? 1 : index < HESSIAN ? length : length * length;
      const { re, im } = times(this.amplitude, entryOf(sum, index));
      out[index] += re / unit;
      out[IMAGINARY + index] += im / unit;
    }
    return isNear;
  }

  /** The t along one axis from each image within reach. */
  private offsets(offset: number, axis: number): number[] {
    const period = this.periods[axis];
    if (period === 0) return [offset / this.site.length];
    const limit = Math.sqrt(this.reach) * this.widths[axis];
    const offsets: number[] = [];
    for (let n = Math.ceil((-limit - offset) / period); offset + n * period < limit; n++) {
      offsets.push((offset + n * period) / this.site.length);
    }
    return offsets;
  }

  private addImage(out: Jet, t: Point): void {
    if (this.isExact) {
      const kernel = this.singularity.kernel(t);
      for (let index = 0; index < out.length; index++) out[index] += kernel[index];
      return;
    }
    const { cutOff } = this.jets;
    const inner = this.spread(t);
    const s = inner[0];
    if (s > this.reach) return;
    const decay = Math.exp(-s);
    const cubic = (decay * s * s * s) / 24;
    const value = decay * (1 + s * (1 + (s / 2) * (1 + (s / 3) * (1 + s / 4))));
    composeReal(cutOff, inner, value, -cubic * s, cubic * (s - 4));
    addProduct(out, this.singularity.kernel(t), cutOff);
  }
}

/** The jet of the sum of some parts, written to `out`. */
export function sumOf(parts: readonly SingularPart[], point: Point, out: Jet): Jet {
  out.fill(0);
  for (const part of parts) part.add(out, point);
  return out;
}
