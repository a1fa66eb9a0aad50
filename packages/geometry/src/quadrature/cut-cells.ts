import { type Grid, nodeIndices, type Problem } from "@jumpgrid/core";
import type { Layout } from "../api.js";
import type { CutCell, Cutter } from "../cut/api.js";
import { createCutter } from "../cut/cutter.js";

/** No more cells than this are kept, so that a fine 3D grid cannot fill the memory. The others are cut on each use. */
const MOST_KEPT = 2 ** 15;

/** The range of the relative error in curved walls. */
const [TIGHTEST, LOOSEST] = [1e-11, 1e-6];

const known = new WeakMap<Layout, Map<number, CutCells>>();

/**
 * The cut cells of a layout, shared by all who ask for the same. In 3D digits are costly, so for rules of a given degree
 * the walls are followed only to about the error of such a rule, cells^−(degree + 1).
 */
export function cutCells(problem: Problem, layout: Layout, degree = Infinity): CutCells {
  const { cells, dimension } = layout.grid;
  const ruleError = Math.max(2, ...cells) ** -(degree + 1);
  const tolerance = dimension < 3 ? TIGHTEST : Math.min(Math.max(ruleError, TIGHTEST), LOOSEST);
  const byTolerance = known.get(layout) ?? new Map<number, CutCells>();
  const found = byTolerance.get(tolerance) ?? new CutCells(problem, layout, tolerance);
  known.set(layout, byTolerance.set(tolerance, found));
  return found;
}

/** The cells of a grid as the surfaces that its lines meet divide them. Each cell goes by its lowest node. */
export class CutCells {
  readonly cutter: Cutter;
  /** The cells with a cut edge, and those of their neighbours that a surface enters through a face alone. */
  readonly nodes = new Set<number>();
  readonly #kept = new Map<number, CutCell>();

  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
    tolerance: number,
  ) {
    this.cutter = createCutter(problem, { tolerance });
    this.#addCrossed();
    this.#addEntered();
  }

  /** Any cell of the grid, cut or not. */
  at(node: number): CutCell {
    const kept = this.#kept.get(node);
    if (kept) return kept;
    const { grid } = this.layout;
    const indices = nodeIndices(grid, node).slice(0, grid.dimension);
    const box = indices.map(
      (index, axis) => [grid.coordinates[axis][index], grid.coordinates[axis][index + 1]] as const,
    );
    const cell = this.cutter.cut(box);
    if (this.#kept.size < MOST_KEPT) this.#kept.set(node, cell);
    return cell;
  }

  /** The length, area or volume of each region. */
  volumes(): number[] {
    const { grid, regions } = this.layout;
    const { cells, strides, spacing } = grid;
    const counts = new Float64Array(this.problem.regions.length + 1);
    for (let k = 0; k < Math.max(cells[2], 1); k++) {
      for (let j = 0; j < Math.max(cells[1], 1); j++) {
        for (let i = 0; i < cells[0]; i++) counts[regions[i + j * strides[1] + k * strides[2]]]++;
      }
    }
    const volumes = this.problem.regions.map(() => 0);
    for (const node of this.nodes) {
      counts[regions[node]]--;
      for (const { region, volume } of this.at(node).pieces) volumes[region] += volume;
    }
    return volumes.map((volume, region) => volume + counts[region] * spacing[0] * spacing[1] * spacing[2]);
  }

  #addCrossed(): void {
    const { grid, crossings } = this.layout;
    for (const [node, list] of crossings) {
      const indices = nodeIndices(grid, node);
      for (const { axis } of list) {
        for (let corner = 0; corner < 1 << grid.dimension; corner++) {
          if ((corner >> axis) & 1) continue;
          const cell = cellNode(
            grid,
            indices.map((index, other) => index - ((corner >> other) & 1)),
          );
          if (cell >= 0) this.nodes.add(cell);
        }
      }
    }
  }

  #addEntered(): void {
    const { grid, regions } = this.layout;
    const seen = new Set(this.nodes);
    // A set's iterator also reaches what is added meanwhile.
    for (const node of this.nodes) {
      const indices = nodeIndices(grid, node);
      for (let side = 0; side < 2 * grid.dimension; side++) {
        const neighbour = cellNode(grid, indices.with(side >> 1, indices[side >> 1] + (side & 1 ? 1 : -1)));
        if (neighbour < 0 || seen.has(neighbour)) continue;
        seen.add(neighbour);
        const { isWhole, pieces } = this.at(neighbour);
        const region = pieces.at(0)?.region ?? this.problem.regions.length;
        if (!isWhole || region !== regions[neighbour]) this.nodes.add(neighbour);
        else this.#kept.delete(neighbour);
      }
    }
  }
}

/** The lowest node of cell (i, j, k), or −1 if the grid has no such cell. */
export function cellNode({ cells, strides }: Grid, indices: readonly number[]): number {
  const exists = indices.every((index, axis) => index >= 0 && index < Math.max(cells[axis], 1));
  return exists ? indices[0] + indices[1] * strides[1] + indices[2] * strides[2] : -1;
}
