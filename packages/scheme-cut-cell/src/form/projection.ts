import type { Field, QuadratureRule } from "@jumpgrid/core";
import { multiplyTransposed, multiplyUpper } from "../basis/triangular.js";
import type { Element } from "../mesh/api.js";
import type { Mesh } from "../mesh/mesh.js";

/** What an element's polynomials miss of a field. */
export interface Miss {
  /** Its root mean square, and its largest size. */
  readonly typical: number;
  readonly largest: number;
  /** The likely error of the field's mean. Quadrature makes one only where the field is rough, as across a step. */
  readonly ofMean: number;
}

/** The best fit of a real field by an element's polynomials, in the mean square. */
export interface Projection extends Miss {
  readonly coefficients: Float64Array;
}

/** A field is rough on an element if the fit misses more than this share of its variation. */
const ROUGH = 0.1;
/** Gauss points leave the rim of a cell unseen, so the fit is also judged this share of the width within each corner. */
const CORNER_INSET = 1e-3;
/** The rim has about this share of a cell. It hides something if the corners miss this many times more than the rest. */
const [RIM_SHARE, RIM_EXCESS] = [0.03, 20];

let samples = new Float64Array(0);

export function project(mesh: Mesh, element: Element, field: Pick<Field, "at" | "constant">): Projection {
  const { monomials, size } = mesh.bases;
  const coefficients = new Float64Array(size);
  if (field.constant !== undefined) {
    coefficients[0] = field.constant;
    return { coefficients, typical: 0, largest: 0, ofMean: 0 };
  }
  const { points, weights } = mesh.rules.volume(element.parts);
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
  let [squares, largest, variation] = [0, 0, 0];
  for (let p = 0; p < weights.length; p++) {
    monomials.moveTo(frame, points[3 * p], points[3 * p + 1], points[3 * p + 2]);
    const miss = Math.abs(samples[p] - monomials.value(fit, 0));
    squares += weights[p] * miss ** 2;
    largest = Math.max(largest, miss);
    variation = Math.max(variation, Math.abs(samples[p] - coefficients[0]));
  }
  const typical = Math.sqrt(squares / element.volume);
  const inRim = element.isBox ? missInCorners(mesh, element, field, fit) : 0;
  if (inRim > RIM_EXCESS * largest) {
    return { coefficients, typical: typical + Math.sqrt(RIM_SHARE) * inRim, largest: inRim, ofMean: RIM_SHARE * inRim };
  }
  const isRough = largest > ROUGH * variation;
  const ofMean = isRough ? Math.abs(meanOver(mesh.finerRules.volume(element.parts), field) - coefficients[0]) : 0;
  return { coefficients, typical, largest, ofMean };
}

function missInCorners({ bases }: Mesh, element: Element, field: Pick<Field, "at">, fit: Float64Array): number {
  const { box } = element.parts[0].cell.cut;
  const along = (corner: number, axis: number): number => {
    if (axis >= box.length) return 0;
    const end = (corner >> axis) & 1;
    return box[axis][end] + CORNER_INSET * (box[axis][1 - end] - box[axis][end]);
  };
  let largest = 0;
  for (let corner = 0; corner < 1 << box.length; corner++) {
    const [x, y, z] = [along(corner, 0), along(corner, 1), along(corner, 2)];
    bases.monomials.moveTo(element.basis.frame, x, y, z);
    largest = Math.max(largest, Math.abs(field.at(x, y, z) - bases.monomials.value(fit, 0)));
  }
  return largest;
}

function meanOver({ points, weights }: QuadratureRule, field: Pick<Field, "at">): number {
  let [sum, volume] = [0, 0];
  for (let p = 0; p < weights.length; p++) {
    sum += weights[p] * field.at(points[3 * p], points[3 * p + 1], points[3 * p + 2]);
    volume += weights[p];
  }
  return sum / volume;
}
