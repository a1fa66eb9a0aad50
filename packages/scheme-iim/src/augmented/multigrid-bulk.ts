import type { Material } from "@jumpgrid/core";
import { addSparseProduct, factorSparse, type SparseFactors } from "@jumpgrid/linalg";
import { galerkinHierarchy, multigridCycle, type MultigridCycle } from "@jumpgrid/multigrid";
import { cellShare } from "@jumpgrid/space";
import type { Border, Bulk } from "../schur/api.js";
import type { Arms } from "../schur/arms.js";
import type { Box } from "../schur/box.js";
import { fivePointRows, splitAtFixedNodes } from "./five-point-rows.js";

/** GMRES needs a linear operator, so each solve goes on until a cycle changes the solution by this share or less. */
const TOLERANCE = 1e-12;
/** A change that has stopped falling below this share is rounding. */
const ROUNDING = 1e-9;
const MOST_CYCLES = 60;
const FAILURE = "the multigrid solver within {method} did not converge, so sparse LU took its place";

/** The 5-point equations, solved by multigrid, and in 1D by elimination. */
export function multigridBulk(box: Box, arms: Arms, materials: readonly Material[]): Bulk {
  const { grid } = box.layout;
  const rows = fivePointRows(box, arms, materials);
  const isSingular =
    box.fixedNodes.length === 0 &&
    box.overDiffusion(materials.map(({ reaction }) => reaction)).every((ratio) => ratio === 0);
  const border = isSingular ? cornerBorder(box, rows.rowSums) : undefined;
  const { inner, outer } = splitAtFixedNodes(box, rows);
  // Restriction by the transpose needs each row to be the balance of its part of a cell.
  const shares = Array.from(box.unknowns.faceConditions.keys(), (node) => [node, cellShare(box.unknowns, node)]);
  for (const [node, share] of shares) {
    for (let entry = inner.rowStarts[node]; entry < inner.rowStarts[node + 1]; entry++) inner.values[entry] *= share;
  }

  let factors: SparseFactors | undefined = grid.dimension === 1 ? factorSparse(inner) : undefined;
  const cycle = factors ? undefined : multigridCycle(galerkinHierarchy(inner, grid));
  const [right, previous] = [new Float64Array(grid.size), new Float64Array(grid.size)];
  const hasFailed = (): boolean => cycle !== undefined && factors !== undefined;
  return {
    corrections: rows.corrections,
    border,
    addFixed: (values, source) => addSparseProduct(outer, values, source, -1),
    solve(source, u) {
      right.set(source);
      for (const [node, share] of shares) right[node] *= share;
      for (const node of box.fixedNodes) right[node] = 0;
      if (cycle && !factors && converges(cycle, right, u, previous)) return;
      factors ??= factorSparse(inner);
      factors.solve(right, u);
    },
    remarks: () => ({
      diagnostics: { multigridFailures: Number(hasFailed()) },
      notices: hasFailed() ? [{ code: "solver-fallback", wording: FAILURE, figures: { method: box.name } }] : [],
    }),
  };
}

function converges(cycle: MultigridCycle, right: Float64Array, u: Float64Array, previous: Float64Array): boolean {
  u.fill(0);
  for (let count = 0, before = Infinity; count < MOST_CYCLES; count++) {
    previous.set(u);
    cycle.improve(right, u);
    let [change, size] = [0, 0];
    for (let node = 0; node < u.length; node++) {
      change = Math.max(change, Math.abs(u[node] - previous[node]));
      size = Math.max(size, Math.abs(u[node]));
    }
    if (change <= TOLERANCE * size) return size < Infinity;
    if (change > 0.7 * before && change <= ROUNDING * size) return true;
    if (!(change < 4 * before)) return false;
    before = change;
  }
  return false;
}

/**
 * With Neumann faces alone the matrix is singular. Adding stiffness·(u₀ − c) to the first row makes it regular, and the
 * new unknown c has the equation c = u₀.
 */
function cornerBorder(box: Box, rowSums: Float64Array): Border {
  const { spacing, dimension } = box.layout.grid;
  const { length } = box;
  const stiffness = dimension === 1 ? 1 / (spacing[0] * length) : 1 / (spacing[0] * spacing[1]);
  rowSums[0] += stiffness;
  return {
    addSource: (amount, source) => void (source[0] += stiffness * length * amount),
    residual: (amount, values) => amount - values[0] / length,
  };
}
