import { type NodalDiffusion, sampleInterior } from "./diffusion.js";
import type { EquationBuilder } from "./equations.js";
import type { Numbering } from "./numbering.js";

/** The signs of the steps along two axes to the four corners round a node; opposite corners are 0, 1 and 2, 3. */
const FIRST = [1, -1, 1, -1];
const SECOND = [1, -1, -1, 1];
/** Sets of corners, as bits: all four, the two seven-point forms of Section 5, and then single corners. */
const CORNER_SETS = [0b1111, 0b0011, 0b1100, 0b0001, 0b0010, 0b0100, 0b1000];

/** The differential equation at real nodes. */
export class InteriorRows {
  /** Nodes at which a mixed derivative is below second order, for want of two opposite corners. */
  readonly lopsided: number[] = [];
  private readonly reactions: Float64Array;
  /** The node's neighbours, the low and then the high one along each axis, and the weights on them. */
  private readonly neighbours = new Int32Array(6);
  private readonly weights = new Float64Array(6);
  private readonly corners = new Int32Array(4);
  private readonly at = new Int32Array(3);

  constructor(
    private readonly numbering: Numbering,
    private readonly diffusion: NodalDiffusion,
    private readonly builder: EquationBuilder,
  ) {
    this.reactions = new Float64Array(numbering.size);
    const reactions = numbering.problem.regions.map(({ material }) => material.reaction);
    sampleInterior(numbering, reactions, this.reactions);
  }

  add(region: number, i: number, j: number, k: number, unknown: number): void {
    const { numbering, builder } = this;
    const { dimension, spacing } = numbering.grid;
    const neighbours = this.neighbours;
    const weights = this.weights;
    const isMatrix = numbering.problem.regions[region].material.diffusionMatrix !== undefined;
    for (let side = 0; side < 2 * dimension; side++) {
      const axis = side >> 1;
      const beta = this.diffusion.entries[axis][axis];
      const neighbour = numbering.beside(region, i, j, k, axis, 2 * (side & 1) - 1);
      neighbours[side] = neighbour;
      // The flux form (4) for a scalar; for a matrix, the term β_aa·u_aa of the expanded divergence.
      weights[side] =
        -(isMatrix ? beta[unknown] : (beta[unknown] + beta[neighbour]) / 2) / (spacing[axis] * spacing[axis]);
    }
    if (isMatrix) {
      this.at[0] = i;
      this.at[1] = j;
      this.at[2] = k;
      this.addFirstDerivatives();
      for (let a = 1; a < dimension; a++) for (let b = 0; b < a; b++) this.addMixed(region, unknown, a, b);
    }
    for (let side = 0; side < 2 * dimension; side++) builder.add(neighbours[side], weights[side]);
    const reaction = this.reactions[unknown];
    builder.close(reaction, 1 / builder.diagonal(reaction), 1);
  }

  /** −Σ ∂_a β_ab · u_b, all by central differences. */
  private addFirstDerivatives(): void {
    const { dimension, spacing } = this.numbering.grid;
    const neighbours = this.neighbours;
    for (let b = 0; b < dimension; b++) {
      for (let a = 0; a < dimension; a++) {
        const beta = this.diffusion.entries[a][b];
        const weight = (beta[neighbours[2 * a + 1]] - beta[neighbours[2 * a]]) / (4 * spacing[a] * spacing[b]);
        this.weights[2 * b] += weight;
        this.weights[2 * b + 1] -= weight;
      }
    }
  }

  /** −2·β_ab·u_ab, as the mean of the differences over the cells at some corners. All four give the central one. */
  private addMixed(region: number, unknown: number, a: number, b: number): void {
    const { numbering } = this;
    const { spacing, strides } = numbering.grid;
    const at = this.at;
    const beta = this.diffusion.entries[a][b][unknown];
    if (beta === 0) return;
    let available = 0;
    for (let corner = 0; corner < 4; corner++) {
      at[a] += FIRST[corner];
      this.corners[corner] = numbering.beside(region, at[0], at[1], at[2], b, SECOND[corner]);
      at[a] -= FIRST[corner];
      if (this.corners[corner] >= 0) available |= 1 << corner;
    }
    let choice = 0;
    while (choice < CORNER_SETS.length && (CORNER_SETS[choice] & ~available) !== 0) choice++;
    if (choice > 2) this.lopsided.push(at[0] + at[1] * strides[1] + at[2] * strides[2]);
    if (choice === CORNER_SETS.length) return;
    const cells = choice === 0 ? 4 : choice <= 2 ? 2 : 1;
    for (let corner = 0; corner < 4; corner++) {
      if (!(CORNER_SETS[choice] & (1 << corner))) continue;
      const weight = (-2 * beta * FIRST[corner] * SECOND[corner]) / (cells * spacing[a] * spacing[b]);
      this.builder.add(this.corners[corner], weight);
      this.weights[2 * a + (FIRST[corner] > 0 ? 1 : 0)] -= weight;
      this.weights[2 * b + (SECOND[corner] > 0 ? 1 : 0)] -= weight;
    }
  }
}
