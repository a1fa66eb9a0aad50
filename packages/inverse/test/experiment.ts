import { createGrid, type Problem, type Raster } from "@jumpgrid/core";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { iimFast } from "@jumpgrid/scheme-iim";
import { closestPoint, layOut } from "@jumpgrid/geometry";

export const SPHERE = { ball: { center: [0, 0, 0], radius: 0.3 } };
export const ELLIPSOID = { levelSet: "x^2 + 3*y^2 + z^2 - 0.09" };
export const GUESS = { ball: { center: [0, 0, 0], radius: 0.4 } };

/** The paper's experiment: a unit flux into the box, and u = 0 on the cavity. */
export function experiment(cavity: unknown, changes: object = {}) {
  return compileProblem({
    box: [
      [-1, 1],
      [-1, 1],
      [-1, 1],
    ],
    domain: { complement: cavity },
    boundary: [
      { side: "domain", type: "dirichlet", value: 0 },
      { type: "neumann", value: 1 },
    ],
    ...changes,
  } as ProblemSpec);
}

export async function measure(problem: Problem, cells: number): Promise<Raster> {
  const grid = createGrid(problem.box, cells);
  const discrete = await iimFast().discretize(problem, grid);
  const { x } = await discrete.system.solver!(discrete.system, { tolerance: discrete.tolerance });
  return { shape: grid.nodes, values: discrete.solution(x).values };
}

/** Adds seeded, uniform noise of up to `share` of the largest value. */
export function withNoise({ shape, values }: Raster, share: number, seed: number): Raster {
  const largest = Float64Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  const random = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  return { shape, values: Float64Array.from(values, (value) => value + share * largest * (2 * random() - 1)) };
}

/** The Hausdorff distance between the boundaries of two domains, in cells. */
export async function cellsApart(a: Problem, b: Problem, cells: number): Promise<number> {
  const grid = createGrid(a.box, cells);
  let most = 0;
  for (const [from, to] of [
    [a, b],
    [b, a],
  ]) {
    for (const { x, y, z } of [...(await layOut(from, grid)).crossings.values()].flat()) {
      const foot = closestPoint(to.domain!, [x, y, z], { dimension: 3, reach: 5 * grid.spacing[0] });
      most = Math.max(most, Math.abs(foot?.distance ?? Infinity));
    }
  }
  return most / grid.spacing[0];
}

/** Data that have one value everywhere. */
export const constant = (value: number, nodes = 17) => ({
  shape: [nodes, nodes, nodes],
  values: new Float64Array(nodes ** 3).fill(value),
});
