import { plainSpace } from "@jumpgrid/core";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";

/** An eigenpair of the projected operator. Its vector has coordinates p + i·q in the basis, and norm 1. */
export interface RitzPair {
  readonly real: number;
  readonly imaginary: number;
  readonly p: Float64Array;
  readonly q: Float64Array;
  /** ‖T·v − μ·v‖/|μ| */
  readonly residual: number;
}

/** A vector that loses all but this share to a projection has no direction of its own. */
const DEPENDENT = 1e-13;

/**
 * Arnoldi's method on a block of vectors, taken one at a time (Ruhe), with thick restarts. A block of b vectors finds
 * up to b copies of a multiple eigenvalue, where a single vector finds one.
 */
export class BlockArnoldi {
  /** Orthonormal. T has been applied to the first `steps` vectors, and the rest are waiting. */
  #basis: Float64Array[] = [];
  /** T·basis[j] = Σᵢ images[j][i]·basis[i], where missing entries are 0. */
  #images: number[][] = [];
  #seed = 1;

  constructor(
    private readonly size: number,
    block: number,
  ) {
    for (let j = 0; j < block; j++) this.#appendRandom();
  }

  get steps(): number {
    return this.#images.length;
  }

  /** Whether the basis spans the whole space, so that the Ritz pairs are exact. */
  get exhausted(): boolean {
    return this.steps === this.#basis.length;
  }

  async step(apply: (vector: Float64Array) => Promise<Float64Array>): Promise<void> {
    const image = await apply(this.#basis[this.steps]);
    const known = this.#basis.length;
    this.#images.push(appendOrthonormal(this.#basis, image));
    if (this.#basis.length === known) this.#appendRandom();
  }

  /** By falling modulus; conjugate pairs are neighbours. */
  ritzPairs(): RitzPair[] {
    const { steps } = this;
    const projected = Matrix.from1DArray(steps, steps, this.#rows(0, steps).flat());
    const { realEigenvalues, imaginaryEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(projected);
    const column = (j: number): Float64Array => Float64Array.from(eigenvectorMatrix.getColumn(j));
    const tail = this.#rows(steps, this.#basis.length).map((row) => Float64Array.from(row));
    return realEigenvalues
      .map((real, j) => {
        // Columns j and j + 1 hold the two parts of the vector for the eigenvalue with positive imaginary part.
        const imaginary = imaginaryEigenvalues[j];
        const first = imaginary < 0 ? j - 1 : j;
        const [p, q] = [column(first), imaginary === 0 ? new Float64Array(steps) : column(first + 1)];
        const norm = Math.hypot(...p, ...q);
        plainSpace.combine(0, p, 1 / norm, p);
        plainSpace.combine(0, q, Math.sign(imaginary) / norm, q);
        const left = tail.flatMap((row) => [plainSpace.dot(row, p), plainSpace.dot(row, q)]);
        return { real, imaginary, p, q, residual: Math.hypot(...left) / Math.hypot(real, imaginary) };
      })
      .sort((a, b) => Math.hypot(b.real, b.imaginary) - Math.hypot(a.real, a.imaginary));
  }

  vector(coordinates: Float64Array): Float64Array {
    const sum = new Float64Array(this.size);
    for (const [j, weight] of coordinates.entries())
      if (weight !== 0) plainSpace.combine(weight, this.#basis[j], 1, sum);
    return sum;
  }

  /** Shrinks the basis to the span of some Ritz vectors and the waiting vectors. */
  restart(pairs: readonly RitzPair[]): void {
    const kept: Float64Array[] = [];
    for (const [index, { imaginary, p, q }] of pairs.entries()) {
      if (imaginary < 0 && pairs[index - 1]?.imaginary === -imaginary) continue;
      for (const part of [p, q]) appendOrthonormal(kept, part.slice());
    }
    const rows = this.#rows(0, this.#basis.length).map((row) => Float64Array.from(row));
    const { steps } = this;
    const basis = [...kept.map((coordinates) => this.vector(coordinates)), ...this.#basis.slice(steps)];
    this.#images = kept.map((coordinates) => {
      const image = Float64Array.from(rows, (row) => plainSpace.dot(row, coordinates));
      return [...kept.map((other) => plainSpace.dot(other, image)), ...image.subarray(steps)];
    });
    this.#basis = basis;
  }

  #rows(from: number, to: number): number[][] {
    return Array.from({ length: to - from }, (_, i) => this.#images.map((image) => image[from + i] ?? 0));
  }

  /** Park and Miller's generator, so that every run gives the same modes. */
  #appendRandom(): void {
    if (this.#basis.length === this.size) return;
    const vector = new Float64Array(this.size);
    for (let i = 0; i < vector.length; i++) {
      this.#seed = (this.#seed * 48271) % 2147483647;
      vector[i] = this.#seed / 2147483647 - 0.5;
    }
    appendOrthonormal(this.#basis, vector);
  }
}

/** Gram-Schmidt, twice. Appends what is left of the vector, if anything, and returns its coordinates. */
function appendOrthonormal(basis: Float64Array[], vector: Float64Array): number[] {
  const coordinates = basis.map(() => 0);
  const before = Math.sqrt(plainSpace.dot(vector, vector));
  for (let pass = 0; pass < 2; pass++) {
    for (const [j, unit] of basis.entries()) {
      const along = plainSpace.dot(unit, vector);
      plainSpace.combine(-along, unit, 1, vector);
      coordinates[j] += along;
    }
  }
  const left = Math.sqrt(plainSpace.dot(vector, vector));
  if (left <= DEPENDENT * before || basis.length === vector.length) return coordinates;
  basis.push(vector.map((entry) => entry / left));
  return [...coordinates, left];
}
