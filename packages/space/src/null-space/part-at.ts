import type { Solution } from "@jumpgrid/core";
import { directions } from "@jumpgrid/core/internal";

/** The singular part of the nearest node in the domain, or −1. */
export function singularPartAt({ floating, grid, regions, problem }: Solution, point: readonly number[]): number {
  if (!floating) return -1;
  const position = point.map((t, axis) => (t - grid.coordinates[axis][0]) / grid.spacing[axis]);
  const nearest = position.map(Math.round);
  const nodeOf = (indices: readonly number[]): number =>
    indices.reduce(
      (node, index, axis) => node + Math.min(Math.max(index, 0), grid.cells[axis]) * grid.strides[axis],
      0,
    );
  const isInDomain = (indices: readonly number[]): boolean => regions[nodeOf(indices)] < problem.regions.length;
  if (isInDomain(nearest)) return floating[nodeOf(nearest)];
  const distance = (indices: readonly number[]): number =>
    Math.hypot(...indices.map((index, axis) => index - position[axis]));
  const around = directions(grid.dimension)
    .map((direction) => direction.map((step, axis) => nearest[axis] + step))
    .filter(isInDomain)
    .sort((a, b) => distance(a) - distance(b));
  return around.length > 0 ? floating[nodeOf(around[0])] : -1;
}
