import { createGrid, pixelsOf, type Problem, unknownChoice, warned } from "@jumpgrid/core";
import { solveSystem } from "@jumpgrid/krylov";
import { cutCell } from "@jumpgrid/scheme-cut-cell";
import { localFit } from "@jumpgrid/scheme-local-fit";
import type { CellOptions, Homogenized } from "./api.js";
import { checkCell } from "./cell.js";
import { solveElements } from "./elements/solve-elements.js";
import { CELL_METHODS, namesPixels } from "./methods.js";
import { solvePixels } from "./pixels/solve-pixels.js";
import { solveShapes } from "./shapes/solve-shapes.js";

/**
 * The effective diffusion of a problem's box, taken as one cell of a periodic material, on one grid. Only the shapes,
 * diffusions and contact resistances count. A region whose diffusion is 0, and whatever is beyond the domain, does not
 * conduct.
 */
export async function homogenize(problem: Problem, options: CellOptions): Promise<Homogenized> {
  const ignored = checkCell(problem);
  const result = await solveCell(problem, options);
  return { ...result, ...warned([...ignored, ...result.notices]) };
}

function solveCell(problem: Problem, options: CellOptions): Promise<Homogenized> {
  const { method = pixelsOf(problem) ? "pixels" : "local-fit", order, solver = solveSystem } = options;
  const grid = createGrid(problem.box, options.cells);
  if (namesPixels(method)) return solvePixels(problem, grid, options);
  if (method === "local-fit") return solveShapes(problem, { ...options, scheme: localFit(order), grid, solver });
  if (method === "cut-cell") return solveElements(problem, { ...options, scheme: cutCell(order), grid, solver });
  throw unknownChoice("method", method, CELL_METHODS, "method");
}
