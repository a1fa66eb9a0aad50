import type { StoredRows } from "@jumpgrid/kernels";

/** Gathers one equation with complex weights, and stores it as one real row or as two. */
export class RowBuilder {
  readonly #columns: number[] = [];
  readonly #weights: [number[], number[]] = [[], []];
  readonly #rowSum = [0, 0];
  #count = 0;
  #position = 0;

  /** @param size positions in one part of a vector */
  constructor(
    readonly size: number,
    readonly complex: boolean,
  ) {}

  begin(position: number): void {
    this.#position = position;
    this.#count = this.#rowSum[0] = this.#rowSum[1] = 0;
  }

  /** Adds weight·(u[column] − u[own]), times i if `part` is 1. */
  addDifference(column: number, part: number, weight: number): void {
    if (column === this.#position) return;
    let at = 0;
    while (at < this.#count && this.#columns[at] !== column) at++;
    if (at === this.#count) {
      this.#count++;
      this.#columns[at] = column;
      this.#weights[0][at] = this.#weights[1][at] = 0;
    }
    this.#weights[part][at] += weight;
  }

  /** Adds weight·u[own], times i if `part` is 1. */
  addOwn(part: number, weight: number): void {
    this.#rowSum[part] += weight;
  }

  store(rows: StoredRows, scale: number): void {
    const [count, position, size] = [this.#count, this.#position, this.size];
    const own = this.#columns.slice(0, count);
    const real = this.#weights[0].slice(0, count).map((weight) => scale * weight);
    if (!this.complex)
      return rows.add({ node: position, count, columns: own, weights: real, rowSum: scale * this.#rowSum[0] });

    const imaginary = this.#weights[1].slice(0, count).map((weight) => scale * weight);
    const centre = imaginary.reduce((sum, weight) => sum - weight, scale * this.#rowSum[1]);
    for (const [shift, otherShift, sign] of [
      [0, size, -1],
      [size, 0, 1],
    ]) {
      rows.add({
        node: position + shift,
        count: 2 * count + 1,
        columns: [...own.map((column) => column + shift), ...[...own, position].map((column) => column + otherShift)],
        weights: [...real, ...[...imaginary, centre].map((weight) => sign * weight)],
        rowSum: scale * (this.#rowSum[0] + sign * this.#rowSum[1]),
      });
    }
  }
}
