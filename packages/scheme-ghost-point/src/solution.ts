import { nodeIndices, type Problem, regionAt, type Sample, type Solution, type Triple } from "@jumpgrid/core";
import { reconstruct, withGradients } from "@jumpgrid/relations";
import { timesDiffusion } from "./diffusion.js";
import { Interpolant } from "./interpolant.js";
import { inCells, isInBox, offsetsWithin, triple } from "./lattice.js";
import type { Numbering } from "./numbering.js";

const NEIGHBOURS = offsetsWithin(3, 1);

/** The solution from real and ghost values. Where the paper's formulas lack nodes, `reconstruct` stands in. */
export function solutionOf(problem: Problem, numbering: Numbering, u: Float64Array): Solution {
  const { grid, real, nodes } = numbering;
  const values = new Float64Array(grid.size);
  for (let node = 0; node < grid.size; node++) values[node] = real[node] < 0 ? NaN : u[real[node]];
  const fitted = reconstruct(problem, nodes.layout, values, 2);
  const interpolant = new Interpolant(numbering);

  const interpolate = (point: readonly number[], side?: number | string): Sample | undefined => {
    const position = inCells(grid, point);
    if (point.length !== grid.dimension || !isInBox(grid, position)) return undefined;
    const place = triple((axis) => point[axis] ?? 0);
    const region =
      typeof side === "string"
        ? problem.regions.findIndex(({ name }) => name === side)
        : (side ?? regionAt(problem, ...place));
    if (problem.regions[region] === undefined) return undefined;
    const node = triple((axis) => Math.round(position[axis]));
    const stencil = interpolant.central(region, node, position, towardsValues(numbering, region, node));
    if (stencil === undefined || stencil === "linear") return undefined;
    const gradient = triple((axis) => interpolant.combine(interpolant.slopes[axis], u));
    return {
      region,
      value: interpolant.combine(interpolant.values, u),
      gradient: gradient.slice(0, grid.dimension),
      // A little beyond its region the solution extends smoothly, but the diffusion need not be defined.
      get flux() {
        return timesDiffusion(problem.regions[region].material, place, gradient).slice(0, grid.dimension);
      },
    };
  };
  return {
    ...withGradients(fitted, () => centralGradients(numbering, u, fitted)),
    at: (point, side) => interpolate(point, side) ?? fitted.at(point, side),
  };
}

/** Roughly the normal into a region: the sum of the offsets from a node at which the region has values. */
function towardsValues(numbering: Numbering, region: number, [i, j, k]: Triple): Triple {
  const present = NEIGHBOURS.filter(([x, y, z]) => numbering.find(region, i + x, j + y, k + z) >= 0);
  return triple((axis) => present.reduce((sum, offset) => sum + offset[axis], 0));
}

/** Central differences that use ghost values (Section 7). The box's Dirichlet nodes have no ghosts, and look inwards. */
function centralGradients(numbering: Numbering, u: Float64Array, fitted: Solution): Float64Array[] {
  const { grid, spans, nodes, regions } = numbering;
  return grid.spacing.slice(0, grid.dimension).map((h, axis) => {
    const slopes = new Float64Array(grid.size).fill(NaN);
    for (const { region, from, to, j, k } of spans) {
      const line = j * grid.strides[1] + k * grid.strides[2];
      for (let i = from; i < to; i++) {
        const ahead = u[numbering.beside(region, i, j, k, axis, 1)];
        slopes[line + i] = (ahead - u[numbering.beside(region, i, j, k, axis, -1)]) / (2 * h);
      }
    }
    for (const node of nodes.dirichletSides.keys()) {
      const slope = differenceAt(numbering, u, regions[node], nodeIndices(grid, node), axis);
      slopes[node] = slope === undefined ? fitted.gradients()[axis][node] : slope / h;
    }
    return slopes;
  });
}

/** The slope, for each cell, of the parabola through the most central three values on a line. */
function differenceAt(
  numbering: Numbering,
  u: Float64Array,
  region: number,
  at: Triple,
  axis: number,
): number | undefined {
  for (const middle of [0, 1, -1]) {
    const line = [-1, 0, 1].map((step) => numbering.beside(region, ...at, axis, middle + step));
    if (line.includes(-1)) continue;
    const [low, centre, high] = line.map((unknown) => u[unknown]);
    return (high - low) / 2 - middle * (low - 2 * centre + high);
  }
  return undefined;
}
