import type { Problem } from "@jumpgrid/core";
import type { StoredRows } from "@jumpgrid/kernels";
import { DataWeights } from "./data-weights.js";
import { type BandOptions, predictBand } from "./predict-band.js";
import type { BandReport } from "./predictor.js";

/** The rows that say "my value is what a fit without my value predicts here", and their right sides. */
export class Band {
  readonly #options: BandOptions;
  readonly #parts: number;
  readonly #positions: number[] = [];
  readonly #scales: number[] = [];
  readonly #constants: number[] = [];
  readonly #unitSources: number[] = [];
  #dataWeights?: DataWeights;

  constructor(options: BandOptions) {
    this.#options = options;
    this.#parts = options.unknowns.problem.complex ? 2 : 1;
  }

  /** Each row is scaled to the given diagonal, so that its residual is a source like any other. */
  async addRows(rows: StoredRows, diagonal: Float64Array): Promise<BandReport> {
    const { unknowns, manyLoads = false } = this.#options;
    const renumbers = this.#parts > 1 || unknowns.compact;
    let positions = new Int32Array(0);
    if (manyLoads) this.#dataWeights = new DataWeights(this.#parts);
    return predictBand(this.#options, manyLoads, (predictions) => {
      this.#dataWeights?.add(predictions);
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
    this.#dataWeights ??= await this.#refitForData();
    this.#dataWeights.constantsIn(problem).forEach((constant, row) => {
      out[this.#positions[row]] = this.#scales[row] * constant;
    });
  }

  /** The data's weights take more memory than the rows. So unless more loads were announced, the first pass drops them. */
  async #refitForData(): Promise<DataWeights> {
    const weights = new DataWeights(this.#parts);
    await predictBand(this.#options, true, (predictions) => weights.add(predictions));
    return weights;
  }
}
