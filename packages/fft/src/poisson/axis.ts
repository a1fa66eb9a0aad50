import { alternatives, cellCounts, InputError, quoted, unknownChoice } from "@jumpgrid/core";
import { differenceWeights } from "@jumpgrid/linalg";
import type { AxisBoundary, PoissonOptions, TransformKind } from "../api.js";

const ORDERS = [2, 4, 6, 8];

interface Basis {
  readonly forward: TransformKind;
  readonly backward: TransformKind;
  /** Whether the node at each end is an unknown. */
  readonly freeEnds: readonly [boolean, boolean];
  /** Mode k has the wavelength period·cells/(k + offset), in cells. */
  readonly period: number;
  readonly offset: number;
}

const BASES: Record<AxisBoundary, Basis> = {
  dirichlet: { forward: "dst1", backward: "dst1", freeEnds: [false, false], period: 2, offset: 1 },
  neumann: { forward: "dct1", backward: "dct1", freeEnds: [true, true], period: 2, offset: 0 },
  "dirichlet-neumann": { forward: "dst3", backward: "dst2", freeEnds: [false, true], period: 2, offset: 0.5 },
  "neumann-dirichlet": { forward: "dct3", backward: "dct2", freeEnds: [true, false], period: 2, offset: 0.5 },
  periodic: { forward: "hartley", backward: "hartley", freeEnds: [true, false], period: 1, offset: 0 },
};

/** An axis and the modes that diagonalise its differences. Mode k takes the place of node first + k. */
export interface Axis extends Basis {
  readonly boundary: AxisBoundary;
  readonly cells: number;
  readonly spacing: number;
  readonly stride: number;
  /** The unknowns are nodes first ≤ i < first + count. */
  readonly first: number;
  readonly count: number;
  /** Of −d²/dx². */
  readonly eigenvalues: Float64Array;
}

export function createAxes(options: PoissonOptions): Axis[] {
  const { order = 2, boundary: boundaries = "dirichlet", spacing: spacings } = options;
  const dimension = options.cells.length;
  if (!(dimension >= 1 && dimension <= 3)) {
    throw new InputError(`cells must list one to three axes, not ${quoted(options.cells)}`);
  }
  if (!ORDERS.includes(order)) throw new InputError(`order must be ${alternatives(ORDERS)}, not ${quoted(order)}`);
  let nodes = 1;
  return cellCounts(dimension, options.cells).map((cells, axis) => {
    const spacing = typeof spacings === "number" ? spacings : spacings[axis];
    if (!(spacing > 0 && Number.isFinite(spacing))) {
      throw new InputError(`the spacing of axis ${axis} must be a positive number, not ${quoted(spacing)}`);
    }
    const boundary = typeof boundaries === "string" ? boundaries : boundaries[axis];
    if (!Object.hasOwn(BASES, boundary)) throw unknownChoice("boundary", boundary, Object.keys(BASES));
    const basis = BASES[boundary];
    const first = basis.freeEnds[0] ? 0 : 1;
    const count = cells + (basis.freeEnds[1] ? 1 : 0) - first;
    const stride = nodes;
    nodes *= cells + 1;
    const eigenvalues = symbols(order, count, basis.offset, basis.period * cells).map((value) => value / spacing ** 2);
    return { ...basis, boundary, cells, spacing, stride, first, count, eigenvalues };
  });
}

/** −Σ wⱼ cos jθ at θ = 2π(k + offset)/period, as Σ 4wⱼ sin²(jθ/2) over j > 0, which keeps its digits at small θ. */
function symbols(order: number, count: number, offset: number, period: number): Float64Array {
  const reach = order / 2;
  const weights = differenceWeights(
    Array.from({ length: order + 1 }, (_, j) => j - reach),
    2,
  );
  return new Float64Array(count).map((_, k) => {
    const half = (Math.PI * Math.min(k + offset, period - k - offset)) / period;
    let sum = 0;
    for (let j = reach; j > 0; j--) sum += 4 * weights[reach + j] * Math.sin(j * half) ** 2;
    return sum;
  });
}
