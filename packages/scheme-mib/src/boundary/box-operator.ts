import { type Grid, InputError, nodeIndices, type Problem, type SparseMatrix } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { assembleSparse } from "@jumpgrid/linalg";
import { BoxClosure } from "@jumpgrid/relations";
import { sampleUnknowns, Unknowns } from "@jumpgrid/space";
import { AxisDifference, endNode, type LineEnds } from "./axis-difference.js";
import { Coefficient } from "./coefficient.js";
import type { Stencil } from "./stencils.js";

/** The differences of a scheme, and the reach of its conditions along each axis of a grid. */
export interface Differences {
  readonly order: number;
  readonly first: Stencil;
  readonly second: Stencil;
  readonly L: number;
  /** Whether L may be lowered to fit a coarse axis. */
  readonly mayShorten: boolean;
}

/** A node of a face, where a grid line ends. */
export interface FaceNode {
  readonly node: number;
  readonly side: number;
}

/**
 * −β·Δu + (v − ∇β)·∇u + c·u by central differences with MIB ghosts. Vectors hold a value for each node, and face data
 * one for each of `faces`; imaginary parts follow the real ones.
 */
export class BoxOperator {
  readonly layout: Layout;
  readonly unknowns: Unknowns;
  readonly closure: BoxClosure;
  readonly faces: FaceNode[] = [];
  readonly parts: number;
  readonly diffusion: Coefficient;
  readonly reaction: Coefficient;
  readonly drifts: Coefficient[];
  /** 1 at the nodes that are not unknowns. */
  readonly isFixed: Uint8Array;
  /** The axes that have too few cells for L. */
  readonly shortened: number[] = [];
  readonly #fixed: number[] = [];
  readonly #ends: (LineEnds | undefined)[];
  readonly #second: AxisDifference[];
  readonly #first: AxisDifference[] = [];
  readonly #work: Float64Array;

