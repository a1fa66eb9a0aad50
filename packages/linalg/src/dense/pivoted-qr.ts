/**
 * Householder QR with column pivoting, V·Π = Q·R, of the matrix V whose `count` columns, each `length` long, follow
 * one another in `entries`. Works in place, and stops at the first pivot under `tolerance` times the largest.
 */
export class PivotedQr {
  readonly rank: number;
  /** Column k of R belongs to column order[k] of V. */
  readonly order: number[] = [];
  private readonly diagonal: number[] = [];

  constructor(
    private readonly entries: Float64Array,
    readonly count: number,
    readonly length: number,
    tolerance: number,
  ) {
    const { order, diagonal } = this;
    const squares: number[] = [];
    for (let j = 0; j < count; j++) {
      order.push(j);
      squares.push(sumOfSquares(entries, j * length, (j + 1) * length));
    }
    for (let k = 0; k < Math.min(count, length); k++) {
      let pivot = k;
      for (let j = k + 1; j < count; j++) if (squares[j] > squares[pivot]) pivot = j;
      const norm = Math.sqrt(squares[pivot]);
      if (!(norm > (k === 0 ? 0 : tolerance * Math.abs(diagonal[0])))) break;
      const chosen = order[pivot];
      order[pivot] = order[k];
      order[k] = chosen;
      squares[pivot] = squares[k];

      // The mirror I − v·vᵀ, with ‖v‖² = 2, takes the place of the column that it clears.
      const v = chosen * length;
      const head = entries[v + k];
      diagonal.push(head > 0 ? -norm : norm);
      entries[v + k] -= diagonal[k];
      const scale = 1 / Math.sqrt(norm * (norm + Math.abs(head)));
      for (let i = k; i < length; i++) entries[v + i] *= scale;
      for (let j = k + 1; j < count; j++) {
        const column = order[j] * length;
        this.reflect(k, entries, column);
        squares[j] = sumOfSquares(entries, column + k + 1, column + length);
      }
    }
    this.rank = diagonal.length;
  }

  /** The entry of R in row i < rank and column j ≥ i. */
  upper(i: number, j: number): number {
    return i === j ? this.diagonal[i] : this.entries[this.order[j] * this.length + i];
  }

  /** Sets x = Q·x. */
  applyQ(x: Float64Array): void {
    for (let k = this.rank - 1; k >= 0; k--) this.reflect(k, x, 0);
  }

  /** Sets x = Qᵀ·x. */
  applyQTransposed(x: Float64Array): void {
    for (let k = 0; k < this.rank; k++) this.reflect(k, x, 0);
  }

  /** Divides the first `rank` entries of x by the leading triangle of R. */
  solveR(x: Float64Array): void {
    const { entries, order, length, diagonal } = this;
    for (let j = this.rank - 1; j >= 0; j--) {
      x[j] /= diagonal[j];
      const value = x[j];
      const column = order[j] * length;
      for (let i = 0; i < j; i++) x[i] -= value * entries[column + i];
    }
  }

  /** Divides the first `rank` entries of x by the transpose of that triangle. */
  solveRTransposed(x: Float64Array): void {
    const { entries, order, length, diagonal } = this;
    for (let j = 0; j < this.rank; j++) {
      const column = order[j] * length;
      let sum = x[j];
      for (let i = 0; i < j; i++) sum -= x[i] * entries[column + i];
      x[j] = sum / diagonal[j];
    }
  }

  private reflect(k: number, x: Float64Array, start: number): void {
    const { entries, length } = this;
    const v = this.order[k] * length;
    let dot = 0;
    for (let i = k; i < length; i++) dot += entries[v + i] * x[start + i];
    for (let i = k; i < length; i++) x[start + i] -= dot * entries[v + i];
  }
}

export function sumOfSquares(values: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[i] * values[i];
  return sum;
}
