import { InputError, placeOf, type Solution } from "@jumpgrid/core";
import { integrateSolution } from "../integrate.js";
import { cutPaths } from "../network/edges.js";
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
/** The width of a strip two nodes across. */
const NARROW = 4.5;

/** Each part's volume over its surface, in cells, scaled so that a cube of n nodes along each axis has width n. */
function partWidths({ unknowns, labels, parts }: Floating): number[] {
  const { dimension, cells } = unknowns.layout.grid;
  const [nodes, faces] = [new Float64Array(parts.length), new Float64Array(parts.length)];
  for (const label of labels) if (label >= 0) nodes[label]++;
  for (const { node, target } of unknowns.problem.domain ? cutPaths(unknowns) : []) {
    const label = labels[unknowns.positionOf(node)];
    if (target < 0 && label >= 0) faces[label]++;
  }
  return parts.map((_, part) => Math.min((2 * dimension * nodes[part]) / faces[part], ...cells.slice(0, dimension)));
}

function judgeBalance(floating: Floating, x: Float64Array, scheme: PinnedScheme, volumes: readonly number[]): string[] {
  const { unknowns, labels, parts } = floating;
  const { problem, layout, size, count } = unknowns;
  const { grid } = layout;
  const [data, units] = [scheme.rightSide, scheme.unitSource].map((vector) => {
    const sums = new Float64Array(parts.length);
    for (let i = 0; i < vector.length; i++) if (labels[i % size] >= 0) sums[labels[i % size]] += Math.abs(vector[i]);
    return sums;
  });
  const widths = partWidths(floating);
  const whole = parts.length === 1 && labels.reduce((sum, label) => sum + label + 1, 0) === count;

  const warnings = parts.map(({ node, pin, stiffness }, part) => {
    const [real, imaginary] = [stiffness * x[pin], problem.complex ? stiffness * x[size + pin] : 0];
    const share = data[part] > 0 ? (Math.hypot(real, imaginary) * units[part]) / data[part] : 0;
    const figure = (lambda: number): number => Number((lambda * volumes[part]).toPrecision(3));
    const imbalance =
      `${figure(real)}${problem.complex ? ` ${imaginary < 0 ? "-" : "+"} ${figure(Math.abs(imaginary))}i` : ""}` +
      ` (${Number((100 * share).toPrecision(2))}% of the data)`;
    const place = placeOf(grid, node);
    const where = whole ? "the domain" : `the part of the domain at ${place}`;
    // The discretisation error depends on the cells across the part, which may be far fewer than across the box.
    const width = widths[part];
    const allowed = Math.min(Math.max((16 / width) ** scheme.order, 1e-3), Math.max(0.1, Math.min(1.5 / width, 0.5)));
    const narrow = problem.domain !== undefined && width < NARROW;
    const doubt =
      `. The grid may not resolve the domain near ${place}` +
      (narrow ? ", where it is only a cell or two wide" : "") +
      (whole ? "" : ": a neck thinner than a cell can cut a part off");
    if (share > allowed) {
      throw new InputError(
        `the data are incompatible, with an imbalance of ${imbalance}: ${where} has no Dirichlet or Robin condition ` +
          "and no reaction, so the integral of the source and the inflow through the boundary, less the flux jumps, " +
          "must sum to 0 (in a weighted sense, with convection or flux weights). If they do, state a discontinuous " +
          "source as an interface, or refine the grid" +
          (narrow || !whole ? doubt : ""),
      );
    }
    return (
      `the solution is fixed only up to a constant on ${where}, so the one with zero mean is returned; ` +
      `an imbalance of ${imbalance} was removed from the source${narrow ? doubt : ""}`
    );
  });
  if (parts.length <= LISTED_PARTS) return warnings;
  return [...warnings.slice(0, LISTED_PARTS), `${parts.length - LISTED_PARTS} more parts were given zero mean`];
}
