import type { Evolution } from "@jumpgrid/core";
import type { Terms } from "../form/form.js";
import { type Load, projectParts } from "../form/load.js";
import type { Space } from "../mesh/space.js";
import type { Solved } from "../system/system.js";
import { type Indicators, indicatorsOf } from "./indicators.js";
import { doubtfulSlopes, type ErrorNorm, valueMeasure } from "./measures.js";
import type { Trial } from "./trial.js";

/** About this many steps of a run are judged, evenly spread, and the last among them. */
const JUDGED_STEPS = 12;

/** The largest error indicator that each element shows in a run through time. */
export class Envelope {
  readonly #pointwise: Float64Array;
  #largestValue = 0;
  #last?: { terms: Terms; x: Float64Array; indicators: Indicators };

  constructor(
    private readonly space: Space,
    private readonly evolution: Evolution,
  ) {
    this.#pointwise = new Float64Array(space.elements.length);
  }

  observe(
    { system: { terms }, load, solved: { x } }: { system: { terms: Terms }; load: Load; solved: Solved },
    step: number,
    steps: number,
  ): void {
    const interval = Math.ceil(steps / JUDGED_STEPS);
    if ((steps - step) % interval !== 0) return;
    const indicators = indicatorsOf(terms, load, x);
    indicators.pointwise.forEach((size, number) => (this.#pointwise[number] = Math.max(this.#pointwise[number], size)));
    this.#largestValue = Math.max(this.#largestValue, indicators.largestValue);
    this.#last = { terms, x, indicators };
  }

  /** @param change of the final state, since the previous trial */
  trial(change: Float64Array | undefined, norm: ErrorNorm): Trial {
    const { terms, x, indicators } = this.#last!;
    const pointwise = this.#pointwise.map((size, number) => size + this.#initialMiss(terms, number));
    const envelope = { ...indicators, pointwise, largestValue: this.#largestValue };
    return {
      measures: [valueMeasure(this.space, envelope, change, norm)],
      wanted: doubtfulSlopes(terms, x, indicators),
    };
  }

  /**
   * What is left at the end of the part of the initial data that an element misses. It has no mean, so it soon diffuses
   * away; but across a step the mean itself is in doubt, and that spreads only as far as diffusion reaches.
   */
  #initialMiss({ elements, masses }: Terms, number: number): number {
    const { start, end, initial } = this.evolution;
    const element = this.space.elements[number];
    const capacity =
      Math.hypot(masses![number][0], this.space.components === 2 ? masses![number][1] : 0) / element.volume;
    const reach = Math.sqrt(((end - start) * elements[number].means.diffusion) / capacity) / element.width;
    const waves = 2 * (this.space.mesh.bases.degree + 1) * reach;
    return projectParts(this.space.mesh, element, initial[element.region]).reduce(
      (sum, { largest, ofMean }) => sum + largest / (1 + waves ** 2) + ofMean / (1 + reach),
      0,
    );
  }
}
