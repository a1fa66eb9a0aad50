import { alternatives } from "@jumpgrid/core";
import { SOLVERS } from "@jumpgrid/solve/internal";
import type { Command } from "commander";
import { DEFAULT_METHOD } from "../registry.js";
import { parseAssignment, parseCells, parseCount, parseNumber, repeated } from "./parse.js";
import { withPluginFlag } from "./plugins.js";

export const CELLS = [
  "--cells <N|NxM|NxMxK>",
  "intervals along each axis (default: fitted to the problem)",
  parseCells,
] as const;

export function withAccuracyFlags(command: Command, error: string): Command {
  return command
    .option("--accuracy <E>", `refine until the estimated relative ${error} is at most E`, parseNumber)
    .option(
      "--max-unknowns <N>",
      "the budget within which cut-cell refines (default: 400000; 1600000 with --accuracy)",
      parseCount,
    )
    .option(...CELLS);
}

export const THREADS = [
  "--threads <N>",
  "threads to use (default: 1 on small grids, otherwise every core, up to 8)",
  parseCount,
] as const;

export function withSolveFlags(command: Command): Command {
  command
    .option("--steps <N>", "time steps (default: enough to balance the spatial error)", parseCount)
    .option(
      "--option <name=value>",
      "a method's own option, stepper=cn|bdf2|bdf3|bdf4 or nonlinear=newton|picard; may repeat",
      repeated(parseAssignment),
    );
  return withMethodFlags(command);
}

export function withMethodFlags(command: Command): Command {
  command
    .option(
      "--method <id>",
      `one of "jumpgrid methods" (default: ${DEFAULT_METHOD}; without --cells, cut-cell for a rough problem)`,
    )
    .option("--order <P>", "order of accuracy (default: the method's own)", parseCount)
    .option("--solver <id>", `${alternatives([...Object.keys(SOLVERS), "petsc"])} (default: auto)`)
    .option("--tolerance <T>", "relative residual of the linear solve (default: fitted to the grid)", parseNumber)
    .option("--max-iterations <N>", "limit on the linear solver's steps (default: 200)", parseCount)
    .option(...THREADS);
  return withCommonFlags(withPluginFlag(command));
}

export function withCommonFlags(command: Command): Command {
  return command
    .option("--set <name=value>", "override an entry of the file's `let`; may repeat", repeated(parseAssignment))
    .option("--json", "print one JSON object");
}
