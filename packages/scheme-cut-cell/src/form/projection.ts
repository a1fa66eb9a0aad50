import type { Field, QuadratureRule } from "@jumpgrid/core";
import { multiplyTransposed, multiplyUpper } from "../basis/triangular.js";
import type { Element } from "../mesh/api.js";
import type { Mesh } from "../mesh/mesh.js";

/** The best fit of a real field by an element's polynomials, in the mean square. */
export interface Projection {
  readonly coefficients: Float64Array;
  /** What the fit misses: its root mean square, and its largest size. */
  readonly meanMiss: number;
  readonly largestMiss: number;
  /** Whether it misses so much of the field's variation that even the field's mean is in doubt, as across a step. */
  readonly isRough: boolean;
}

const ROUGH = 0.1;
/** Gauss points leave the rim of a cell unseen, so the fit is also judged this share of the width within each corner. */
const CORNER_INSET = 1e-3;

let samples = new Float64Array(0);

export function project(mesh: Mesh, element: Element, field: Pick<Field, "at" | "constant">, given?: QuadratureRule): Projection {
  const { monomials, size } = mesh.bases;
  const coefficients = new Float64Array(size);
  if (field.constant !== undefined) {
    coefficients[0] = field.constant;
    return { coefficients, meanMiss: 0, largestMiss: 0, isRough: false };
  }
  const { points, weights } = given ?? mesh.rules.volume(element.parts);
  const { frame, transform } = element.basis;
  const { values } = monomials;
  if (samples.length < weights.length) samples = new Float64Array(2 * weights.length);
  for (let p = 0; p < weights.length; p++) {
    samples[p] = field.at(points[3 * p], points[3 * p + 1], points[3 * p + 2]);
    monomials.moveTo(frame, points[3 * p], points[3 * p + 1], points[3 * p + 2]);
    const weighted = (samples[p] * weights[p]) / element.volume;
    for (let j = 0; j < size; j++) coefficients[j] += weighted * values[j];
  }
  multiplyTransposed(transform, size, coefficients);

  const fit = coefficients.slice();
  multiplyUpper(transform, size, fit);
  let [squares, largestMiss, variation] = [0, 0, 0];
  const judge = (x: number, y: number, z: number, sample: number, share: number): void => {
    monomials.moveTo(frame, x, y, z);
    const miss = Math.abs(sample - monomials.value(fit, 0));
    squares += share * miss ** 2;
    largestMiss = Math.max(largestMiss, miss);
    variation = Math.max(variation, Math.abs(sample - coefficients[0]));
  };
  for (let p = 0; p < weights.length; p++) {
    judge(points[3 * p], points[3 * p + 1], points[3 * p + 2], samples[p], weights[p] / element.volume);
  }
  const { box } = element.parts[0].cell.cut;
  for (let corner = 0; element.isBox && corner < 1 << box.length; corner++) {
    const along = (axis: number): number => {
      if (axis >= box.length) return 0;
      const end = (corner >> axis) & 1;
      return box[axis][end] + CORNER_INSET * (box[axis][1 - end] - box[axis][end]);
    };
    const [x, y, z] = [along(0), along(1), along(2)];
    judge(x, y, z, field.at(x, y, z), CORNER_INSET);
  }
  return { coefficients, meanMiss: Math.sqrt(squares), largestMiss, isRough: largestMiss > ROUGH * variation };
}
