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
  let places: Int32Array = new Int32Array(matrix.size).map((_, node) => node);
  const hierarchy = galerkinHierarchy(matrix, layout.grid, {
    interpolation(level, grids) {
      const own = places;
      places = grids.fineNodes.map((node) => own[node]);
      return operatorInterpolation(level, grids, interfaceRule(problem, layout, grids, own));
    },
  });
  return multigridCycle(hierarchy, { cycle, preSmooth: 2, middleSmooth: 2, postSmooth: 2 });
}
