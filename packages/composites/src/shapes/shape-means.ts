import { forEachSurfaceNode } from "@jumpgrid/analysis";
import { constantField, type Grid, nodeIndices, type Problem, type Solution } from "@jumpgrid/core";
import { complement, type Layout, layOut } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";
import { integrateFunction } from "@jumpgrid/space";
import type { CellMeans } from "../api.js";
import { conducts, fluxOf, principalDiffusions } from "../materials.js";

/** What is integrated: a function of the region and the point, and of the node if the point is one. */
type Density = (region: number, point: readonly number[], node?: number) => number;

/**
 * The means of a cell, from a corrector for each axis on its conducting part. The tensor is taken from the energy and
 * not from the flux, which in a stiff body would multiply the error of the gradient by the contrast.
 */
export async function shapeMeans(
  cell: Problem,
  layout: Layout,
  correctors: readonly Solution[],
  order: number,
): Promise<CellMeans> {
  const { problem, grid } = correctors[0];
  const volume = cell.box.reduce((product, [low, high]) => product * (high - low), 1);
  const gradients = gradientsOf(correctors);
  const tensor = correctors.map(() => correctors.map(() => 0));
  for (let a = 0; a < grid.dimension; a++) {
    for (let b = 0; b <= a; b++) {
      const { integral } = integrate(problem, layout, order, (region, point, node) => {
        const all = gradients(region, point, node);
        return dot(all[b], fluxOf(problem.regions[region].material, all[a], point));
      });
      tensor[a][b] = tensor[b][a] = integral / volume;
    }
  }

  let contacts = 0;
  const resistanceOf = (inside: number, outside: number): ReturnType<Problem["jump"]>["resistance"] =>
    inside < outside && outside < problem.regions.length ? problem.jump(inside, outside).resistance : undefined;
  if (problem.regions.some((_, inside) => problem.regions.some((_, outside) => resistanceOf(inside, outside)))) {
    await forEachSurfaceNode(correctors[0], order, ({ inside, outside, point, normal, weight }) => {
      const resistance = resistanceOf(inside, outside)?.(point[0], point[1], point[2], normal[0], normal[1], normal[2]);
      if (!resistance) return;
      const currents = gradients(inside, point.slice(0, grid.dimension)).map((gradient) =>
        dot(fluxOf(problem.regions[inside].material, gradient, point), normal),
      );
      const share = (weight * resistance) / volume;
      contacts += share;
      tensor.forEach((row, a) => row.forEach((_, b) => (row[b] += share * currents[a] * currents[b])));
    });
  }
  const means = await materialMeans(cell, grid, order, volume);
  return { ...means, tensor, resistivity: means.resistivity + contacts };
}

/** ∇uₐ for each axis a. Every entry of the tensor asks for the same points, and each costs a fit, so they are kept. */
function gradientsOf(correctors: readonly Solution[]): (...where: Parameters<Density>) => number[][] {
  const nodal = correctors.map((chi) => chi.gradients());
  const known = new Map<string, number[][]>();
  return (region, point, node) => {
    if (node !== undefined) return nodal.map((chi, a) => chi.map((slopes, axis) => slopes[node] + Number(axis === a)));
    const key = `${region} ${point.join()}`;
    const found =
      known.get(key) ??
      correctors.map((chi, a) => chi.at(point, region).gradient.map((slope, axis) => slope + Number(axis === a)));
    known.set(key, found);
    return found;
  };
}

async function materialMeans(
  cell: Problem,
  grid: Grid,
  order: number,
  volume: number,
): Promise<Omit<CellMeans, "tensor">> {
  const nothing = { ...cell.regions[0].material, diffusion: constantField(0), diffusionMatrix: undefined };
  const beyond = cell.domain ? [{ name: "beyond", shape: complement(cell.domain), material: nothing }] : [];
  // Without the seams, which would give the nodes of a high face to the regions of the low one.
  const filled = { ...cell, regions: [...beyond, ...cell.regions], domain: undefined, periodic: undefined };
  const layout = await layOut(filled, grid);
  const materials = filled.regions.map(({ material }) => material);
  const principal = materials.map(principalDiffusions);
  const mean = (read: (extremes: readonly number[]) => number): ReturnType<typeof integrate> =>
    integrate(filled, layout, order, (region, [x, y = 0, z = 0]) =>
      conducts(materials[region]) ? read(principal[region](x, y, z)) / volume : 0,
    );
  const { integral: diffusion, volumes } = mean(([, largest]) => largest);
  return {
    fractions: volumes.slice(beyond.length).map((part) => part / volume),
    diffusion,
    resistivity: mean(([least]) => 1 / least).integral,
    insulating: volumes.reduce((sum, part, region) => sum + (conducts(materials[region]) ? 0 : part / volume), 0),
  };
}

function integrate(
  problem: Problem,
  layout: Layout,
  order: number,
  density: Density,
): { integral: number; volumes: number[] } {
  const { grid, regions } = layout;
  const inDomain = (region: number): boolean => region < problem.regions.length;
  const values = new Float64Array(grid.size).map((_, node) => {
    const indices = nodeIndices(grid, node);
    const point = problem.box.map((_, axis) => grid.coordinates[axis][indices[axis]]);
    return inDomain(regions[node]) ? density(regions[node], point, node) : 0;
  });
  const at = (point: readonly number[], region: number): number => (inDomain(region) ? density(region, point) : 0);
  const { integrals, volumes } = integrateFunction(problem, layout, { values, at }, order);
  return { integral: integrals.reduce((sum, part) => sum + part), volumes };
}
