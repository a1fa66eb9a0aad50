import { InputError, type SparseMatrix } from "@jumpgrid/core";
import { SparseBuilder } from "@jumpgrid/linalg";

/**
 * A matrix in difference form, (A·u)ᵢ = Σⱼ cᵢⱼ(uᵢ − uⱼ) + sᵢ·uᵢ; its rows hold the couplings cᵢⱼ = −aᵢⱼ, j ≠ i.
 * The row sums s are kept apart, since at high contrast they are lost in the rounding of the diagonal.
 */
export interface DifferenceForm extends SparseMatrix {
  readonly rowSums: Float64Array;
  readonly diagonal: Float64Array;
}

/** A computed row sum below this share of the row's entries is rounding error. */
const ROUNDING = 4 * Number.EPSILON;

export function createDifferenceForm(couplings: SparseMatrix, rowSums: Float64Array): DifferenceForm {
  const { rowStarts, columns, values } = couplings;
  const diagonal = rowSums.slice();
  for (let i = 0; i < diagonal.length; i++) {
    for (let e = rowStarts[i], end = rowStarts[i + 1]; e < end; e++) diagonal[i] += values[e];
  }
  return { rowStarts, columns, values, size: rowSums.length, rowSums, diagonal };
}

export function differenceFormOf(
  { size, rowStarts, columns, values }: SparseMatrix,
  exactSums?: Float64Array,
): DifferenceForm {
  if (exactSums && exactSums.length !== size) {
    throw new InputError(`rowSums has size ${exactSums.length}, but the matrix has size ${size}`);
  }
  const couplings = new SparseBuilder(size, rowStarts[size]);
  const rowSums = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    let sum = 0;
    let magnitude = 0;
    for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
      sum += values[e];
      magnitude += Math.abs(values[e]);
      if (columns[e] !== i && values[e] !== 0) couplings.add(columns[e], -values[e]);
    }
    couplings.endRow();
    rowSums[i] = exactSums ? exactSums[i] : Math.abs(sum) > ROUNDING * magnitude ? sum : 0;
    if (!Number.isFinite(magnitude + rowSums[i])) throw new InputError(`row ${i} holds a value that is not finite`);
  }
  return createDifferenceForm(couplings.build(), rowSums);
}

/** Sets r = b − A·x. */
export function residual(form: DifferenceForm, b: Float64Array, x: Float64Array, r: Float64Array): void {
  const { size, rowStarts, columns, values, rowSums } = form;
  for (let i = 0, e = 0; i < size; i++) {
    const own = x[i];
    let sum = b[i] - rowSums[i] * own;
    for (const end = rowStarts[i + 1]; e < end; e++) sum += values[e] * (x[columns[e]] - own);
    r[i] = sum;
  }
}

/** Gauss-Seidel forward and then backward, so that one of the sweeps follows any flow. An empty row gets 0. */
export function relax(form: DifferenceForm, b: Float64Array, x: Float64Array): void {
  sweep(form, b, x, 0, form.size, 1);
  sweep(form, b, x, form.size - 1, -1, -1);
}

function sweep(form: DifferenceForm, b: Float64Array, x: Float64Array, from: number, to: number, step: number): void {
  const { rowStarts, columns, values, diagonal } = form;
  for (let i = from; i !== to; i += step) {
    const inverse = diagonal[i] === 0 ? 0 : 1 / diagonal[i];
    let sum = b[i];
    for (let e = rowStarts[i], end = rowStarts[i + 1]; e < end; e++) sum += values[e] * x[columns[e]];
    x[i] = sum * inverse;
  }
}
