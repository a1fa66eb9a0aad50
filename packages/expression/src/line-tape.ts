import { LOOPS } from "./loops.js";
import type { Step } from "./lower.js";
import { execute, Op } from "./operations.js";
import { assemble } from "./point-tape.js";
import { allocateRegisters, type RowInstruction, type RowProgram } from "./registers.js";
import { simdLoops, STRIDE, type SimdLoops } from "./simd-loops.js";

/** A line is cut into blocks short enough for the registers to stay in the processor's cache. */
const BLOCK = 256;
const ROW_BYTES = 8 * BLOCK;
const PAGE_BYTES = 65536;
/** A line whose blocks would keep more rows than this uses the same blocks over again, which bounds the memory. */
const KEPT_ROWS = 512;
/** Rows after the registers, for up to three operands that are one number for the whole line. */
const SPARE_ROWS = 3;

/** Each register as an array and as an address. Blocks share all but their kept registers. */
interface Block {
  readonly rows: readonly Float64Array[];
  readonly addresses: Int32Array;
}

/**
 * Evaluates along a line, one loop for each step. What does not depend on the first variable is computed once a line,
 * and what depends on nothing else is kept for as long as that variable's values stay the same.
 */
export class LineTape {
  /** The caller writes variable k ≥ 1 to slot k. */
  readonly slots: Float64Array;
  private readonly code: Int32Array;
  private readonly program: RowProgram;
  private readonly buffer: ArrayBuffer;
  private readonly simd: SimdLoops;
  private readonly blocks: Block[] = [];
  private readonly blockCount: number;

  constructor(program: Step, variables: readonly string[]) {
    const { code, slots, slotOf } = assemble(program, variables, true);
    this.code = code;
    this.slots = slots;
    this.program = allocateRegisters(program, slotOf);
    const { kept, registers } = this.program;
    this.blockCount = Math.ceil(KEPT_ROWS / kept);
    const rows = registers + SPARE_ROWS + kept * (this.blockCount - 1);
    const memory = new WebAssembly.Memory({ initial: Math.ceil((rows * ROW_BYTES) / PAGE_BYTES) });
    this.buffer = memory.buffer;
    this.simd = simdLoops(memory);
  }

  run(out: Float64Array, xs: Float64Array, from: number, to: number): void {
    if (from >= to) return;
    execute(this.code, this.slots);
    const { both, result } = this.program;
    if (result < 0) {
      out.fill(this.slots[~result], from, to);
      return;
    }
    for (let start = from - (from % BLOCK); start < to; start += BLOCK) {
      const index = (start / BLOCK) % this.blockCount;
      const block = (this.blocks[index] ??= this.createBlock(index));
      const first = Math.max(from - start, 0);
      const end = Math.min(to - start, BLOCK);
      this.refresh(block, xs.subarray(start + first, start + end), first, end);
      this.sweep(both, block, first, end);
      out.set(block.rows[result].subarray(first, end), start + first);
    }
  }

  private createBlock(index: number): Block {
    const { along, kept, registers } = this.program;
    const count = registers + SPARE_ROWS;
    const ownRows = index === 0 ? 0 : count + kept * (index - 1);
    const addresses = Int32Array.from({ length: count }, (_, r) => ROW_BYTES * (r < kept ? ownRows + r : r));
    const block = {
      addresses,
      rows: Array.from(addresses, (address) => new Float64Array(this.buffer, address, BLOCK)),
    };
    // From here on, the kept registers always agree with register 0.
    this.sweep(along, block, 0, BLOCK);
    return block;
  }

  /** Compares values, not the identity of `xs`, since a caller may refill its array. */
  private refresh(block: Block, xs: Float64Array, from: number, to: number): void {
    const { along, registers: spare } = this.program;
    block.rows[spare].set(xs, from);
    const stale = this.simd.firstDifference(8 * from, 8 * to, block.addresses[0], block.addresses[spare]) / 8;
    if (stale === to) return;
    block.rows[0].set(xs, from);
    this.sweep(along, block, stale, to);
  }

  private sweep(instructions: readonly RowInstruction[], block: Block, first: number, end: number): void {
    const { rows, addresses } = block;
    const from = first & -STRIDE;
    const to = (end + STRIDE - 1) & -STRIDE;
    for (let n = 0; n < instructions.length; n++) {
      const { op, out, operands } = instructions[n];
      if (op === Op.Bilinear) {
        this.bilinear(8 * from, 8 * to, addresses[out], operands, addresses);
        continue;
      }
      const a = this.register(rows, operands, 0, from, to);
      const b = operands.length > 1 ? this.register(rows, operands, 1, from, to) : a;
      const c = operands.length > 2 ? this.register(rows, operands, 2, from, to) : a;
      if (op === Op.Divide || op === Op.Sqrt || op === Op.Exp) {
        const loop = op === Op.Divide ? this.simd.quotient : op === Op.Sqrt ? this.simd.root : this.simd.exponential;
        loop(8 * from, 8 * to, addresses[out], addresses[a], addresses[b], 0, 0, 0, 0);
      } else {
        LOOPS[op](from, to, rows[out], rows[a], rows[b], rows[c]);
      }
    }
  }

  /** In k·a·b + l·c·d, k and l are always slots, and a factor that is not a register is 1. */
  private bilinear(from: number, to: number, out: number, operands: Int32Array, addresses: Int32Array): void {
    const k = this.slots[~operands[0]];
    const a = addresses[operands[1]];
    const b = operands[2];
    const l = this.slots[~operands[3]];
    const c = operands[4];
    const d = operands[5];
    if (d >= 0) this.simd.twoProducts(from, to, out, a, addresses[b], addresses[c], addresses[d], k, l);
    else if (b >= 0 && c >= 0) this.simd.productAndRow(from, to, out, a, addresses[b], addresses[c], 0, k, l);
    else if (c >= 0) this.simd.sum(from, to, out, a, 0, addresses[c], 0, k, l);
    else if (b >= 0) this.simd.product(from, to, out, a, addresses[b], 0, 0, k, l);
    else this.simd.scale(from, to, out, a, 0, 0, 0, k, l);
  }

  /** An operand's register, or a spare row filled with its one value. */
  private register(rows: Block["rows"], operands: Int32Array, index: number, from: number, to: number): number {
    const operand = operands[index];
    if (operand >= 0) return operand;
    const spare = this.program.registers + index;
    rows[spare].fill(this.slots[~operand], from, to);
    return spare;
  }
}
