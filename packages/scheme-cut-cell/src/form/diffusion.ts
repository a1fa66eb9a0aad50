import type { Material } from "@jumpgrid/core";

/** The diffusion of a material at one point. Matrices are 3 × 3, by rows. */
export class Diffusion {
  readonly real = new Float64Array(9);
  readonly imaginary = new Float64Array(9);
  /** A real, positive definite matrix of its size and shape, in which energies are measured. For a real one, itself. */
  readonly reference: Float64Array;

  constructor(
    private readonly dimension: number,
    private readonly isComplex: boolean,
  ) {
    this.reference = isComplex ? new Float64Array(9) : this.real;
  }

  /** The mean of the reference's eigenvalues. */
  get scale(): number {
    return (this.reference[0] + this.reference[4] + this.reference[8]) / this.dimension;
  }

  moveTo({ diffusion, diffusionMatrix }: Material, x: number, y: number, z: number): void {
    const { real, imaginary, dimension } = this;
    if (diffusionMatrix) {
      for (let a = 0; a < dimension; a++) {
        for (let b = 0; b <= a; b++) {
          const entry = diffusionMatrix[a][b];
          real[3 * a + b] = real[3 * b + a] = entry.constant ?? entry.at(x, y, z);
          imaginary[3 * a + b] = imaginary[3 * b + a] = entry.imaginary?.at(x, y, z) ?? 0;
        }
      }
    } else {
      const re = diffusion.constant ?? diffusion.at(x, y, z);
      const im = diffusion.imaginary?.at(x, y, z) ?? 0;
      for (let at = 0; at < 9; at++) {
        const isUsed = at % 4 === 0 && at < 4 * dimension;
        real[at] = isUsed ? re : 0;
        imaginary[at] = isUsed ? im : 0;
      }
    }
    if (this.isComplex) this.#setReference();
  }

  /** Re β ± Im β, which suits any complex multiple of a real matrix; failing that, a multiple of the identity. */
  #setReference(): void {
    const { real, imaginary, reference: m, dimension } = this;
    const sign = imaginary[0] + imaginary[4] + imaginary[8] < 0 ? -1 : 1;
    for (let at = 0; at < 9; at++) m[at] = real[at] + sign * imaginary[at];
    const minor = m[0] * m[4] - m[1] * m[1];
    const determinant = m[8] * minor - m[0] * m[5] * m[5] - m[4] * m[2] * m[2] + 2 * m[1] * m[2] * m[5];
    if ([m[0], minor, determinant].slice(0, dimension).every((leading) => leading > 0)) return;
    const norm = Math.hypot(...real, ...imaginary);
    for (let at = 0; at < 9; at++) m[at] = at % 4 === 0 && at < 4 * dimension ? norm : 0;
  }
}

/** out = matrix·n, and returns n·matrix·n. */
export function conormal(matrix: Float64Array, nx: number, ny: number, nz: number, out: Float64Array): number {
  for (let a = 0; a < 3; a++) out[a] = matrix[3 * a] * nx + matrix[3 * a + 1] * ny + matrix[3 * a + 2] * nz;
  return out[0] * nx + out[1] * ny + out[2] * nz;
}
