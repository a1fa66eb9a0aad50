import type { Scales } from "../form/element-terms.js";
import type { Miss } from "../form/projection.js";
import type { Element } from "../mesh/api.js";
import type { Mesh } from "../mesh/mesh.js";

// How u answers to the part of a source that an element's polynomials miss.

export function missedEnergy(mesh: Mesh, element: Element, scales: Scales, { typical }: Miss): number {
  return (typical ** 2 * element.volume) / operatorSize(scales, waveNumber(mesh, element));
}

export function missedValue(mesh: Mesh, element: Element, scales: Scales, { largest }: Pick<Miss, "largest">): number {
  return largest / operatorSize(scales, waveNumber(mesh, element));
}

/** An error in the mean is a net source, which acts across the whole box. Those of `count` like elements may add up. */
export function misplacedValue(
  mesh: Mesh,
  { volume }: Element,
  scales: Scales,
  { ofMean }: Miss,
  count: number,
): number {
  const extent = extentOf(mesh);
  return (count * ofMean * volume) / extent ** mesh.problem.dimension / operatorSize(scales, Math.PI / extent);
}

export function extentOf({ problem }: Mesh): number {
  return problem.box.reduce((most, [low, high]) => Math.max(most, high - low), 0);
}

/** That of the first Legendre polynomial beyond the degree, in the middle of the element. */
function waveNumber({ bases }: Mesh, { width }: Element): number {
  return (2 * (bases.degree + 1)) / width;
}

/** The size of the operator at a wave number. */
function operatorSize({ diffusion, speed, reaction }: Scales, k: number): number {
  return diffusion * k ** 2 + speed * k + reaction;
}
