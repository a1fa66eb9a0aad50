// Residual indicators. The discrete equations bound the polynomial part of an element's residual by what its faces
// show, so only the faces, and the part of the data that its polynomials miss, need be measured.
import type { Field } from "@jumpgrid/core";
import { basisSize } from "../basis/monomials.js";
import type { Terms } from "../form/form.js";
import type { Load } from "../form/load.js";
import type { Element } from "../mesh/api.js";
import type { Mesh } from "../mesh/mesh.js";
import { faceResiduals } from "./face-residuals.js";
import { extentOf, misplacedValue, missedEnergy, missedValue } from "./missed-source.js";
import { gradientEnergy, meanSquare, peakOf } from "./norms.js";

/** What each element shows of a solution's error. Both kinds are right only up to a factor. */
export interface Indicators {
  /** Of the squared error in energy, which is about the error of a total flux times the drop in u that drives it. */
  readonly energy: Float64Array;
  /** Of the largest error in u. */
  readonly pointwise: Float64Array;
  /** The solution's own energy and largest modulus. */
  readonly totalEnergy: number;
  readonly largestValue: number;
}

/** A solution that varies by less than this share of its size is judged as if it varied by so much. */
const LEAST_VARIATION = 1e-4;

export function indicatorsOf(terms: Terms, load: Load, x: Float64Array): Indicators {
  const { space } = terms;
  const count = space.elements.length;
  const found = {
    energy: new Float64Array(count),
    pointwise: new Float64Array(count),
    totalEnergy: 0,
    largestValue: 0,
  };
  for (let number = 0; number < count; number++) {
    found.largestValue = Math.max(found.largestValue, peakOf(space, x, number, 1));
  }
  addElements(terms, load, x, found);
  const faces = faceResiduals(terms, load.law, x, found.largestValue);
  for (let number = 0; number < count; number++) {
    found.energy[number] += faces.energy[number];
    found.pointwise[number] += Math.sqrt(faces.largestSquares[number]);
  }
  found.totalEnergy += faces.surfaceEnergy;
  return found;
}

type Sums = { -readonly [Key in keyof Indicators]: Indicators[Key] };

function addElements(terms: Terms, load: Load, x: Float64Array, found: Sums): void {
  const { space } = terms;
  const { mesh, elements } = space;
  const roughByLevel: number[] = [];
  for (const element of elements) {
    const { level } = element.parts[0].cell;
    if (load.source(element).some(({ ofMean }) => ofMean > 0)) roughByLevel[level] = (roughByLevel[level] ?? 0) + 1;
  }
  let leastDiffusion = Infinity;
  elements.forEach((element, number) => {
    const { volume, width } = element;
    const { means, misses } = terms.elements[number];
    const energy = gradientEnergy(terms, x, number);
    const size = Math.sqrt(meanSquare(space, x, number));
    const slope = Math.sqrt(energy / (means.diffusion * volume));
    found.totalEnergy += energy + means.reaction * size ** 2 * volume;
    leastDiffusion = Math.min(leastDiffusion, means.diffusion);

    const missedFlux = misses.diffusion * slope;
    found.energy[number] = (missedFlux ** 2 * volume) / means.diffusion;
    found.pointwise[number] = (missedFlux * width) / means.diffusion;
    const missedTerms = misses.speed * slope + misses.reaction * size;
    const ofTerms = missedTerms > 0 ? [{ typical: missedTerms, largest: missedTerms, ofMean: 0 }] : [];
    for (const miss of [...load.source(element), ...ofTerms]) {
      const alike = roughByLevel[element.parts[0].cell.level] ?? 0;
      found.energy[number] += missedEnergy(mesh, element, means, miss);
      found.pointwise[number] +=
        missedValue(mesh, element, means, miss) + misplacedValue(mesh, element, means, miss, alike);
    }
  });
  const leastConductance = leastDiffusion * extentOf(mesh) ** (mesh.problem.dimension - 2);
  found.totalEnergy += leastConductance * (LEAST_VARIATION * found.largestValue) ** 2;
}

/**
 * The pointwise indicator that the source alone will give an element, which need not be of any space yet. The part of u
 * beyond the degree answers to what the polynomials miss of the source, and to its two highest degrees.
 */
export function sourceIndicator(mesh: Mesh, load: Load, element: Element): number {
  const misses = load.source(element);
  if (misses.every(({ largest }) => largest === 0)) return 0;
  const { diffusion, velocity = [], reaction } = load.problem.regions[element.region].material;
  const { 0: x, 1: y, 2: z } = element.innerPoint;
  const size = (field: Field): number => Math.abs(field.at(x, y, z)) + Math.abs(field.imaginary?.at(x, y, z) ?? 0);
  const scales = {
    diffusion: size(diffusion),
    speed: velocity.reduce((sum, field) => sum + size(field), 0),
    reaction: size(reaction),
  };
  const { dimension, degree } = mesh.bases;
  const resolved = degree < 2 ? 0 : basisSize(dimension, degree - 2);
  return misses.reduce((sum, { largest, coefficients }) => {
    let squares = 0;
    for (let j = resolved; j < coefficients.length; j++) squares += coefficients[j] ** 2;
    return sum + missedValue(mesh, element, scales, { largest: largest + Math.sqrt(squares) });
  }, 0);
}
