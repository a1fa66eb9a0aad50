import type { Element, Elements, FaceFlux } from "@jumpgrid/core";

/** The integral over the elements of one region, or of all, by rules that are exact up to a degree. */
export function integrateElements(
  elements: Elements,
  region: number | undefined,
  degree: number,
  density: (element: Element, point: readonly number[]) => number,
): number {
  let total = 0;
  for (const element of elements.list()) {
    if (region !== undefined && element.region !== region) continue;
    const { points, weights } = element.rule(degree);
    let own = 0;
    for (let k = 0; k < weights.length; k++) {
      const point = element.cell.map((_, axis) => points[3 * k + axis]);
      own += weights[k] * density(element, point);
    }
    total += own;
  }
  return total;
}

export function sumFaceFluxes(elements: Elements, share: (face: FaceFlux) => number): number {
  let total = 0;
  for (const face of elements.faceFluxes()) total += share(face);
  return total;
}
