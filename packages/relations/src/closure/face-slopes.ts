import { type BoundaryCondition, indexAlong, pointOf, type Problem, regionAt } from "@jumpgrid/core";
import { type Complex, complex, ZERO } from "@jumpgrid/core/complex";
import type { Layout } from "@jumpgrid/geometry";
import { differenceWeights } from "@jumpgrid/linalg";

/** Cells on either side of a node over which the boundary values are sampled. */
const REACH = 2;
const SHORTEST_REACH = REACH / 256;

interface Window {
  /** In cells from the node. */
  readonly offsets: readonly number[];
  readonly first: readonly number[];
  readonly second: readonly number[];
}

/**
 * Derivatives of Dirichlet values along a face, from their interpolant at Chebyshev points round a node. The points
 * stay in the box, in the node's region and under the node's condition, since the values may break where those end.
 */
export class FaceSlopes {
  /** How often a node's condition held on no stretch of a line, so that the derivatives were taken to be 0. */
  isolated = 0;
  readonly #windows = new Map<number, Window>();

  constructor(
    readonly layout: Layout,
    readonly degree: number,
  ) {}

  /** The first and second derivative along `axis` of the condition `own`, which `side` sets at `node`. */
  at(problem: Problem, node: number, side: number, axis: number, own: BoundaryCondition): [Complex, Complex] {
    const { grid, regions } = this.layout;
    const [h, index, region] = [grid.spacing[axis], indexAlong(grid, node, axis), regions[node]];
    const [nx, ny, nz] = [0, 1, 2].map((other) => (side >> 1 === other ? 2 * (side & 1) - 1 : 0));
    const point = pointOf(grid, node);
    const [centre, [low, high]] = [point[axis], problem.box[axis]];
    const hasSurfaces = problem.regions.length > 1 || problem.domain !== undefined;
    const sample = (offset: number): BoundaryCondition | undefined => {
      point[axis] = Math.min(Math.max(centre + offset * h, low), high);
      if (hasSurfaces && regionAt(problem, point[0], point[1], point[2]) !== region) return undefined;
      const condition = problem.boundary(side, region, point[0], point[1], point[2], nx, ny, nz);
      return condition.type === "dirichlet" && condition.rank === own.rank ? condition : undefined;
    };

    const reach = [Math.min(REACH, index), Math.min(REACH, grid.cells[axis] - index)];
    while (reach[0] + reach[1] > 0) {
      const { offsets, first, second } = this.#window(reach[0], reach[1]);
      const sums = [0, 0, 0, 0];
      const broken = offsets.find((offset, j) => {
        const condition = sample(offset);
        if (!condition) return true;
        const real = condition.value - own.value;
        const imaginary = (condition.imaginary?.value ?? 0) - (own.imaginary?.value ?? 0);
        sums[0] += first[j] * real;
        sums[1] += first[j] * imaginary;
        sums[2] += second[j] * real;
        sums[3] += second[j] * imaginary;
        return false;
      });
      if (broken === undefined) {
        return [complex(sums[0] / h, sums[1] / h), complex(sums[2] / h ** 2, sums[3] / h ** 2)];
      }
      const end = broken < 0 || reach[1] === 0 ? 0 : 1;
      reach[end] = reach[end] > SHORTEST_REACH ? reach[end] / 2 : 0;
    }
    this.isolated++;
    return [ZERO, ZERO];
  }

  #window(before: number, after: number): Window {
    const key = (before / SHORTEST_REACH) * 1024 + after / SHORTEST_REACH;
    let window = this.#windows.get(key);
    if (!window) {
      const offsets = Array.from(
        { length: this.degree + 1 },
        (_, j) => (after - before - (after + before) * Math.cos((Math.PI * j) / this.degree)) / 2,
      );
      window = { offsets, first: differenceWeights(offsets, 1), second: differenceWeights(offsets, 2) };
      this.#windows.set(key, window);
    }
    return window;
  }
}
