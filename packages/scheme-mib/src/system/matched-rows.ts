import type { FitWeights, PolynomialRows } from "@jumpgrid/relations";
import type { ContactPoint, JumpData } from "./surface-data.js";

/** The weights of the rows at one point of an interface. */
export interface JumpWeights {
  /** Of [u] and its tangential derivatives. */
  readonly value: number;
  /** Of the flux jump, after it has been divided by `diffusion`. */
  readonly flux: number;
  readonly diffusion: number;
}

/**
 * The rows of Xia and Wei's (2014) fit, with one polynomial for each side of an interface: nodal values, and the jump
 * conditions (37)-(39) and (51). Points are in cells. A row's right side is a sum of nodal values and tabled data.
 */
export class MatchedRows {
  /** The nodes and data in the rows' right sides; one may come several times. */
  indices: number[] = [];
  /** For each of `indices`, its row and its factor there. */
  readonly #termRows: number[] = [];
  readonly #termFactors: number[] = [];
  #rows = 0;

  constructor(
    readonly fit: PolynomialRows,
    private readonly dimension: number,
    private readonly spacing: readonly number[],
  ) {}

  begin(degrees: readonly number[], scales?: readonly number[]): void {
    this.fit.begin(degrees, scales);
    this.indices = [];
    this.#rows = 0;
  }

  /** Starts the row (factor·polynomial + …) = the node or datum with some index, at the fit's current point. */
  addRow(side: number, factor: number, index: number, weight: number): void {
    this.#beginRow(side, side, weight);
    this.fit.add(side, 0, factor);
    this.#addTerm(index, 1);
  }

  /** Adds factor·(the derivative along a direction in space) to the row last begun. */
  addSlope(side: number, factor: number, direction: readonly number[]): void {
    for (let axis = 0; axis < this.dimension; axis++) {
      this.fit.add(side, 1 + axis, (factor * direction[axis]) / this.spacing[axis]);
    }
  }

  /** Adds a row for [u], one for each tangential derivative and one for the flux. Slopes are taken over one cell. */
  addJumps({ nx, ny, nz }: ContactPoint, jump: JumpData, inside: number, outside: number, weights: JumpWeights): void {
    const normal = [nx, ny, nz];
    this.#beginRow(inside, outside, weights.value);
    this.fit.add(inside, 0, -1);
    this.fit.add(outside, 0, 1);
    this.#addTerm(jump.value, 1);

    for (let column = 1; column < this.dimension; column++) {
      const tangent = tangentOf(normal, column);
      const length = this.cellLength(tangent);
      this.#beginRow(inside, outside, weights.value);
      this.addSlope(inside, -length, tangent);
      this.addSlope(outside, length, tangent);
      for (let axis = 0; axis < this.dimension; axis++) this.#addTerm(jump.slopes + axis, length * tangent[axis]);
    }

    const factor = this.cellLength(normal) / weights.diffusion;
    this.#beginRow(inside, outside, weights.flux);
    this.addSlope(inside, -factor * jump.diffusions[0], normal);
    this.addSlope(outside, factor * jump.diffusions[1], normal);
    this.#addTerm(jump.flux, factor);
  }

  /** The length of a step of one cell in a direction. */
  cellLength(direction: readonly number[]): number {
    let square = 0;
    for (let axis = 0; axis < this.dimension; axis++) square += (direction[axis] / this.spacing[axis]) ** 2;
    return 1 / Math.sqrt(square);
  }

  /** A formula of the fit, as weights on `indices`. */
  onIndices({ weights }: FitWeights): number[] {
    return this.indices.map((_, term) => weights[this.#termRows[term]] * this.#termFactors[term]);
  }

  #beginRow(side: number, other: number, weight: number): void {
    this.fit.beginRow(Math.min(side, other), Math.max(side, other), weight);
    this.#rows++;
  }

  #addTerm(index: number, factor: number): void {
    this.#termRows[this.indices.length] = this.#rows - 1;
    this.#termFactors[this.indices.length] = factor;
    this.indices.push(index);
  }
}

/** Column 1 or 2 of the reflection that takes the x axis to the normal. */
function tangentOf(normal: readonly number[], column: number): number[] {
  const mirror = normal.with(0, normal[0] + (normal[0] < 0 ? -1 : 1));
  return mirror.map((part, axis) => Number(axis === column) - (part * mirror[column]) / Math.abs(mirror[0]));
}
