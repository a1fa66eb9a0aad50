import { createGrid, InputError, type Problem, unknownChoice } from "@jumpgrid/core";
import type { CellOptions, Homogenized } from "./api.js";
import { checkCell } from "./cell.js";
import { solveElements } from "./elements/solve-elements.js";
import { pixelsOf, solvePixels } from "./pixels/solve-pixels.js";
import { solveShapes } from "./shapes/solve-shapes.js";

const SOLVES = { "local-fit": solveShapes, "finite-volume": solvePixels, "cut-cell": solveElements };

/**
 * The effective diffusion of a problem's box, taken as one cell of a periodic material. Only the shapes, diffusions and
 * contact resistances count. A region whose diffusion is 0, and whatever is beyond the domain, does not conduct.
 */
export async function homogenize(problem: Problem, options: CellOptions): Promise<Homogenized> {
  const warnings = checkCell(problem);
  const grid = createGrid(problem.box, options.cells);
  const { method = pixelsOf(problem) ? "finite-volume" : "local-fit" } = options;
  if (!Object.hasOwn(SOLVES, method)) throw unknownChoice("method", method, Object.keys(SOLVES), "method");
  if (options.accuracy !== undefined && method !== "cut-cell") {
    throw new InputError(`only cut-cell refines a cell, and the method is ${method}`, { key: "accuracy" });
  }
  const result = await SOLVES[method](problem, grid, options);
  return { ...result, warnings: [...warnings, ...result.warnings] };
}
