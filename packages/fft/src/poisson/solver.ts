import { InputError, nodeCount, quoted } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { type Range, splitRange } from "@jumpgrid/kernels/internal";
import type { PoissonOptions, PoissonSolver } from "../api.js";
import { createLineTransform, type LineTransform, transformMemory } from "../block.js";
import { staged } from "../staging.js";
import { type Axis, createAxes } from "./axis.js";
import { smallestDivisor } from "./divisors.js";
import { solveByElimination, solveByTransforms } from "./last-axis.js";

/** A divisor this small beside σ has lost nearly all its digits to cancellation. */
const RESONANCE = 1e-13;
/** Threads share the lines of a plane in groups of this many, so that blocks stay full. */
const LINE_GROUP = 64;
const MOST_PARTS = 128;

/** A bound on the bytes that a solver takes from its workspace. */
export function poissonMemory(cells: readonly number[], threads = 1): number {
  const nodes = nodeCount(cells);
  return cells.reduce(
    (bytes, count) => bytes + 2 * threads * transformMemory(count + 1),
    8 * nodes + threads * 2 ** 18 + 2 ** 16,
  );
}

/**
 * A direct solver of (−Δₕ + σ)·u = f in O(N log N), for any cell counts. Transforms along all axes but the last leave
 * independent lines along that one.
 * @throws InputError if −σ is an eigenvalue of −Δₕ, other than the constant's
 */
export function createPoissonSolver(options: PoissonOptions): PoissonSolver {
  const { order = 2, reaction = 0, threads = 1 } = options;
  if (!(Number.isSafeInteger(threads) && threads >= 1)) {
    throw new InputError(`threads must be a whole number of at least 1, not ${quoted(threads)}`);
  }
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

  const workspace = options.workspace ?? new Workspace(poissonMemory(options.cells, threads), threads);
  const [leading, last] = [axes.slice(0, -1), axes[axes.length - 1]];
  const size = last.stride * (last.cells + 1);
  const values = workspace.vector(size);
  const lowest = leading.reduce((sum, { eigenvalues }) => sum + eigenvalues[0], reaction);
  const eliminates = order === 2 && last.boundary !== "periodic" && lowest >= 0 && !singular;
  const lines = {
    axis: last,
    eigenvalues: leading[0]?.eigenvalues ?? new Float64Array(1),
    factor: leading.reduce((factor, { period, cells }) => factor / (period * cells), 1),
  };
  // Each thread has blocks of its own.
  const lanes = Array.from({ length: leading.length > 0 ? workspace.threads : 1 }, () => ({
    solveLines: (eliminates ? solveByElimination : solveByTransforms)(workspace, lines),
    sweeps: leadingTransforms(workspace, axes),
  }));
  /** Shares out the planes across an axis in 3D, and the lines across it in 2D. */
  const share = ({ count }: Axis, work: (lane: (typeof lanes)[number], range: Range) => void): void => {
    const group = axes.length === 3 ? 1 : LINE_GROUP;
    const parts = splitRange(Math.ceil(count / group), 8 * size, lanes.length > 1 ? MOST_PARTS : 1);
    for (let first = 0; first < parts.length; first += lanes.length) {
      workspace.inParallel(parts.slice(first, first + lanes.length), ([from, to], lane) =>
        work(lanes[lane], [group * from, Math.min(group * to, count)]),
      );
    }
  };
  const corner = axes.reduce((node, { first, stride }) => node + first * stride, 0);
  const apply = staged(values, (f, u) => {
    if (leading.length === 0) {
      u.set(f);
      lanes[0].solveLines(u, corner, reaction, [0, 1]);
    } else {
      const across = leading[leading.length - 1];
      share(last, ({ sweeps }, range) => sweeps[0](f, u, corner, range));
      share(across, ({ solveLines }, range) => {
        if (leading.length === 1) return solveLines(u, corner, reaction, range);
        for (let j = range[0]; j < range[1]; j++) {
          solveLines(u, corner + j * across.stride, reaction + across.eigenvalues[j], [0, axes[0].count]);
        }
      });
      share(last, ({ sweeps }, range) => sweeps[1](u, u, corner, range));
    }
    for (const axis of axes) fillFaces(u, axis);
  });
  return { size, values, smallestDivisor: least, singular, apply };
}

/** @param range the part of the last axis to transform */
type Sweep = (from: Float64Array, to: Float64Array, corner: number, range: Range) => void;

/** Forward and backward along x, and in 3D along y too: a plane at a time, while it is in the cache. */
function leadingTransforms(workspace: Workspace, axes: readonly Axis[]): Sweep[] {
  const [x, y, z] = axes;
  const pairs = axes.slice(0, -1).map(({ forward, backward, count }, axis): LineTransform[] => {
    const lines = axes[1 - axis].count;
    const first = createLineTransform(workspace, forward, count, lines);
    return [first, forward === backward ? first : createLineTransform(workspace, backward, count, lines)];
  });
  return [0, 1].map((direction) => (from, to, corner, [first, end]) => {
    if (!z) return pairs[0][direction](from, to, corner + first * y.stride, 1, y.stride, end - first);
    for (let k = first; k < end; k++) {
      const start = corner + k * z.stride;
      pairs[0][direction](from, to, start, 1, y.stride, y.count);
      pairs[1][direction](to, to, start, y.stride, 1, x.count);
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
