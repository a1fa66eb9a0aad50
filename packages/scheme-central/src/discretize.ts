import { InputError, type Load, type Operator, type Problem, type Solution, type StageOptions } from "@jumpgrid/core";
import { createPoissonSolver, poissonMemory } from "@jumpgrid/fft";
import type { Layout } from "@jumpgrid/geometry";
import { Workspace } from "@jumpgrid/kernels";
import { reconstruct } from "@jumpgrid/relations";
import { borderedSolution, borderedSystem, findNullSpace, Unknowns } from "@jumpgrid/space";
import { boxOperator, copyPeriodicNodes, countUnknowns, weigh } from "./box.js";
import { addBoundaryData } from "./closure.js";
import { sampleFaces, writeDirichletValues } from "./faces.js";
import { nodeShares } from "./operator.js";
import { remarks } from "./remarks.js";
import { sampleSource } from "./source.js";
import { boxSystem, solvedDirectly } from "./system.js";

/** The Dirichlet values enter by the faces' closure, and not by columns of the operator, so this writes its own load. */
export async function assemble(
  order: number,
  problem: Problem,
  layout: Layout,
  { monitor, threads }: StageOptions,
): Promise<Operator> {
  const { grid } = layout;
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

  const plain = boxSystem(box, poisson, rightSide);
  const nullSpace = poisson.singular ? findNullSpace(new Unknowns(problem, layout)) : undefined;
  const diffusion = problem.regions[0].material.diffusion.constant!;
  const unitSource = nullSpace ? nodeShares(box).map((share) => share / diffusion) : new Float64Array(0);
  const system = solvedDirectly(nullSpace ? borderedSystem(plain, nullSpace, unitSource) : plain);
  // Any iteration is done after one step, and then only has to accept the residual that rounding leaves.
  const largestDivisor = cells.reduce((sum, _, axis) => sum + 7 / grid.spacing[axis] ** 2, Math.abs(reaction));
  const tolerance = Math.min(1e-12 + (16 * Number.EPSILON * largestDivisor) / poisson.smallestDivisor, 1e-3);

  const load = async (data: Problem): Promise<Load> => {
    const dataFaces = data === problem ? faces : sampleFaces(data, grid);
    await sampleSource(box, data.regions[0].material, rightSide, monitor);
    addBoundaryData(box, dataFaces, rightSide);
    weigh(box, rightSide, 1);
    const extend = (values: Float64Array): Solution => {
      writeDirichletValues(dataFaces, values);
      copyPeriodicNodes(box, values);
      return reconstruct(data, layout, values, order);
    };
    if (nullSpace) return { solution: borderedSolution(nullSpace, { rightSide, unitSource, order }, extend) };
    return { solution: (x) => extend(x.slice()) };
  };
  return { system, unknowns: countUnknowns(box), tolerance, ...remarks(box, faces, poisson.smallestDivisor), load };
}
