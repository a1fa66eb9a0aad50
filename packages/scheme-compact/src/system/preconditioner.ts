import type { LinearOperator, Monitor } from "@jumpgrid/core";
import { factorSparse, multiplySparse, SparseBuilder } from "@jumpgrid/linalg";
import type { CompactMatrix } from "./compact-matrix.js";
import { ninePointCycle } from "./cycle.js";
import { blockOffsets } from "./node-set.js";

/** The band holds the special rows, of layer 1, and their neighbours up to this layer. */
const LAYERS = 2;

/**
 * An exact solve on the band round the special rows, a multigrid cycle, and the band again. The first solve leaves no
 * residual in the band, so the cycle never needs to know how those rows are scaled or what signs they have.
 */
export async function bandAndCycle(matrix: CompactMatrix, monitor?: Monitor): Promise<LinearOperator> {
  const { size, weights } = matrix;
  const cycle = await ninePointCycle(matrix, monitor);
  const band = matrix.special.size > 0 ? new Band(matrix) : undefined;
  const scaled = new Float64Array(size);
  return {
    size,
    apply(r, z) {
      scaled.set(r);
      band?.solveFirst(scaled);
      for (let p = 0; p < size; p++) scaled[p] *= weights[9 * p + 4];
      cycle.apply(scaled, z);
      band?.solveLast(r, z);
    },
  };
}

class Band {
  /** The positions of the band's nodes, and of the next layer, whose rows reach into it. */
  readonly #inner: Int32Array;
  readonly #outer: Int32Array;
  readonly #factors;
  /** The band's rows without the entries that `#factors` hold, and the next layer's entries in the band. */
  readonly #outwards;
  readonly #inwards;
  readonly #values: Float64Array;
  readonly #image: Float64Array;

  constructor(matrix: CompactMatrix) {
    const layers = layersOf(matrix);
    const [inner, outer]: number[][] = [[], []];
    const index = new Int32Array(matrix.size).fill(-1);
    layers.forEach((layer, position) => {
      if (layer > LAYERS) outer.push(position);
      else if (layer > 0) index[position] = inner.push(position) - 1;
    });
    const [own, inwards, outwards] = [inner.length, inner.length, matrix.size].map((count) => new SparseBuilder(count));
    eachMarked(matrix, layers, (position, offsets) => {
      const builder = index[position] >= 0 ? own : inwards;
      matrix.row(position, offsets, (column, value) => {
        if (index[column] >= 0) builder.add(index[column], value);
        else if (builder === own) outwards.add(column, value);
      });
      builder.endRow();
      if (builder === own) outwards.endRow();
    });
    this.#inner = Int32Array.from(inner);
    this.#outer = Int32Array.from(outer);
    this.#factors = factorSparse(own.build());
    this.#outwards = outwards.build();
    this.#inwards = inwards.build();
    this.#values = new Float64Array(inner.length);
    this.#image = new Float64Array(outer.length);
  }

  /** Turns r into the residual that a solve on the band leaves. Its answer is not kept: `solveLast` replaces it. */
  solveFirst(r: Float64Array): void {
    const [inner, outer, values] = [this.#inner, this.#outer, this.#values];
    for (let k = 0; k < inner.length; k++) {
      values[k] = r[inner[k]];
      r[inner[k]] = 0;
    }
    this.#factors.solve(values, values);
    multiplySparse(this.#inwards, values, this.#image);
    for (let k = 0; k < outer.length; k++) r[outer[k]] -= this.#image[k];
  }

  /** Sets z in the band so that its rows hold, given z elsewhere. */
  solveLast(r: Float64Array, z: Float64Array): void {
    const [inner, values] = [this.#inner, this.#values];
    multiplySparse(this.#outwards, z, values);
    for (let k = 0; k < inner.length; k++) values[k] = r[inner[k]] - values[k];
    this.#factors.solve(values, values);
    for (let k = 0; k < inner.length; k++) z[inner[k]] = values[k];
  }
}

/** For each position: 1 at a special row, one more for each step from there, and 0 beyond layer LAYERS + 1. */
function layersOf(matrix: CompactMatrix): Uint8Array {
  const { members } = matrix.nodes;
  const layers = new Uint8Array(matrix.size);
  for (const position of matrix.special.keys()) layers[position] = 1;
  for (let layer = 1; layer <= LAYERS; layer++) {
    eachMarked(matrix, layers, (position, offsets) => {
      if (layers[position] !== layer) return;
      for (const offset of offsets) if (members[position + offset]) layers[position + offset] ||= layer + 1;
    });
  }
  return layers;
}

function eachMarked(
  { nodes }: CompactMatrix,
  marks: Uint8Array,
  visit: (position: number, offsets: Int32Array) => void,
): void {
  const offsets = new Int32Array(9);
  for (const run of nodes.runs) {
    blockOffsets(run, offsets);
    for (let p = run.position; p < run.position + run.to - run.from; p++) if (marks[p]) visit(p, offsets);
  }
}
