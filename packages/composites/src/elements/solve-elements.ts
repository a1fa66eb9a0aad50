import { homogeneous } from "@jumpgrid/analysis";
import { constantField, type Grid, type Problem, withMaterials } from "@jumpgrid/core";
import { createCutter } from "@jumpgrid/geometry";
import { cg } from "@jumpgrid/krylov";
import { cutCell, DEFAULT_MAX_UNKNOWNS, solvePeriodicCell, type Space } from "@jumpgrid/scheme-cut-cell";
import type { CellMeans, CellOptions, Homogenized } from "../api.js";
import { summarize } from "../cell.js";
import { conducts, principalDiffusions } from "../materials.js";
import { conductingPart } from "../shapes/conducting-part.js";

/** Solves with `cut-cell`: on the grid, or on trees that grow from it until the tensor has the accuracy asked for. */
export async function solveElements(cell: Problem, grid: Grid, options: CellOptions): Promise<Homogenized> {
  const { accuracy, maxUnknowns = DEFAULT_MAX_UNKNOWNS, solver = cg } = options;
  const plain = { velocity: undefined, reaction: constantField(0) };
  const problem: Problem = {
    ...withMaterials(homogeneous(conductingPart(cell)), () => plain),
    boundary: () => ({ type: "neumann", rank: 0, a: 0, b: 1, value: 0 }),
  };
  const goal = accuracy === undefined ? undefined : { accuracy, maxUnknowns };
  const { order } = cutCell(options.order);
  const { tensor, space, ...report } = await solvePeriodicCell(problem, { ...options, order, grid, goal, solver });
  const means = { tensor, ...conductingMeans(space), ...(await fractionsOf(cell, grid)) };
  return { ...summarize(cell, [means]), ...report };
}

function conductingMeans({
  mesh: { problem, rules },
  elements,
  faces,
}: Space): Pick<CellMeans, "diffusion" | "resistivity"> {
  const principal = problem.regions.map(({ material }) => principalDiffusions(material));
  let [diffusion, resistivity] = [0, 0];
  for (const { parts, region } of elements) {
    const { points, weights } = rules.volume(parts);
    weights.forEach((weight, p) => {
      const [least, largest] = principal[region](points[3 * p], points[3 * p + 1], points[3 * p + 2]);
      diffusion += weight * largest;
      resistivity += weight / least;
    });
  }
  for (const { inside, outside, contact } of faces) {
    const resistance =
      outside && inside.region < outside.region && problem.jump(inside.region, outside.region).resistance;
    if (!resistance) continue;
    const { points, normals, weights } = rules.face(contact);
    weights.forEach((weight, p) => {
      const at = 3 * p;
      resistivity +=
        weight * resistance(points[at], points[at + 1], points[at + 2], normals[at], normals[at + 1], normals[at + 2]);
    });
  }
  return { diffusion: diffusion / volumeOf(problem), resistivity: resistivity / volumeOf(problem) };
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
