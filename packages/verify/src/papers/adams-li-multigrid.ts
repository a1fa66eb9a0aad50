import { iim, type IimOptions } from "@jumpgrid/scheme-iim";
import type { Figure, Paper } from "../paper.js";

/** (4.7): the mean reduction of the residual's 2-norm in each cycle, over as many cycles as the paper took. */
const convergenceFactor: Figure = async ({ compiled, options, result, row }) => {
  const { system } = await iim(options.order, options.options as IimOptions).discretize(compiled.problem, result.grid);
  const { operator, preconditioner, rightSide } = system;
  if (!preconditioner) return undefined;
  const norm = (vector: Float64Array): number => Math.sqrt(vector.reduce((sum, entry) => sum + entry * entry, 0));
  const cycles = row.figures.iterations;
  const [correction, image] = [0, 1].map(() => new Float64Array(operator.size));
  const residual = rightSide.slice();
  for (let cycle = 0; cycle < cycles; cycle++) {
    preconditioner.apply(residual, correction);
    operator.apply(correction, image);
    for (let i = 0; i < residual.length; i++) residual[i] -= image[i];
  }
  return (norm(residual) / norm(rightSide)) ** (1 / cycles);
};

export const adamsLiMultigrid: Paper = {
  figures: { convergenceFactor },
  unknownRule: (column) =>
    column === "iterations" ? "the paper states neither the scaling of its residual nor its first guess" : undefined,
  isLong: ({ table, row }) => table.options?.stepper !== undefined && Number(row.cells) >= 128,
};
