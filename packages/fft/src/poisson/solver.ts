import { InputError, quoted } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import type { PoissonOptions, PoissonSolver } from "../api.js";
import { createLineTransform, type LineTransform, transformMemory } from "../block.js";
import { staged } from "../staging.js";
import { type Axis, createAxes } from "./axis.js";
import { smallestDivisor } from "./divisors.js";
import { solveByElimination, solveByTransforms } from "./last-axis.js";

/** A divisor this small beside σ has lost nearly all its digits to cancellation. */
const RESONANCE = 1e-13;

/** A bound on the bytes that a solver takes from its workspace. */
export function poissonMemory(cells: readonly number[]): number {
  const nodes = cells.reduce((product, count) => product * (count + 1), 1);
  return cells.reduce((bytes, count) => bytes + 2 * transformMemory(count + 1), 8 * nodes + 2 ** 18);
}

/**
 * A direct solver of (−Δₕ + σ)·u = f in O(N log N), for any cell counts. Transforms along all axes but the last leave
 * independent lines along that one.
 * @throws InputError if −σ is an eigenvalue of −Δₕ, other than the constant's
 */
export function createPoissonSolver(options: PoissonOptions): PoissonSolver {
  const { order = 2, reaction = 0 } = options;
  if (!Number.isFinite(reaction)) throw new InputError(`reaction must be a finite number, not ${quoted(reaction)}`);
  const axes = createAxes(options);
  const singular = reaction === 0 && axes.every(({ offset }) => offset === 0);
  const least = smallestDivisor(axes, reaction, singular);
  if (least <= RESONANCE * Math.abs(reaction)) {
    throw new InputError(
      `the box resonates: ${-reaction} is an eigenvalue of −Δ on this grid, so the solution is not unique; ` +
        "change the reaction, the box or the cell counts",
    );
  }

  const workspace = options.workspace ?? new Workspace(poissonMemory(options.cells));
  const [leading, last] = [axes.slice(0, -1), axes[axes.length - 1]];
  const size = last.stride * (last.cells + 1);
  const values = workspace.vector(size);
  const lowest = leading.reduce((sum, { eigenvalues }) => sum + eigenvalues[0], reaction);
  const eliminates = order === 2 && last.boundary !== "periodic" && lowest >= 0 && !singular;
  const solveLines = (eliminates ? solveByElimination : solveByTransforms)(workspace, {
    axis: last,
    eigenvalues: leading[0]?.eigenvalues ?? new Float64Array(1),
    factor: leading.reduce((factor, { period, cells }) => factor / (period * cells), 1),
  });
  const [analyse, synthesise] = leadingTransforms(workspace, axes);
  const corner = axes.reduce((node, { first, stride }) => node + first * stride, 0);
  const apply = staged(values, (f, u) => {
    if (leading.length === 0) u.set(f);
    else analyse(f, u, corner);
    if (leading.length < 2) solveLines(u, corner, reaction);
    else axes[1].eigenvalues.forEach((value, j) => solveLines(u, corner + j * axes[1].stride, reaction + value));
    if (leading.length > 0) synthesise(u, u, corner);
    for (const axis of axes) fillFaces(u, axis);
  });
  return { size, values, smallestDivisor: least, singular, apply };
}

type Sweep = (from: Float64Array, to: Float64Array, corner: number) => void;

/** Forward and backward along x, and in 3D along y too: a plane at a time, while it is in the cache. */
function leadingTransforms(workspace: Workspace, axes: readonly Axis[]): Sweep[] {
  const [x, y, z] = axes;
  const pairs = axes.slice(0, -1).map(({ forward, backward, count }, axis): LineTransform[] => {
    const lines = axes[1 - axis].count;
    const first = createLineTransform(workspace, forward, count, lines);
    return [first, forward === backward ? first : createLineTransform(workspace, backward, count, lines)];
  });
  return [0, 1].map((direction) => (from, to, corner) => {
    for (let k = 0; k < (z?.count ?? 1); k++) {
      const start = corner + k * (z?.stride ?? 0);
      pairs[0][direction](from, to, start, 1, y.stride, y.count);
      if (z) pairs[1][direction](to, to, start, y.stride, 1, x.count);
    }
  });
}

/** Writes the nodes that are not unknowns. */
function fillFaces(u: Float64Array, { boundary, freeEnds, cells, stride }: Axis): void {
  const far = cells * stride;
  for (let slab = 0; slab < u.length; slab += far + stride) {
    for (let node = slab; node < slab + stride; node++) {
      if (!freeEnds[0]) u[node] = 0;
      if (!freeEnds[1]) u[node + far] = boundary === "periodic" ? u[node] : 0;
    }
  }
}
