import type { BoundaryCondition, Grid, Problem } from "@jumpgrid/core";
import { type Layout, layOut, sidesOf } from "@jumpgrid/geometry";
import { gridOfLayers, type Layers, range } from "./layers.js";

/** The condition on a face that a window cuts through the grid. It yields to any true one. */
const CUT: BoundaryCondition = { type: "dirichlet", rank: Number.MAX_SAFE_INTEGER, a: 1, b: 0, value: 0 };

/** The layers that a reach along each axis spans. Windows never cut across the first of several axes. */
export function haloOf(reach: readonly number[]): number {
  return Math.max(...reach.slice(Math.min(reach.length - 1, 1)));
}

/** The layers across one axis that lie within a halo of the inner ones, ascending. */
function withHalo([from, to]: Layers, halo: number, cells: number, periodic = false): number[] {
  const [low, high] = [from - halo, to + halo];
  const wraps = periodic && (low <= 1 || high >= cells - 1);
  const ends = wraps
    ? [...range([0, Math.max(high - cells + 1, 2)]), ...range([cells + Math.min(low, -2), cells + 1])]
    : [];
  // Blocks of two layers share a fit, so layers come and go in pairs.
  const pairs = new Set([...range([low, high]), ...ends].map((layer) => layer >> 1));
  return range([0, cells + 1]).filter((layer) => pairs.has(layer >> 1));
}

/**
 * Some layers of a grid and a halo round them, as a problem of its own. A scheme gives the inner nodes the rows that
 * it would on the whole grid. Where the halo wraps round a periodic axis, the window holds both ends and skips the middle.
 */
export class Window {
  readonly grid: Grid;
  /** For each of three axes, the inner layers, and the number in the whole grid of each layer of the window. */
  readonly inner: readonly Layers[];
  readonly layers: readonly (readonly number[])[];
  /** The sides of the window that are not sides of the box. */
  readonly cuts: readonly number[];

  /** @param trailing the inner layers across the last axis, or across the last two */
  constructor(
    readonly whole: Grid,
    periodic: Problem["periodic"],
    trailing: readonly Layers[],
    halo: number,
  ) {
    const { cells, nodes, dimension } = whole;
    this.inner = nodes.map((count, axis) => trailing[axis - dimension + trailing.length] ?? [0, count]);
    this.layers = this.inner.map((own, axis) => withHalo(own, halo, cells[axis], periodic?.[axis]));
    this.grid = this.layers.reduce(gridOfLayers, whole);
    this.cuts = range([0, 2 * dimension]).filter(
      (side) => !this.layers[side >> 1].includes((side & 1) * cells[side >> 1]),
    );
  }

  /** The index in the whole grid of a node of the window. */
  wholeNode(node: number): number {
    const [[is, js, ks], [, width, area]] = [this.layers, this.whole.strides];
    const line = Math.floor(node / is.length);
    return is[node % is.length] + width * js[line % js.length] + area * ks[Math.floor(line / js.length)];
  }

  /** The inner nodes, as stretches first ≤ node < end that are unbroken in the whole grid too. */
  innerStretches(): [first: number, end: number][] {
    const [[i0, i1], [j0, j1], along] = this.inner.map(([from, to], axis): Layers => {
      const first = this.layers[axis].indexOf(from);
      return [first, first + to - from];
    });
    const [, width, area] = this.grid.strides;
    return range(along).map((k) => [i0 + width * j0 + area * k, i1 + width * (j1 - 1) + area * k]);
  }

  restrict(problem: Problem): Problem {
    if (this.cuts.length === 0) return problem;
    const isCut = (axis: number): boolean => this.cuts.some((side) => side >> 1 === axis);
    const periodic = problem.periodic?.map((flag, axis) => flag && !isCut(axis));
    return {
      ...problem,
      box: problem.box.map((_, axis) => [this.grid.coordinates[axis][0], this.grid.coordinates[axis].at(-1)!]),
      periodic: periodic?.includes(true) ? periodic : undefined,
      boundaryTypes: [...new Set([...problem.boundaryTypes, CUT.type])],
      boundary: (side, ...where) => (this.cuts.includes(side) ? CUT : problem.boundary(side, ...where)),
    };
  }

  /** Whether any node is in the problem's domain. */
  meets({ domain }: Problem): boolean {
    if (!domain) return true;
    const [xs, ys, zs] = this.grid.coordinates;
    const levels = new Float64Array(xs.length);
    const meetsLine = (y: number, z: number): boolean => {
      sidesOf(domain).line(levels, xs, 0, xs.length, y, z);
      return levels.some((level) => level < 0);
    };
    return zs.some((z) => ys.some((y) => meetsLine(y, z)));
  }

  /** @param problem one that `restrict` has returned */
  async layOut(problem: Problem): Promise<Layout> {
    const { grid } = this;
    if (this.meets(problem)) return layOut(problem, grid);
    const regions = new Uint8Array(grid.size).fill(problem.regions.length);
    return { grid, regions, cuts: new Uint8Array(grid.size), crossings: new Map() };
  }
}
