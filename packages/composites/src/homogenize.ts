import { createGrid, type Problem, unknownChoice } from "@jumpgrid/core";
import type { CellOptions, Homogenized } from "./api.js";
import { checkCell } from "./cell.js";
import { pixelsOf, solvePixels } from "./pixels/solve-pixels.js";
import { solveShapes } from "./shapes/solve-shapes.js";

const METHODS = ["local-fit", "finite-volume"];

/**
 * The effective diffusion of a problem's box, taken as one cell of a periodic material. Only the shapes, diffusions and
 * contact resistances count. A region whose diffusion is 0, and whatever is beyond the domain, does not conduct.
 */
export async function homogenize(problem: Problem, options: CellOptions): Promise<Homogenized> {
  const warnings = checkCell(problem);
  const grid = createGrid(problem.box, options.cells);
  const { method = pixelsOf(problem) ? "finite-volume" : "local-fit" } = options;
  if (!METHODS.includes(method)) throw unknownChoice("method", method, METHODS, "method");
  const result = await (method === "finite-volume" ? solvePixels : solveShapes)(problem, grid, options);
  return { ...result, warnings: [...warnings, ...result.warnings] };
}
