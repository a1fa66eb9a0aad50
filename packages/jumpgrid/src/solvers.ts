import type { LinearSolver } from "@jumpgrid/core";
import { bicgstab, cg, fgmres, gmres, richardson } from "@jumpgrid/krylov";
import { direct } from "@jumpgrid/linalg";
import type { SolverId } from "./api.js";
import { unknownChoice } from "./choice.js";

export const SOLVERS: Record<SolverId, LinearSolver> = {
  auto: (system, options) => (system.symmetric ? cg : fgmres)(system, options),
  direct,
  // The scheme's preconditioner is built round a multigrid cycle; this iterates it with no Krylov acceleration.
  multigrid: richardson,
  gmres,
  bicgstab,
};

export function chooseSolver(id: SolverId = "auto"): LinearSolver {
  if (!Object.hasOwn(SOLVERS, id)) throw unknownChoice("solver", id, Object.keys(SOLVERS), "solver");
  return SOLVERS[id];
}
