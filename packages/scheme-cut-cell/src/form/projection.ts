import type { Field, QuadratureRule } from "@jumpgrid/core";
import { ElementForms } from "@jumpgrid/kernels";
import type { Element } from "../mesh/api.js";
import type { Mesh } from "../mesh/mesh.js";
import { remember } from "./remember.js";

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

/** Room that grows as it is needed. */
let [samples, values, boxPoints] = [0, 1, 2].map(() => new Float64Array(0));
/** All the boxes of a mesh have the same values of their basis at their points. */
const boxValues = new WeakMap<Mesh, Float64Array>();

export function project(mesh: Mesh, element: Element, field: Pick<Field, "at" | "constant">): Projection {
  const { size } = mesh.bases;
  const coefficients = new Float64Array(size);
  if (field.constant !== undefined) {
    coefficients[0] = field.constant;
    return { coefficients, typical: 0, largest: 0, ofMean: 0 };
  }
  const rule = mesh.rules.volume(element.parts);
  const { weights } = rule;
  const points = element.isBox ? withCorners(rule.points, element) : rule.points;
  const count = points.length / 3;
  const basis = element.isBox
    ? remember(boxValues, mesh, () => valuesAt(mesh, element, points).slice())
    : valuesAt(mesh, element, points);
  if (samples.length < count) samples = new Float64Array(2 * count);
  for (let p = 0; p < count; p++) samples[p] = field.at(points[3 * p], points[3 * p + 1], points[3 * p + 2]);
  for (let p = 0; p < weights.length; p++) {
    const weighted = (samples[p] * weights[p]) / element.volume;
    for (let j = 0; j < size; j++) coefficients[j] += weighted * basis[size * p + j];
  }

  let [squares, largest, inRim, variation] = [0, 0, 0, 0];
  for (let p = 0; p < count; p++) {
    let miss = samples[p];
    for (let j = 0; j < size; j++) miss -= coefficients[j] * basis[size * p + j];
    if (p >= weights.length) {
      inRim = Math.max(inRim, Math.abs(miss));
      continue;
    }
    squares += weights[p] * miss ** 2;
    largest = Math.max(largest, Math.abs(miss));
    variation = Math.max(variation, Math.abs(samples[p] - coefficients[0]));
  }
  const typical = Math.sqrt(squares / element.volume);
  if (inRim > RIM_EXCESS * largest) {
    return { coefficients, typical: typical + Math.sqrt(RIM_SHARE) * inRim, largest: inRim, ofMean: RIM_SHARE * inRim };
  }
  const isRough = largest > ROUGH * variation;
  const ofMean = isRough ? Math.abs(meanOver(mesh.finerRules.volume(element.parts), field) - coefficients[0]) : 0;
  return { coefficients, typical, largest, ofMean };
}

/** The points of a box's rule, and after them one just within each corner. They hold until the next call. */
function withCorners(points: Float64Array, { parts }: Element): Float64Array {
  const { box } = parts[0].cell.cut;
  const corners = 1 << box.length;
  if (boxPoints.length !== points.length + 3 * corners) boxPoints = new Float64Array(points.length + 3 * corners);
  boxPoints.fill(0, points.length).set(points);
  for (let corner = 0; corner < corners; corner++) {
    for (let axis = 0; axis < box.length; axis++) {
      const end = (corner >> axis) & 1;
      boxPoints[points.length + 3 * corner + axis] =
        box[axis][end] + CORNER_INSET * (box[axis][1 - end] - box[axis][end]);
    }
  }
  return boxPoints;
}

/** The value of each basis function at each point in turn. They hold until the next call. */
function valuesAt({ bases: { forms, size } }: Mesh, { basis }: Element, points: Float64Array): Float64Array {
  const total = points.length / 3;
  if (values.length < size * total) values = new Float64Array(2 * size * total);
  for (let from = 0; from < total; from += ElementForms.batch) {
    const count = Math.min(ElementForms.batch, total - from);
    forms.setPoints(points, from, count, 0);
    forms.setBasis(0, basis);
    const jets = forms.jets[0];
    for (let p = 0; p < count; p++)
      for (let j = 0; j < size; j++) values[size * (from + p) + j] = jets[forms.width * p + j];
  }
  return values.subarray(0, size * total);
}

function meanOver({ points, weights }: QuadratureRule, field: Pick<Field, "at">): number {
  let [sum, volume] = [0, 0];
  for (let p = 0; p < weights.length; p++) {
    sum += weights[p] * field.at(points[3 * p], points[3 * p + 1], points[3 * p + 2]);
    volume += weights[p];
  }
  return sum / volume;
}
