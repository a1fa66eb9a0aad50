import type { Grid, Problem } from "@jumpgrid/core";
import { partsOf, sidesOf, type Part, type Sampler } from "../solid.js";

/** A simple shape, and the region whose shape it helps to bound: `regions.length` for the domain. */
export interface Wall extends Part {
  readonly owner: number;
}

/** What quadrature needs to know of a problem on a grid. */
export interface Setting {
  readonly grid: Grid;
  readonly walls: readonly Wall[];
  /** The index of what lies beyond the domain. */
  readonly beyond: number;
  /** For each axis, the distance below which two positions count as one. */
  readonly resolution: readonly number[];
  regionAt(point: readonly number[]): number;
}

/** A box that extends along `axes` alone, and the walls that may pass through it. */
export interface Patch {
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly axes: readonly number[];
  readonly walls: readonly Wall[];
}

/** In resolutions; unequal, so that no shifted edge stays in a diagonal plane. */
const SHIFTS = [3.7, 4.9, 6.1];

export function createSetting({ regions, domain }: Problem, grid: Grid): Setting {
  const shapes = regions.flatMap(({ shape }) => shape ?? []);
  const sides = shapes.map(sidesOf);
  const limit: Sampler | undefined = domain && sidesOf(domain);
  const walls = shapes.flatMap((shape, owner) => partsOf(shape).map((part) => ({ ...part, owner })));
  if (domain) walls.push(...partsOf(domain).map((part) => ({ ...part, owner: regions.length })));
  return {
    grid,
    walls,
    beyond: regions.length,
    resolution: grid.coordinates.map((ts) => 16 * Number.EPSILON * Math.max(-ts[0], ts[ts.length - 1])),
    regionAt(point) {
      if (limit && !(limit.at(point[0], point[1], point[2]) < 0)) return regions.length;
      let region = 0;
      while (region < sides.length && !(sides[region].at(point[0], point[1], point[2]) < 0)) region++;
      return region;
    },
  };
}

/**
 * A cell, with its faces moved by a few roundings: down, but into the box. So a surface that follows a grid plane
 * lies in just one cell, and one that follows the box lies in none.
 */
export function cellPatch({ grid, walls, resolution }: Setting, cell: readonly number[]): Patch {
  const plane = (axis: number, index: number): number =>
    axis < grid.dimension
      ? grid.coordinates[axis][index] + (index === 0 ? 1 : -1) * SHIFTS[axis] * resolution[axis]
      : 0;
  return {
    low: [0, 1, 2].map((axis) => plane(axis, cell[axis])),
    high: [0, 1, 2].map((axis) => plane(axis, cell[axis] + 1)),
    axes: [0, 1, 2].slice(0, grid.dimension),
    walls,
  };
}

/** The 2ᵈ halves, quarters or eighths of a patch. They are a little unequal, since walls like to lie midway. */
export function subdivide(patch: Patch): Patch[] {
  return Array.from({ length: 1 << patch.axes.length }, (_, corner) => {
    const [low, high] = [[...patch.low], [...patch.high]];
    patch.axes.forEach((axis, bit) => {
      const middle = low[axis] + (0.4871 + 0.0113 * axis) * (high[axis] - low[axis]);
      ((corner >> bit) & 1 ? low : high)[axis] = middle;
    });
    return { ...patch, low, high };
  });
}
