import type { Grid } from "@jumpgrid/core";
import fivePointBytes from "./generated/five-point.js";
import type { Workspace } from "./workspace.js";

/**
 * Rows with five nodes along each axis, at the inner nodes of a 2D or 3D grid of at least four cells each way:
 * Σ (second[k] + drift[i]·slope[k])·x[i + k − before] + reaction[i]·x[i]. Two nodes come before i, but one beside a
 * low face and three beside a high one.
 */
export interface FivePointOperator {
  readonly grid: Grid;
  readonly drifts: readonly Float64Array[];
  readonly reaction: Float64Array;
  weights(axis: number, before: number): { readonly second: readonly number[]; readonly slope: readonly number[] };
}

export interface FivePointKernels {
  /** One Gauss-Seidel sweep in the order of the nodes. */
  relax(b: Float64Array, x: Float64Array): void;
  /** Sets r = b − A·x at the inner nodes. */
  residual(b: Float64Array, x: Float64Array, r: Float64Array): void;
}

const STENCIL_ENTRIES = 13;

/** The smoother and the residual of the operator. Its arrays, and all vectors, come from the workspace. */
export function fivePointKernels(workspace: Workspace, operator: FivePointOperator): FivePointKernels {
  const { grid, drifts, reaction } = operator;
  const { visitNodes } = workspace.link<{ visitNodes: (...args: number[]) => void }>(fivePointBytes);
  const stencils = workspace.vector(3 * drifts.length * STENCIL_ENTRIES);
  const pointers = workspace.integers(drifts.length);
  drifts.forEach((drift, axis) => {
    pointers[axis] = workspace.address(drift);
    for (const before of [1, 2, 3]) {
      const stencil = stencils.subarray((3 * axis + before - 1) * STENCIL_ENTRIES);
      const { second, slope } = operator.weights(axis, before);
      new Int32Array(stencil.buffer, stencil.byteOffset, 5).set(
        second.map((_, k) => 8 * (k - before) * grid.strides[axis]),
      );
      stencil.set([...second, ...slope], 3);
    }
  });
  const line = workspace.vector(2 * grid.nodes[0] + 4);
  const fixed = [...grid.cells, ...[stencils, pointers, reaction, line].map((array) => workspace.address(array))];
  return {
    relax: (b, x) => visitNodes(...fixed, workspace.address(b), workspace.address(x), 0),
    residual: (b, x, r) => visitNodes(...fixed, workspace.address(b), workspace.address(x), workspace.address(r)),
  };
}
