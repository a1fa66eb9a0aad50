import { Varies, type Step } from "./lower.js";
import { postOrder } from "./node.js";
import { Op } from "./operations.js";

/** An operation on rows of numbers. An operand r ≥ 0 is register r, and ~s is slot s of the point tape. */
export interface RowInstruction {
  readonly op: Op;
  readonly out: number;
  readonly operands: Int32Array;
}

/** Register 0 holds the first variable. Those below `kept` outlive a call, and the rest are scratch. */
export interface RowProgram {
  /** Run only when the first variable's values change. */
  readonly along: readonly RowInstruction[];
  /** Run for every line. */
  readonly both: readonly RowInstruction[];
  readonly kept: number;
  readonly registers: number;
  readonly result: number;
}

/** Gives each step that varies along a line a register, and takes it back after the step's last use. */
export function allocateRegisters(program: Step, slotOf: ReadonlyMap<Step, number>): RowProgram {
  const steps = postOrder(program).filter((step) => step.varies & Varies.Along);
  const registerOf = new Map<Step, number>();
  const lastUser = new Map<Step, Step>();
  let registers = 1;
  const keep = (step: Step): void => {
    if (step.varies === Varies.Along && !registerOf.has(step)) registerOf.set(step, registers++);
  };
  for (const step of steps) {
    if (step.op === Op.Variable) registerOf.set(step, 0);
    if (step.varies === Varies.Both) step.operands.forEach(keep);
    for (const operand of step.operands) lastUser.set(operand, step);
  }
  keep(program);

  const kept = registers;
  const free: number[] = [];
  const locate = (step: Step): number => registerOf.get(step) ?? ~slotOf.get(step)!;
  const emit = (step: Step): RowInstruction => {
    // Every loop reads entry i before it writes entry i, so a result may overwrite an operand.
    for (const operand of new Set(step.operands)) {
      if (lastUser.get(operand) === step && locate(operand) >= kept) free.push(locate(operand));
    }
    if (!registerOf.has(step)) registerOf.set(step, free.pop() ?? registers++);
    return { op: step.op, out: locate(step), operands: Int32Array.from(step.operands, locate) };
  };
  const along = steps.filter((step) => step.varies === Varies.Along && step.op !== Op.Variable).map(emit);
  const both = steps.filter((step) => step.varies === Varies.Both).map(emit);
  return { along, both, kept, registers, result: locate(program) };
}
