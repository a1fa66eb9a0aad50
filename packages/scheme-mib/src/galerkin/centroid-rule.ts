import { type Field, InputError, nodeIndices, pointOf, type Problem, regionAt } from "@jumpgrid/core";
import type { Element } from "./elements.js";
import type { Mesh } from "./mesh.js";

export type Coefficient = "diffusion" | "reaction" | "source";

/**
 * Coefficients and sources at the centroids of elements, never at a node, where they may be singular.
 * In an irregular element each region's own formula is continued across the interface: (5)-(8).
 */
export class CentroidRule {
  /** @param onExtrapolated told of each node whose region has a formula that is undefined at a centroid beyond it */
  constructor(
    readonly mesh: Mesh,
    readonly problem: Problem,
    readonly onExtrapolated?: (coefficient: Coefficient, node: number) => void,
  ) {}

  /** The value in an element of a cell, for the region of `node`, one of its vertices. */
  at(coefficient: Coefficient, element: Element, cell: number, node: number): number {
    const { grid, regions } = this.mesh.layout;
    const field = this.#field(coefficient, regions[node]);
    if (field.constant !== undefined) return field.constant;
    const centre = this.mesh.centreOf(element, cell);
    try {
      return field.at(centre[0], centre[1], centre[2]);
    } catch (error) {
      if (!(error instanceof InputError) || regionAt(this.problem, ...centre) === regions[node]) throw error;
    }
    this.onExtrapolated?.(coefficient, node);
    const point = pointOf(grid, node);
    const value = field.at(...point);
    if (coefficient !== "diffusion") return value;
    // Extrapolating log β keeps it positive.
    const gradient = new Float64Array(3);
    field.gradient(gradient, ...point);
    const rise = gradient.reduce((sum, slope, axis) => sum + slope * (centre[axis] - point[axis]), 0);
    return value * Math.exp(Math.max(-1, Math.min(1, rise / value)));
  }

  /** Sets out[cell] in each regular cell that has the element. */
  sample(coefficient: Coefficient, element: Element, out: Float64Array): void {
    this.#forRegular(coefficient, element, (first, step, values, from, to) => {
      for (let at = from; at < to; at++) out[first + step * at] = values[at];
    });
  }

  /** Adds the integral of the coefficient times each node's hat function to `out`, at the nodes on the box too. */
  integrate(coefficient: Coefficient, out: Float64Array): void {
    const { elements, offsets } = this.mesh;
    for (const element of elements) {
      const { share, corners } = element;
      this.#forRegular(coefficient, element, (first, step, values, from, to) => {
        for (const corner of corners) {
          const start = first + offsets[corner];
          for (let at = from; at < to; at++) out[start + step * at] += share * values[at];
        }
      });
    }
    this.#forIrregular(coefficient, (node, part) => (out[node] += part));
  }

  /** Reads the coefficient in the irregular elements, so that any extrapolation is told of. */
  probe(coefficient: Coefficient): void {
    this.#forIrregular(coefficient, () => {});
  }

  #field(coefficient: Coefficient, region: number): Field {
    return this.problem.regions[region].material[coefficient];
  }

  #forIrregular(coefficient: Coefficient, add: (node: number, part: number) => void): void {
    const { elements, offsets, irregularCells, grid, layout } = this.mesh;
    for (const cell of irregularCells) {
      const [i, j, k] = nodeIndices(grid, cell);
      for (const element of elements) {
        if (element.parity === (i + j + k + 1) % 2) continue;
        let [region, part] = [-1, 0];
        for (const corner of element.corners) {
          const node = cell + offsets[corner];
          if (layout.regions[node] !== region) part = element.share * this.at(coefficient, element, cell, node);
          region = layout.regions[node];
          add(node, part);
        }
      }
    }
  }

  /** Visits stretches of regular cells along x: values[at], for from ≤ at < to, belongs to cell first + step·at. */
  #forRegular(
    coefficient: Coefficient,
    element: Element,
    visit: (first: number, step: number, values: Float64Array, from: number, to: number) => void,
  ): void {
    const { grid, layout, isIrregular } = this.mesh;
    const { cells, strides, coordinates, spacing } = grid;
    const step = element.parity === undefined ? 1 : 2;
    const centres = coordinates[0].subarray(0, cells[0]).map((x) => x + element.centre[0] * spacing[0]);
    const lines = [0, 1].map((skip) => centres.filter((_, i) => i % step === skip));
    const values = new Float64Array(cells[0]);
    for (let k = 0; k < Math.max(1, cells[2]); k++) {
      for (let j = 0; j < cells[1]; j++) {
        const skip = ((element.parity ?? 0) + j + k) % step;
        const [first, xs] = [skip + j * strides[1] + k * strides[2], lines[skip]];
        const [, y, z] = this.mesh.centreOf(element, first);
        for (let from = 0, to = 1; from < xs.length; from = to++) {
          if (isIrregular[first + step * from]) continue;
          const region = layout.regions[first + step * from];
          while (to < xs.length && !isIrregular[first + step * to] && layout.regions[first + step * to] === region)
            to++;
          try {
            this.#field(coefficient, region).line(values, xs, from, to, y, z);
          } catch {
            // A cell can be regular and still have its centre in another region.
            for (let at = from; at < to; at++)
              values[at] = this.at(coefficient, element, first + step * at, first + step * at);
          }
          visit(first, step, values, from, to);
        }
      }
    }
  }
}
