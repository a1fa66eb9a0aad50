import { InputError, type LinearSolver, unknownChoice } from "@jumpgrid/core";
import { bicgstab, gmres, richardson, solveSystem } from "@jumpgrid/krylov";
import { direct } from "@jumpgrid/linalg";
import type { SolverId } from "./api.js";

export const SOLVERS: Record<SolverId, LinearSolver> = {
  auto: solveSystem,
  direct,
  // The scheme's preconditioner is built round a multigrid cycle; this iterates it with no Krylov acceleration.
  multigrid: richardson,
  gmres,
  bicgstab,
  // Only methods that are built on transforms get this far.
  fft: solveSystem,
};

export function chooseSolver(id: SolverId = "auto"): LinearSolver {
  if ((id as string) === "petsc") {
    throw new InputError("petsc serves only the commands solve and effective, and @jumpgrid/petsc", { key: "solver" });
  }
  if (!Object.hasOwn(SOLVERS, id)) throw unknownChoice("solver", id, Object.keys(SOLVERS), "solver");
  return SOLVERS[id];
}
