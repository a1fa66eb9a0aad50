import type { BoundaryCondition, Grid, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";

/** A Neumann or Robin condition at a node on one face of the box. */
export interface FaceCondition {
  readonly side: number;
  readonly condition: BoundaryCondition;
}

/** Consecutive unknowns on one grid line along x: the nodes (i, j, k) with from ≤ i < to. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly j: number;
  readonly k: number;
  /** The grid index of node (from, j, k), and its position in vectors. */
  readonly node: number;
  readonly position: number;
}

/** A domain that holds less than this share of the nodes is stored compactly. */
export const THIN_DOMAIN = 0.125;

/**
 * Which nodes are unknowns, and where they are in vectors. Every node of the domain is one, except Dirichlet nodes on
 * the box and the last layer along a periodic axis. A node's position is its grid index, unless the domain is thin:
 * then only the domain's nodes have positions. Vectors hold 0 at positions that are not unknowns, and a complex vector
 * holds all real parts and then all imaginary parts.
 */
export class Unknowns {
  readonly compact: boolean;
  /** Positions in a real vector. */
  readonly size: number;
  readonly count: number;
  readonly runs: readonly Run[];
  /** The unknowns on faces that are not periodic, by node. */
  readonly faceConditions = new Map<number, FaceCondition[]>();
  /** The nodes with a Dirichlet value, and the side that gives it. */
  readonly dirichletSides = new Map<number, number>();
  /** For a compact numbering: the domain's runs on each line, as (from, to, position) triples. */
  readonly #stored: number[][] = [];
  readonly #periodicAxes: number[];

  constructor(
    readonly problem: Problem,
    readonly layout: Layout,
  ) {
    const { grid, regions } = layout;
    const beyond = problem.regions.length;
    this.#periodicAxes = [0, 1, 2].filter((axis) => problem.periodic?.[axis]);
    const ends = grid.nodes.map((nodes, axis) => (problem.periodic?.[axis] ? nodes - 1 : nodes));
    const runs: Run[] = [];
    let stored = 0;
    for (let k = 0; k < ends[2]; k++) {
      for (let j = 0; j < ends[1]; j++) {
        const line = j + k * grid.nodes[1];
        const start = line * grid.nodes[0];
        for (let from = 0, to = 0; from < ends[0]; from = ++to) {
          while (to < ends[0] && regions[start + to] !== beyond) to++;
          if (to === from) continue;
          (this.#stored[line] ??= []).push(from, to, stored);
          this.#splitAtDirichletNodes({ from, to, j, k, node: start + from, position: stored }, runs);
          stored += to - from;
        }
      }
    }
    this.compact = problem.domain !== undefined && stored < THIN_DOMAIN * grid.size;
    this.size = this.compact ? stored : grid.size;
    this.runs = this.compact ? runs : runs.map((run) => ({ ...run, position: run.node }));
    this.count = runs.reduce((sum, { from, to }) => sum + to - from, 0);
  }

  /** The node that stands for this one: itself, unless it is in the last layer along a periodic axis. */
  original(node: number): number {
    const { strides, nodes, cells } = this.layout.grid;
    for (const axis of this.#periodicAxes) {
      if (Math.floor(node / strides[axis]) % nodes[axis] === cells[axis]) node -= cells[axis] * strides[axis];
    }
    return node;
  }

  /** The position of a node of the domain. */
  positionOf(node: number): number {
    if (this.#periodicAxes.length > 0) node = this.original(node);
    if (!this.compact) return node;
    const width = this.layout.grid.nodes[0];
    const stored = this.#stored[Math.floor(node / width)];
    let run = 0;
    while (stored[run + 1] <= node % width) run += 3;
    return stored[run + 2] + (node % width) - stored[run];
  }

  /** Sets `out` at the Dirichlet nodes to the values that a problem with the same conditions gives them. */
  dirichletValues(problem: Problem, out: Float64Array): void {
    for (const [node, side] of this.dirichletSides) {
      const { value, imaginary } = conditionAt(problem, this.layout, node, side);
      out[this.positionOf(node)] = value;
      if (problem.complex) out[this.size + this.positionOf(node)] = imaginary?.value ?? 0;
    }
  }

  /**
   * Values at all grid nodes from a real vector: periodic copies filled in, and NaN beyond the domain.
   *
   * @param dirichlet the values at the Dirichlet nodes, in the order of `dirichletSides`. Default: the vector's.
   */
  toGrid(vector: Float64Array, dirichlet?: Float64Array): Float64Array {
    const { grid } = this.layout;
    const values = new Float64Array(grid.size);
    if (this.problem.domain) values.fill(NaN);
    this.#stored.forEach((stored, line) => {
      for (let run = 0; run < stored.length; run += 3) {
        const node = line * grid.nodes[0] + stored[run];
        const position = this.compact ? stored[run + 2] : node;
        values.set(vector.subarray(position, position + stored[run + 1] - stored[run]), node);
      }
    });
    if (dirichlet) [...this.dirichletSides.keys()].forEach((node, index) => (values[node] = dirichlet[index]));
    for (const axis of this.#periodicAxes) {
      const [stride, period] = [grid.strides[axis], grid.cells[axis] * grid.strides[axis]];
      for (let start = 0; start < grid.size; start += period + stride) {
        values.copyWithin(start + period, start, start + stride);
      }
    }
    return values;
  }

