import { basename } from "node:path";
import { type CompiledProblem, createGrid, InputError } from "@jumpgrid/core";
import { matrixToMtx, vectorToMtx } from "@jumpgrid/io";
import { subtractPointSources } from "@jumpgrid/relations";
import type { Cells, SolveOptions } from "../api.js";
import { chooseScheme } from "../methods.js";
import type { Write } from "./drafts.js";
import { companionOf, type Output, planOutput } from "./outputs.js";

type SystemWriter = (options: SolveOptions & { cells: Cells }, write: Write) => Promise<void>;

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
  return async (options, write) => {
    const scheme = chooseScheme(source, options);
    const { problem } = subtractPointSources(source.problem, scheme.order);
    const { system } = await scheme.discretize(problem, createGrid(problem.box, options.cells));
    if (!system.matrix) throw new InputError(`${scheme.name} assembles no matrix for this problem`, place);
    const matrix = system.matrix();
    const origin = `jumpgrid: ${scheme.name} of order ${scheme.order} on ${[options.cells].flat().join("x")} cells`;
    for (const [index, output] of outputs.entries()) {
      write(output, matrixToMtx(matrix, [origin, `the right side is in ${basename(rightSides[index].file)}`]));
      write(rightSides[index], vectorToMtx(system.rightSide, [origin]));
    }
  };
}
