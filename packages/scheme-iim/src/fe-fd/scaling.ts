import { createGrid, InputError, type Problem } from "@jumpgrid/core";
import { type Layout, layOut } from "@jumpgrid/geometry";
import type { Diagonal } from "./linear-elements.js";

/** Options for `solve` that put `fe-fd` in scaled coordinates. */
export interface FeFdScaling {
  readonly cells: readonly [number, number];
  readonly options: { readonly diagonal: Diagonal };
}

/**
 * The scaling (45) and (46), which makes the diagonal entries of the diffusion matrix alike at the interface. Square
 * cells in the scaled coordinates are cells with h_y/h_x = √(A₂₂/A₁₁) in the problem's own, and a negative factor swaps
 * their diagonals, so the problem itself needs no restating. The grid has about `cells`² cells in all.
 */
export async function feFdScaling(problem: Problem, cells: number): Promise<FeFdScaling> {
  if (problem.dimension !== 2) throw new InputError(`fe-fd does not take ${problem.dimension}D problems`);
  return scalingOn(problem, await layOut(problem, createGrid(problem.box, cells)));
}

/** One scaling must suit both sides, so it takes the geometric mean over them, or over the box if there is no interface. */
export function scalingOn({ regions, box }: Problem, { grid, crossings, regions: sides }: Layout): FeFdScaling {
  const [width, height] = box.map(([low, high]) => high - low);
  const places = [...crossings.values()]
    .flat()
    .flatMap(({ x, y, before, after }) => [before, after].map((region) => ({ x, y, region })));
  if (places.length === 0) places.push({ x: box[0][0] + width / 2, y: box[1][0] + height / 2, region: sides[0] });
  let [stretch, shear] = [0, 0];
  for (const { x, y, region } of places) {
    const matrix = regions[region].material.diffusionMatrix?.map((row) => row.map((entry) => entry.at(x, y, 0)));
    if (!matrix) continue;
    const [alongX, alongY] = [Math.sqrt(matrix[0][0]), Math.sqrt(matrix[1][1])];
    stretch += Math.log(alongY / alongX) / places.length;
    shear += matrix[0][1] / alongX / alongY;
  }
  const mean = Math.sqrt(grid.cells[0] * grid.cells[1]);
  const factor = Math.sqrt((Math.exp(stretch) * width) / height);
  const count = (cells: number): number => Math.max(2, Math.round(cells));
  return {
    cells: [count(mean * factor), count(mean / factor)],
    options: { diagonal: shear > 0 ? "rising" : "falling" },
  };
}
