import { isOnBox, type ConductanceNetwork, type Grid, type Problem } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { forEachInnerLine } from "@jumpgrid/relations";

/**
 * Moves the jumps on one cut edge to the right side of its two nodes.
 *
 * Along the edge the flux β·∂u/∂x is constant between crossings, and at each it steps by n·[β ∂u/∂n], with n the
 * normal's component along the edge. A value jump then acts as a battery in series with the edge. A flux jump is a
 * current drawn at the crossing, which each node supplies in proportion to the resistance on the far side.
 * The jump of the tangential flux is left out, which keeps the matrix symmetric and costs one order of accuracy
 * (Liu, Fedkiw and Kang's boundary condition capturing method).
 */
export function addJumps(
  problem: Problem,
  grid: Grid,
  crossings: readonly Crossing[],
  resistances: readonly number[],
  rightSide: Float64Array,
): void {
  const sum = (parts: readonly number[]): number => parts.reduce((total, part) => total + part, 0);
  for (const [index, { node, axis, x, y, z, nx, ny, nz, before, after }] of crossings.entries()) {
    const jump = problem.jump(Math.min(before, after), Math.max(before, after));
    const direction = before < after ? 1 : -1;
    const valueStep = direction * jump.value(x, y, z, nx, ny, nz);
    const fluxStep = direction * [nx, ny, nz][axis] * jump.flux(x, y, z, nx, ny, nz);
    const behind = sum(resistances.slice(0, index + 1));
    const ahead = sum(resistances.slice(index + 1));
    const conductance = 1 / (grid.spacing[axis] * (behind + ahead));
    rightSide[node] -= conductance * (valueStep + ahead * fluxStep);
    rightSide[node + grid.strides[axis]] += conductance * (valueStep - behind * fluxStep);
  }
}

/** Adds what the box's values send along the edges that reach them. `boxValues` is 0 off the box. */
export function addBoxValues(
  { grid, conductances }: ConductanceNetwork,
  boxValues: Float64Array,
  rightSide: Float64Array,
): void {
  for (const [axis, conductance] of conductances.entries()) {
    const stride = grid.strides[axis];
    forEachInnerLine(grid, (start) => {
      for (let node = start + 1; node < start + grid.cells[0]; node++) {
        rightSide[node] +=
          conductance[node - stride] * boxValues[node - stride] + conductance[node] * boxValues[node + stride];
      }
    });
  }
}

/** Sets a vector to 0 at the nodes on the box. */
export function clearBox(grid: Grid, vector: Float64Array): void {
  const [width, height] = grid.nodes;
  for (let line = 0; line * width < grid.size; line++) {
    const start = line * width;
    if (isOnBox(grid, 1, line % height, Math.floor(line / height))) vector.fill(0, start, start + width);
    else vector[start] = vector[start + width - 1] = 0;
  }
}
