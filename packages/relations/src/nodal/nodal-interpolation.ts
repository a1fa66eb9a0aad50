import type { Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { type NodalFormula, ScatteredWeights } from "./scattered-weights.js";

/** No more weights than this are kept, so that arbitrary queries cannot fill the memory. */
const MOST_STORED_WEIGHTS = 2 ** 24;

/**
 * Evaluates nodal values anywhere, from the nodes of one region: by a tensor-product polynomial where a block of
 * (degree + 1)^d nodes is uncut, and otherwise by least squares, whose weights are kept for the next values.
 */
export class NodalInterpolation {
  readonly #formulas = new Map<string, NodalFormula>();
  readonly #periodic?: readonly boolean[];
  readonly #beyond: number;
  #stored = 0;
  #scattered?: ScatteredWeights;
  readonly #position = [0, 0, 0];
  readonly #first = [0, 0, 0];
  readonly #counts: number[];
  readonly #weights: Float64Array[];
  /** For each axis, the distance within which a coordinate is a node's. */
  readonly #rounding: number[];

  constructor(
    { periodic, regions }: Problem,
    private readonly layout: Layout,
    private readonly degree: number,
  ) {
    // The problem itself is not kept: its sources may hold earlier values.
    this.#periodic = periodic;
    this.#beyond = regions.length;
    this.#counts = layout.grid.nodes.map((nodes) => Math.min(nodes, degree + 1));
    this.#weights = this.#counts.map((count) => new Float64Array(count));
    this.#rounding = layout.grid.coordinates.map(
      (along) => 4 * Number.EPSILON * Math.max(Math.abs(along[0]), Math.abs(along[along.length - 1])),
    );
  }

  get roughNodes(): number[] {
    return [...(this.#scattered?.rough ?? [])];
  }

  /** The index along an axis of the node at a coordinate, or −1. */
  indexAt(axis: number, coordinate: number): number {
    const { coordinates, spacing } = this.layout.grid;
    const index = Math.round((coordinate - coordinates[axis][0]) / spacing[axis]);
    return Math.abs(coordinates[axis][index] - coordinate) <= this.#rounding[axis] ? index : -1;
  }

  /** The first node of the grid line through (y, z), or −1. */
  lineAt(y: number, z: number): number {
    const { strides } = this.layout.grid;
    const j = this.indexAt(1, y);
    const k = this.indexAt(2, z);
    return j < 0 || k < 0 ? -1 : j * strides[1] + k * strides[2];
  }

  /** @param derivative 0 for the value, and 1 + axis for a slope */
  evaluate(values: Float64Array, region: number, derivative: number, x: number, y: number, z: number): number {
    const { dimension, spacing } = this.layout.grid;
    if (derivative > dimension) return 0;
    this.#locate(0, x);
    this.#locate(1, y);
    this.#locate(2, z);
    const sum = this.#blockIsIn(region) ? this.#tensor(values, derivative) : this.#fitted(values, region, derivative);
    return derivative === 0 ? sum : sum / spacing[derivative - 1];
  }

  #locate(axis: number, coordinate: number): void {
    const { coordinates, spacing, cells, nodes } = this.layout.grid;
    let position = (coordinate - coordinates[axis][0]) / spacing[axis];
    if (this.#periodic?.[axis] && Math.abs(position - cells[axis] / 2) > cells[axis] / 2 + 1e-9) {
      position -= cells[axis] * Math.floor(position / cells[axis]);
    }
    const count = this.#counts[axis];
    this.#position[axis] = position;
    this.#first[axis] = Math.min(Math.max(Math.round(position - (count - 1) / 2), 0), nodes[axis] - count);
  }

  #blockIsIn(region: number): boolean {
    const { grid, regions, cuts } = this.layout;
    const [width, height, depth] = this.#counts;
    const first = this.#first;
    for (let k = 0; k < depth; k++) {
      for (let j = 0; j < height; j++) {
        const start = first[0] + (first[1] + j) * grid.strides[1] + (first[2] + k) * grid.strides[2];
        const across = (j < height - 1 ? 2 : 0) | (k < depth - 1 ? 4 : 0);
        for (let i = 0; i < width; i++) {
          if (regions[start + i] !== region || cuts[start + i] & (across | (i < width - 1 ? 1 : 0))) return false;
        }
      }
    }
    return true;
  }

  #tensor(values: Float64Array, derivative: number): number {
    const { strides } = this.layout.grid;
    const first = this.#first;
    for (let axis = 0; axis < 3; axis++) {
      lagrangeWeights(this.#weights[axis], this.#position[axis] - first[axis], derivative === axis + 1);
    }
    const [alongX, alongY, alongZ] = this.#weights;
    let sum = 0;
    for (let k = 0; k < alongZ.length; k++) {
      for (let j = 0; j < alongY.length; j++) {
        const start = first[0] + (first[1] + j) * strides[1] + (first[2] + k) * strides[2];
        let line = 0;
        for (let i = 0; i < alongX.length; i++) line += alongX[i] * values[start + i];
        sum += line * alongY[j] * alongZ[k];
      }
    }
    return sum;
  }

  #fitted(values: Float64Array, region: number, derivative: number): number {
    const key = `${region} ${derivative} ${this.#position.join()}`;
    let formula = this.#formulas.get(key);
    if (formula === undefined) {
      this.#scattered ??= new ScatteredWeights(this.layout, this.#beyond, this.degree, this.#periodic);
      formula = this.#scattered.formula(region, this.#position, derivative);
      this.#stored += formula.nodes.length;
      if (this.#stored <= MOST_STORED_WEIGHTS) this.#formulas.set(key, formula);
    }
    const { nodes, weights } = formula;
    // Differences from one node make constants exact.
    const base = nodes.length > 0 ? values[nodes[0]] : 0;
    let sum = 0;
    for (let k = 1; k < nodes.length; k++) sum += weights[k] * (values[nodes[k]] - base);
    return derivative === 0 ? sum + base : sum;
  }
}

/** The Lagrange polynomials of the points 0, 1, 2, …, or their slopes, at t. */
function lagrangeWeights(out: Float64Array, t: number, slopes: boolean): void {
  for (let own = 0; own < out.length; own++) {
    let value = 1;
    let slope = 0;
    for (let other = 0; other < out.length; other++) {
      if (other === own) continue;
      slope = (slope * (t - other) + value) / (own - other);
      value *= (t - other) / (own - other);
    }
    out[own] = slopes ? slope : value;
  }
}
