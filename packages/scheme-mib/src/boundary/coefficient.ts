import type { Field } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { nodalValues } from "@jumpgrid/relations";

/** A real or complex factor at each node. One that is the same everywhere is stored once. */
export class Coefficient {
  readonly #real: Float64Array;
  readonly #imaginary?: Float64Array;
  readonly isConstant: boolean;
  readonly isZero: boolean;

  /** @param sample the nodal values of the real (0) or imaginary (1) part; a number if they are all equal */
  constructor(
    private readonly size: number,
    sample: (part: number) => Float64Array | number,
  ) {
    const parts = [0, 1].map((part) => {
      const values = sample(part);
      return typeof values === "number" || values.some((value) => value !== values[0]) ? values : values[0];
    });
    this.isConstant = parts.every((values) => typeof values === "number");
    this.isZero = parts.every((values) => values === 0);
    const stored = (values: Float64Array | number): Float64Array =>
      typeof values === "number" ? new Float64Array(this.isConstant ? 1 : size).fill(values) : values;
    this.#real = stored(parts[0]);
    if (parts[1] !== 0) this.#imaginary = stored(parts[1]);
  }

  static of(layout: Layout, field: Field): Coefficient {
    return new Coefficient(layout.grid.size, (part) => sampled(layout, partOf(field, part)));
  }

  /** vₐ − ∂β/∂xₐ, the factor of ∂u/∂xₐ. */
  static drift(layout: Layout, diffusion: Field, velocity: Field | undefined, axis: number): Coefficient {
    const { size, coordinates } = layout.grid;
    return new Coefficient(size, (part) => {
      const [speed, beta] = [sampled(layout, partOf(velocity, part)), partOf(diffusion, part)];
      if (!beta || beta.constant !== undefined) return speed;
      const values = typeof speed === "number" ? new Float64Array(size).fill(speed) : speed;
      const gradient = new Float64Array(3);
      let node = 0;
      for (const z of coordinates[2]) {
        for (const y of coordinates[1]) {
          for (const x of coordinates[0]) {
            beta.gradient(gradient, x, y, z);
            values[node++] -= gradient[axis];
          }
        }
      }
      return values;
    });
  }

  at(node: number): [number, number] {
    const place = this.isConstant ? 0 : node;
    return [this.#real[place], this.#imaginary?.[place] ?? 0];
  }

  /** Adds sign·coefficient·x to `out`. */
  addProduct(sign: number, x: Float64Array, out: Float64Array): void {
    if (this.isZero) return;
    const { size } = this;
    this.#addPart(sign, this.#real, x, 0, out, 0);
    if (x.length > size) this.#addPart(sign, this.#real, x, size, out, size);
    if (!this.#imaginary) return;
    this.#addPart(-sign, this.#imaginary, x, size, out, 0);
    this.#addPart(sign, this.#imaginary, x, 0, out, size);
  }

  #addPart(sign: number, factors: Float64Array, x: Float64Array, from: number, out: Float64Array, to: number): void {
    const { size } = this;
    const step = this.isConstant ? 0 : 1;
    for (let node = 0; node < size; node++) out[to + node] += sign * factors[node * step] * x[from + node];
  }
}

function partOf(field: Field | undefined, part: number): Field | undefined {
  return part === 0 ? field : field?.imaginary;
}

function sampled(layout: Layout, field: Field | undefined): Float64Array | number {
  return field ? (field.constant ?? nodalValues(layout, [field])) : 0;
}
