import type { Material } from "@jumpgrid/core";
import { ElementForms } from "@jumpgrid/kernels";
import { choleskyFactor, multiplyTransposed, multiplyUpper, triangularInverse } from "../basis/triangular.js";
import { type Element, WALLS } from "../mesh/api.js";
import type { Space } from "../mesh/space.js";
import { conormal, Diffusion } from "./diffusion.js";

const LEAST_PIVOT = 1e-14;
/** These bring the largest eigenvalue within a few percent, and the penalty is twice what coercivity needs. */
const POWER_STEPS = 16;

/**
 * For each side of an element's cell, and for its walls, a constant c such that for all its polynomials
 *     Σ (1/c) ∫ (β∇v·n)²/(n·β·n) dS ≤ ∫ ∇v·β·∇v dV.
 * Each surface gets the sum of its eigenvalues against the right side, and one more eigenvalue then scales them all.
 * They depend on the element alone, however its neighbours divide its surface.
 *
 * @param stiffness the right side's matrix, by rows of the forms' width
 */
export function traceConstants(
  space: Space,
  number: number,
  material: Material,
  stiffness: Float64Array,
): Float64Array {
  const { forms, size } = space.mesh.bases;
  const { width } = forms;
  // With stiffness = Rᵀ·R, the columns of R⁻¹ have unit energy. The constant has none, and drops out.
  const unit = triangularInverse(choleskyFactor(stiffness, size, width, LEAST_PIVOT), size, width);
  const inverse = new Float64Array(size * width);
  for (let i = 1; i < size; i++) {
    for (let j = 1; j <= i; j++) {
      let sum = 0;
      for (let k = i; k < size; k++) sum += unit[width * i + k] * unit[width * j + k];
      inverse[width * i + j] = inverse[width * j + i] = sum;
    }
  }

  const constants = new Float64Array(WALLS + 1);
  const total = new Float64Array(size * width);
  for (const surface of sumSurfaceForms(space, number, material)) {
    const form = forms.sums[surface];
    for (let at = 0; at < total.length; at++) constants[surface] += inverse[at] * form[at];
    if (constants[surface] > 0) for (let at = 0; at < total.length; at++) total[at] += form[at] / constants[surface];
  }
  const largest = largestEigenvalue(total, unit, size);
  // A tiny face would do with a tiny constant, but its condition would then hardly hold. It gets that of a whole side.
  const least = space.mesh.bases.degree ** 2 / space.elements[number].width;
  return constants.map((constant) => Math.max(constant * largest || 0, least));
}

/**
 * The same in closed form, for a box whose scalar diffusion varies by the ratio `spread`. A polynomial p of degree
 * k − 1 on an interval of length h has p(0)² + p(h)² ≤ k·(k + 1)/h · ∫ p².
 */
export function boxConstants({ parts: [{ cell }] }: Element, degree: number, spread: number): Float64Array {
  const constants = new Float64Array(WALLS + 1);
  cell.cut.box.forEach(([low, high], axis) =>
    constants.fill((spread * degree * (degree + 1)) / (high - low), 2 * axis, 2 * axis + 2),
  );
  return constants;
}

/** Sums ∫ (β∇u·n)(β∇v·n)/(n·β·n) over each surface into the slot of that number, and lists the surfaces. */
function sumSurfaceForms(space: Space, number: number, material: Material): number[] {
  const { problem, bases, rules, tree } = space.mesh;
  const { forms } = bases;
  const diffusion = new Diffusion(problem.dimension, problem.complex === true);
  const flux = new Float64Array(3);
  const surfaces: number[] = [];
  for (const end of space.endsOf(number)) {
    const { contact } = space.faces[end >> 1];
    const surface = end & 1 && contact.cellSide !== WALLS ? contact.cellSide ^ 1 : contact.cellSide;
    const shift = end & 1 ? contact.shift : undefined;
    const [dx, dy, dz] = shift ?? [0, 0, 0];
    const depth = (end & 1 ? 1 : -1) * tree.cutter.resolution;
    if (!surfaces.includes(surface)) {
      surfaces.push(surface);
      forms.sums[surface].fill(0);
    }
    const { points, weights, normals } = rules.face(contact);
    const coefficients = forms.coefficients[surface];
    for (let from = 0; from < weights.length; from += ElementForms.batch) {
      const count = Math.min(ElementForms.batch, weights.length - from);
      coefficients.fill(0, 0, 16 * count);
      for (let p = 0; p < count; p++) {
        const at = 3 * (from + p);
        const [nx, ny, nz] = [normals[at], normals[at + 1], normals[at + 2]];
        diffusion.moveTo(
          material,
          points[at] + dx + depth * nx,
          points[at + 1] + dy + depth * ny,
          points[at + 2] + dz + depth * nz,
        );
        const weight = weights[from + p] / conormal(diffusion.reference, nx, ny, nz, flux);
        for (let a = 0; a < 3; a++) {
          for (let b = 0; b < 3; b++) coefficients[16 * p + 4 * a + b + 5] = weight * flux[a] * flux[b];
        }
      }
      forms.setPoints(points, from, count, problem.dimension);
      forms.setBasis(0, space.elements[number].basis, shift);
      forms.add(surface, 0, 0);
    }
  }
  return surfaces;
}

/** Of Uᵀ·form·U, by the power method. */
function largestEigenvalue(form: Float64Array, unit: Float64Array, size: number): number {
  const width = form.length / size;
  let vector = new Float64Array(size).map((_, i) => 2 + Math.sin(i * i));
  let image = new Float64Array(size);
  let length = 0;
  for (let step = 0; step <= POWER_STEPS; step++) {
    multiplyUpper(unit, size, vector);
    for (let i = 0; i < size; i++) {
      let sum = 0;
      for (let j = 0; j < size; j++) sum += form[width * i + j] * vector[j];
      image[i] = sum;
    }
    multiplyTransposed(unit, size, image);
    length = Math.sqrt(image.reduce((sum, entry) => sum + entry * entry, 0));
    for (let i = 0; i < size; i++) image[i] /= length;
    [vector, image] = [image, vector];
  }
  return length;
}
