import { InputError, type SparseMatrix } from "@jumpgrid/core";
import { GrowingRows, type Rows } from "./rows.js";

/**
 * A matrix in difference form, (A·u)ᵢ = Σⱼ cᵢⱼ(uᵢ − uⱼ) + sᵢ·uᵢ; its rows hold the couplings cᵢⱼ = −aᵢⱼ, j ≠ i.
 * The row sums s are kept apart, since at high contrast they are lost in the rounding of the diagonal.
 */
export interface Network extends Rows {
  readonly size: number;
  readonly rowSums: Float64Array;
  readonly diagonal: Float64Array;
}

/** A computed row sum below this share of the row's entries is rounding error. */
const ROUNDING = 4 * Number.EPSILON;

export function createNetwork(couplings: Rows, rowSums: Float64Array): Network {
  const { starts, columns, values } = couplings;
  const diagonal = rowSums.slice();
  for (let i = 0; i < diagonal.length; i++) {
    for (let e = starts[i], end = starts[i + 1]; e < end; e++) diagonal[i] += values[e];
  }
  return { starts, columns, values, size: rowSums.length, rowSums, diagonal };
}

export function networkOf({ size, rowStarts, columns, values }: SparseMatrix, exactSums?: Float64Array): Network {
  if (exactSums && exactSums.length !== size) {
    throw new InputError(`rowSums has size ${exactSums.length}, but the matrix has size ${size}`);
  }
  const couplings = new GrowingRows(size, rowStarts[size]);
  const rowSums = new Float64Array(size);
  for (let i = 0, count = 0; i < size; i++) {
    let sum = 0;
    let magnitude = 0;
    for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
      const j = columns[e];
      if (!(j >= 0 && j < size)) {
        throw new InputError(`row ${i} names column ${j}, but the columns run from 0 to ${size - 1}`);
      }
      sum += values[e];
      magnitude += Math.abs(values[e]);
      if (j === i || values[e] === 0) continue;
      couplings.columns[count] = j;
      couplings.values[count++] = -values[e];
    }
    couplings.starts[i + 1] = count;
    rowSums[i] = exactSums ? exactSums[i] : Math.abs(sum) > ROUNDING * magnitude ? sum : 0;
    if (!Number.isFinite(magnitude + rowSums[i])) throw new InputError(`row ${i} holds a value that is not finite`);
  }
  return createNetwork(couplings.finish(), rowSums);
}

/** Sets r = b − A·x. */
export function residual(network: Network, b: Float64Array, x: Float64Array, r: Float64Array): void {
  const { size, starts, columns, values, rowSums } = network;
  for (let i = 0, e = 0; i < size; i++) {
    const own = x[i];
    let sum = b[i] - rowSums[i] * own;
    for (const end = starts[i + 1]; e < end; e++) sum += values[e] * (x[columns[e]] - own);
    r[i] = sum;
  }
}

/** Gauss-Seidel forward and then backward, so that one of the sweeps follows any flow. An empty row gets 0. */
export function relax(network: Network, b: Float64Array, x: Float64Array): void {
  sweep(network, b, x, 0, network.size, 1);
  sweep(network, b, x, network.size - 1, -1, -1);
}

function sweep(network: Network, b: Float64Array, x: Float64Array, from: number, to: number, step: number): void {
  const { starts, columns, values, diagonal } = network;
  for (let i = from; i !== to; i += step) {
    const inverse = diagonal[i] === 0 ? 0 : 1 / diagonal[i];
    let sum = b[i];
    for (let e = starts[i], end = starts[i + 1]; e < end; e++) sum += values[e] * x[columns[e]];
    x[i] = sum * inverse;
  }
}
