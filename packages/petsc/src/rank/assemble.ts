import { constantField, createSpace, InputError, type Problem, type Scheme, withMaterials } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { findNullSpace, Unknowns } from "@jumpgrid/space";
import { layoutOf } from "@jumpgrid/space/internal";
import type { Setup } from "../job.js";
import { batchesOf } from "../slab/batches.js";
import { layerSize, slabOf } from "../slab/layers.js";
import { innerRemarks, mergeRemarks, type Remarks } from "../slab/remarks.js";
import { Numbering } from "../slab/rows.js";
import { haloOf, Window } from "../slab/window.js";
import type { Rank } from "./rank.js";

/** A reaction too small to change a row. It keeps a scheme from tying down what floats in one window. */
const TRACE = constantField(1e-150);

export interface Assembly extends Remarks {
  /** This rank's part of each problem's right side. */
  readonly rightSides: Float64Array[];
  readonly unknowns: number;
}

/**
 * Hands PETSc this rank's rows.
 * @param problems they share one operator
 * @param floats whether that fixes u only up to a constant, which the caller then deals with
 */
export async function assemble(
  setup: Setup,
  rank: Rank,
  problems: readonly Problem[],
  floats: boolean,
): Promise<Assembly> {
  const { grid, scheme } = setup;
  const held = floats ? problems.map((problem) => withMaterials(problem, () => ({ reaction: TRACE }))) : problems;
  const [from, to] = slabOf(grid, rank).nodes;
  const size = layerSize(grid);
  const rightSides = problems.map(() => new Float64Array((to - from) * size));
  const remarks: Remarks[] = [];
  let unknowns = 0;

  const addBatch = async (matrix: "operator" | "guide", own: Scheme, window: Window): Promise<void> => {
    const [problem, ...others] = held.map((whole) => window.restrict(whole));
    if (!window.meets(problem)) return rank.addRows(matrix, new Numbering(window).innerRows());
    const space = await createSpace(own, problem, window.grid);
    const numbering = numberingOf(window, problem, await layoutOf(space, problem, window.grid));
    const operator = await space.assemble(problem, { manyLoads: matrix === "operator" && others.length > 0 });
    rank.addRows(matrix, numbering.innerRows(operator.system.matrix!()));
    if (matrix === "guide") return;
    remarks.push(innerRemarks(window, operator));
    unknowns += numbering.count;
    for (const [index, data] of [problem, ...others].entries()) {
      await operator.load(data);
      numbering.copyInner(operator.system.rightSide, rightSides[index], from * size);
    }
  };
  const stages = [
    ["operator", scheme] as const,
    ...(scheme.abilities.isNetwork ? [] : [["guide", finiteVolume()] as const]),
  ];
  for (const [matrix, own] of stages) {
    const halo = haloOf(own.reach!(grid, held[0]));
    for (const batch of batchesOf(grid, [from, to], halo)) {
      await addBatch(matrix, own, new Window(grid, held[0].periodic, batch, halo));
      // The collector sees no need to free a workspace, which is outside its heap.
      globalThis.gc?.();
    }
  }
  // Arrays are freed in the background, unless another collection has to wait for that.
  globalThis.gc?.();
  unknowns = rank.sum(unknowns);
  if (unknowns === 0)
    throw new InputError("it holds no node of the grid; use more cells, or a smaller box", { key: "domain" });
  return { rightSides, unknowns, ...mergeRemarks(rank.gather(remarks).flat()) };
}

function numberingOf(window: Window, problem: Problem, layout: Layout): Numbering {
  const unknowns = new Unknowns(problem, layout);
  if (!findNullSpace(unknowns)) return new Numbering(window, unknowns);
  const reason = "petsc cannot take a part of the domain that has no Dirichlet or Robin condition and no reaction";
  throw new InputError(reason, { key: "solver" });
}
