import type { Field, Material } from "@jumpgrid/core";
import { ElementForms } from "@jumpgrid/kernels";
import type { Element } from "../mesh/api.js";
import type { Mesh } from "../mesh/mesh.js";
import type { Space } from "../mesh/space.js";
import { strideOf, takeBlock } from "./blocks.js";
import { Diffusion } from "./diffusion.js";
import { project } from "./projection.js";
import { boxConstants, traceConstants } from "./trace-constants.js";

/** A size for each coefficient of the equation. */
export interface Scales {
  readonly diffusion: number;
  readonly speed: number;
  readonly reaction: number;
}

export interface ElementTerms {
  /** ∫ β∇u·∇v + (velocity·∇u + reaction·u)·v */
  readonly block: Float64Array;
  /** ∫ ∇u·β·∇v with a real β, by rows of the forms' width. */
  readonly stiffness: Float64Array;
  readonly traceConstants: Float64Array;
  /** The mean moduli of the coefficients, and how much of each the element's polynomials miss. */
  readonly means: Scales;
  readonly misses: Scales;
  /** Whether the reaction is nowhere negative. */
  readonly isDefinite: boolean;
  /** Numbers the terms that many elements share; 0 for those of one element. */
  readonly sharedId: number;
}

const [REAL, IMAGINARY, STIFFNESS] = [0, 1, 2];
/** Up to this ratio of its largest to its least value, the diffusion only scales the trace constants of a box. */
const MILD_SPREAD = 1.2;

export function elementTerms(space: Space, number: number, material: Material, sharedId: number): ElementTerms {
  const { mesh } = space;
  const { bases, problem } = mesh;
  const { forms, size } = bases;
  const element = space.elements[number];
  const { velocity = [], reaction } = material;
  const isPureDiffusion = !problem.complex && velocity.length === 0 && reaction.constant === 0;
  const slots = isPureDiffusion ? [REAL] : problem.complex ? [REAL, IMAGINARY, STIFFNESS] : [REAL, STIFFNESS];
  const [real, imaginary, reference] = forms.coefficients;
  const diffusion = new Diffusion(problem.dimension, problem.complex === true);
  const means = { diffusion: 0, speed: 0, reaction: 0 };
  let [least, largest, isDefinite] = [Infinity, 0, true];

  sumOverVolume(mesh, element, slots, problem.dimension, (at, weight, x, y, z) => {
    const share = weight / element.volume;
    diffusion.moveTo(material, x, y, z);
    means.diffusion += share * diffusion.scale;
    least = Math.min(least, diffusion.scale);
    largest = Math.max(largest, diffusion.scale);
    for (let a = 0; a < 3; a++) {
      for (let b = 0; b < 3; b++) {
        real[at + 4 * a + b + 5] = weight * diffusion.real[3 * a + b];
        imaginary[at + 4 * a + b + 5] = weight * diffusion.imaginary[3 * a + b];
        reference[at + 4 * a + b + 5] = weight * diffusion.reference[3 * a + b];
      }
    }
    if (isPureDiffusion) return;
    // The test function's value goes with the reaction, and then with each component of the velocity.
    for (let b = 0; b <= velocity.length; b++) {
      const field = b === 0 ? reaction : velocity[b - 1];
      const [re, im] = [field.at(x, y, z), field.imaginary?.at(x, y, z) ?? 0];
      real[at + b] = weight * re;
      imaginary[at + b] = weight * im;
      means[b === 0 ? "reaction" : "speed"] += share * (Math.abs(re) + Math.abs(im));
      if (b === 0 && re < 0) isDefinite = false;
    }
  });

  const block = takeBlock(bases, REAL, problem.complex ? IMAGINARY : undefined);
  const stiffness = forms.sums[isPureDiffusion ? REAL : STIFFNESS].slice(0, size * forms.width);
  // A dropped function is 0 and has no equation, so it is given one that keeps its coefficient 0.
  for (const dropped of element.basis.dropped) {
    for (let unknown = space.components * dropped; unknown < space.components * (dropped + 1); unknown++) {
      block[unknown * (strideOf(space.blockSize) + 1)] = stiffness[forms.width + 1];
    }
  }
  const missOf = (fields: readonly (Field | undefined)[]): number =>
    fields.reduce(
      (sum, field) => sum + (field && field.constant === undefined ? project(mesh, element, field).typical : 0),
      0,
    );
  const withImaginary = (fields: readonly Field[]): (Field | undefined)[] =>
    fields.flatMap((field) => [field, field.imaginary]);
  const misses = {
    diffusion: missOf(withImaginary(material.diffusionMatrix?.flat() ?? [material.diffusion])),
    speed: missOf(withImaginary(velocity)),
    reaction: missOf(withImaginary([reaction])),
  };
  const spread = (largest + misses.diffusion) / least;
  const isNearlyPlain = element.isBox && !material.diffusionMatrix && spread <= MILD_SPREAD;
  const constants = isNearlyPlain
    ? boxConstants(element, bases.degree, spread)
    : traceConstants(space, number, material, stiffness);
  return { block, stiffness, traceConstants: constants, means, misses, isDefinite, sharedId };
}

/** ∫ capacity·u·v */
export function massBlock(mesh: Mesh, element: Element, capacity: Field): Float64Array {
  const { bases, problem } = mesh;
  const [real, imaginary] = bases.forms.coefficients;
  sumOverVolume(mesh, element, problem.complex ? [REAL, IMAGINARY] : [REAL], 0, (at, weight, x, y, z) => {
    real[at] = weight * capacity.at(x, y, z);
    imaginary[at] = weight * (capacity.imaginary?.at(x, y, z) ?? 0);
  });
  return takeBlock(bases, REAL, problem.complex ? IMAGINARY : undefined);
}

/** Sums forms into some slots. `weigh` writes their coefficients for one point, from the index `at` on. */
function sumOverVolume(
  { bases: { forms }, rules }: Mesh,
  element: Element,
  slots: readonly number[],
  derivatives: number,
  weigh: (at: number, weight: number, x: number, y: number, z: number) => void,
): void {
  const { points, weights } = rules.volume(element.parts);
  for (const slot of slots) forms.sums[slot].fill(0);
  for (let from = 0; from < weights.length; from += ElementForms.batch) {
    const count = Math.min(ElementForms.batch, weights.length - from);
    for (const slot of slots) forms.coefficients[slot].fill(0, 0, 16 * count);
    for (let p = from; p < from + count; p++) {
      weigh(16 * (p - from), weights[p], points[3 * p], points[3 * p + 1], points[3 * p + 2]);
    }
    forms.setPoints(points, from, count, derivatives);
    forms.setBasis(0, element.basis);
    for (const slot of slots) forms.add(slot, 0, 0);
  }
}
