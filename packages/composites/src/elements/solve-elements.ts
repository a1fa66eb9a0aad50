import { constantField, type Grid, homogeneous, type Problem, warned, withMaterials } from "@jumpgrid/core";
import { createCutter } from "@jumpgrid/geometry";
import type { Job } from "@jumpgrid/solve";
import type { CellMeans, Homogenized } from "../api.js";
import { summarize } from "../cell.js";
import { conducts, principalDiffusions } from "../materials.js";
import { conductingPart } from "../shapes/conducting-part.js";

/** Solves with a scheme that refines: on the grid, or on a mesh that grows from it until the tensor meets the goal. */
export async function solveElements(cell: Problem, job: Omit<Job, "sampling">): Promise<Homogenized> {
  const plain = { velocity: undefined, reaction: constantField(0) };
  const problem: Problem = {
    ...withMaterials(homogeneous(conductingPart(cell)), () => plain),
    boundary: () => ({ type: "neumann", rank: 0, a: 0, b: 1, value: 0 }),
  };
  const { tensor, integrate, integrateInterfaces, ...report } = await job.scheme.adaptive!.periodicCell(problem, job);
  const principal = problem.regions.map(({ material }) => principalDiffusions(material));
  const diffusion = integrate((region, x, y, z) => principal[region](x, y, z)[1]);
  const resistivity =
    integrate((region, x, y, z) => 1 / principal[region](x, y, z)[0]) +
    integrateInterfaces((inside, outside) => problem.jump(inside, outside).resistance);
  const volume = volumeOf(cell);
  const means = { tensor, diffusion: diffusion / volume, resistivity: resistivity / volume };
  const figures = summarize(cell, [{ ...means, ...(await fractionsOf(cell, job.grid)) }]);
  return { ...figures, ...report, ...warned(report.notices) };
}

/** From the cell itself, since its insulators have no elements. */
async function fractionsOf(cell: Problem, grid: Grid): Promise<Pick<CellMeans, "fractions" | "insulating">> {
  const fractions = cell.regions.map(() => 0);
  for (const { pieces } of await createCutter(cell).cutGrid(grid)) {
    for (const { region, volume } of pieces) fractions[region] += volume / volumeOf(cell);
  }
  const isConducting = (region: number): boolean => conducts(cell.regions[region].material);
  const conducting = fractions.reduce((sum, fraction, region) => sum + (isConducting(region) ? fraction : 0), 0);
  const mayInsulate =
    cell.domain !== undefined || fractions.some((fraction, region) => fraction > 0 && !isConducting(region));
  return { fractions, insulating: mayInsulate ? Math.max(1 - conducting, 0) : 0 };
}

function volumeOf({ box }: Problem): number {
  return box.reduce((product, [low, high]) => product * (high - low), 1);
}
