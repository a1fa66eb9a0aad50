import { InputError, type Material, placeOf } from "@jumpgrid/core";
import { type AxisBoundary, createPoissonSolver } from "@jumpgrid/fft";
import { cellShare } from "@jumpgrid/space";
import type { Border, Bulk } from "../schur/api.js";
import type { Arms } from "../schur/arms.js";
import type { Box } from "../schur/box.js";
import type { Term } from "../schur/sites.js";

/** The box resonates if an eigenvalue of −Δ + σ is within this share of σ from 0. */
const RESONANCE = 1e-7;

/** The plain 7-point operator, by Theorem 4.1 of Deng, Ito and Li. The last material, beyond the domain, has the reaction of all. */
export function poissonBulk(box: Box, arms: Arms, materials: readonly Material[]): Bulk {
  const { grid } = box.layout;
  const reaction = materials[materials.length - 1].reaction.at(0, 0, 0);
  const cells = grid.cells.slice(0, grid.dimension);
  const boundary = cells.map((_, axis) => axisBoundary(box, axis));
  const solver = createPoissonSolver({ cells, spacing: grid.spacing, boundary, reaction });
  if (solver.smallestDivisor <= -RESONANCE * reaction) {
    throw new InputError(
      "the box resonates at this reaction, so it has no fast solver; change the box or the cell counts",
      { key: "box" },
    );
  }

  const corrections = new Map<number, Term[]>();
  for (const node of arms.cutNodes) {
    const bySite = new Map<Term["site"], Float64Array>();
    for (const arm of arms.of(node)) {
      for (const { site, weights } of arm.crossings.length > 0 ? arms.excess(arm, 2).terms : []) {
        const sum = bySite.get(site) ?? new Float64Array(weights.length);
        weights.forEach((weight, i) => (sum[i] -= weight / grid.spacing[arm.axis] ** 2));
        bySite.set(site, sum);
      }
    }
    const terms = Array.from(bySite, ([site, weights]) => ({ site, weights }));
    corrections.set(node, terms);
  }

  const mean = solver.singular ? meanBorder(box) : undefined;
  return {
    corrections,
    border: mean?.border,
    addFixed(values, source) {
      for (let side = 0; side < 2 * grid.dimension; side++) {
        const axis = side >> 1;
        const inwards = side & 1 ? -grid.strides[axis] : grid.strides[axis];
        for (const node of box.face(side)) source[node + inwards] += values[node] / grid.spacing[axis] ** 2;
      }
    },
    solve(source, u) {
      const shift = mean?.shift(source) ?? 0;
      solver.apply(source, u);
      if (mean) for (let node = 0; node < u.length; node++) u[node] += shift;
    },
  };
}

function axisBoundary(box: Box, axis: number): AxisBoundary {
  const { faceConditions, dirichletSides } = box.unknowns;
  const [low, high] = [2 * axis, 2 * axis + 1].map((side) => {
    const nodes = box.face(side);
    if (!nodes.some((node) => faceConditions.has(node))) return "dirichlet";
    const stray = nodes.find((node) => dirichletSides.get(node) === side);
    if (stray === undefined) return "neumann";
    throw new InputError(
      `${box.name} needs one type of condition on each face of the box, but a Neumann face has a Dirichlet value at ` +
        `${placeOf(box.layout.grid, stray)}; use local-fit`,
      { key: "boundary" },
    );
  });
  return low === high ? low : (`${low}-${high}` as AxisBoundary);
}

/** With Neumann faces alone, the mean of u is one more unknown, and that the source has no mean is one more equation. */
function meanBorder(box: Box): { border: Border; shift(source: Float64Array): number } {
  const { grid } = box.layout;
  const { length } = box;
  const cells = grid.cells.reduce((product, count) => product * Math.max(count, 1), 1);
  const missing = Array.from(box.unknowns.faceConditions.keys(), (node) => [node, 1 - cellShare(box.unknowns, node)]);
  const meanOf = (values: Float64Array): number => {
    let sum = 0;
    for (let node = 0; node < values.length; node++) sum += values[node];
    for (const [node, share] of missing) sum -= share * values[node];
    return sum / cells;
  };
  return {
    shift: (source) => meanOf(source) * length ** 2,
    border: {
      addSource(amount, source) {
        for (let node = 0; node < source.length; node++) source[node] += amount / length;
      },
      residual: (amount, values) => amount - meanOf(values) / length,
    },
  };
}
