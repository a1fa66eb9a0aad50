import type { LinearSolver } from "@jumpgrid/core";
import { cg } from "./cg.js";
import { fgmres } from "./gmres.js";

/** The system's own solver if it names one; otherwise conjugate gradients if it is symmetric, and else flexible GMRES. */
export const solveSystem: LinearSolver = (system, options) =>
  (system.solver ?? (system.symmetric ? cg : fgmres))(system, options);
