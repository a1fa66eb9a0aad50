import { statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "@jumpgrid/core";
import type { PetscCellReport, PetscOptions, PetscReport, PetscSolveOptions } from "./api.js";
import { type Job, setUp } from "./job.js";
import { launch } from "./launch.js";
import { slabBorders } from "./slab/layers.js";

/** Solves a problem file on MPI ranks, each of which reads it and assembles its own slab of the grid. */
export function solveOnPetsc(file: string, options: PetscSolveOptions): Promise<PetscReport> {
  return run("solve", file, options) as Promise<PetscReport>;
}

/** Finds the effective diffusion tensor of a file's box, taken as a periodic cell, on MPI ranks. */
export function effectiveOnPetsc(file: string, options: PetscOptions): Promise<PetscCellReport> {
  return run("effective", file, options) as Promise<PetscCellReport>;
}

async function run(task: Job["task"], file: string, options: PetscSolveOptions): Promise<unknown> {
  const { ranks = 1, launcher, python, petscOptions, onOutput, npy, pieces, ...settings } = options;
  if (!statSync(file, { throwIfNoEntry: false })?.isFile() || /^\/(dev|proc)\/(stdin|fd|self)/.test(file)) {
    throw new InputError("every rank reads the problem, so it must be a regular file", { file });
  }
  const absolute = (paths: readonly string[]): string[] => paths.map((path) => resolve(path));
  const job = {
    ...settings,
    task,
    ranks,
    file: resolve(file),
    npy: npy && absolute(npy),
    pieces: pieces?.map(absolute),
  };
  slabBorders(setUp(job).grid, ranks);
  return launch(job, { launcher, python, petscOptions, onOutput });
}
