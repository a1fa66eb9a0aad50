import { solveDense } from "@jumpgrid/linalg";
import type { Pair } from "../taylor/series.js";

/** c[first] − c[second] = value, with points numbered from 1 at the centre as the paper does; c[0] stands for 0. */
type Extra = readonly [first: number, second: number, value: number];

/** The points of a boundary stencil after its centre, and the equations (4.16) that make its weights unique. */
export interface Shape {
  readonly points: readonly Pair[];
  extras?(tau: number, d: number): Extra[];
}

/** One of the six kinds of boundary node, with the domain above it, or up and to the left if it is `diagonal`. */
export interface Kind {
  readonly diagonal: boolean;
  /** Whether the tangent line (τ, d) of (C.2) is in the kind's own range (Table 9), or in the wider one of Table 10. */
  owns(tau: number, d: number): boolean;
  admits(tau: number, d: number): boolean;
  /** By order. */
  readonly shapes: Readonly<Record<number, Shape>>;
}

const { abs, min } = Math;

/** Those of order 4 are Table 11. Those of order 6 are Figures 2 and 3 with Tables 1 and 2. */
// prettier-ignore
export const KINDS: readonly Kind[] = [
  {
    diagonal: false,
    owns: (tau, d) => d <= min(tau, 1 - tau),
    admits: (tau, d) => d < min(tau, 1 - tau) + 1 / 6,
    shapes: {
      6: { points: [[-1, 0], [-1, 1], [-1, 2], [0, 2], [1, 2], [1, 1]], extras: (_, d) => [[2, 7, -d / 4]] },
      4: { points: [[-1, 0], [-1, 1], [0, 1], [1, 1]], extras: () => [[2, 5, 0]] },
    },
  },
  {
    diagonal: false,
    owns: (tau, d) => d > abs(tau) && d <= 1,
    admits: (tau, d) => d > abs(tau) && d < 1.1,
    shapes: {
      6: {
        points: [[-1, 0], [-1, 1], [-1, 2], [0, 2], [1, 2], [1, 1], [1, 0]],
        extras: (_, d) => [[2, 7, -d / 5], [8, 3, -d / 5]],
      },
      4: { points: [[-1, 0], [1, 0], [-1, 1], [0, 1], [1, 1]], extras: (_, d) => [[2, 6, -d / 5], [3, 4, -d / 5]] },
    },
  },
  {
    diagonal: true,
    owns: (tau, d) => d > abs(tau) && d <= (1 - abs(tau)) / 2,
    admits: (tau, d) => d > abs(tau) && d < (1.5 - abs(tau)) / 2,
    shapes: {
      6: {
        points: [[-1, -1], [-1, 0], [-1, 1], [-2, 1], [-1, 2], [0, 1], [1, 1]],
        extras: (tau, d) => [2, 8].map((point) => [point, 4, (-(1 + abs(tau)) * d) / 15]),
      },
      4: { points: [[-1, -1], [1, 1], [-1, 0], [0, 1], [-1, 1]], extras: () => [[2, 0, -1 / 20], [3, 0, -1 / 20]] },
    },
  },
  {
    diagonal: true,
    owns: (tau, d) => d > (1 + abs(tau)) / 2 && d <= 1,
    admits: (tau, d) => abs(tau) < 1 && d > (1 + abs(tau)) / 2,
    shapes: {
      6: { points: [[0, -1], [-1, -1], [-1, 0], [-1, 1], [0, 1], [1, 1], [1, 0]], extras: () => [[2, 7, 0], [8, 3, 0]] },
      4: { points: [[0, -1], [1, 0], [-1, 0], [0, 1], [-1, 1]], extras: () => [[2, 5, 0], [3, 4, 0]] },
    },
  },
  {
    diagonal: false,
    owns: () => false,
    admits: (tau, d) => d < 1 / 6 - abs(tau),
    shapes: {
      6: { points: [[-1, 1], [-1, 2], [0, 2], [1, 2], [1, 1]] },
      4: { points: [[0, 2], [-1, 1], [1, 1]] },
    },
  },
  {
    diagonal: true,
    owns: () => false,
    admits: (tau, d) => d < 0.1 - abs(tau),
    shapes: {
      6: { points: [[-1, 0], [-1, 1], [-2, 1], [-1, 2], [0, 1]] },
      4: { points: [[-1, 0], [0, 1], [-1, 1]] },
    },
  },
];

/**
 * The weights c₀ of a shape, the centre's first: those for Laplace's equation and a straight boundary. They annihilate
 * Im zᵐ for m < order, where z is the position along and across the tangent line (4.14).
 */
export function leadingWeights(kind: Kind, order: number, tau: number, d: number): Float64Array | undefined {
  const { points, extras } = kind.shapes[order];
  const angle = Math.atan(tau) + (kind.diagonal ? Math.PI / 4 : 0);
  const places = [[0, 0], ...points].map(([i, j]) => {
    const [x, y] = [i - (kind.diagonal ? d : 0), j + d];
    return { radius: Math.hypot(x, y), turn: Math.atan2(y, x) - angle };
  });
  const fixed: Extra[] = [[1, 0, 1], ...(extras?.(tau, d) ?? [])];
  const powers = Array.from({ length: order - 1 }, (_, m) => m + 1);
  const matrix = [
    ...fixed.flatMap(([first, second]) => places.map((_, k) => Number(k + 1 === first) - Number(k + 1 === second))),
    ...powers.flatMap((m) => places.map(({ radius, turn }) => radius ** m * Math.sin(m * turn))),
  ];
  return solveDense(matrix, [...fixed.map(([, , value]) => value), ...powers.map(() => 0)]);
}

/** A shape as it lies on the grid, with the centre first. */
export interface Placement {
  readonly points: readonly Pair[];
  readonly leading: Float64Array;
}

/** The square's eight symmetries, as the images of the two axes. */
// prettier-ignore
const SYMMETRIES = [1, -1].flatMap((s) =>
  [1, -1].flatMap((t): [Pair, Pair][] => [[[s, 0], [0, t]], [[0, s], [t, 0]]]),
);

/** The shapes that suit a tangent line `depth` cells from the node, best first. `inwards` is its unit normal. */
export function* placements(order: number, inwards: Pair, depth: number): Generator<Placement> {
  for (const strictly of [true, false]) {
    for (const kind of KINDS) {
      for (const [first, second] of SYMMETRIES) {
        const x = inwards[0] * first[0] + inwards[1] * first[1];
        const y = inwards[0] * second[0] + inwards[1] * second[1];
        const facing = kind.diagonal ? y - x : y;
        const [tau, d] = [-(kind.diagonal ? x + y : x) / facing, depth / facing];
        if (!(facing > 0) || kind.owns(tau, d) !== strictly || !kind.admits(tau, d)) continue;
        const leading = leadingWeights(kind, order, tau, d);
        const place = ([i, j]: Pair): Pair => [i * first[0] + j * second[0], i * first[1] + j * second[1]];
        if (leading) yield { points: [[0, 0], ...kind.shapes[order].points.map(place)], leading };
      }
    }
  }
}
