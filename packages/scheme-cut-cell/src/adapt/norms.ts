import type { Terms } from "../form/form.js";
import type { Space } from "../mesh/space.js";

/** ∫ ∇u·β·∇u over one element. */
export function gradientEnergy({ space, elements }: Terms, x: Float64Array, number: number): number {
  const { components, blockSize } = space;
  const { size, forms } = space.mesh.bases;
  const { stiffness } = elements[number];
  let energy = 0;
  for (let start = blockSize * number; start < blockSize * number + components; start++) {
    for (let i = 1; i < size; i++) {
      let row = stiffness[(forms.width + 1) * i] * x[start + components * i];
      for (let j = 1; j < i; j++) row += 2 * stiffness[forms.width * i + j] * x[start + components * j];
      energy += row * x[start + components * i];
    }
  }
  return Math.max(energy, 0);
}

/** The sum of the squared coefficients of one element, from one basis function on: the mean square of that part of u. */
export function meanSquare(
  { components, blockSize }: Space,
  x: Float64Array,
  number: number,
  from = 0,
  to = Infinity,
): number {
  let sum = 0;
  for (let i = components * from; i < Math.min(components * to, blockSize); i++) sum += x[blockSize * number + i] ** 2;
  return sum;
}

/** About the largest |u| on one element: its mean, and some multiple of its deviation. */
export function peakOf(space: Space, x: Float64Array, number: number, deviations: number): number {
  return Math.sqrt(meanSquare(space, x, number, 0, 1)) + deviations * Math.sqrt(meanSquare(space, x, number, 1));
}
