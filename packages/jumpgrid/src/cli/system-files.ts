import { basename } from "node:path";
import { type CompiledProblem, createGrid, InputError, type LinearSystem } from "@jumpgrid/core";
import { matrixToMtx, vectorToMtx } from "@jumpgrid/io/internal";
import { subtractPointSources } from "@jumpgrid/point-sources";
import type { SolveOptions, SolveReport } from "@jumpgrid/solve";
import { chooseScheme } from "@jumpgrid/solve/internal";
import type { Write } from "./drafts.js";
import { companionOf, type Output, planOutput } from "./outputs.js";

/** An adaptive solve hands over its last system. That of a uniform grid is assembled again. */
type SystemWriter = (
  options: SolveOptions,
  report: SolveReport,
  adaptive: LinearSystem | undefined,
  write: Write,
) => Promise<void>;

/** Checks, before any work is done, that NAME.mtx can take a matrix and NAME_b.mtx its right side. */
export function planSystemFiles(
  outputs: readonly Output[],
  source: CompiledProblem,
  [problemFile, ...dataFiles]: readonly string[],
): SystemWriter {
  if (outputs.length === 0) return () => Promise.resolve();
  const place = { file: outputs[0].file, key: "--out" };
  if (source.evolution || source.convectiveFlux) {
    throw new InputError("only a stationary, linear problem has one system to write", place);
  }
  const rightSides = outputs.map((output) => planOutput(companionOf(output, "_b.mtx"), problemFile, dataFiles));
  const assemble = async (options: SolveOptions, { order, cells }: SolveReport): Promise<LinearSystem> => {
    const scheme = chooseScheme(source, { ...options, order });
    const { problem } = subtractPointSources(source.problem, order);
    return (await scheme.discretize(problem, createGrid(problem.box, cells))).system;
  };
  return async (options, report, adaptive, write) => {
    const { method, order, cells, diagnostics } = report;
    const system = adaptive ?? (await assemble(options, report));
    if (!system.matrix) throw new InputError(`${method} assembles no matrix for this problem`, place);
    const matrix = system.matrix();
    const mesh = adaptive ? `${diagnostics.elements} elements` : `${cells.join("x")} cells`;
    const origin = `jumpgrid: ${method} of order ${order} on ${mesh}`;
    for (const [index, output] of outputs.entries()) {
      write(output, matrixToMtx(matrix, [origin, `the right side is in ${basename(rightSides[index].file)}`]));
      write(rightSides[index], vectorToMtx(system.rightSide, [origin]));
    }
  };
}
