import { ElementForms } from "@jumpgrid/kernels";
import type { Face } from "../mesh/api.js";
import type { Mesh } from "../mesh/mesh.js";
import { takeBlock } from "./blocks.js";
import type { FaceLaw } from "./face-law.js";
import { CONSTANT, IMAGINARY } from "./functional.js";

export interface FaceTerms {
  /** At 2·(test side) + (trial side). A face on the boundary has only the first. */
  readonly blocks: readonly Float64Array[];
  readonly isSymmetric: boolean;
  readonly isDefinite: boolean;
  /** Numbers the terms that many faces share; 0 for those of one face. */
  readonly sharedId: number;
}

/** The slots of the forms hold the four real blocks, and then the four imaginary ones. */
const IMAGINARY_SLOTS = 4;

/** The blocks of a face, on which the law has begun. */
export function faceTerms({ problem, bases, rules }: Mesh, face: Face, law: FaceLaw, sharedId: number): FaceTerms {
  const { forms } = bases;
  const rule = rules.face(face.contact);
  const pairs = face.outside ? 4 : 1;
  const { length } = rule.weights;
  for (let pair = 0; pair < pairs; pair++) {
    forms.sums[pair].fill(0);
    if (problem.complex) forms.sums[IMAGINARY_SLOTS + pair].fill(0);
  }
  for (let from = 0; from < length; from += ElementForms.batch) {
    const count = Math.min(ElementForms.batch, length - from);
    for (let p = 0; p < count; p++) {
      const isNew = law.moveTo(rule, from + p) || p === 0 || problem.complex;
      for (let pair = 0; pair < pairs; pair++) {
        const [real, imaginary] = [forms.coefficients[pair], forms.coefficients[IMAGINARY_SLOTS + pair]];
        if (!isNew) {
          const ratio = rule.weights[from + p] / rule.weights[from + p - 1];
          for (let at = 16 * p; at < 16 * (p + 1); at++) real[at] = ratio * real[at - 16];
          continue;
        }
        for (let b = 0; b < 4; b++) {
          const entry = 4 * (pair & 1) + b;
          testWeights(law, pair >> 1, entry, rule.weights[from + p], real, problem.complex && imaginary, 16 * p + b, 4);
        }
      }
    }
    forms.setPoints(rule.points, from, count, problem.dimension);
    forms.setBasis(0, face.inside.basis);
    if (face.outside) forms.setBasis(1, face.outside.basis, face.contact.shift);
    for (let pair = 0; pair < pairs; pair++) {
      forms.add(pair, pair >> 1, pair & 1);
      if (problem.complex) forms.add(IMAGINARY_SLOTS + pair, pair >> 1, pair & 1);
    }
  }
  const blocks: Float64Array[] = [];
  for (let pair = 0; pair < pairs; pair++) {
    blocks.push(takeBlock(bases, pair, problem.complex ? IMAGINARY_SLOTS + pair : undefined));
  }
  return { blocks, isSymmetric: law.isSymmetric, isDefinite: law.isDefinite, sharedId };
}

/** What the data of a face, on which the law has begun, add to the load: monomial moments by side and component. */
export function faceMoments({ problem, bases, rules }: Mesh, face: Face, law: FaceLaw): Float64Array {
  const { monomials, size } = bases;
  const rule = rules.face(face.contact);
  const { points, weights } = rule;
  const elements = face.outside ? [face.inside, face.outside] : [face.inside];
  const components = problem.complex ? 2 : 1;
  const moments = new Float64Array(elements.length * components * size);
  const jetWeights = [new Float64Array(4), new Float64Array(4)];
  for (let p = 0; p < weights.length; p++) {
    law.moveTo(rule, p);
    elements.forEach(({ basis: { frame } }, side) => {
      const [dx, dy, dz] = (side && face.contact.shift) || [0, 0, 0];
      testWeights(law, side, CONSTANT, -weights[p], jetWeights[0], problem.complex && jetWeights[1], 0, 1);
      monomials.moveTo(frame, points[3 * p] + dx, points[3 * p + 1] + dy, points[3 * p + 2] + dz);
      for (let component = 0; component < components; component++) {
        monomials.addJetMoments(frame, jetWeights[component], moments, size * (components * side + component));
      }
    });
  }
  return moments;
}

/** Writes, `step` apart, the weights of the test function's value and derivatives for one entry of the functionals. */
function testWeights(
  law: FaceLaw,
  side: number,
  entry: number,
  weight: number,
  real: Float64Array,
  imaginary: Float64Array | false | undefined,
  start: number,
  step: number,
): void {
  const value = law.valueTerms[side].entries;
  const flux = law.sides[side].flux.entries;
  const re = weight * law.weights[side] * law.defect.entries[entry];
  const im = weight * law.weights[side] * law.defect.entries[IMAGINARY + entry];
  real[start] = weight * value[entry];
  if (imaginary) imaginary[start] = weight * value[IMAGINARY + entry];
  for (let a = 1; a < 4; a++) {
    const at = 4 * side + a;
    real[start + step * a] = flux[at] * re - flux[IMAGINARY + at] * im;
    if (imaginary) imaginary[start + step * a] = flux[at] * im + flux[IMAGINARY + at] * re;
  }
}
