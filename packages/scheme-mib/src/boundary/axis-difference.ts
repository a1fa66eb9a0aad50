import type { Grid } from "@jumpgrid/core";
import { type ConditionTerms, type GhostRows, ghostSums } from "@jumpgrid/relations";
import type { Stencil } from "./stencils.js";

/** The conditions at the ends of the grid lines along one axis: first all low ends, then all high ones. */
export interface LineEnds {
  readonly conditions: readonly ConditionTerms[];
  /** Where the first one's datum is in a vector of face data. */
  readonly firstDatum: number;
  readonly L: number;
}

/** For each node whose stencil passes a face, what its ghosts add up to; and the condition's factor of u. */
interface Fold extends GhostRows {
  readonly a: readonly [number, number];
}

/** The node at an end of a line: 0 to lines − 1 are the low ends. */
export function endNode({ size, nodes, strides, cells }: Grid, axis: number, end: number): number {
  const [lines, stride] = [size / nodes[axis], strides[axis]];
  const line = end % lines;
  return (line % stride) + (Math.floor(line / stride) * nodes[axis] + (end < lines ? 0 : cells[axis])) * stride;
}

/**
 * A central difference along one axis, at every node. The stencil first reads the face's value in place of each ghost,
 * and then the ghosts' departures from that value are added. All terms are differences, so constants cancel exactly.
 * A complex vector holds all real parts and then all imaginary parts.
 */
export class AxisDifference {
  readonly #weights: Float64Array;
  /** The factor of the terms behind a node. */
  readonly #parity: number;
  /** The index along the line that stands for each of −M … cells + M. */
  readonly #standIns: Int32Array;
  readonly #folds: Fold[];
  readonly #endNodes: Int32Array;

