import type { Grid } from "@jumpgrid/core";
import { lineStencils } from "@jumpgrid/linalg";
import { lineStarts } from "../augmented/lines.js";
import type { Windows } from "../augmented/windows.js";
import { nodesBefore, ORDER } from "./operator.js";

const SLOPES = lineStencils(ORDER + 1, 1);

/** ∇u by the five-point differences, which take fictitious values where they reach across a cut. */
export function correctedGradients(
  grid: Grid,
  { lines, firsts, entries }: Windows,
  values: Float64Array,
  fictitious: Float64Array,
): Float64Array[] {
  const gradients = Array.from({ length: grid.dimension }, (_, axis) => plainSlopes(grid, axis, values));
  let window = 0;
  for (const { axis, node, cuts } of lines) {
    const [stride, last] = [grid.strides[axis], grid.cells[axis]];
    for (const [number, cut] of cuts.entries()) {
      for (const side of [0, 1]) {
        // The nodes between this cut and the next whose stencils may reach it.
        const from = side ? cut.index + 1 : Math.max(cut.index + 1 - ORDER, (cuts[number - 1]?.index ?? -1) + 1);
        const to = side ? Math.min(cut.index + ORDER, cuts[number + 1]?.index ?? last) : cut.index;
        for (let j = 0; j <= ORDER; j++) {
          const [index, entry] = [firsts[window] + j, entries[window * (ORDER + 1) + j]];
          if (entry >= 0 || index > cut.index === (side === 1)) continue;
          const change = (fictitious[~entry] - values[node + index * stride]) / grid.spacing[axis];
          for (let row = from; row <= to; row++) {
            const { first, weights } = SLOPES[nodesBefore(row, last)];
            gradients[axis][node + row * stride] += (weights[index - row - first] ?? 0) * change;
          }
        }
        window++;
      }
    }
  }
  return gradients;
}

function plainSlopes(grid: Grid, axis: number, values: Float64Array): Float64Array {
  const [stride, last] = [grid.strides[axis], grid.cells[axis]];
  const slopes = new Float64Array(grid.size);
  const starts = lineStarts(grid, axis);
  for (let index = 0; index <= last; index++) {
    const { first, weights } = SLOPES[nodesBefore(index, last)];
    for (const start of starts) {
      let sum = 0;
      for (let k = 0; k <= ORDER; k++) sum += weights[k] * values[start + (index + first + k) * stride];
      slopes[start + index * stride] = sum / grid.spacing[axis];
    }
  }
  return slopes;
}
