import { InputError, type SparseMatrix } from "@jumpgrid/core";
import { diffusionAlong } from "@jumpgrid/space";
import type { CellMeans } from "../api.js";
import { conducts, isAligned, principalDiffusions } from "../materials.js";
import { forEachCell, type PixelSlab } from "./pixel-slab.js";

/**
 * A resistor through each face between two cells: half of each cell and their contact, in series. Link 2·axis of a
 * cell leads back along that axis, and link 2·axis + 1 forwards. The values are conductances per volume of a cell.
 */
export class PixelNetwork implements SparseMatrix {
  readonly size: number;
  readonly rowStarts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  /** The sum of resistance/spacing over the forward faces of the slab's own cells. */
  #contacts = 0;

  constructor(readonly slab: PixelSlab) {
    if (!slab.problem.regions.every(({ material }) => isAligned(material))) {
      throw new InputError("finite-volume takes only diagonal matrices in a periodic cell; try local-fit", {
        key: "method",
      });
    }
    const links = 2 * slab.grid.dimension;
    this.size = slab.regions.length;
    this.rowStarts = new Int32Array(this.size + 1).map((_, cell) => links * cell);
    this.columns = new Int32Array(links * this.size);
    this.values = new Float64Array(links * this.size);
    for (let axis = 0; axis < slab.grid.dimension; axis++) this.#link(axis);
  }

  /** Sets the right side of the periodic χ for which x[axis] + χ balances the currents at every cell. */
  drive(axis: number, out: Float64Array): void {
    const { rowStarts, values } = this;
    const spacing = this.slab.grid.spacing[axis];
    for (let cell = 0; cell < this.size; cell++) {
      const back = rowStarts[cell] + 2 * axis;
      out[cell] = spacing * (values[back + 1] - values[back]);
    }
  }

  /** Σ conductance·Δuₐ·Δu_b over the forward links of the slab's own cells, for uₐ = x[a] + χₐ. */
  energy(a: number, chiA: Float64Array, b: number, chiB: Float64Array): number {
    const { rowStarts, columns, values } = this;
    const { grid, first, end } = this.slab;
    let sum = 0;
    for (let axis = 0; axis < grid.dimension; axis++) {
      const [riseA, riseB] = [a, b].map((own) => (own === axis ? grid.spacing[axis] : 0));
      for (let cell = first; cell < end; cell++) {
        const link = rowStarts[cell] + 2 * axis + 1;
        const next = columns[link];
        sum += values[link] * (chiA[next] - chiA[cell] + riseA) * (chiB[next] - chiB[cell] + riseB);
      }
    }
    return sum;
  }

  /** The slab's share of the cell's means, given χ for each axis. */
  means(correctors: readonly Float64Array[]): CellMeans {
    const { problem, grid, regions, first, end } = this.slab;
    const total = grid.cells.reduce((product, count) => product * (count || 1), 1);
    const principal = problem.regions.map(({ material }) =>
      conducts(material) ? principalDiffusions(material) : undefined,
    );
    const counts = new Float64Array(problem.regions.length + 1);
    let [diffusion, resistivity, insulating] = [0, this.#contacts, 0];
    forEachCell(this.slab, (cell, _, center) => {
      if (cell < first || cell >= end) return;
      counts[regions[cell]]++;
      const extremes = principal[regions[cell]]?.(center[0], center[1], center[2]);
      if (extremes) {
        resistivity += 1 / extremes[0];
        diffusion += extremes[1];
      } else insulating++;
    });
    return {
      tensor: correctors.map((chiA, a) => correctors.map((chiB, b) => this.energy(a, chiA, b, chiB) / total)),
      fractions: problem.regions.map((_, region) => counts[region] / total),
      diffusion: diffusion / total,
      resistivity: resistivity / total,
      insulating: insulating / total,
    };
  }

  #link(axis: number): void {
    const { rowStarts, columns, values, slab } = this;
    const { problem, grid, centers, regions, first, end } = slab;
    const [spacing, along] = [grid.spacing[axis], centers[axis]];
    const stride = centers.slice(0, axis).reduce((product, { length }) => product * length, 1);
    const fields = problem.regions.map(({ material }) => diffusionAlong(material, axis));
    const halfCell = (region: number, at: Float64Array): number =>
      region < fields.length
        ? spacing / 2 / (fields[region].constant ?? fields[region].at(at[0], at[1], at[2]))
        : Infinity;
    const point = new Float64Array(3);
    forEachCell(slab, (cell, indices, center) => {
      const index = (indices[axis] + 1) % along.length;
      const next = cell + (index - indices[axis]) * stride;
      for (let other = 0; other < 3; other++) point[other] = other === axis ? along[index] : center[other];
      let resistance = halfCell(regions[cell], center) + halfCell(regions[next], point);
      if (regions[cell] !== regions[next] && resistance < Infinity) {
        point[axis] = center[axis] + spacing / 2;
        const contact = this.#contact(regions[cell], regions[next], point, axis);
        resistance += contact;
        if (cell >= first && cell < end) this.#contacts += contact / spacing;
      }
      const [forwards, back] = [rowStarts[cell] + 2 * axis + 1, rowStarts[next] + 2 * axis];
      columns[forwards] = next;
      columns[back] = cell;
      values[forwards] = values[back] = 1 / (resistance * spacing);
    });
  }

  /** A face stands for the share |n| of its area, so that the steps of a curved surface add up to its true area. */
  #contact(before: number, after: number, at: Float64Array, axis: number): number {
    const { problem, grid } = this.slab;
    const inside = Math.min(before, after);
    const { resistance } = problem.jump(inside, Math.max(before, after));
    if (!resistance) return 0;
    const [shape, normal] = [problem.regions[inside].shape!, new Float64Array(3)];
    const onSeam = at[axis] > problem.box[axis][1] - grid.spacing[axis] / 4;
    if (!shape.pixels && !onSeam) shape.level.gradient(normal, at[0], at[1], at[2]);
    if (!(Math.abs(normal[axis]) > 0)) normal.fill(0)[axis] = Math.sign(after - before);
    const length = Math.hypot(...normal);
    const [nx, ny, nz] = normal.map((component) => component / length);
    return (resistance(at[0], at[1], at[2], nx, ny, nz) * length) / Math.abs(normal[axis]);
  }
}
