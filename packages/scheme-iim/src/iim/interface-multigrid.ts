import type { Problem, SparseMatrix } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";
import { LinearForm } from "@jumpgrid/linalg";
import {
  galerkinHierarchy,
  type GalerkinHierarchy,
  type InterpolationRule,
  multigridCycle,
  type NestedGrids,
  operatorInterpolation,
} from "@jumpgrid/multigrid";
import type { Multigrid } from "../assembly/system.js";

/**
 * Adams and Li's multigrid for two dimensions (section 3): V(2,2) cycles of four-colour Gauss-Seidel, restriction by
 * injection, coarse matrices R·A·P, and an interpolation that follows the operator except beside the interface.
 */
export function interfaceMultigrid(problem: Problem, layout: Layout, coarsestCells: number): Multigrid {
  return (matrix) => {
    const hierarchy = interfaceHierarchy(problem, layout, matrix, coarsestCells);
    return { cycle: multigridCycle(hierarchy, { preSmooth: 2, postSmooth: 2 }), levels: hierarchy.matrices.length };
  };
}

export function interfaceHierarchy(
  problem: Problem,
  layout: Layout,
  matrix: SparseMatrix,
  coarsestCells: number,
): GalerkinHierarchy {
  return galerkinHierarchy(matrix, layout.grid, {
    coarsestCells,
    restriction: "injection",
    ordering: "multicolour",
    interpolation: (fine, grids) => operatorInterpolation(fine, grids, interfaceRule(problem, layout, grids)),
  });
}

/** (3.15) and (3.16), at the midpoints of edges whose 3 × 3 block holds more than one region. */
export function interfaceRule(
  problem: Problem,
  layout: Layout,
  { fine, finestNodes: finest, between }: NestedGrids,
): InterpolationRule {
  const regionOf = (node: number): number => layout.regions[finest[node]];
  const width = fine.strides[1];
  const block = [1, width - 1, width, width + 1].flatMap((step) => [-step, step]);
  const isRegular = (node: number): boolean => {
    for (const step of block) if (regionOf(node + step) !== regionOf(node)) return false;
    return true;
  };
  return (node) => {
    if (between[node] === 3 || isRegular(node)) return undefined;
    const axis = between[node] - 1;
    const [before, after] = [node - fine.strides[axis], node + fine.strides[axis]];
    const share = stretchedShare(problem, layout, axis, finest[before], finest[node], finest[after]);
    return new LinearForm().add(before, 1 - share).add(after, share);
  };
}

/** How far `middle` lies along a grid line from `start` to `end`, in a coordinate in which a smooth error is linear. */
function stretchedShare(
  problem: Problem,
  layout: Layout,
  axis: number,
  start: number,
  middle: number,
  end: number,
): number {
  let [length, toMiddle, slope] = [0, 0, 1];
  for (let node = start; node < end; node += layout.grid.strides[axis]) {
    if (node === middle) toMiddle = length;
    let passed = 0;
    for (const crossing of layout.crossings.get(node) ?? []) {
      if (crossing.axis !== axis) continue;
      length += slope * (crossing.fraction - passed);
      passed = crossing.fraction;
      slope *= kink(problem, crossing);
    }
    length += slope * (1 - passed);
  }
  return toMiddle / length;
}

/**
 * The ratio of the error's slopes along the edge after and before a crossing. With [e] = [β eₙ] = 0 the slope on the
 * softer side is ρ·n² + 1 − n² times that on the stiffer, where ρ ≥ 1 is the contrast and n the normal along the edge.
 */
function kink({ regions }: Problem, { x, y, nx, ny, axis, before, after }: Crossing): number {
  const [first, second] = [before, after].map((region) => regions[region].material.diffusion.at(x, y, 0));
  const alignment = (axis === 0 ? nx : ny) ** 2;
  const steepening = (Math.max(first, second) / Math.min(first, second)) * alignment + 1 - alignment;
  return first > second ? steepening : 1 / steepening;
}
