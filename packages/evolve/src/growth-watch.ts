import { coordinatesOf, isOnBox, nodeIndices, type Notice } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";

export interface Growth {
  readonly notice: Notice;
  /** Whether the disturbance has outgrown the solution itself. */
  readonly isRuinous: boolean;
}

/** Steps over which the largest disturbance is taken, since it may oscillate. */
const WINDOW = 4;
const SUSPECT_GROWTH = 100;
const RUINOUS_GROWTH = 1e5;
/** Differences below this multiple of the linear tolerance are the solver's. */
const NOISE = 1000;

/**
 * Looks for an unstable mode of the discretisation. A high-order scheme may have one beside an interface or boundary
 * when steps are far shorter than the time that diffusion takes to cross a cell. The third difference in time hides the
 * solution and shows such a mode: it is a cell or two wide, and it never stops growing.
 */
export class GrowthWatch {
  #past: Float64Array[] = [];
  readonly #sizes: number[] = [];

  constructor(private readonly layout: Layout) {}

  observe(values: Float64Array): void {
    this.#past = [values, ...this.#past].slice(0, 4);
    if (this.#past.length === 4) this.#sizes.push(peakOf(this.#difference()).size);
  }

  verdict(tolerance: number): Growth | undefined {
    const windows: number[] = [];
    for (let end = this.#sizes.length; end >= WINDOW; end -= WINDOW) {
      windows.push(Math.max(...this.#sizes.slice(end - WINDOW, end)));
    }
    if (!(windows[0] > windows[1] && windows[1] > windows[2])) return undefined;
    const growth = windows[0] / windows.reduce((least, size) => Math.min(least, size));
    const [difference, [values]] = [this.#difference(), this.#past];
    const [disturbance, solution] = [peakOf(difference), peakOf(values)];
    const isNoise = disturbance.size <= NOISE * tolerance * solution.size;
    if (growth < SUSPECT_GROWTH || isNoise || !this.#isSpike(difference, disturbance.node)) return undefined;

    return {
      notice: {
        code: "growing-disturbance",
        wording:
          "a disturbance a cell or two wide keeps growing near {at}: the scheme is unstable there " +
          "with steps this short, or the grid misses a layer; take fewer steps, more cells or a lower order",
        at: coordinatesOf(this.layout.grid, disturbance.node),
      },
      isRuinous: growth > RUINOUS_GROWTH && this.#isSpike(values, solution.node) && this.#isInner(solution.node),
    };
  }

  #difference(): Float64Array {
    const [a, b, c, d] = this.#past;
    const difference = new Float64Array(a.length);
    for (let node = 0; node < a.length; node++) difference[node] = a[node] - 3 * (b[node] - c[node]) - d[node];
    return difference;
  }

  /** Whether the values fall by half or more from a node to a neighbour in its region. */
  #isSpike(values: Float64Array, node: number): boolean {
    const { grid, cuts } = this.layout;
    return nodeIndices(grid, node).some((index, axis) => {
      const stride = grid.strides[axis];
      const falls = (start: number, other: number): boolean =>
        !(cuts[start] & (1 << axis)) && values[other] / values[node] < 0.5;
      return (
        (index > 0 && falls(node - stride, node - stride)) || (index < grid.cells[axis] && falls(node, node + stride))
      );
    });
  }

  /** On the box a large value may simply be prescribed. */
  #isInner(node: number): boolean {
    return !isOnBox(this.layout.grid, ...nodeIndices(this.layout.grid, node));
  }
}

function peakOf(values: Float64Array): { node: number; size: number } {
  let [node, size] = [0, 0];
  for (let other = 0; other < values.length; other++) {
    if (!(Math.abs(values[other]) > size)) continue;
    node = other;
    size = Math.abs(values[other]);
  }
  return { node, size };
}
