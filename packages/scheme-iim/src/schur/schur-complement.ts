import type { LinearOperator, Problem } from "@jumpgrid/core";
import { addSparseProduct, dot, multiplySparse, type RectangularMatrix, SparseBuilder } from "@jumpgrid/linalg";
import type { Border, Bulk } from "./api.js";
import type { Balance } from "./balances.js";
import type { Box } from "./box.js";
import type { ResidualRow } from "./residual-rows.js";
import type { Term } from "./sites.js";
import type { SurfaceFit } from "./surface-fit.js";

/** What the data of one problem contribute. */
export interface Load {
  readonly source: Float64Array;
  readonly fixedValues: Float64Array;
  /** For each control point and each balance, the residual when U and G are 0. */
  readonly offsets: Float64Array;
}

/**
 * The system A·U = F + B·G, E·U + D·G = T with U eliminated. A product solves for U and takes the residual, both
 * without the data, which is R(G) − R(0) with no cancellation. The unknowns are G and then those of the borders.
 */
export class SchurComplement implements LinearOperator {
  readonly size: number;
  private readonly corrected: Int32Array;
  private readonly toSource: RectangularMatrix;
  private readonly fromValues: RectangularMatrix;
  private readonly fromJumps: RectangularMatrix;
  private readonly rows: readonly Pick<ResidualRow, "terms" | "target">[];
  private readonly balanced: readonly (readonly number[])[];
  private readonly controlCount: number;
  /** Gives a border as much say in a norm as all control points together. */
  private readonly borderWeight: number;
  private readonly work: readonly Float64Array[];

  constructor(
    private readonly box: Box,
    private readonly bulk: Bulk,
    rows: readonly ResidualRow[],
    balances: readonly Balance[],
    fit: SurfaceFit,
    private readonly borders: readonly Border[],
  ) {
    const nodes = box.layout.grid.size;
    const [toSource, fromValues, fromJumps] = [rows.length, nodes, rows.length].map(
      (columns) => new SparseBuilder(columns),
    );
    for (const terms of bulk.corrections.values()) {
      for (const term of terms) fit.spread(term, (point, weight) => toSource.add(point, weight));
      toSource.endRow();
    }
    for (const [own, { nodes, weights, terms, onOwn }] of [...rows, ...balances].entries()) {
      nodes.forEach((node, i) => fromValues.add(node, weights[i]));
      for (const term of terms) fit.spread(term, (point, weight) => fromJumps.add(point, weight));
      if (own < rows.length) fromJumps.add(own, onOwn);
      fromValues.endRow();
      fromJumps.endRow();
    }
    this.toSource = toSource.build();
    this.fromValues = fromValues.build();
    this.fromJumps = fromJumps.build();
    this.rows = [...rows, ...balances].map(({ terms, target }) => ({ terms, target }));
    this.balanced = balances.map(({ points }) => points);
    this.controlCount = rows.length;
    this.corrected = Int32Array.from(bulk.corrections.keys());
    this.size = rows.length + borders.length;
    this.borderWeight = Math.sqrt(Math.max(rows.length, 1));
    this.work = [nodes, nodes, this.corrected.length, this.rows.length].map((size) => new Float64Array(size));
  }

  apply(x: Float64Array, y: Float64Array): void {
    this.residual(x, this.values(x), y);
  }

  load(problem: Problem): Load {
    const { box, bulk } = this;
    const known = ({ site, weights }: Term): number => dot(weights, site.known(problem));
    const fixedValues = box.fixedValues(problem);
    const source = box.source(problem);
    for (const [node, terms] of bulk.corrections) for (const term of terms) source[node] += known(term);
    bulk.addFixed(fixedValues, source);
    return {
      source,
      fixedValues,
      offsets: Float64Array.from(this.rows, ({ terms, target }) =>
        terms.reduce((sum, term) => sum + known(term), -target(problem)),
      ),
    };
  }

  /** Sets `out` to −R(0). */
  rightSide(load: Load, out: Float64Array): void {
    const zero = new Float64Array(this.size);
    if (this.size > 0) this.residual(zero, this.values(zero, load), out, load);
    for (let row = 0; row < this.size; row++) out[row] = -out[row];
  }

  /** The right side of the difference equations, in an array that the next call overwrites. */
  source(x: Float64Array, load?: Load): Float64Array {
    const [source, , changes] = this.work;
    if (load) source.set(load.source);
    else source.fill(0);
    multiplySparse(this.toSource, x, changes);
    for (let row = 0; row < changes.length; row++) source[this.corrected[row]] += changes[row];
    this.borders.forEach((border, index) => border.addSource(this.borderAmount(x, index), source));
    return source;
  }

  /** U at all nodes, in an array that the next call overwrites. */
  values(x: Float64Array, load?: Load): Float64Array {
    const values = this.work[1];
    this.bulk.solve(this.source(x, load), values);
    if (load) for (const node of this.box.fixedNodes) values[node] = load.fixedValues[node];
    return values;
  }

  borderAmount(x: Float64Array, index: number): number {
    return x[this.controlCount + index] / this.borderWeight;
  }

  private residual(x: Float64Array, values: Float64Array, out: Float64Array, load?: Load): void {
    const rows = this.work[3];
    multiplySparse(this.fromValues, values, rows);
    addSparseProduct(this.fromJumps, x, rows);
    load?.offsets.forEach((offset, row) => (rows[row] += offset));
    out.set(rows.subarray(0, this.controlCount));
    for (const [index, points] of this.balanced.entries()) {
      for (const point of points) out[point] += rows[this.controlCount + index];
    }
    this.borders.forEach((border, index) => {
      out[this.controlCount + index] = this.borderWeight * border.residual(this.borderAmount(x, index), values);
    });
  }
}
