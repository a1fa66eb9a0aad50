import { InputError, type Solution } from "@jumpgrid/core";
import { integrateSolution } from "../integrate.js";
import { pointOf } from "../network/edges.js";
import type { Floating } from "./find-floating.js";

/** What `floatingSolution` needs to know of the scheme whose system was pinned. */
export interface PinnedScheme {
  readonly rightSide: Float64Array;
  readonly unitSource: Float64Array;
  readonly order: number;
}

/**
 * The solution with zero mean on each floating part, from a vector that solves the pinned system.
 * It throws an `InputError` if the data are further out of balance than the discretisation error explains.
 */
export function floatingSolution(
  floating: Floating,
  x: Float64Array,
  scheme: PinnedScheme,
  solutionOf: (x: Float64Array) => Solution,
): Solution {
  const { unknowns, labels, parts } = floating;
  const { layout, size } = unknowns;
  const starts = unknowns.problem.complex ? [0, size] : [0];
  const values = x.slice();
  for (const start of starts) for (const { pin } of parts) values[start + pin] = 0;

  const nodeLabels = Int32Array.from(unknowns.toGrid(Float64Array.from(labels)), (label) => (label >= 0 ? label : -1));
  const pinned = solutionOf(values.slice());
  const moments = [pinned, ...(pinned.imaginary ? [pinned.imaginary] : [])].map((half) =>
    integrateSolution(half, layout, scheme.order, nodeLabels),
  );
  const warnings = judgeBalance(floating, x, scheme, moments[0].volumes);
  for (const [half, { volumes, integrals }] of moments.entries()) {
    const means = parts.map((_, part) => (volumes[part] > 0 ? integrals[part] / volumes[part] : 0));
    for (let i = 0; i < size; i++) if (labels[i] >= 0) values[starts[half] + i] -= means[labels[i]];
  }
  const solution = solutionOf(values);
  return {
    ...solution,
    ...(solution.imaginary && { imaginary: { ...solution.imaginary, floating: nodeLabels } }),
    floating: nodeLabels,
    warnings: [...(solution.warnings ?? []), ...warnings],
  };
}

const LISTED_PARTS = 4;

function judgeBalance(floating: Floating, x: Float64Array, scheme: PinnedScheme, volumes: readonly number[]): string[] {
  const { unknowns, labels, parts } = floating;
  const { problem, layout, size, count } = unknowns;
  const { grid } = layout;
  const [data, units] = [scheme.rightSide, scheme.unitSource].map((vector) => {
    const sums = new Float64Array(parts.length);
    for (let i = 0; i < vector.length; i++) if (labels[i % size] >= 0) sums[labels[i % size]] += Math.abs(vector[i]);
    return sums;
  });
  const cells = Math.min(...grid.cells.slice(0, grid.dimension));
  const allowed = Math.min(0.1, Math.max((16 / cells) ** scheme.order, 1e-3));
  const whole = parts.length === 1 && labels.reduce((sum, label) => sum + label + 1, 0) === count;

  const warnings = parts.map(({ node, pin, stiffness }, part) => {
    const [real, imaginary] = [stiffness * x[pin], problem.complex ? stiffness * x[size + pin] : 0];
    const share = data[part] > 0 ? (Math.hypot(real, imaginary) * units[part]) / data[part] : 0;
    const figure = (lambda: number): number => Number((lambda * volumes[part]).toPrecision(3));
    const imbalance =
      `${figure(real)}${problem.complex ? ` ${imaginary < 0 ? "-" : "+"} ${figure(Math.abs(imaginary))}i` : ""}` +
      ` (${Number((100 * share).toPrecision(2))}% of the data)`;
    const point = pointOf(grid, node).slice(0, grid.dimension);
    const where = whole
      ? "the domain"
      : `the part of the domain at (${point.map((t) => Number(t.toPrecision(4))).join(", ")})`;
    if (share > allowed) {
      throw new InputError(
        `the data are incompatible, with an imbalance of ${imbalance}: ${where} has no Dirichlet or Robin condition ` +
          "and no reaction, so the integral of the source and the inflow through the boundary, less the flux jumps, " +
          "must sum to 0 (in a weighted sense, with convection or flux weights). If they do, state a discontinuous " +
          "source as an interface, or refine the grid",
      );
    }
    return (
      `the solution is fixed only up to a constant on ${where}, so the one with zero mean is returned; ` +
      `an imbalance of ${imbalance} was removed from the source`
    );
  });
  if (parts.length <= LISTED_PARTS) return warnings;
  return [...warnings.slice(0, LISTED_PARTS), `${parts.length - LISTED_PARTS} more parts were given zero mean`];
}
