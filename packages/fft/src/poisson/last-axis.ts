import type { Workspace } from "@jumpgrid/kernels";
import { linkTransformSteps, type Range, transformLineKernels } from "@jumpgrid/kernels/internal";
import { createBlock } from "../block.js";
import { Program } from "../plan/program.js";
import { planTransform } from "../plan/real.js";
import type { Axis } from "./axis.js";

/** Pivots that a strip of tridiagonal solves may keep, so that they and the strip stay in the second cache. */
const STRIP_VALUES = 2 ** 15;
const NARROWEST_STRIP = 64;

/** Solves (λₗ + shift − d²/dx²)·u = factor·f in place, on a range of the adjacent lines l that begin at `start`. */
export type LineSolver = (values: Float64Array, start: number, shift: number, lines: Range) => void;

export interface Lines {
  readonly axis: Axis;
  /** λₗ for each line. */
  readonly eigenvalues: Float64Array;
  readonly factor: number;
}

/** Transforms, divides and transforms back while the block is in the cache. */
export function solveByTransforms(workspace: Workspace, { axis, eigenvalues, factor }: Lines): LineSolver {
  const program = new Program();
  const forward = planTransform(program, axis.forward, program.take(axis.count));
  const backward = planTransform(program, axis.backward, forward.output.rows);
  const block = createBlock(workspace, program.height, eigenvalues.length);
  const kernels = transformLineKernels(workspace);
  const gain = factor / (axis.period * axis.cells);
  const factors = forward.output.factors.map((sign, k) => gain * sign * backward.input.factors[k]);
  const gather = kernels.gather(block, forward.input);
  const divide = kernels.divide(block, { rows: forward.output.rows, factors }, axis.eigenvalues);
  const scatter = kernels.scatter(block, backward.output);
  const [analyse, synthesise] = [forward, backward].map(({ steps }) => linkTransformSteps(workspace, block, steps));
  const stored = padded(workspace, eigenvalues);
  return (values, start, shift, [first, end]) => {
    for (let line = first; line < end; line += block.lines) {
      const count = Math.min(block.lines, end - line);
      gather(values, start + line, axis.stride, 1, count);
      analyse(count);
      divide(stored, line, shift, count);
      synthesise(count);
      scatter(values, start + line, axis.stride, 1, count);
    }
  };
}

/** Elimination without pivoting, for second-order differences on an axis that is not periodic, and λₗ + shift ≥ 0. */
export function solveByElimination(workspace: Workspace, { axis, eigenvalues, factor }: Lines): LineSolver {
  const { count: length, stride: along, spacing, freeEnds } = axis;
  const mostLines = stripWidth(length, eigenvalues.length);
  const eliminate = transformLineKernels(workspace).eliminate({ length, along, spacing, freeEnds, factor, mostLines });
  const stored = padded(workspace, eigenvalues);
  return (values, start, shift, [first, end]) => {
    for (let line = first; line < end; line += mostLines) {
      eliminate(values, start + line, stored, line, shift, Math.min(mostLines, end - line));
    }
  };
}

function stripWidth(length: number, lines: number): number {
  return Math.min(lines, Math.max(NARROWEST_STRIP, 8 * Math.floor(STRIP_VALUES / 8 / length)));
}

/** The kernels read lines in pairs. */
function padded(workspace: Workspace, eigenvalues: Float64Array): Float64Array {
  const stored = workspace.vector(eigenvalues.length + 1).fill(eigenvalues[0]);
  stored.set(eigenvalues);
  return stored;
}
