// What the tests of several schemes share.
import { readFileSync } from "node:fs";
import { fittedOrder } from "@jumpgrid/analysis";
import { createGrid, type Scheme } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { readCase, verifyCase } from "@jumpgrid/verify";
import { solve, type SolveOptions } from "jumpgrid";
import { METHODS } from "../../packages/jumpgrid/src/registry.js";
import type { ProblemSpec } from "../../packages/problem/src/api.js";

export const box = (dimension: number): ProblemSpec["box"] => Array.from({ length: dimension }, () => [-1, 1]);

export async function errorOf(spec: ProblemSpec, options: SolveOptions): Promise<number> {
  return (await solve(spec, options)).errors({ gradients: false }).relativeMaxError;
}

export async function orderOf(spec: ProblemSpec, options: SolveOptions, cells: number[]): Promise<number> {
  const errors: number[] = [];
  for (const count of cells) errors.push(await errorOf(spec, { ...options, cells: count }));
  return fittedOrder(cells, errors);
}

/** The nonzero entries of each row of the matrix, by column. */
export async function rowsOf(
  scheme: Scheme,
  spec: ProblemSpec,
  cells: number | number[],
): Promise<Map<number, number>[]> {
  const { problem } = compileProblem(spec);
  const { system } = await scheme.discretize(problem, createGrid(problem.box, cells));
  const { size, rowStarts, columns, values } = system.matrix!();
  return Array.from({ length: size }, (_, row) => {
    const entries = new Map<number, number>();
    for (let at = rowStarts[row]; at < rowStarts[row + 1]; at++) if (values[at]) entries.set(columns[at], values[at]);
    return entries;
  });
}

export const FIXTURES = new URL("../../test-fixtures/", import.meta.url);
export const publishedCase = (name: string) => readCase(readFileSync(new URL(name, FIXTURES)));

/** For each table of a case, one column's figures in the rows with these cell counts. */
export async function figures(name: string, column: string, cells: number[], only?: string) {
  const tables: { published: number; ours: number }[][] = [];
  const excuse = ({ row }) => (cells.includes([row.cells].flat()[0]) && column in row.figures ? undefined : "left out");
  const includes = ({ table }) => only === undefined || table === only;
  for await (const { rows } of verifyCase(publishedCase(name), { methods: METHODS, excuse, includes })) {
    const pairs = rows.filter(({ notRun }) => !notRun).map(({ figures }) => figures[column]);
    if (pairs.length > 0) tables.push(pairs.map(({ published, ours = NaN }) => ({ published, ours })));
  }
  if (tables.length === 0) throw new Error(`${name} has no ${column} on ${cells} cells`);
  return tables;
}

/** The largest |ours / published − 1|. */
export const mismatch = (tables: Awaited<ReturnType<typeof figures>>): number =>
  Math.max(...tables.flat().map(({ published, ours }) => Math.abs(ours / published - 1)));
