import { type Grid, InputError, placeOf } from "@jumpgrid/core";

/** Refuses anything but one finite number for each node. */
export function checkNodal(grid: Grid, values: ArrayLike<number>, name: string): void {
  if (values.length !== grid.size) {
    throw new InputError(`${name} needs a value for each of the ${grid.size} nodes, not ${values.length}`);
  }
  for (let node = 0; node < grid.size; node++) {
    if (!Number.isFinite(values[node])) throw new InputError(`${name} is not finite at ${placeOf(grid, node)}`);
  }
}
