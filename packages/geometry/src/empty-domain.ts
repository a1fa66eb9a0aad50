import { createGrid, InputError, type Grid, type Shape } from "@jumpgrid/core";
import { slabsOf } from "./slabs.js";
import { sidesOf } from "./solid.js";

/** The finest grid that is tried has about this many nodes. */
const MOST_NODES = 1 << 24;

/** The error for a domain that holds no node. It names the first doubling of the grid that has one, or else `enough`. */
export function emptyDomainError(domain: Shape, grid: Grid, enough?: readonly number[]): InputError {
  const box = grid.coordinates.slice(0, grid.dimension).map((ts) => [ts[0], ts[ts.length - 1]] as const);
  let cells = grid.cells.slice(0, grid.dimension);
  const fault = `it holds no node of the grid of ${cells.join(" × ")} cells`;
  const advise = (counts: readonly number[]): InputError =>
    new InputError(`${fault}; use ${counts.join(" × ")} cells, or a smaller box`, { key: "domain" });
  while (cells.reduce((nodes, count) => nodes * 2 * count, 1) <= MOST_NODES) {
    cells = cells.map((count) => 2 * count);
    for (const { values } of slabsOf(sidesOf(domain), createGrid(box, cells))) {
      if (values.some((value) => value < 0)) return advise(cells);
    }
  }
  if (enough) return advise(enough);
  return new InputError(
    `${fault}, nor of any doubling up to ${cells.join(" × ")}; check that it lies in the box, or use a smaller box`,
    { key: "domain" },
  );
}
