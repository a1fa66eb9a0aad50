import type { SparseMatrix } from "@jumpgrid/core";
import { DenseLu } from "@jumpgrid/kernels/internal";
import { eliminationCost, type FrontPlan, type Plan } from "../ordering/symbolic.js";
import type { Scaling } from "./equilibrate.js";
import { Front } from "./front.js";
import { Pool, Shelf } from "./storage.js";

/** One front's share of L and U. Both arrays are column-major. */
export interface FactorBlock {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly pivots: number;
  /** The pivot columns: U on and above the diagonal, and L, whose diagonal is 1, below it. */
  readonly left: Float64Array;
  /** The pivot rows of the other columns: the rest of U. */
  readonly right: Float64Array;
}

/** The Schur complement that a front passes on. Its first `delayed` rows and columns still await pivots. */
interface Remainder {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly delayed: number;
  readonly entries: Float64Array;
}

const OPERATIONS_BETWEEN_YIELDS = 2e7;

/**
 * Factors the scaled matrix front by front, and yields the share of the work done.
 * Delayed pivots make fronts outgrow the plan, so `reserve` is told the entries in use before each one is allocated.
 */
export function* eliminate(
  matrix: SparseMatrix,
  scaling: Scaling,
  plan: Plan,
  reserve: (entries: number) => void,
): Generator<number, FactorBlock[]> {
  const assemble = frontAssembler(matrix, scaling, plan);
  const blocks: FactorBlock[] = [];
  const waiting = new Map<number, Remainder>();
  const [shelf, pool] = [new Shelf(plan.entries), new Pool()];
  let dense = new DenseLu(plan.fronts.reduce((most, { own, border }) => Math.max(most, own.length + border.length), 0));
  let [held, done, reported] = [0, 0, 0];

  for (const [index, planned] of plan.fronts.entries()) {
    const remainders = planned.children.map((child) => waiting.get(child)!);
    const rows = frontIndices(planned, remainders, "rows");
    const columns = frontIndices(planned, remainders, "columns");
    const size = rows.length;
    held += size ** 2;
    reserve(held + size ** 2);
    if (dense.capacity < size) dense = new DenseLu(size);
    const front = new Front(rows, columns, size - planned.border.length, dense);
    assemble(front, index, remainders);
    for (const child of planned.children) waiting.delete(child);
    for (const { entries } of remainders) {
      held -= entries.length;
      pool.release(entries);
    }

    while (!front.finished) {
      const before = front.pivots;
      front.eliminatePanel();
      done += eliminationCost(size - before, front.pivots - before);
      if (done > reported + OPERATIONS_BETWEEN_YIELDS) {
        reported = done;
        yield Math.min(done / plan.operations, 1);
      }
    }

    const { pivots } = front;
    const rest = size - pivots;
    const left = front.copy(0, size, 0, pivots, shelf.take(size * pivots));
    const right = front.copy(0, pivots, pivots, size, shelf.take(pivots * rest));
    blocks.push({ rows, columns, pivots, left, right });
    if (rest === 0) continue;
    waiting.set(index, {
      rows: rows.subarray(pivots),
      columns: columns.subarray(pivots),
      delayed: front.complete - pivots,
      entries: front.copy(pivots, size, pivots, size, pool.take(rest ** 2)),
    });
  }
  return blocks;
}

/** A front's own variables, then those its children delayed, then its border. */
function frontIndices({ own, border }: FrontPlan, remainders: Remainder[], kind: "rows" | "columns"): Int32Array {
  const parts = [own, ...remainders.map((remainder) => remainder[kind].subarray(0, remainder.delayed)), border];
  const indices = new Int32Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    indices.set(part, at);
    at += part.length;
  }
  return indices;
}

/** Adds to a front its children's remainders, and the matrix entries whose row or column it is the first to own. */
function frontAssembler(
  { size, rowStarts, columns, values }: SparseMatrix,
  scaling: Scaling,
  { fronts, owner }: Plan,
): (front: Front, index: number, remainders: Remainder[]) => void {
  const firstEntry = new Int32Array(fronts.length).fill(-1);
  const nextEntry = new Int32Array(rowStarts[size]);
  const entryRows = new Int32Array(rowStarts[size]);
  for (let row = 0; row < size; row++) {
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
      const index = Math.min(owner[row], owner[columns[e]]);
      entryRows[e] = row;
      nextEntry[e] = firstEntry[index];
      firstEntry[index] = e;
    }
  }
  const rowOffset = new Int32Array(size);
  const columnOffset = new Int32Array(size);
  const places = new Int32Array(size);

  return (front, index, remainders) => {
    const target = front.entries;
    for (let i = 0; i < front.size; i++) {
      rowOffset[front.rows[i]] = i;
      columnOffset[front.columns[i]] = i * front.stride;
    }
    for (let e = firstEntry[index]; e >= 0; e = nextEntry[e]) {
      const row = entryRows[e];
      const column = columns[e];
      target[rowOffset[row] + columnOffset[column]] += scaling.rows[row] * values[e] * scaling.columns[column];
    }
    for (const { rows, columns, entries } of remainders) {
      const count = rows.length;
      for (let i = 0; i < count; i++) places[i] = rowOffset[rows[i]];
      for (let j = 0; j < count; j++) scatter(target, columnOffset[columns[j]], places, entries, j * count, count);
    }
  };
}

/** target[offset + places[i]] += source[from + i]. `| 0` spares the compiler its overflow checks. */
function scatter(
  target: Float64Array,
  offset: number,
  places: Int32Array,
  source: Float64Array,
  from: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) target[(offset + places[i]) | 0] += source[(from + i) | 0];
}
