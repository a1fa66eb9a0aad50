import type { SurfaceRule } from "@jumpgrid/core";
import { multiplyUpper } from "../basis/triangular.js";
import { IMAGINARY } from "../form/functional.js";
import type { Space } from "../mesh/space.js";

/** A vector of a space as monomial coefficients, in which form it is cheap to evaluate. */
export class Expansion {
  /** Laid out as a `Functional` takes them: the value and gradient on each side, and then their imaginary parts. */
  readonly jets = new Float64Array(2 * IMAGINARY);
  /** By element, component and monomial. Those of an element are found when it is first evaluated. */
  readonly #coefficients: Float64Array;
  readonly #isExpanded: Uint8Array;

  constructor(
    readonly space: Space,
    private readonly x: Float64Array,
  ) {
    this.#coefficients = new Float64Array(space.size);
    this.#isExpanded = new Uint8Array(space.elements.length);
  }

  /** Sets one side's jets to those of an element at a point. */
  evaluate(number: number, x: number, y: number, z: number, side = 0): void {
    const { components, blockSize, elements, mesh } = this.space;
    const { monomials, size } = mesh.bases;
    const { frame } = elements[number].basis;
    if (!this.#isExpanded[number]) this.#expand(number);
    monomials.moveTo(frame, x, y, z);
    for (let component = 0; component < components; component++) {
      const start = blockSize * number + size * component;
      monomials.jet(frame, this.#coefficients, start, this.jets, IMAGINARY * component + 4 * side);
    }
  }

  /** Sets the jets of both sides of a face, at a point of its rule. */
  evaluateFace(face: number, { points }: SurfaceRule, point: number): void {
    const { ends, faces } = this.space;
    const x = points[3 * point];
    const y = points[3 * point + 1];
    const z = points[3 * point + 2];
    this.evaluate(ends[2 * face], x, y, z);
    const outside = ends[2 * face + 1];
    const { shift } = faces[face].contact;
    if (shift) this.evaluate(outside, x + shift[0], y + shift[1], z + shift[2], 1);
    else if (outside >= 0) this.evaluate(outside, x, y, z, 1);
    else for (let a = 4; a < 8; a++) this.jets[a] = this.jets[IMAGINARY + a] = 0;
  }

  #expand(number: number): void {
    const { components, blockSize, elements, mesh } = this.space;
    const { size } = mesh.bases;
    for (let component = 0; component < components; component++) {
      const start = blockSize * number + size * component;
      for (let j = 0; j < size; j++)
        this.#coefficients[start + j] = this.x[blockSize * number + components * j + component];
      multiplyUpper(elements[number].basis.transform, size, this.#coefficients, start);
    }
    this.#isExpanded[number] = 1;
  }
}
