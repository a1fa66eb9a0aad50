import { type BoundaryCondition, nodeIndices, type Problem } from "@jumpgrid/core";
import type { StoredRows } from "@jumpgrid/kernels";
import { type LineStencil, lineStencils } from "@jumpgrid/linalg";
import { conditionAt, type Unknowns } from "@jumpgrid/space";
import type { Coefficients } from "./coefficients.js";
import { stencilRange } from "./node-kinds.js";
import { RowBuilder } from "./row-builder.js";

/** The right side of a node on Neumann or Robin faces: scale·(source + Σ weight·value), with complex weights. */
interface FaceRow {
  readonly node: number;
  readonly scale: number;
  readonly faces: readonly { readonly side: number; readonly weight: readonly number[] }[];
}

/**
 * Stored rows of finite differences, shifted to stay in the box or wrapped round it.
 * On a Neumann or Robin face the row is the equation plus κ·β/h times the condition. That κ cancels the farthest node,
 * which leaves Hermite's formula for the second derivative; divided by κ, the row resembles a half cell's balance.
 */
export class DifferenceRows {
  readonly #unknowns: Unknowns;
  readonly #order: number;
  readonly #coefficients: readonly Coefficients[];
  readonly #builder: RowBuilder;
  /** By whether shifted, then by derivative − 1, then by the nodes behind. */
  readonly #stencils: LineStencil[][][];
  readonly #kappa: number;
  readonly #faceRows: FaceRow[] = [];

  constructor(unknowns: Unknowns, order: number, coefficients: readonly Coefficients[]) {
    this.#unknowns = unknowns;
    this.#order = order;
    this.#coefficients = coefficients;
    this.#builder = new RowBuilder(unknowns.size, coefficients.length > 1);
    this.#stencils = [order + 1, order + 2].map((points) => [lineStencils(points, 1), lineStencils(points, 2)]);
    const [slope, curvature] = this.#stencils[1].map((stencils) => stencils[0].weights[order + 1]);
    this.#kappa = -curvature / slope;
  }

  add(node: number, rows: StoredRows): void {
    const position = this.#unknowns.positionOf(node);
    const indices = nodeIndices(this.#unknowns.layout.grid, node);
    this.#builder.begin(position);
    this.#coefficients.forEach(({ terms, reaction }, part) => {
      if (reaction) this.#builder.addOwn(part, reaction[position]);
      for (const { derivatives, factor, values } of terms) {
        if (values[position] === 0) continue;
        for (const axes of derivatives) this.#addDerivative(node, indices, axes, part, factor * values[position]);
      }
    });
    const conditions = this.#unknowns.faceConditions.get(node);
    const scale = conditions ? this.#kappa ** -conditions.length : 1;
    if (conditions) {
      const faces = conditions.map(({ side, condition }) => ({
        side,
        weight: this.#addCondition(node, side, condition),
      }));
      this.#faceRows.push({ node, scale, faces });
    }
    this.#builder.store(rows, scale);
  }

  /** Turns the sources at the nodes on faces into those rows' right sides; with no problem, for zero boundary data. */
  completeRightSide(rightSide: Float64Array, problem?: Problem): void {
    const { layout, size } = this.#unknowns;
    for (const { node, scale, faces } of this.#faceRows) {
      const sum = [0, 0];
      for (const { side, weight } of problem ? faces : []) {
        const { value, imaginary } = conditionAt(problem!, layout, node, side);
        sum[0] += weight[0] * value - weight[1] * (imaginary?.value ?? 0);
        sum[1] += weight[1] * value + weight[0] * (imaginary?.value ?? 0);
      }
      const position = this.#unknowns.positionOf(node);
      for (let part = 0; part * size < rightSide.length; part++) {
        const at = position + part * size;
        rightSide[at] = scale * (rightSide[at] + sum[part]);
      }
    }
  }

  /** Adds (κ·β/h)·(∂u/∂n + (a/b)·u), and returns the weight κ·β/(h·b) of the condition's value. */
  #addCondition(node: number, side: number, { a, b, imaginary }: BoundaryCondition): number[] {
    const { grid } = this.#unknowns.layout;
    const axis = side >> 1;
    const position = this.#unknowns.positionOf(node);
    const [real, imag = 0] = this.#coefficients.map(({ terms }, part) => {
      const term = terms.find(({ derivatives }) =>
        derivatives.some(([first, second]) => first === axis && second === axis),
      );
      const factor = (this.#kappa * (term?.values[position] ?? 0)) / grid.spacing[axis];
      this.#addDerivative(node, nodeIndices(grid, node), [axis], part, side & 1 ? factor : -factor);
      return factor;
    });
    const [ai, bi] = [imaginary?.a ?? 0, imaginary?.b ?? 0];
    const weight = [real * b + imag * bi, imag * b - real * bi].map((entry) => entry / (b * b + bi * bi));
    this.#builder.addOwn(0, weight[0] * a - weight[1] * ai);
    this.#builder.addOwn(1, weight[1] * a + weight[0] * ai);
    return weight;
  }

  /** A mixed derivative is the product of two first derivatives. */
  #addDerivative(
    node: number,
    indices: number[],
    [axis, other]: readonly number[],
    part: number,
    factor: number,
  ): void {
    const { problem, layout } = this.#unknowns;
    const { cells, strides, spacing } = layout.grid;
    const periodic = problem.periodic?.[axis];
    const index = indices[axis];
    const [first, last] = stencilRange(index, cells[axis], this.#order, periodic);
    const derivative = other === axis ? 2 : 1;
    const { weights } = this.#stencils[last - first - this.#order][derivative - 1][index - first];
    const scale = factor / (derivative === 2 ? spacing[axis] * spacing[axis] : spacing[axis]);
    for (let k = 0; k < weights.length; k++) {
      const target = periodic ? (first + k + this.#order * cells[axis]) % cells[axis] : first + k;
      const neighbour = node + (target - index) * strides[axis];
      if (other === undefined || other === axis) {
        this.#builder.addDifference(this.#unknowns.positionOf(neighbour), part, scale * weights[k]);
      } else this.#addDerivative(neighbour, indices, [other], part, scale * weights[k]);
    }
  }
}
