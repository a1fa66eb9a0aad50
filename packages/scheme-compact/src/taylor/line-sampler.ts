import type { Field, Grid } from "@jumpgrid/core";
import type { Port } from "./program.js";
import { monomials, type Series } from "./series.js";
import { constant, type Tape, type Term } from "./tape.js";
import { taylorWeights } from "./weights.js";

interface SampledLine {
  readonly field: Field;
  /** Samples above the nodes' own line. */
  readonly rise: number;
  readonly values: Float64Array;
  /** One for each sample from left to right. */
  readonly ports: readonly Port[];
}

/**
 * Series of fields about the nodes of a grid line, from their values on a finer lattice within each node's own 3×3
 * block (Han and Sim, Section 6.1). So formulas and functions are treated alike, a line at a time, and the differences
 * are part of the tape. Lengths are in units of the spacing along x.
 */
export class LineSampler {
  private readonly lines: SampledLine[] = [];
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;

  /** @param reach samples to a cell; 2·reach + 1 of them along each axis give derivatives up to order 2·reach */
  constructor(
    private readonly tape: Tape,
    private readonly grid: Grid,
    private readonly reach: number,
  ) {
    this.xs = refine(grid.coordinates[0], reach);
    this.ys = refine(grid.coordinates[1], reach);
  }

  /** The inputs that the series so far have added to the tape. */
  get ports(): Port[] {
    return this.lines.flatMap(({ ports }) => ports);
  }

  series(field: Field, degree: number): Series {
    if (field.constant !== undefined) return [constant(field.constant)];
    const { tape, reach } = this;
    const offsets = Array.from({ length: 2 * reach + 1 }, (_, k) => k - reach);
    const lines = offsets.map((rise) => {
      const values = new Float64Array(this.xs.length);
      const ports = offsets.map((): Port => ({ term: tape.input(), values, start: 0, step: reach }));
      this.lines.push({ field, rise, values, ports });
      return ports.map(({ term }) => term);
    });
    const stretch = this.grid.spacing[1] / this.grid.spacing[0];
    const top = Math.min(degree, 2 * reach);
    const alongX = Array.from({ length: top + 1 }, (_, m) => lines.map((line) => this.difference(line, m, 1)));
    return monomials(top).map(([m, n]) => this.difference(alongX[m], n, stretch));
  }

  /** Samples for the nodes (i, j) with from ≤ i < to, none of them on the box, and moves the ports to the first. */
  load(from: number, to: number, j: number): void {
    const { reach } = this;
    const [first, end] = [reach * (from - 1), reach * to + 1];
    for (const { field, rise, values, ports } of this.lines) {
      field.line(values, this.xs, first, end, this.ys[reach * j + rise], 0);
      for (let k = 0; k < ports.length; k++) ports[k].start = first + k;
    }
  }

  /** The Taylor coefficient of one power from samples across two cells of this width. Even fields give odd ones as 0. */
  private difference(samples: readonly Term[], power: number, width: number): Term {
    const { tape, reach } = this;
    if (power === 0) return samples[reach];
    const factor = (reach / width) ** power;
    const weights = taylorWeights(samples.length, reach, power)
      .slice(reach + 1)
      .map((weight) => factor * weight);
    const pairs = weights.map((_, k) => {
      const ends = [samples[reach + 1 + k], samples[reach - 1 - k], samples[reach]];
      return tape.combine(ends, power % 2 === 1 ? [1, -1, 0] : [1, 1, -2]);
    });
    return tape.combine(pairs, weights);
  }
}

function refine(nodes: Float64Array, parts: number): Float64Array {
  return Float64Array.from({ length: parts * (nodes.length - 1) + 1 }, (_, k) => {
    const [cell, part] = [Math.floor(k / parts), k % parts];
    return part === 0 ? nodes[cell] : nodes[cell] + ((nodes[cell + 1] - nodes[cell]) * part) / parts;
  });
}
