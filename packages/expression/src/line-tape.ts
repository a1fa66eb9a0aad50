import { LOOPS, product, productAndRow, scale, sum, twoProducts } from "./loops.js";
import type { Step } from "./lower.js";
import { execute, Op } from "./operations.js";
import { assemble } from "./point-tape.js";
import { allocateRegisters, type RowInstruction, type RowProgram } from "./registers.js";

/** A line is cut into blocks short enough for the registers to stay in the processor's cache. */
const BLOCK = 256;
/** Longer lines share these blocks in turn, which bounds the memory. */
const KEPT_BLOCKS = 64;

const createRows = (count: number): Float64Array[] => Array.from({ length: count }, () => new Float64Array(BLOCK));

/**
 * Evaluates along a line, one loop for each step. What does not depend on the first variable is computed once a line,
 * and what depends on nothing else is kept for as long as that variable's values stay the same.
 */
export class LineTape {
  /** The caller writes variable k ≥ 1 to slot k. */
  readonly slots: Float64Array;
  private readonly code: Int32Array;
  private readonly program: RowProgram;
  private readonly scratch: Float64Array[];
  private readonly spread = createRows(3);
  private readonly blocks: Float64Array[][] = [];

  constructor(program: Step, variables: readonly string[]) {
    const { code, slots, slotOf } = assemble(program, variables, true);
    this.code = code;
    this.slots = slots;
    this.program = allocateRegisters(program, slotOf);
    this.scratch = createRows(this.program.registers - this.program.kept);
  }

  run(out: Float64Array, xs: ArrayLike<number>, from: number, to: number): void {
    execute(this.code, this.slots);
    const { both, result } = this.program;
    if (result < 0) {
      out.fill(this.slots[~result], from, to);
      return;
    }
    for (let start = from - (from % BLOCK); start < to; start += BLOCK) {
      const rows = (this.blocks[(start / BLOCK) % KEPT_BLOCKS] ??= this.createBlock());
      const first = Math.max(from - start, 0);
      const end = Math.min(to - start, BLOCK);
      this.refresh(rows, xs, start, first, end);
      this.sweep(both, rows, first, end);
      const values = rows[result];
      for (let i = first; i < end; i++) out[start + i] = values[i];
    }
  }

  private createBlock(): Float64Array[] {
    const rows = [...createRows(this.program.kept), ...this.scratch];
    rows[0].fill(NaN);
    return rows;
  }

  /** Compares values, not the identity of `xs`, since a caller may refill its array. */
  private refresh(rows: Float64Array[], xs: ArrayLike<number>, start: number, from: number, to: number): void {
    const known = rows[0];
    for (; from < to; from++) {
      const x = xs[start + from];
      if (x !== known[from] || (x === 0 && 1 / x !== 1 / known[from])) break;
    }
    if (from >= to) return;
    for (let i = from; i < to; i++) known[i] = xs[start + i];
    this.sweep(this.program.along, rows, from, to);
  }

  private sweep(instructions: readonly RowInstruction[], rows: Float64Array[], from: number, to: number): void {
    for (let n = 0; n < instructions.length; n++) {
      const { op, out, operands } = instructions[n];
      if (op !== Op.Bilinear) {
        const a = this.row(rows, operands, 0, from, to);
        const b = operands.length > 1 ? this.row(rows, operands, 1, from, to) : a;
        const c = operands.length > 2 ? this.row(rows, operands, 2, from, to) : a;
        LOOPS[op](from, to, rows[out], a, b, c);
        continue;
      }
      // Here k and l are always slots, and a factor that is not a register is 1.
      const k = this.slots[~operands[0]];
      const a = rows[operands[1]];
      const b = operands[2];
      const l = this.slots[~operands[3]];
      const c = operands[4];
      const d = operands[5];
      if (d >= 0) twoProducts(from, to, rows[out], k, a, rows[b], l, rows[c], rows[d]);
      else if (b >= 0 && c >= 0) productAndRow(from, to, rows[out], k, a, rows[b], l, rows[c]);
      else if (c >= 0) sum(from, to, rows[out], k, a, l, rows[c]);
      else if (b >= 0) product(from, to, rows[out], k, a, rows[b], l);
      else scale(from, to, rows[out], k, a, l);
    }
  }

  /** An operand as a row: its register, or its one value spread along the block. */
  private row(rows: Float64Array[], operands: Int32Array, index: number, from: number, to: number): Float64Array {
    const operand = operands[index];
    return operand >= 0 ? rows[operand] : this.spread[index].fill(this.slots[~operand], from, to);
  }
}
