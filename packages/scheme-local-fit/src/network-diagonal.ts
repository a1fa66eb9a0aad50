import type { ConductanceNetwork } from "@jumpgrid/core";

/** The diagonal entry at a node off the box, with the reaction taken as positive so that it cannot cancel. */
export function diagonalOf({ grid, conductances, reaction }: ConductanceNetwork, node: number): number {
  let sum = reaction ? Math.abs(reaction[node]) : 0;
  for (let axis = 0; axis < conductances.length; axis++) {
    sum += conductances[axis][node] + conductances[axis][node - grid.strides[axis]];
  }
  return sum;
}
