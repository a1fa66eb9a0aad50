import { sumOfSquares } from "./pivoted-qr.js";

/** The factors N = Q·R of a matrix whose columns, the unit normals of the active constraints, come and go. */
export class ActiveSet {
  /** Number of columns. */
  count = 0;
  /** The candidate normal in the basis Q, as `consider` or `considerAxis` left it. */
  private readonly candidate: Float64Array;
  /** Both are stored column after column. */
  private readonly q: Float64Array;
  private readonly r: Float64Array;

  constructor(private readonly size: number) {
    const storage = new Float64Array(size * (2 * size + 1));
    this.q = storage.subarray(0, size * size);
    this.r = storage.subarray(size * size, 2 * size * size);
    this.candidate = storage.subarray(2 * size * size);
    for (let i = 0; i < size; i++) this.q[i * size + i] = 1;
  }

  /** Makes `normal` the candidate, and returns its distance from the span of the active normals. */
  consider(normal: Float64Array): number {
    const { size, q, candidate } = this;
    for (let k = 0; k < size; k++) {
      let sum = 0;
      for (let i = 0; i < size; i++) sum += q[k * size + i] * normal[i];
      candidate[k] = sum;
    }
    return Math.sqrt(sumOfSquares(candidate, this.count, size));
  }

  /** The same for the unit vector along one axis. */
  considerAxis(axis: number): number {
    const { size, q, candidate } = this;
    for (let k = 0; k < size; k++) candidate[k] = q[k * size + axis];
    return Math.sqrt(sumOfSquares(candidate, this.count, size));
  }

  /** Adds to x `step` times the part of the candidate that is orthogonal to the active normals. */
  advance(x: Float64Array, step: number): void {
    const { size, q, candidate } = this;
    for (let k = this.count; k < size; k++) {
      const factor = step * candidate[k];
      for (let i = 0; i < size; i++) x[i] += factor * q[k * size + i];
    }
  }

  /** Writes the rest of the candidate as a combination of the active normals. */
  expand(shares: Float64Array): void {
    const { size, r } = this;
    shares.set(this.candidate);
    for (let k = this.count - 1; k >= 0; k--) {
      shares[k] /= r[k * size + k];
      const share = shares[k];
      for (let i = 0; i < k; i++) shares[i] -= share * r[k * size + i];
    }
  }

  /** Adds to x the shortest d with Nᵀ·d = `gaps`, which it overwrites. */
  close(x: Float64Array, gaps: Float64Array): void {
    const { size, q, r } = this;
    for (let k = 0; k < this.count; k++) {
      for (let i = 0; i < k; i++) gaps[k] -= r[k * size + i] * gaps[i];
      gaps[k] /= r[k * size + k];
      for (let i = 0; i < size; i++) x[i] += gaps[k] * q[k * size + i];
    }
  }

  /** Makes the candidate the last column. */
  push(): void {
    const { size, candidate } = this;
    for (let k = size - 2; k >= this.count; k--) this.rotate(k, candidate, 0, 1);
    for (let i = 0; i <= this.count; i++) this.r[this.count * size + i] = candidate[i];
    this.count++;
  }

  remove(column: number): void {
    const { size, r } = this;
    r.copyWithin(column * size, (column + 1) * size, this.count * size);
    this.count--;
    for (let k = column; k < this.count; k++) this.rotate(k, r, k, this.count);
  }

  /** Turns basis vectors k and k + 1, and columns `from` up to `to` with them, so as to clear entry k + 1 of the first. */
  private rotate(k: number, columns: Float64Array, from: number, to: number): void {
    const { size, q } = this;
    const a = columns[from * size + k];
    const b = columns[from * size + k + 1];
    const norm = Math.sqrt(a * a + b * b);
    if (b === 0 || norm === 0) return;
    const cos = a / norm;
    const sin = b / norm;
    for (let e = from * size + k; e < to * size; e += size) {
      const first = columns[e];
      columns[e] = cos * first + sin * columns[e + 1];
      columns[e + 1] = cos * columns[e + 1] - sin * first;
    }
    for (let e = k * size; e < (k + 1) * size; e++) {
      const first = q[e];
      q[e] = cos * first + sin * q[e + size];
      q[e + size] = cos * q[e + size] - sin * first;
    }
  }
}
