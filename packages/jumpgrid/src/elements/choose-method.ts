import type { CompiledProblem } from "@jumpgrid/core";
import { cutCell } from "@jumpgrid/scheme-cut-cell";
import type { SolveOptions } from "../api.js";
import { defaultCells, pixelsOf } from "../default-cells.js";
import { fitsMemory } from "../memory.js";
import { chooseScheme } from "../methods.js";
import { findRoughness } from "../roughness/find-roughness.js";
import { hasIntricateShape, hasKinkedLevelSet } from "./costly-shapes.js";
import { fitsBudget } from "./plan-refinement.js";

export interface Choice {
  /** The options, with the method filled in if it is `cut-cell`. */
  readonly options: SolveOptions;
  /** Why, if the method was left to be chosen. */
  readonly reason?: string;
  /** Present if a uniform grid is kept although it will not resolve the solution. */
  readonly warning?: string;
}

/** The solvers that serve `cut-cell` as well as they serve `local-fit`. */
const SOLVERS = ["auto", "direct", "gmres", "bicgstab"];

/** Why `cut-cell` cannot be chosen although neither a method nor a grid is named; undefined if it can. */
export function barToCutCell(source: CompiledProblem, options: SolveOptions): string | undefined {
  const { order, solver = "auto", nonlinear } = options;
  if (order !== undefined && !cutCell.orders.includes(order)) return `cut-cell has no order ${order}`;
  if (!SOLVERS.includes(solver)) return `the solver ${solver} is made for a uniform grid`;
  if (source.convectiveFlux || nonlinear) return "cut-cell does not refine for a nonlinear iteration";
  if (hasIntricateShape(source.problem)) return "the surface of a molecule or of samples in 3D is too costly to cut";
  if (!fitsBudget(source.problem, options)) return "the first grid of cut-cell would be too large";
  return undefined;
}

/** With neither a method nor a grid named: `cut-cell` if a uniform grid would not resolve the solution. */
export async function chooseMethod(source: CompiledProblem, options: SolveOptions): Promise<Choice> {
  if (options.method !== undefined || options.cells !== undefined) return { options };
  const { problem } = source;
  const uniform = chooseScheme(source, options);
  const bar = barToCutCell(source, options);
  if (bar) return { options, reason: bar };
  const roughness = pixelsOf(problem)
    ? "pixels have corners"
    : await findRoughness(source, () =>
        defaultCells(problem, (cells) => fitsMemory(uniform, problem, cells, options.memoryLimit)),
      );
  if (roughness && hasKinkedLevelSet(problem)) {
    const warning =
      `${roughness}, so a uniform grid may be far off. cut-cell would be too slow, since a level set has a kink: ` +
      "state the shape as a union or an intersection of smooth ones";
    return { options, reason: "cut-cell cannot follow the kink of a level set in 3D", warning };
  }
  if (roughness) return { options: { ...options, method: "cut-cell" }, reason: roughness };
  return { options, reason: "the shapes and the data are smooth, and a uniform grid resolves them" };
}

/** The same for an eigenvalue or a tensor. To an accuracy, Galerkin's method gives those at twice its order. */
export async function chooseMethodForFigures(source: CompiledProblem, options: SolveOptions): Promise<Choice> {
  const isOpen = options.method === undefined && options.cells === undefined;
  if (!isOpen || options.accuracy === undefined || barToCutCell(source, options)) return chooseMethod(source, options);
  if (hasKinkedLevelSet(source.problem)) return chooseMethod(source, options);
  return { options: { ...options, method: "cut-cell" }, reason: "it reaches an accuracy in such figures soonest" };
}

/** A result with what the choice of its method has to say. */
export function withChoice<Result extends { readonly warnings: readonly string[] }>(
  result: Result,
  { reason, warning }: Omit<Choice, "options">,
): Result {
  return {
    ...result,
    ...(reason && { methodReason: reason }),
    ...(warning && { warnings: [warning, ...result.warnings] }),
  };
}