  #splitAtDirichletNodes(run: Run, runs: Run[]): void {
    const { grid } = this.layout;
    const { j, k } = run;
    const inFace = this.#sidesAt(grid, 1, j, k).length > 0;
    let from = run.from;
    const close = (to: number): void => {
      const shift = from - run.from;
      if (to > from) runs.push({ from, to, j, k, node: run.node + shift, position: run.position + shift });
      from = to + 1;
    };
    for (let i = run.from; i < run.to; i = inFace ? i + 1 : Math.max(i + 1, run.to - 1)) {
      if (this.#recordConditions(run.node + i - run.from, this.#sidesAt(grid, i, j, k))) close(i);
    }
    close(run.to);
  }

  #sidesAt({ dimension, cells }: Grid, ...indices: number[]): number[] {
    const sides: number[] = [];
    for (let axis = 0; axis < dimension; axis++) {
      if (this.problem.periodic?.[axis] || indices[axis] % cells[axis] !== 0) continue;
      sides.push(2 * axis + indices[axis] / cells[axis]);
    }
    return sides;
  }

  /** Returns whether the node has a Dirichlet value. */
  #recordConditions(node: number, sides: readonly number[]): boolean {
    if (sides.length === 0) return false;
    const { boundaryTypes } = this.problem;
    if (sides.length === 1 && boundaryTypes.length === 1 && boundaryTypes[0] === "dirichlet") {
      this.dirichletSides.set(node, sides[0]);
      return true;
    }
    const faces = sides.map((side) => ({ side, condition: conditionAt(this.problem, this.layout, node, side) }));
    const [first] = faces
      .filter(({ condition }) => condition.type === "dirichlet")
      .sort((a, b) => a.condition.rank - b.condition.rank);
    if (first) this.dirichletSides.set(node, first.side);
    else this.faceConditions.set(node, faces);
    return first !== undefined;
  }
}

/** The condition that one face of the box sets at a node on it. */
export function conditionAt(
  problem: Problem,
  { grid, regions }: Layout,
  node: number,
  side: number,
): BoundaryCondition {
  const [xs, ys, zs] = grid.coordinates;
  const line = Math.floor(node / xs.length);
  const [x, y, z] = [xs[node % xs.length], ys[line % ys.length], zs[Math.floor(line / ys.length)]];
  const along = (axis: number): number => (side >> 1 === axis ? 2 * (side & 1) - 1 : 0);
  return problem.boundary(side, regions[node], x, y, z, along(0), along(1), along(2));
}
