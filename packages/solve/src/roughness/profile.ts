import { type Field, type Grid, nodeIndices } from "@jumpgrid/core";
import type { NodeRun } from "./nodal-regions.js";

/** What the nodes of one region show of a field. */
export interface Profile {
  readonly field: Field;
  readonly least: number;
  readonly most: number;
  /** The largest and the mean magnitude. */
  readonly size: number;
  readonly meanSize: number;
  /** The largest change from one node to the next. */
  readonly change: number;
  /** The largest sixth difference along an axis, and where it is. */
  readonly sharpness: number;
  readonly sharpestAt: readonly number[];
  /** The mean magnitude of the fourth differences, along the axis where that is largest. */
  readonly meanSharpness: number;
}

/** The nodes of a sixth difference but one. A periodic line is continued by so many. */
const OVERLAP = 6;

/** Takes the profiles of fields on one grid. */
export class Profiler {
  /** The field at the nodes of its region, and NaN elsewhere. A difference that leaves the region is then NaN too. */
  private values?: Float64Array;
  private readonly line: Float64Array;

  constructor(
    private readonly grid: Grid,
    private readonly periodic: readonly boolean[] = [],
  ) {
    this.line = new Float64Array(Math.max(...grid.nodes) + OVERLAP);
  }

  /** @param isScale whether differences are relative, as befits a coefficient that spans decades; then it must be positive */
  profile(field: Field, runs: readonly NodeRun[], isScale = false): Profile {
    const flat = { field, change: 0, sharpness: 0, sharpestAt: [], meanSharpness: 0 };
    if (field.constant !== undefined) {
      const size = Math.abs(field.constant);
      return { ...flat, least: field.constant, most: field.constant, size, meanSize: size };
    }
    const { grid, line } = this;
    const values = (this.values ??= new Float64Array(grid.size)).fill(NaN);
    let [least, most, total, count] = [Infinity, -Infinity, 0, 0];
    for (const { start, from, to, y, z } of runs) {
      field.line(line, grid.coordinates[0], from, to, y, z);
      for (let i = from; i < to; i++) {
        const value = line[i];
        least = Math.min(least, value);
        most = Math.max(most, value);
        total += Math.abs(value);
        values[start + i] = isScale ? Math.log(value) : value;
      }
      count += to - from;
    }
    const axes = grid.cells.slice(0, grid.dimension).map((_, axis) => this.differences(values, axis));
    const { sharpness, node } = axes.reduce((a, b) => (b.sharpness > a.sharpness ? b : a));
    const indices = nodeIndices(grid, node).slice(0, grid.dimension);
    return {
      field,
      least,
      most,
      size: Math.max(most, -least),
      meanSize: total / count,
      change: Math.max(...axes.map(({ change }) => change)),
      sharpness,
      sharpestAt: indices.map((index, axis) => grid.coordinates[axis][index]),
      meanSharpness: Math.max(...axes.map(({ fourths }) => fourths)) / count,
    };
  }

  private differences(values: Float64Array, axis: number): Record<"change" | "sharpness" | "node" | "fourths", number> {
    const { grid, line } = this;
    const stride = grid.strides[axis];
    const nodes = grid.nodes[axis];
    const period = this.periodic[axis] ? nodes - 1 : nodes;
    const length = this.periodic[axis] ? period + OVERLAP : nodes;
    const found = { change: 0, sharpness: 0, node: 0, fourths: 0 };
    for (let slab = 0; slab < grid.size; slab += stride * nodes) {
      for (let start = slab; start < slab + stride; start++) {
        for (let i = 0; i < length; i++) line[i] = values[start + (i < period ? i : i % period) * stride];
        const sharpest = scanLine(line, length, found);
        if (sharpest >= 0) found.node = start + (sharpest % period) * stride;
      }
    }
    return found;
  }
}

/** Adds a line's differences to `found`. Returns the middle of its largest sixth one if that is a new record, or −1. */
function scanLine(
  line: Float64Array,
  length: number,
  found: Record<"change" | "sharpness" | "fourths", number>,
): number {
  let { change, sharpness, fourths } = found;
  let sharpest = -1;
  // The backward differences of orders 1 to 5 at the previous node.
  let [d1, d2, d3, d4, d5] = [NaN, NaN, NaN, NaN, NaN];
  for (let i = 1; i < length; i++) {
    const e1 = line[i] - line[i - 1];
    const e2 = e1 - d1;
    const e3 = e2 - d2;
    const e4 = e3 - d3;
    const e5 = e4 - d4;
    if (Math.abs(e1) > change) change = Math.abs(e1);
    if (Math.abs(e4) > 0) fourths += Math.abs(e4);
    if (Math.abs(e5 - d5) > sharpness) {
      sharpness = Math.abs(e5 - d5);
      sharpest = i - OVERLAP / 2;
    }
    d1 = e1;
    d2 = e2;
    d3 = e3;
    d4 = e4;
    d5 = e5;
  }
  found.change = change;
  found.sharpness = sharpness;
  found.fourths = fourths;
  return sharpest;
}
