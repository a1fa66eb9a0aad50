import { type Atoms, InputError } from "@jumpgrid/core";

/** The atoms that carry a charge, and the sums over them. Potentials are in e/Å, for a dielectric of 1. */
export class Charges {
  /** Each one's index among all atoms. */
  readonly atoms: readonly number[];
  readonly #radii: Float64Array;
  /** x, y, z and the charge of each in turn. */
  readonly #data: Float64Array;

  constructor({ centers, radii, charges }: Atoms) {
    if (charges.length !== radii.length) {
      throw new InputError(`${radii.length} atoms need as many charges, not ${charges.length}`);
    }
    const all = Array.from(charges, (_, atom) => atom);
    const faulty = all.find((atom) => !Number.isFinite(charges[atom]));
    if (faulty !== undefined) throw new InputError(`atom ${faulty + 1} needs a finite charge`);
    this.atoms = all.filter((atom) => charges[atom] !== 0);
    this.#radii = Float64Array.from(this.atoms, (atom) => radii[atom]);
    this.#data = Float64Array.from(
      this.atoms.flatMap((atom) => [centers[3 * atom], centers[3 * atom + 1], centers[3 * atom + 2], charges[atom]]),
    );
  }

  center(index: number): [number, number, number] {
    return [this.#data[4 * index], this.#data[4 * index + 1], this.#data[4 * index + 2]];
  }

  /** Σ qᵢ·f(xᵢ). */
  weigh(f: (center: number[]) => number): number {
    return this.atoms.reduce((sum, _, index) => sum + this.#data[4 * index + 3] * f(this.center(index)), 0);
  }

  /** Σ qᵢ/rᵢ. With a `core`, each charge fills a ball of that radius evenly. */
  coulomb(x: number, y: number, z: number, core = 0): number {
    const data = this.#data;
    let sum = 0;
    for (let at = 0; at < data.length; at += 4) {
      const dx = x - data[at];
      const dy = y - data[at + 1];
      const dz = z - data[at + 2];
      const r = Math.sqrt(dx * dx + dy * dy + dz * dz);
      sum += r >= core ? data[at + 3] / r : (data[at + 3] * (3 - (r / core) ** 2)) / (2 * core);
    }
    return sum;
  }

  coulombGradient(x: number, y: number, z: number, core = 0): [number, number, number] {
    const data = this.#data;
    let gx = 0;
    let gy = 0;
    let gz = 0;
    for (let at = 0; at < data.length; at += 4) {
      const dx = x - data[at];
      const dy = y - data[at + 1];
      const dz = z - data[at + 2];
      const r = Math.max(Math.sqrt(dx * dx + dy * dy + dz * dz), core);
      const strength = data[at + 3] / (r * r * r);
      gx -= strength * dx;
      gy -= strength * dy;
      gz -= strength * dz;
    }
    return [gx, gy, gz];
  }

  /** Σ qᵢ·exp(−κ(rᵢ − aᵢ)) / (rᵢ·(1 + κaᵢ)): Debye and Hückel's potential of each atom as a lone ion of radius aᵢ. */
  screened(x: number, y: number, z: number, kappa: number): number {
    if (kappa === 0) return this.coulomb(x, y, z);
    const data = this.#data;
    let sum = 0;
    for (let at = 0; at < data.length; at += 4) {
      const dx = x - data[at];
      const dy = y - data[at + 1];
      const dz = z - data[at + 2];
      const r = Math.sqrt(dx * dx + dy * dy + dz * dz);
      const radius = this.#radii[at / 4];
      sum += (data[at + 3] * Math.exp(kappa * (radius - r))) / (r * (1 + kappa * radius));
    }
    return sum;
  }
}
