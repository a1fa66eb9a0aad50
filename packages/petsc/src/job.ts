import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import {
  alternatives,
  type CompiledProblem,
  createGrid,
  type Grid,
  InputError,
  nodeCount,
  type Place,
  type Scheme,
} from "@jumpgrid/core";
import { readProblem } from "@jumpgrid/io";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { checkOptions } from "@jumpgrid/solve";
import { chooseScheme } from "@jumpgrid/solve/internal";
import type { Results, Settings } from "./api.js";

/** All that a rank is told. */
export interface Job extends Settings, Results {
  readonly task: "solve" | "effective";
  readonly file: string;
  readonly ranks: number;
}

/** How a run ends. */
export type Outcome =
  | { readonly failure?: undefined; readonly report: unknown }
  | { readonly failure: "input" | "limit" | "bug"; readonly reason: string; readonly place?: Place }
  | {
      readonly failure: "convergence";
      readonly reason: string;
      readonly iterations: number;
      readonly residual: number;
    };

export interface Setup {
  readonly job: Job;
  readonly source: CompiledProblem;
  readonly grid: Grid;
  readonly scheme: Scheme;
}

/** A rank can be given only a name, so these are the built-in methods that say how far a row reaches. */
const METHODS = [localFit, finiteVolume];
/** Nodes are numbered with 32 bits. */
const MOST_NODES = 2 ** 31 - 1;

/** Reads and checks a job. The launcher does so too, so that a refusal starts no process. */
export function setUp(job: Job): Setup {
  const { task, file, set, cells, method = localFit.id, order, tolerance, maxIterations } = job;
  const readFile = (name: string): Uint8Array => bytesOf(resolve(dirname(file), name));
  const source = readProblem(bytesOf(file), { file, set, readFile, cell: task === "effective" });
  const { problem, evolution, convectiveFlux } = source;
  const isSteady = task === "solve" ? !evolution && !convectiveFlux : !evolution?.operatorVaries;
  if (!isSteady || problem.complex) {
    throw new InputError("petsc takes only stationary, linear problems with real values", { key: "solver" });
  }
  const ids = METHODS.map(({ id }) => id);
  if (!ids.includes(method)) throw new InputError(`petsc takes ${alternatives(ids)}, not ${method}`, { key: "method" });
  const options = { method, methods: METHODS, order, tolerance, maxIterations };
  checkOptions(options);
  const scheme = chooseScheme(source, options);
  const counts = typeof cells === "number" ? problem.box.map(() => cells) : cells;
  if (nodeCount(counts) > MOST_NODES) {
    throw new InputError(`the grid may have at most ${MOST_NODES} nodes, or 1289 cells an axis in 3D`, {
      key: "cells",
    });
  }
  return { job, source, grid: createGrid(problem.box, cells), scheme };
}

function bytesOf(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new InputError(`cannot read it on every rank: ${(error as Error).message}`, { file });
  }
}
