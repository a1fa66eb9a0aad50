import type { Space } from "../mesh/space.js";
import type { Measure } from "./trial.js";

/**
 * By kind of measure: the least ratio of error to indicator that is assumed, and the observed ratio that it covers.
 * Smooth solutions and ordinary corners stay below both. The second is the larger for energy, since a change also
 * counts what the jumps between elements had put into the gradients.
 */
const USUAL = {
  sum: { least: 1.25, observed: 1.5 },
  norm: { least: 0.5, observed: 0.5 },
  largest: { least: 2, observed: 2 },
};
/** Until two trials have been compared, the ratio is taken to be this many times the least. */
const UNTRIED = 10;
/** What the excess of an observed ratio over the usual is multiplied by. */
const SAFETY = 2;
/** A ratio this many times the usual one marks a strong singularity, for which the largest of a few is taken. */
const [STRONG, REMEMBERED] = [2, 2];
/** An indicator that falls by less than this share, as at a very strong singularity, is taken to fall by this. */
const LEAST_FALL = 0.02;

/**
 * Turns the indicators of one measure into an estimate. Their ratio to the error depends on the problem, and is very
 * large at a strong singularity. It is observed: if a refinement lowers the indicator by Δ and changes the solution by
 * d, it has removed an error of about d, so the ratio is d/Δ. That is Richardson's extrapolation, at the indicator's rate.
 */
export class Effectivity {
  factor: number;
  /** The ratio that would be assumed without any evidence against it. */
  readonly least: number;
  /** The ratios of the latest trials that told something, newest first. */
  #ratios: number[] = [];
  #rates = new Float64Array(0);

  constructor(
    private space: Space,
    private measure: Measure,
  ) {
    // The indicators of energy show less of a corner's error as the degree rises.
    this.least = USUAL[measure.kind].least * (measure.kind === "sum" ? Math.max(space.mesh.bases.degree / 2, 1) : 1);
    this.factor = UNTRIED * this.least;
  }

  get estimate(): number {
    return this.factor * this.#total(this.measure, () => true);
  }

  /** Whether an element's indicator fell from its ancestor's by less than 2^rate for each level; unknown unless it is new. */
  fallsSlowly(number: number, rate: number): boolean | undefined {
    return Number.isFinite(this.#rates[number]) ? this.#rates[number] < rate : undefined;
  }

  update(space: Space, measure: Measure, ancestors: Int32Array): void {
    const isKept = new Uint8Array(this.space.elements.length);
    const isNew = (number: number): boolean => this.space.elements[ancestors[number]] !== space.elements[number];
    ancestors.forEach((ancestor, number) => isNew(number) || (isKept[ancestor] = 1));
    const before = this.#total(this.measure, (number) => !isKept[number]);
    const after = this.#total(measure, isNew);
    const ratio = (measure.change ?? 0) / Math.max(before - after, LEAST_FALL * before);
    // A step that leaves most of the error alone says little about that error, so it cannot lower the ratio.
    const isTelling = before >= this.#total(this.measure, () => true) / 4;
    if (Number.isFinite(ratio) && (isTelling || ratio > (this.#ratios[0] ?? 0)))
      this.#ratios = [ratio, ...this.#ratios].slice(0, REMEMBERED);
    // At a strong singularity the indicator swings with the point's place in its cell, and one ratio may be luck.
    const usual = USUAL[measure.kind].observed;
    const [latest = 0] = this.#ratios;
    const observed = latest > STRONG * usual ? Math.max(...this.#ratios) : latest;
    this.factor = this.least + SAFETY * Math.max(observed - usual, 0);
    this.#rates = measure.indicators.map((size, number) => {
      const ancestor = ancestors[number];
      if (ancestor < 0 || !isNew(number)) return Infinity;
      const levels = Math.log2(this.space.elements[ancestor].width / space.elements[number].width);
      return levels > 0.5 ? Math.log2(this.measure.indicators[ancestor] / size) / levels : Infinity;
    });
    [this.space, this.measure] = [space, measure];
  }

  #total({ kind, indicators }: Measure, counts: (number: number) => boolean): number {
    let total = 0;
    for (let number = 0; number < indicators.length; number++) {
      if (!counts(number)) continue;
      const size = indicators[number];
      total = kind === "largest" ? Math.max(total, size) : total + (kind === "sum" ? size : size ** 2);
    }
    return kind === "norm" ? Math.sqrt(total) : total;
  }
}