  /** Without `ends` the axis is periodic. */
  constructor(
    private readonly grid: Grid,
    private readonly axis: number,
    { derivative, weights }: Stencil,
    private readonly ends?: LineEnds,
  ) {
    const [cells, spacing, reach] = [grid.cells[axis], grid.spacing[axis], weights.length];
    this.#weights = Float64Array.from(weights, (weight) => weight / spacing ** derivative);
    this.#parity = (-1) ** derivative;
    this.#standIns = Int32Array.from({ length: cells + 1 + 2 * reach }, (_, j) =>
      ends ? Math.min(Math.max(j - reach, 0), cells) : (j + reach * (cells - 1)) % cells,
    );
    const sums = weights.map((_, node) => weights.map((_, ghost) => this.#weights.at(node + ghost) ?? 0));
    const known = new Map<string, Fold>();
    this.#folds = (ends?.conditions ?? []).map((terms) => {
      const [key, a] = [JSON.stringify(terms), terms[0]];
      if (!known.has(key)) {
        known.set(key, {
          ...ghostSums([terms], spacing, ends!.L, sums),
          a: typeof a === "number" ? [a, 0] : [a.re, a.im],
        });
      }
      return known.get(key)!;
    });
    this.#endNodes = Int32Array.from(this.#folds, (_, end) => endNode(grid, axis, end));
  }

  /** Whether all lines have the same conditions, so that one matrix serves them all. */
  get isUniform(): boolean {
    const lines = this.#folds.length / 2;
    return this.#folds.every((fold, end) => fold === this.#folds[end < lines ? 0 : lines]);
  }

  /** Adds the derivative of u, given the data of the faces' conditions, to `out`. */
  add(u: Float64Array, data: Float64Array, out: Float64Array): void {
    const { size, nodes, strides } = this.grid;
    const block = nodes[this.axis] * strides[this.axis];
    for (let start = 0; start < u.length; start += block) this.#addStencils(u, start, out);
    for (let end = 0; end < this.#folds.length; end++) {
      this.#addGhosts(end, u, data, 0, out);
      if (u.length > size) this.#addGhosts(end, u, data, 1, out);
    }
  }

  /** Lists the weights at one index of a line, with zero data. An index may come up more than once. */
  weightsAt(line: number, index: number, visit: (index: number, real: number, imaginary: number) => void): void {
    const reach = this.#weights.length;
    this.#weights.forEach((weight, k) => {
      visit(this.#standIns[reach + index + k + 1], weight, 0);
      visit(this.#standIns[reach + index - k - 1], this.#parity * weight, 0);
      visit(index, -(1 + this.#parity) * weight, 0);
    });
    if (!this.ends) return;
    const cells = this.grid.cells[this.axis];
    for (const face of [0, cells]) {
      const depth = Math.abs(index - face);
      if (depth >= reach) continue;
      const { nodes, real, imaginary, a } = this.#folds[face === 0 ? line : line + this.#folds.length / 2];
      const sign = face === 0 ? this.#parity : 1;
      const weight = (j: number): number[] => [sign * real[depth][j], sign * (imaginary?.[depth][j] ?? 0)];
      for (let j = 1; j < nodes; j++) {
        const [p, q] = weight(j);
        visit(Math.abs(face - j), p, q);
        visit(face, -p, -q);
      }
      const [p, q] = weight(nodes);
      visit(face, q * a[1] - p * a[0], -q * a[0] - p * a[1]);
    }
  }

  /** On the lines that start at `start` and just after it, which lie side by side in memory. */
  #addStencils(u: Float64Array, start: number, out: Float64Array): void {
    const weights = this.#weights;
    const standIns = this.#standIns;
    const parity = this.#parity;
    const reach = weights.length;
    const stride = this.grid.strides[this.axis];
    const cells = this.grid.cells[this.axis];
    for (let index = 0, node = start; index <= cells; index++) {
      if (index === reach && index < cells - reach) {
        index = cells - reach;
        for (const stop = start + index * stride; node < stop; node++) {
          const own = u[node];
          let sum = 0;
          for (let k = 0, offset = stride; k < reach; k++, offset += stride) {
            sum += weights[k] * (u[node + offset] - own + parity * (u[node - offset] - own));
          }
          out[node] += sum;
        }
      }
      for (let first = start; first < start + stride; first++, node++) {
        const own = u[node];
        let sum = 0;
        for (let k = 1; k <= reach; k++) {
          const ahead = u[first + stride * standIns[reach + index + k]];
          sum += weights[k - 1] * (ahead - own + parity * (u[first + stride * standIns[reach + index - k]] - own));
        }
        out[node] += sum;
      }
    }
  }

  /** The contribution of one part of u and of the datum, the real (0) or the imaginary (1), through one end's ghosts. */
  #addGhosts(end: number, u: Float64Array, data: Float64Array, part: number, out: Float64Array): void {
    const { size, strides } = this.grid;
    const { nodes, real, imaginary, a } = this.#folds[end];
    const isLow = 2 * end < this.#folds.length;
    const step = isLow ? strides[this.axis] : -strides[this.axis];
    const sign = isLow ? this.#parity : 1;
    const own = this.#endNodes[end] + part * size;
    const other = this.#endNodes[end] + (1 - part) * size;
    const turn = 1 - 2 * part;
    const face = u[own];
    // The constant u₀ has itself for ghosts if the datum is a·u₀.
    let datum = data[this.ends!.firstDatum + end + (part * data.length) / 2] - a[0] * face;
    if (imaginary) datum += turn * a[1] * u[other];
    for (let depth = 0; depth < real.length; depth++) {
      out[own + depth * step] += sign * departure(real[depth], nodes, u, own, step, datum);
      if (imaginary) out[other + depth * step] += turn * sign * departure(imaginary[depth], nodes, u, own, step, datum);
    }
  }
}

function departure(
  row: Float64Array,
  nodes: number,
  u: Float64Array,
  face: number,
  step: number,
  datum: number,
): number {
  let sum = row[nodes] * datum;
  for (let j = 1; j < nodes; j++) sum += row[j] * (u[face + j * step] - u[face]);
  return sum;
}
