import { cellCounts, type CompiledProblem, formatBytes, InputError, nodeCount } from "@jumpgrid/core";
import type { PetscOptions } from "@jumpgrid/petsc";
import { type Cells, checkOptions } from "@jumpgrid/solve";
import { chooseScheme, defaultCells } from "@jumpgrid/solve/internal";
import type { Command } from "commander";
import { machineMemory, type MethodFlags, solveOptions } from "./flags.js";
import { parseCount } from "./parse.js";
import type { Streams } from "./streams.js";

const LEAST_BYTES_PER_NODE = 400;

export interface ClusterFlags extends MethodFlags {
  readonly cells?: Cells;
  readonly ranks?: number;
  readonly launcher?: string;
  readonly python?: string;
  readonly petscOptions?: string;
}

export function withClusterFlags(command: Command): Command {
  return command
    .option("--ranks <N>", "MPI ranks, with --solver petsc (default: 1)", parseCount)
    .option("--launcher <command>", 'what starts the ranks, such as "srun" (default: mpiexec)')
    .option("--python <path>", "a Python that has petsc4py (default: python3, or else /usr/bin/python3)")
    .option("--petsc-options <options>", 'passed to PETSc, such as "-pc_type gamg -ksp_monitor"');
}

/** Refuses the flags of a cluster unless the solver is PETSc. */
export function usesPetsc({ solver, ranks, launcher, python, petscOptions }: ClusterFlags): boolean {
  if ((solver as string) === "petsc") return true;
  const flags = { "--ranks": ranks, "--launcher": launcher, "--python": python, "--petsc-options": petscOptions };
  for (const [key, value] of Object.entries(flags)) {
    if (value !== undefined) throw new InputError("add --solver petsc", { key });
  }
  return false;
}

export async function loadPetsc(): Promise<typeof import("@jumpgrid/petsc")> {
  try {
    return await import("@jumpgrid/petsc");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new InputError("petsc needs an optional package; run `npm install @jumpgrid/petsc`", { key: "solver" });
  }
}

/** The method and the grid are chosen as for one process, but without the 4 GiB of its work memory as a limit. */
export function clusterOptions(source: CompiledProblem, flags: ClusterFlags, { stderr }: Streams): PetscOptions {
  const { ranks, launcher, python, petscOptions, tolerance, maxIterations, set = [] } = flags;
  const options = solveOptions(flags);
  checkOptions(options);
  if ((flags.threads ?? 1) !== 1) throw new InputError("a rank has one thread; use more --ranks", { key: "threads" });
  const { name, order } = chooseScheme(source, options);
  const { problem } = source;
  const cells = cellCounts(problem.dimension, flags.cells ?? defaultCells(problem, () => true));
  if (launcher === undefined) checkOneMachine(cells);
  const words = (text?: string): string[] | undefined => text?.split(/\s+/).filter(Boolean);
  return {
    cells,
    method: name as PetscOptions["method"],
    order,
    set: Object.fromEntries(set),
    tolerance,
    maxIterations,
    ranks,
    launcher: words(launcher),
    python,
    petscOptions: words(petscOptions),
    onOutput: (line) => void stderr.write(`${line}\n`),
  };
}

/** Unless a launcher is named, the ranks are taken to share this machine. */
function checkOneMachine(cells: readonly number[]): void {
  const bytes = LEAST_BYTES_PER_NODE * nodeCount(cells);
  if (bytes <= machineMemory()) return;
  throw new InputError(
    `${cells.join("x")} cells need over ${formatBytes(bytes)} of memory, and this machine has ` +
      `${formatBytes(machineMemory())}; to use several machines, name a --launcher`,
    { key: "cells" },
  );
}

export function describeRanks(peakBytes: readonly number[]): string[] {
  return ["ranks", `${peakBytes.length}, of at most ${formatBytes(Math.max(...peakBytes))} each`];
}
