import type { Grid } from "@jumpgrid/core";
import type { Port } from "../taylor/program.js";
import { monomials, type Pair, type Series } from "../taylor/series.js";
import type { Tape } from "../taylor/tape.js";
import { taylorWeights } from "../taylor/weights.js";

/** Nodes in each difference formula. */
export const WINDOW = 6;
const BEHIND = 2;

/** For each power, six weights for each place that the node may have in its window. */
const WEIGHTS = Array.from({ length: WINDOW }, (_, power) =>
  Float64Array.from(Array.from({ length: WINDOW }, (_, place) => taylorWeights(WINDOW, place, power)).flat()),
);

const windowStart = (index: number, nodes: number): number => Math.min(Math.max(index - BEHIND, 0), nodes - WINDOW);

/**
 * The series of a grid function about the inner nodes of a grid line, in units of h. The differences take the nodes
 * i − 2 … i + 3, shifted to stay in the box, along one axis after the other (Feng and Trenchea, Section 2.5).
 */
export class NodalSeries {
  readonly series: Series;
  readonly ports: readonly Port[];
  private readonly powers: readonly Pair[];
  /** The line's coefficients of 1, y, y², … */
  private readonly alongY: Float64Array[];

  constructor(
    tape: Tape,
    private readonly grid: Grid,
    private readonly values: Float64Array,
    degree: number,
  ) {
    const line = (): Float64Array => new Float64Array(grid.nodes[0]);
    this.powers = monomials(degree);
    this.alongY = Array.from({ length: degree + 1 }, line);
    this.series = this.powers.map(() => tape.input());
    this.ports = this.powers.map(([m, n], k) => ({
      term: this.series[k],
      values: m === 0 ? this.alongY[n] : line(),
      start: 1,
      step: 1,
    }));
  }

  load(j: number): void {
    const [width, height] = this.grid.nodes;
    const first = windowStart(j, height);
    this.alongY[0].set(this.values.subarray(j * width, (j + 1) * width));
    for (let n = 1; n < this.alongY.length; n++) {
      difference(WEIGHTS[n], j - first, this.values, first * width, width, this.alongY[n], 0, width);
    }
    const last = width - WINDOW;
    this.powers.forEach(([m, n], k) => {
      if (m === 0) return;
      const [line, out] = [this.alongY[n], this.ports[k].values];
      difference(WEIGHTS[m], 1, line, 0, 1, out, 1, 1);
      difference(WEIGHTS[m], BEHIND, line, 0, 1, out, BEHIND, last + 1);
      for (let place = BEHIND + 1; place < WINDOW - 1; place++) {
        difference(WEIGHTS[m], place, line, last, 1, out, last + place, 1);
      }
    });
  }
}

/** Applies one formula to `count` windows side by side, the first of which starts at `from`. */
function difference(
  weights: Float64Array,
  place: number,
  values: Float64Array,
  from: number,
  stride: number,
  out: Float64Array,
  to: number,
  count: number,
): void {
  const at = WINDOW * place;
  // prettier-ignore
  const w0 = weights[at], w1 = weights[at + 1], w3 = weights[at + 3], w4 = weights[at + 4], w5 = weights[at + 5];
  for (let k = 0, p = from + 2 * stride; k < count; k++, p++) {
    // The weights sum to 0, so one is spared, and constants cancel exactly.
    const base = values[p];
    const behind = w0 * (values[p - 2 * stride] - base) + w1 * (values[p - stride] - base);
    const ahead = w3 * (values[p + stride] - base) + w4 * (values[p + 2 * stride] - base);
    out[to + k] = behind + ahead + w5 * (values[p + 3 * stride] - base);
  }
}
