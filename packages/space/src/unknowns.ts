import type { Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { kept } from "./kept.js";
import { conditionAt, type FaceCondition, type Run, scanNodes } from "./scan-nodes.js";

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
  readonly faceConditions: Map<number, FaceCondition[]>;
  /** The nodes with a Dirichlet value, and the side that gives it. */
  readonly dirichletSides: Map<number, number>;
  /** By grid line: its stretches in the domain, as (from, to, compact position) triples. */
  readonly #stretches: number[][];
  readonly #periodicAxes: number[];

  constructor(
    readonly problem: Problem,
    readonly layout: Layout,
  ) {
    const { grid } = layout;
    const scanned = kept({ problem, layout }, "nodes", () => scanNodes(problem, layout));
    const { runs, faceConditions, dirichletSides, stretches, inDomain } = scanned;
    this.faceConditions = faceConditions;
    this.dirichletSides = dirichletSides;
    this.#stretches = stretches;
    this.#periodicAxes = [0, 1, 2].filter((axis) => problem.periodic?.[axis]);
    this.compact = problem.domain !== undefined && inDomain < THIN_DOMAIN * grid.size;
    this.size = this.compact ? inDomain : grid.size;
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
    const stretches = this.#stretches[Math.floor(node / width)];
    let run = 0;
    while (stretches[run + 1] <= node % width) run += 3;
    return stretches[run + 2] + (node % width) - stretches[run];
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
    this.#stretches.forEach((stretches, line) => {
      for (let run = 0; run < stretches.length; run += 3) {
        const node = line * grid.nodes[0] + stretches[run];
        const position = this.compact ? stretches[run + 2] : node;
        values.set(vector.subarray(position, position + stretches[run + 1] - stretches[run]), node);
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
}
