import type { Triple } from "@jumpgrid/core";
import { distance, moved, offsetsWithin, ROUNDING, triple } from "./lattice.js";
import type { Numbering } from "./numbering.js";

/** How an interpolant was found: on the paper's block, on another block of 3^d nodes, or on d + 1 nodes. */
export type Stencil = "standard" | "moved" | "linear";

/** A quadratic's weight for node 0, 1 or 2 at t, and its derivative: the coefficients of (67). */
const weight = (node: number, t: number): number =>
  node === 1 ? t * (2 - t) : ((t - 1) * (node === 0 ? t - 2 : t)) / 2;
const slope = (node: number, t: number): number => (node === 1 ? 2 - 2 * t : t - (node === 0 ? 1.5 : 0.5));

/** The weights that give one region's value and gradient at a point. Each search overwrites those of the last. */
export class Interpolant {
  count = 0;
  readonly unknowns = new Int32Array(27);
  readonly values = new Float64Array(27);
  /** For each axis, the weights of the derivative. */
  readonly slopes = [0, 1, 2].map(() => new Float64Array(27));

  constructor(private readonly numbering: Numbering) {}

  /**
   * A ghost's own side, on the block that runs from it towards the surface, (9) and (51). Positions are in cells, and
   * `inward` is the unit normal into the region.
   */
  upwind(region: number, ghost: Triple, position: Triple, inward: Triple, inner: Triple): Stencil {
    const steps = triple((axis) => sign(position[axis] - ghost[axis]) || sign(inward[axis]));
    const centres = steps.map((step) => (step === 0 ? [0, 1, -1] : [step, 0]));
    const own = this.numbering.at(region, ghost);
    const found = this.search(inward, centres, (axis, offsets) => {
      const slides = [1, 2, 3].map((cells) => cells * steps[axis]);
      const filled = this.block(region, ghost, offsets, axis, slides, position);
      return filled && this.unknowns.subarray(0, this.count).includes(own);
    });
    return found ?? this.linear(region, ghost, position, steps, inner);
  }

  /** The block centred on a node, (11) and (52); undefined if the region has no node nearby. */
  central(region: number, node: Triple, position: Triple, inward: Triple): Stencil | undefined {
    const steps = triple((axis) => sign(inward[axis]) || 1);
    const centres = steps.map((step) => [0, step, -step]);
    const found = this.search(inward, centres, (axis, offsets) =>
      this.block(region, node, offsets, axis, [0, steps[axis], -steps[axis], 2 * steps[axis]], position),
    );
    if (found) return found;
    const { numbering } = this;
    const anchor = offsetsWithin(numbering.grid.dimension, 2)
      .map((offset) => triple((axis) => node[axis] + offset[axis]))
      .filter((at) => numbering.at(region, at) >= numbering.ghosts.length)
      .sort((a, b) => distance(a, position) - distance(b, position))
      .at(0);
    return anchor && this.linear(region, anchor, position, steps, anchor);
  }

  /** The sum of `values`, or of one of the `slopes`, times the unknowns. */
  combine(weights: Float64Array, u: Float64Array): number {
    let sum = 0;
    for (let e = 0; e < this.count; e++) sum += weights[e] * u[this.unknowns[e]];
    return sum;
  }

  /** Tries blocks until one is filled. Lines slide along the normal's dominant axis first. */
  private search(
    normal: Triple,
    centres: readonly number[][],
    fill: (axis: number, offsets: Triple) => boolean,
  ): Stencil | undefined {
    const { dimension } = this.numbering.grid;
    // Ties go by axis and not by rounding, so that a mirror-symmetric problem has mirror-symmetric stencils.
    const axes = [0, 1, 2].slice(0, dimension).sort((a, b) => sign(Math.abs(normal[b]) - Math.abs(normal[a])) || b - a);
    for (const axis of axes) {
      const [xs, ys, zs] = centres.map((list, other) => (other === axis || other >= dimension ? [0] : list));
      for (const z of zs) {
        for (const y of ys) {
          for (const x of xs) {
            if (!fill(axis, [x, y, z])) continue;
            return axis === axes[0] && x === xs[0] && y === ys[0] && z === zs[0] ? "standard" : "moved";
          }
        }
      }
    }
    return undefined;
  }

  /**
   * Interpolates along lines of three nodes, and then across the lines. The lines are centred on node + offsets, and
   * each takes the first of the slides along `axis` at which the region has all three values (Section 3.1.1).
   */
  private block(
    region: number,
    node: Triple,
    offsets: Triple,
    axis: number,
    slides: number[],
    position: Triple,
  ): boolean {
    const { numbering, unknowns, values, slopes } = this;
    const { dimension, spacing } = numbering.grid;
    const [p, q] = dimension === 2 ? [1 - axis, 2] : [(axis + 1) % 3, (axis + 2) % 3];
    const [tp, tq] = [p, q].map((other) => position[other] - node[other] - offsets[other] + 1);
    const at = [0, 0, 0];
    let count = 0;
    for (let b = dimension === 2 ? 1 : 0; b < dimension; b++) {
      for (let a = 0; a < 3; a++, count += 3) {
        at[p] = node[p] + offsets[p] + a - 1;
        at[q] = node[q] + offsets[q] + b - 1;
        let filled = 0;
        for (let slide = 0; filled < 3; slide++) {
          if (slide === slides.length) return false;
          at[axis] = node[axis] + slides[slide] - 1;
          for (filled = 0; filled < 3; filled++) {
            unknowns[count + filled] = numbering.beside(region, at[0], at[1], at[2], axis, filled);
            if (unknowns[count + filled] < 0) break;
          }
        }
        const t = position[axis] - at[axis];
        for (let c = 0; c < 3; c++) {
          values[count + c] = weight(c, t) * weight(a, tp) * weight(b, tq);
          slopes[axis][count + c] = (slope(c, t) * weight(a, tp) * weight(b, tq)) / spacing[axis];
          slopes[p][count + c] = (weight(c, t) * slope(a, tp) * weight(b, tq)) / spacing[p];
          slopes[q][count + c] = (weight(c, t) * weight(a, tp) * slope(b, tq)) / spacing[q];
        }
      }
    }
    this.count = count;
    return true;
  }

  /** The value at `anchor` and one difference along each axis: beside it if possible, or else beside `inner`. */
  private linear(region: number, anchor: Triple, position: Triple, steps: Triple, inner: Triple): Stencil {
    const { numbering, unknowns, values, slopes } = this;
    const { dimension, spacing } = numbering.grid;
    for (const weights of [values, ...slopes]) weights.fill(0);
    unknowns[0] = numbering.at(region, anchor);
    values[0] = 1;
    this.count = 1;
    for (let axis = 0; axis < dimension; axis++) {
      const ahead = steps[axis] || 1;
      const pair = [anchor, inner]
        .flatMap((from) => [ahead, -ahead].map((step) => [from, moved(from, axis, step)]))
        .find(([, to]) => numbering.at(region, to) >= 0);
      pair?.forEach((end, index) => {
        const difference = end[axis] - pair[1 - index][axis];
        unknowns[this.count] = numbering.at(region, end);
        values[this.count] = difference * (position[axis] - anchor[axis]);
        slopes[axis][this.count] = difference / spacing[axis];
        this.count++;
      });
    }
    return "linear";
  }
}

function sign(value: number): number {
  return Math.abs(value) > ROUNDING ? Math.sign(value) : 0;
}
