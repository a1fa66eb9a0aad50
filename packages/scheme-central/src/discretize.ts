import { type Discretization, type Grid, InputError, type Monitor, type Problem, type Solution } from "@jumpgrid/core";
import { createPoissonSolver, poissonMemory } from "@jumpgrid/fft";
import { layOut } from "@jumpgrid/geometry";
import { Workspace } from "@jumpgrid/kernels";
import { reconstruct } from "@jumpgrid/relations";
import { borderedSystem, dataSizes, findNullSpace, splitBordered, zeroMeanSolution, Unknowns } from "@jumpgrid/space";
import { boxOperator, copyPeriodicNodes, countUnknowns, weigh } from "./box.js";
import { addBoundaryData } from "./closure.js";
import { type Face, sampleFaces, writeDirichletValues } from "./faces.js";
import { nodeShares } from "./operator.js";
import { remarks } from "./remarks.js";
import { sampleSource } from "./source.js";
import { boxSystem, solvedDirectly } from "./system.js";

export async function discretize(
  order: number,
  problem: Problem,
  grid: Grid,
  monitor?: Monitor,
  threads?: number,
): Promise<Discretization> {
  const cells = grid.cells.slice(0, grid.dimension);
  if (cells.some((count, axis) => count < order && !problem.periodic?.[axis])) {
    const reason = `central of order ${order} needs at least ${order} cells between two faces, not ${cells.join(" × ")}`;
    throw new InputError(reason, { key: "cells" });
  }
  const faces = sampleFaces(problem, grid);
  const box = boxOperator(problem, grid, order, faces);
  const { reaction, boundaries: boundary } = box;
  const workspace = new Workspace(poissonMemory(cells, threads) + 8 * grid.size, threads);
  const poisson = createPoissonSolver({ cells, spacing: grid.spacing, boundary, order, reaction, workspace });
  const rightSide = workspace.vector(grid.size);
  const layout = await layOut(problem, grid);

  const plain = boxSystem(box, poisson, rightSide);
  const floating = poisson.singular ? findNullSpace(new Unknowns(problem, layout)) : undefined;
  const diffusion = problem.regions[0].material.diffusion.constant!;
  const pinning = floating && { floating, unitSource: nodeShares(box).map((share) => share / diffusion) };
  const system = solvedDirectly(pinning ? borderedSystem(plain, pinning.floating, pinning.unitSource) : plain);
  // Any iteration is done after one step, and then only has to accept the residual that rounding leaves.
  const largestDivisor = cells.reduce((sum, _, axis) => sum + 7 / grid.spacing[axis] ** 2, Math.abs(reaction));
  const tolerance = Math.min(1e-12 + (16 * Number.EPSILON * largestDivisor) / poisson.smallestDivisor, 1e-3);

  const withFaces = async (data: Problem, ownFaces: readonly Face[]): Promise<Discretization> => {
    await sampleSource(box, data.regions[0].material, rightSide, monitor);
    addBoundaryData(box, ownFaces, rightSide);
    weigh(box, rightSide, 1);
    const solutionOf = (values: Float64Array): Solution => {
      writeDirichletValues(ownFaces, values);
      copyPeriodicNodes(box, values);
      return reconstruct(data, layout, values, order);
    };
    return {
      system,
      unknowns: countUnknowns(box),
      tolerance,
      ...remarks(box, ownFaces, poisson.smallestDivisor),
      solution: (x) =>
        pinning
          ? zeroMeanSolution(
              pinning.floating,
              {
                ...splitBordered(pinning.floating, x),
                dataSizes: dataSizes(pinning.floating, rightSide, pinning.unitSource),
                order,
              },
              solutionOf,
            )
          : solutionOf(x.slice()),
      withData: async (next) => withFaces(next, sampleFaces(next, grid)),
    };
  };
  return withFaces(problem, faces);
}
