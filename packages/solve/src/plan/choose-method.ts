// With neither a method nor a grid named, the choice is between a uniform grid and a method that refines.
import { type CompiledProblem, type Method, type Notice, once, pixelsOf, type Warned, warned } from "@jumpgrid/core";
import type { SolveOptions } from "../api.js";
import { findRoughness } from "../roughness/find-roughness.js";
import { chooseScheme, methodsWhere } from "./choose-scheme.js";
import { hasIntricateShape, hasKinkedLevelSet } from "./costly-shapes.js";
import { defaultCells } from "./default-cells.js";
import { fitsMemory } from "./memory.js";
import { fitsBudget } from "./plan-refinement.js";

export interface Choice {
  /** Present if it is one that refines. */
  readonly method?: Method;
  /** Why, if the method was left to be chosen. */
  readonly reason?: string;
  /** Present if a uniform grid is kept although it will not resolve the solution. */
  readonly notice?: Notice;
  /** The method to try if a uniform grid then falls short of the accuracy. */
  readonly reserve?: Method;
}

/** The solvers that serve a refined mesh as well as they serve a uniform grid. */
const SOLVERS = ["auto", "direct", "gmres", "bicgstab"];

/**
 * The method that refines if a uniform grid would not resolve the solution.
 * @param prefersRefining chooses that method wherever it can serve. To an accuracy, Galerkin's method gives an
 * eigenvalue or a tensor at twice its order.
 */
export async function chooseMethod(
  source: CompiledProblem,
  options: SolveOptions,
  prefersRefining = false,
): Promise<Choice> {
  if (options.method !== undefined || options.cells !== undefined) return {};
  const { problem } = source;
  const uniform = chooseScheme(source, options);
  const [method] = methodsWhere(options, ({ adaptive }) => adaptive);
  if (!method) return {};
  const obstacle = obstacleToRefining(source, method, options);
  if (obstacle) return { reason: obstacle };
  const isKinked = once(() => hasKinkedLevelSet(problem));
  if (prefersRefining && !isKinked()) return { method, reason: "it reaches an accuracy in such figures soonest" };

  const fits = (cells: number[]): boolean => fitsMemory(uniform, problem, cells, options.memoryLimit);
  const roughness = pixelsOf(problem)
    ? "pixels have corners"
    : await findRoughness(source, () => defaultCells(problem, fits));
  if (!roughness)
    return { reason: "the shapes and the data are smooth, and a uniform grid resolves them", reserve: method };
  if (!isKinked()) return { method, reason: roughness };
  const wording =
    "{roughness}, so a uniform grid may be far off. {method} would be too slow, since a level set has a kink: " +
    "state the shape as a union or an intersection of smooth ones";
  return {
    reason: `${method.id} cannot follow the kink of a level set in 3D`,
    notice: { code: "rough-on-uniform-grid", wording, figures: { roughness, method: method.id } },
  };
}

/** Why a method that refines would not be chosen for a problem, however rough; undefined if it may be. */
export function obstacleToRefining(source: CompiledProblem, method: Method, options: SolveOptions): string | undefined {
  const { order, solver = "auto", nonlinear } = options;
  if (order !== undefined && !method.orders.includes(order)) return `${method.id} has no order ${order}`;
  if (!SOLVERS.includes(solver)) return `the solver ${solver} is made for a uniform grid`;
  if (source.convectiveFlux || nonlinear) return `${method.id} does not refine for a nonlinear iteration`;
  if (hasIntricateShape(source.problem)) return "the surface of a molecule or of samples in 3D is too costly to cut";
  if (!fitsBudget(source.problem, method, options)) return `the first grid of ${method.id} would be too large`;
  return undefined;
}

/** A result with what the choice of its method has to say. */
export function withChoice<Result extends Warned>(result: Result, { reason, notice }: Choice): Result {
  return { ...result, ...(reason && { methodReason: reason }), ...(notice && warned([notice, ...result.notices])) };
}