  constructor(
    readonly problem: Problem,
    readonly grid: Grid,
    readonly differences: Differences,
  ) {
    const { size } = grid;
    const layout = { grid, regions: new Uint8Array(size), cuts: new Uint8Array(size), crossings: new Map() };
    const { diffusion, reaction, velocity } = problem.regions[0].material;
    this.layout = layout;
    this.parts = problem.complex ? 2 : 1;
    this.unknowns = new Unknowns(problem, layout);
    this.closure = new BoxClosure(problem, layout, differences.second.weights.length, differences.L);
    this.#ends = problem.box.map((_, axis) => (problem.periodic?.[axis] ? undefined : this.#closeAxis(axis)));
    this.#second = this.#ends.map((ends, axis) => new AxisDifference(grid, axis, differences.second, ends));
    this.diffusion = Coefficient.of(layout, diffusion);
    this.reaction = Coefficient.of(layout, reaction);
    this.drifts = problem.box.map((_, axis) => Coefficient.drift(layout, diffusion, velocity?.[axis], axis));
    this.#work = this.vector();
    this.isFixed = new Uint8Array(size).fill(1);
    for (const { from, to, node } of this.unknowns.runs) this.isFixed.fill(0, node, node + to - from);
    for (let i = 0; i < this.#work.length; i++) if (this.isFixed[i % size]) this.#fixed.push(i);
  }

  /** Whether the operator is a Kronecker sum of one matrix for each axis. */
  get isSeparable(): boolean {
    const coefficients = [this.diffusion, this.reaction, ...this.drifts];
    return coefficients.every(({ isConstant }) => isConstant) && this.#second.every(({ isUniform }) => isUniform);
  }

  vector(): Float64Array {
    return new Float64Array(this.parts * this.grid.size);
  }

  faceVector(): Float64Array {
    return new Float64Array(this.parts * this.faces.length);
  }

  /** The first derivative along an axis. */
  slope(axis: number): AxisDifference {
    return (this.#first[axis] ??= new AxisDifference(this.grid, axis, this.differences.first, this.#ends[axis]));
  }

  /** Sets `out` to the operator's value at the unknowns, and to 0 elsewhere. */
  apply(u: Float64Array, data: Float64Array, out: Float64Array): void {
    const work = this.#work.fill(0);
    for (const second of this.#second) second.add(u, data, work);
    this.diffusion.addProduct(-1, work, out.fill(0));
    this.reaction.addProduct(1, u, out);
    for (let axis = 0; axis < this.drifts.length; axis++) {
      if (this.drifts[axis].isZero) continue;
      this.slope(axis).add(u, data, work.fill(0));
      this.drifts[axis].addProduct(1, work, out);
    }
    for (const i of this.#fixed) out[i] = 0;
  }

  /** Writes the data of the faces' conditions, in a problem with this operator. */
  sampleFaces(problem: Problem, out: Float64Array): void {
    const { faces } = this;
    for (let i = 0; i < faces.length; i++) {
      const datum = this.closure.datum(faces[i].node, faces[i].side, problem);
      out[i] = datum.re;
      if (this.parts > 1) out[faces.length + i] = datum.im;
    }
  }

  /** Writes a problem's source at the unknowns. */
  sampleSource(problem: Problem, out: Float64Array): void {
    const { source } = problem.regions[0].material;
    sampleUnknowns(this.unknowns, [source], out);
    if (this.parts > 1) sampleUnknowns(this.unknowns, [source.imaginary], out.subarray(this.grid.size));
  }

  /** Lists the weights that the terms along one axis give to a node's line, by index along it. */
  weightsAlong(axis: number, node: number, visit: (index: number, real: number, imaginary: number) => void): void {
    const [stride, length] = [this.grid.strides[axis], this.grid.nodes[axis]];
    const line = (node % stride) + Math.floor(node / stride / length) * stride;
    const add = (difference: AxisDifference, sign: number, [a, b]: number[]): void =>
      difference.weightsAt(line, Math.floor(node / stride) % length, (index, p, q) =>
        visit(index, sign * (a * p - b * q), sign * (a * q + b * p)),
      );
    add(this.#second[axis], -1, this.diffusion.at(node));
    if (!this.drifts[axis].isZero) add(this.slope(axis), 1, this.drifts[axis].at(node));
  }

  /** The operator on the unknowns; any other node has a row of the identity. */
  matrix(): SparseMatrix {
    const { size, strides, dimension } = this.grid;
    return assembleSparse(this.parts * size, (row, add) => {
      const node = row % size;
      if (this.isFixed[node]) return add(row, 1);
      const addComplex = (column: number, real: number, imaginary: number): void => {
        if (this.isFixed[column]) return;
        add(row - node + column, real);
        if (imaginary !== 0) add(row < size ? size + column : column, row < size ? -imaginary : imaginary);
      };
      addComplex(node, ...this.reaction.at(node));
      const indices = nodeIndices(this.grid, node);
      for (let axis = 0; axis < dimension; axis++) {
        this.weightsAlong(axis, node, (index, p, q) =>
          addComplex(node + (index - indices[axis]) * strides[axis], p, q),
        );
      }
    });
  }

  #closeAxis(axis: number): LineEnds {
    const { grid, faces, closure } = this;
    const { L, mayShorten } = this.differences;
    const [cells, lines, firstDatum] = [grid.cells[axis], grid.size / grid.nodes[axis], faces.length];
    const needed = mayShorten ? closure.ghosts : Math.max(closure.ghosts, L);
    if (cells < needed) {
      const advice = needed > closure.ghosts ? "lower L" : "narrow the stencil";
      const reason = `mib-boundary needs at least ${needed} cells along ${"xyz"[axis]}, not ${cells}; use more, or ${advice}`;
      throw new InputError(reason, { key: "cells" });
    }
    if (cells < L) this.shortened.push(axis);
    for (let end = 0; end < 2 * lines; end++) {
      faces.push({ node: endNode(grid, axis, end), side: 2 * axis + Number(end >= lines) });
    }
    const conditions = faces.slice(firstDatum).map(({ node, side }) => closure.terms(node, side));
    return { conditions, firstDatum, L: Math.min(L, cells) };
  }
}
