import { type BoundaryCondition, type Grid, missingFeatures, type Problem, type Scheme } from "@jumpgrid/core";
import { type Layout, layOut, sidesOf } from "@jumpgrid/geometry";
import { cellWidths } from "@jumpgrid/relations";
import { gridOfLayers, type Layers, layerSize, range } from "./layers.js";

/** The condition on a face that a window cuts through the grid. It yields to any true one. */
const CUT: BoundaryCondition = { type: "dirichlet", rank: Number.MAX_SAFE_INTEGER, a: 1, b: 0, value: 0 };

/** The layers beyond a node on which its row may depend. */
export function haloOf(problem: Problem, grid: Grid, { name, order }: Scheme): number {
  if (name !== "finite-volume") return fitHalo(grid, order);
  const isNetwork =
    missingFeatures(name, ["domain", "neumann", "robin", "periodic", "resistance"], problem).length === 0;
  // Otherwise slopes along a surface are fitted over √cells / 2.
  return 4 + (isNetwork ? 0 : Math.ceil(Math.sqrt(Math.max(...grid.cells)) / 2));
}

/** The widest fit has a radius of order / 2 + 4.1 units, about the centre of a block of two nodes. */
export function fitHalo(grid: Grid, order: number): number {
  return Math.ceil((order / 2 + 4.1) / cellWidths(grid)[grid.dimension - 1]) + 1;
}

/**
 * Some layers of a grid and a halo round them, as a problem of its own. A scheme gives the inner layers the rows that
 * it would on the whole grid. Where the halo wraps round a periodic axis, the window holds both ends and skips the middle.
 */
export class Window {
  readonly grid: Grid;
  /** For each layer of the window, its number in the whole grid. */
  readonly layers: readonly number[];
  /** The nodes first ≤ node < end of the window are the inner ones. */
  readonly first: number;
  readonly end: number;
  /** The sides of the window that are not sides of the box. */
  readonly cuts: readonly number[];

  constructor(
    readonly whole: Grid,
    periodic: Problem["periodic"],
    readonly inner: Layers,
    halo: number,
  ) {
    const last = whole.dimension - 1;
    const cells = whole.cells[last];
    const [low, high] = [inner[0] - halo, inner[1] + halo];
    // Blocks of two layers share a fit, so layers come and go in pairs.
    const wanted = range([low - (low & 1), high + (high & 1)]);
    const wraps = periodic?.[last] === true && (low <= 1 || high >= cells - 1);
    const beyond = wraps
      ? [...range([0, Math.max(high - cells + 1, 2)]), ...range([cells + Math.min(low, -2), cells + 1])]
      : [];
    const pairs = new Set([...wanted, ...beyond].map((layer) => layer >> 1));
    this.layers = range([0, cells + 1]).filter((layer) => pairs.has(layer >> 1));
    this.grid = gridOfLayers(whole, this.layers);
    this.first = this.layers.indexOf(inner[0]) * layerSize(whole);
    this.end = this.first + (inner[1] - inner[0]) * layerSize(whole);
    this.cuts = [0, cells].flatMap((face, side) => (this.layers.includes(face) ? [] : [2 * last + side]));
  }

  /** The index in the whole grid of a node of the window. */
  wholeNode(node: number): number {
    const size = layerSize(this.whole);
    return this.layers[Math.floor(node / size)] * size + (node % size);
  }

  restrict(problem: Problem): Problem {
    if (this.cuts.length === 0) return problem;
    const last = problem.dimension - 1;
    const along = this.grid.coordinates[last];
    const periodic = problem.periodic?.with(last, false);
    return {
      ...problem,
      box: problem.box.with(last, [along[0], along[along.length - 1]]),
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
