import { type Grid, once, type Problem, type Triple } from "@jumpgrid/core";
import { findNullSpace, type NullSpace, type Unknowns } from "@jumpgrid/space";
import type { Ghost } from "./ghosts.js";
import { nodeAt } from "./lattice.js";

/** Nodes (i, j, k), from ≤ i < to, of one region; their unknowns follow on from `first`. */
export interface Span {
  readonly region: number;
  readonly from: number;
  readonly to: number;
  readonly j: number;
  readonly k: number;
  readonly first: number;
}

/**
 * Each region has its own grid function, on its real nodes and its ghosts. Their values are numbered in the order of
 * relaxation (Section 4.1.3): ghosts, the box's Dirichlet nodes, and then the other nodes, region by region.
 */
export class Numbering {
  readonly problem: Problem;
  readonly grid: Grid;
  readonly regions: Uint8Array;
  /** By node, the unknown that holds its real value; −1 beyond the domain. */
  readonly real: Int32Array;
  /** The first unknown whose equation is the differential one. */
  readonly firstInterior: number;
  readonly spans: readonly Span[];
  readonly size: number;
  readonly #ghostsByRegion: Map<number, number>[];

  constructor(
    readonly nodes: Unknowns,
    readonly ghosts: readonly Ghost[],
  ) {
    const { grid, regions } = nodes.layout;
    this.problem = nodes.problem;
    this.grid = grid;
    this.regions = regions;
    this.#ghostsByRegion = nodes.problem.regions.map(() => new Map<number, number>());
    ghosts.forEach(({ region, at }, unknown) => this.#ghostsByRegion[region].set(this.#key(...at), unknown));

    this.real = new Int32Array(grid.size).fill(-1);
    let count = ghosts.length;
    for (const node of nodes.dirichletSides.keys()) this.real[node] = count++;
    this.firstInterior = count;
    const spans: Omit<Span, "first">[] = [];
    for (const { node, j, k, ...run } of nodes.runs) {
      const line = node - run.from;
      for (let from = run.from, to = from; from < run.to; from = to) {
        while (to < run.to && regions[line + to] === regions[line + from]) to++;
        spans.push({ region: regions[line + from], from, to, j, k });
      }
    }
    this.spans = spans
      .sort((a, b) => a.region - b.region)
      .map(({ region, from, to, j, k }) => {
        const [first, line] = [count, j * grid.strides[1] + k * grid.strides[2]];
        for (let i = from; i < to; i++) this.real[line + i] = count++;
        return { region, from, to, j, k, first };
      });
    this.size = count;
  }

  /** The unknown that holds a region's value at a node, real or ghost; −1 if it has none there. */
  find(region: number, i: number, j: number, k: number): number {
    const { nodes } = this.grid;
    if (i >= 0 && j >= 0 && k >= 0 && i < nodes[0] && j < nodes[1] && k < nodes[2]) {
      const node = i + nodes[0] * (j + nodes[1] * k);
      if (this.regions[node] === region) return this.real[node];
    } else if (i < -1 || j < -1 || k < -1 || i > nodes[0] || j > nodes[1] || k > nodes[2]) return -1;
    return this.#ghostsByRegion[region].get(this.#key(i, j, k)) ?? -1;
  }

  at(region: number, at: Triple): number {
    return this.find(region, at[0], at[1], at[2]);
  }

  /** Like `find`, for the node that is some steps along an axis from (i, j, k). */
  beside(region: number, i: number, j: number, k: number, axis: number, steps: number): number {
    return this.find(region, axis === 0 ? i + steps : i, axis === 1 ? j + steps : j, axis === 2 ? k + steps : k);
  }

  /** The constants that the problem leaves free, if any. A ghost goes with the real node next to it. */
  nullSpace(): NullSpace | undefined {
    const { grid, real, size } = this;
    const nodes = once(() => {
      const byUnknown = new Int32Array(size);
      this.ghosts.forEach(({ inner }, ghost) => (byUnknown[ghost] = nodeAt(grid, inner)));
      for (let node = 0; node < grid.size; node++) if (real[node] >= 0) byUnknown[real[node]] = node;
      return byUnknown;
    });
    return findNullSpace(this.nodes, { size, nodeOf: (unknown) => nodes()[unknown], entryOf: (node) => real[node] });
  }

  /** The right side of the scaled rows for source ≡ 1 and no other data. */
  unitSource(): Float64Array {
    return new Float64Array(this.size).fill(1, this.firstInterior);
  }

  #key(i: number, j: number, k: number): number {
    const { nodes } = this.grid;
    return i + 1 + (nodes[0] + 2) * (j + 1 + (nodes[1] + 2) * (k + 1));
  }
}
