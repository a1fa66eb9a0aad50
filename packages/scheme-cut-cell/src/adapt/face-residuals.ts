import type { SurfaceRule } from "@jumpgrid/core";
import type { FaceLaw } from "../form/face-law.js";
import type { FaceTerms } from "../form/face-terms.js";
import { beginFace, type Terms } from "../form/form.js";
import { remember } from "../form/remember.js";
import { Expansion } from "../solution/expansion.js";

/** What the faces show of a solution's error, by element. */
export interface FaceResiduals {
  /** σ‖[u]‖² and ‖[β∂ₙu]‖²/σ, shared between the two sides as their compliances are. */
  readonly energy: Float64Array;
  /** The square of the largest error in u that a point's jump, or its jump in flux, stands for. */
  readonly largestSquares: Float64Array;
  /** The energy that contact resistances and Robin conditions hold: the flux times the gap that drives it. */
  surfaceEnergy: number;
}

/** For the faces that share their terms: the rows that give the two jumps at each point from the two sides' coefficients. */
interface SharedRows {
  readonly rows: Float64Array;
  readonly weights: Float64Array;
  readonly compliances: Float64Array;
}

const sharedRows = new WeakMap<FaceTerms, SharedRows>();

/** @param largestValue of the solution, which bounds the gap across a nearly insulating surface */
export function faceResiduals(terms: Terms, law: FaceLaw, x: Float64Array, largestValue: number): FaceResiduals {
  const sums = new Sums(terms, law, x, largestValue);
  for (let face = 0; face < terms.faces.length; face++) {
    const { components, faces } = terms.space;
    if (terms.faces[face].sharedId && components === 1 && !law.hasData(faces[face])) sums.addSharedFace(face);
    else sums.addFace(face);
  }
  return sums;
}

class Sums implements FaceResiduals {
  readonly energy: Float64Array;
  readonly largestSquares: Float64Array;
  surfaceEnergy = 0;
  readonly #expansion: Expansion;
  readonly #compliances = new Float64Array(2);

  constructor(
    private readonly terms: Terms,
    private readonly law: FaceLaw,
    private readonly x: Float64Array,
    private readonly largestValue: number,
  ) {
    this.energy = new Float64Array(terms.elements.length);
    this.largestSquares = new Float64Array(terms.elements.length);
    this.#expansion = new Expansion(terms.space, x);
  }

  addFace(face: number): void {
    const { law } = this;
    const { jets } = this.#expansion;
    const rule = this.#begin(face);
    for (let p = 0; p < rule.weights.length; p++) {
      if (law.moveTo(rule, p)) this.#setCompliances(face);
      this.#expansion.evaluateFace(face, rule, p);
      const gap = law.isNatural ? 0 : law.defect.squaredModulusAt(jets);
      const unmet = law.isNatural ? law.correction.squaredModulusAt(jets) : 0;
      const fluxJump = this.#compliances[1] > 0 ? law.fluxJump.squaredModulusAt(jets) : 0;
      this.#addPoint(face, this.#compliances, rule.weights[p], gap, unmet, fluxJump);
      if (law.conductance > 0 && law.conductance < Infinity) {
        const flux = Math.sqrt(law.fluxes[0].squaredModulusAt(jets));
        this.surfaceEnergy += rule.weights[p] * flux * Math.min(flux / law.conductance, this.largestValue);
      }
    }
  }

  addSharedFace(face: number): void {
    const { x, terms } = this;
    const { ends, blockSize } = terms.space;
    const { rows, weights, compliances } = remember(sharedRows, terms.faces[face], () => this.#rowsOf(face));
    const [inside, outside] = [blockSize * ends[2 * face], blockSize * ends[2 * face + 1]];
    for (let p = 0, at = 0; p < weights.length; p++) {
      let gap = 0;
      let fluxJump = 0;
      for (let j = 0; j < blockSize; j++, at += 4) {
        gap += rows[at] * x[inside + j] + rows[at + 1] * x[outside + j];
        fluxJump += rows[at + 2] * x[inside + j] + rows[at + 3] * x[outside + j];
      }
      this.#addPoint(face, compliances, weights[p], gap * gap, 0, fluxJump * fluxJump);
    }
  }

  /** The squared jump in u, flux that a natural condition lacks, and jump in flux. */
  #addPoint(
    face: number,
    compliances: Float64Array,
    weight: number,
    gap: number,
    unmet: number,
    fluxJump: number,
  ): void {
    const { ends, mesh } = this.terms.space;
    const sum = compliances[0] + compliances[1];
    for (let side = 0; side < 2 && compliances[side] > 0; side++) {
      const element = ends[2 * face + side];
      const share = compliances[side] / sum;
      const flux = unmet + fluxJump * (1 - share) * (1 - share);
      const length = mesh.bases.degree * compliances[side];
      this.energy[element] += weight * ((2 * share * gap) / sum + flux * compliances[side]);
      const square = share * share * gap + flux * length * length;
      if (square > this.largestSquares[element]) this.largestSquares[element] = square;
    }
  }

  #begin(face: number): SurfaceRule {
    const { space } = this.terms;
    beginFace(this.law, this.terms, face);
    return space.mesh.rules.face(space.faces[face].contact);
  }

  /** The error round a surface far smaller than its element, such as a thin wire, reaches only about as far as it is wide. */
  #setCompliances(face: number): void {
    const { faces, mesh } = this.terms.space;
    const { contact, outside } = faces[face];
    const reach = [Infinity, contact.area, Math.sqrt(contact.area)][mesh.problem.dimension - 1];
    this.#compliances[1] = 0;
    for (let side = 0; side < (outside ? 2 : 1); side++) {
      const { re, im } = this.law.sides[side].coefficient;
      this.#compliances[side] = Math.min(this.law.compliances[side], reach / (Math.abs(re) + Math.abs(im)));
    }
  }

  #rowsOf(face: number): SharedRows {
    const { law } = this;
    const { faces, mesh } = this.terms.space;
    const { forms, size, dimension } = mesh.bases;
    const { inside, outside, contact } = faces[face];
    const rule = this.#begin(face);
    law.moveTo(rule, 0);
    this.#setCompliances(face);
    forms.setPoints(rule.points, 0, rule.weights.length, dimension);
    forms.setBasis(0, inside.basis);
    forms.setBasis(1, outside!.basis, contact.shift);
    const rows = new Float64Array(4 * size * rule.weights.length).map((_, at) => {
      const [side, j, p] = [at & 1, (at >> 2) % size, Math.floor(at / (4 * size))];
      const { entries } = at & 2 ? law.fluxJump : law.defect;
      let sum = 0;
      for (let a = 0; a <= dimension; a++)
        sum += entries[4 * side + a] * forms.jets[side][forms.width * ((dimension + 1) * p + a) + j];
      return sum;
    });
    return { rows, weights: rule.weights.slice(), compliances: this.#compliances.slice() };
  }
}
