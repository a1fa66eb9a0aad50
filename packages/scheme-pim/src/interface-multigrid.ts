import type { LinearOperator, Problem, SparseMatrix } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { galerkinHierarchy, multigridCycle, operatorInterpolation, type CycleOptions } from "@jumpgrid/multigrid";
import { interfaceRule } from "./interface-interpolation.js";

/** The interface multigrid of Section 5: R = Pᵀ, coarse matrices PᵀAP down to 8 cells, and red-black Gauss-Seidel. */
export function interfaceMultigrid(
  problem: Problem,
  layout: Layout,
  matrix: SparseMatrix,
  cycle: CycleOptions["cycle"],
): LinearOperator {
  const hierarchy = galerkinHierarchy(matrix, layout.grid, {
    interpolation: (level, grids) => operatorInterpolation(level, grids, interfaceRule(problem, layout, grids)),
  });
  return multigridCycle(hierarchy, { cycle, preSmooth: 2, middleSmooth: 2, postSmooth: 2 });
}
