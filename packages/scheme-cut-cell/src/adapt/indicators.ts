// Residual indicators. The discrete equations bound the polynomial part of an element's residual by what its faces
// show, so only the faces, and the part of the data that its polynomials miss, need be measured.
import { beginFace, type Terms } from "../form/form.js";
import type { Load } from "../form/load.js";
import type { Projection } from "../form/projection.js";
import { Expansion } from "../solution/expansion.js";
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
/** Where data are rough, this share of what the fit misses is taken as the error of their mean, which acts far off. */
export const MISPLACED = 0.05;

export function indicatorsOf(terms: Terms, load: Load, x: Float64Array): Indicators {
  const { space } = terms;
  const count = space.elements.length;
  const found = { energy: new Float64Array(count), pointwise: new Float64Array(count), totalEnergy: 0, largestValue: 0 };
  for (let number = 0; number < count; number++) {
    found.largestValue = Math.max(found.largestValue, peakOf(space, x, number, 1));
  }
  addElements(terms, load, x, found);
  addFaces(terms, load, new Expansion(space, x), found);
  return found;
}

type Sums = { -readonly [Key in keyof Indicators]: Indicators[Key] };

function addElements(terms: Terms, load: Load, x: Float64Array, found: Sums): void {
  const { space } = terms;
  const extent = extentOf(terms);
  let leastEnergy = Infinity;
  space.elements.forEach((element, number) => {
    const { volume, width } = element;
    const { means, misses } = terms.elements[number];
    const energy = gradientEnergy(terms, x, number);
    const size = Math.sqrt(meanSquare(space, x, number));
    const slope = Math.sqrt(energy / (means.diffusion * volume));
    found.totalEnergy += energy + means.reaction * size ** 2 * volume;
    leastEnergy = Math.min(leastEnergy, means.diffusion * extent ** (space.mesh.problem.dimension - 2));

    const missedFlux = misses.diffusion * slope;
    found.energy[number] = (missedFlux ** 2 * volume) / means.diffusion;
    found.pointwise[number] = (missedFlux * width) / means.diffusion;
    const missedTerms = misses.speed * slope + misses.reaction * size;
    if (missedTerms > 0) {
      addMissedSource(terms, number, { meanMiss: missedTerms, largestMiss: missedTerms, isRough: false }, found);
    }
    for (const source of load.source(element)) addMissedSource(terms, number, source, found);
  });
  found.totalEnergy += leastEnergy * (LEAST_VARIATION * found.largestValue) ** 2;
}

/** Adds the response to a part of the source that an element's polynomials miss. */
function addMissedSource(
  terms: Terms,
  number: number,
  { meanMiss, largestMiss, isRough }: Omit<Projection, "coefficients">,
  { energy, pointwise }: Indicators,
): void {
  if (largestMiss === 0) return;
  const { volume, width } = terms.space.elements[number];
  const { diffusion, speed, reaction } = terms.elements[number].means;
  // What they miss has a wave number of about this, and the operator's size at a wave number is its stiffness.
  const waveNumber = (2 * (terms.space.mesh.bases.degree + 1)) / width;
  const stiffness = (k: number): number => diffusion * k ** 2 + speed * k + reaction;
  const misplaced = isRough ? (MISPLACED * meanMiss) / stiffness(1 / Math.sqrt(width * extentOf(terms))) : 0;
  energy[number] += (meanMiss ** 2 * volume) / stiffness(waveNumber);
  pointwise[number] += largestMiss / stiffness(waveNumber) + misplaced;
}

function addFaces(terms: Terms, { law }: Load, expansion: Expansion, found: Sums): void {
  const { faces, ends, mesh } = terms.space;
  const { dimension, degree } = mesh.bases;
  const { jets } = expansion;
  const largest = new Float64Array(found.pointwise.length);
  const compliances = new Float64Array(2);
  for (let face = 0; face < faces.length; face++) {
    const { contact, outside } = faces[face];
    const rule = mesh.rules.face(contact);
    const sides = outside ? 2 : 1;
    // The error round a surface far smaller than its element, such as a thin wire, reaches only about as far as it is wide.
    const reach = dimension === 1 ? Infinity : contact.area ** (1 / (dimension - 1));
    beginFace(law, terms, face);
    for (let p = 0; p < rule.weights.length; p++) {
      law.moveTo(rule, p);
      expansion.evaluateFace(face, rule, p);
      compliances[1] = 0;
      for (let side = 0; side < sides; side++) {
        const { re, im } = law.sides[side].coefficient;
        compliances[side] = Math.min(law.compliances[side], reach / (Math.abs(re) + Math.abs(im)));
      }
      const sum = compliances[0] + compliances[1];
      const gap = law.isNatural ? 0 : law.defect.squaredModulusAt(jets);
      const unmet = law.isNatural ? law.correction.squaredModulusAt(jets) : 0;
      const fluxJump = outside ? law.fluxJump.squaredModulusAt(jets) : 0;
      for (let side = 0; side < sides; side++) {
        const element = ends[2 * face + side];
        const share = compliances[side] / sum;
        const flux = unmet + fluxJump * (1 - share) ** 2;
        found.energy[element] += rule.weights[p] * ((2 * share * gap) / sum + flux * compliances[side]);
        const size = share ** 2 * gap + flux * (degree * compliances[side]) ** 2;
        if (size > largest[element]) largest[element] = size;
      }
      // A contact resistance or a Robin condition holds energy too: the flux times the gap that drives it.
      if (law.conductance > 0 && law.conductance < Infinity) {
        const flux = Math.sqrt(law.fluxes[0].squaredModulusAt(jets));
        found.totalEnergy += rule.weights[p] * flux * Math.min(flux / law.conductance, found.largestValue);
      }
    }
  }
  largest.forEach((square, element) => (found.pointwise[element] += Math.sqrt(square)));
}

function extentOf({ space }: Terms): number {
  return space.mesh.problem.box.reduce((most, [low, high]) => Math.max(most, high - low), 0);
}
