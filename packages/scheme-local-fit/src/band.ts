import type { Problem } from "@jumpgrid/core";
import type { StoredRows } from "@jumpgrid/kernels";
import type { FitFormula } from "@jumpgrid/relations";
import { type BandOptions, type BandReport, predictBand } from "./predict-band.js";

type Equation = FitFormula["equations"][number];

/** How the band's right sides follow from the data: for each row, weights on numbered data. */
interface DataMap {
  readonly equations: readonly Equation[];
  readonly rows: readonly { readonly data: Int32Array; readonly weights: Float64Array }[];
}

/** The rows that say "my value is what a fit without my value predicts here", and their right sides. */
export class Band {
  readonly #options: BandOptions;
  readonly #parts: number;
  readonly #positions: number[] = [];
  readonly #scales: number[] = [];
  readonly #constants: number[] = [];
  readonly #unitSources: number[] = [];
  #dataMap?: DataMap;

  constructor(options: BandOptions) {
    this.#options = options;
    this.#parts = options.unknowns.problem.complex ? 2 : 1;
  }

  /** Each row is scaled to the given diagonal, so that its residual is a source like any other. */
  async addRows(rows: StoredRows, diagonal: Float64Array): Promise<BandReport> {
    const { unknowns } = this.#options;
    const renumbers = this.#parts > 1 || unknowns.compact;
    let positions = new Int32Array(0);
    return predictBand(this.#options, false, (predictions) => {
      const { count, nodes } = predictions[0].formula;
      if (renumbers) {
        if (positions.length < count) positions = new Int32Array(nodes.length);
        for (let k = 0; k < count; k++)
          positions[k] = unknowns.positionOf(nodes[k]) + (k % this.#parts) * unknowns.size;
      }
      const columns = renumbers ? positions : nodes;
      const group = predictions.map((prediction) => {
        const { weights, own } = prediction;
        const position = columns[own];
        const scale = diagonal[position % unknowns.size] / prediction.diagonal;
        for (let k = 0; k < count; k++) weights[k] *= -scale;
        this.#positions.push(position);
        this.#scales.push(scale);
        this.#constants.push(scale * prediction.constant);
        this.#unitSources.push(scale * prediction.constantOfSource);
        return { node: position, count, columns, weights, rowSum: scale * prediction.rowSum };
      });
      rows.add(...group);
    });
  }

  /** Writes the right sides for source ≡ 1 and no other data. */
  writeUnitSource(out: Float64Array): void {
    this.#positions.forEach((position, row) => (out[position] = this.#unitSources[row]));
  }

  /** Writes the right sides for the problem that was discretised, or for another with the same operator. */
  async writeRightSide(problem: Problem, out: Float64Array): Promise<void> {
    if (problem === this.#options.unknowns.problem) {
      return this.#positions.forEach((position, row) => (out[position] = this.#constants[row]));
    }
    const { equations, rows } = (this.#dataMap ??= await this.#mapData());
    const values = new Float64Array(2 * equations.length);
    equations.forEach((equation, index) => values.set(equation.datumIn(problem), 2 * index));
    rows.forEach(({ data, weights }, row) => {
      let sum = 0;
      for (let k = 0; k < data.length; k++) sum += weights[k] * values[data[k]];
      out[this.#positions[row]] = this.#scales[row] * sum;
    });
  }

  /** These weights take more memory than the rows, so the fits are repeated for them only when data change. */
  async #mapData(): Promise<DataMap> {
    const numbers = new Map<Equation, number>();
    const rows: DataMap["rows"][number][] = [];
    await predictBand(this.#options, true, (predictions) => {
      const { dataCount, equations } = predictions[0].formula;
      const data = new Int32Array(dataCount);
      for (let k = 0; k < dataCount; k++) {
        let number = numbers.get(equations[k]);
        if (number === undefined) numbers.set(equations[k], (number = numbers.size));
        data[k] = 2 * number + (k % this.#parts);
      }
      for (const { dataWeights } of predictions) rows.push({ data, weights: dataWeights.slice(0, dataCount) });
    });
    return { equations: [...numbers.keys()], rows };
  }
}
