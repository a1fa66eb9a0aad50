import type { Problem } from "@jumpgrid/core";
import type { FitFormula } from "@jumpgrid/relations";
import type { Prediction } from "./prediction.js";

type Equation = FitFormula["equations"][number];

/** How the band's right sides follow from sources, jumps and boundary values, so that new data need no new fits. */
export class DataWeights {
  /** Every equation that some fit holds, with its number. */
  readonly #numbers = new Map<Equation, number>();
  /** For each row, its weights and the data that they multiply: 2·(the equation's number) + part. */
  readonly #rows: { readonly data: Int32Array; readonly weights: Float64Array }[] = [];

  constructor(private readonly parts: number) {}

  /** Adds a row for each prediction of one fit. */
  add(predictions: readonly Prediction[]): void {
    const numbers = this.#numbers;
    const { dataCount, equations } = predictions[0].formula;
    const data = new Int32Array(dataCount);
    for (let k = 0; k < dataCount; k++) {
      let number = numbers.get(equations[k]);
      if (number === undefined) {
        number = numbers.size;
        numbers.set(equations[k], number);
      }
      data[k] = 2 * number + (k % this.parts);
    }
    for (const { dataWeights } of predictions) this.#rows.push({ data, weights: dataWeights.slice(0, dataCount) });
  }

  /** Each row's `Prediction.constant` in a problem with the same operator. */
  constantsIn(problem: Problem): number[] {
    const values = new Float64Array(2 * this.#numbers.size);
    this.#numbers.forEach((number, equation) => {
      const { re, im } = equation.datumIn(problem);
      values[2 * number] = re;
      values[2 * number + 1] = im;
    });
    return this.#rows.map(({ data, weights }) => {
      let sum = 0;
      for (let k = 0; k < data.length; k++) sum += weights[k] * values[data[k]];
      return sum;
    });
  }
}
