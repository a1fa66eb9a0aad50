import { Varies, type Step } from "./lower.js";
import { isConstant, postOrder } from "./node.js";
import { INSTRUCTION_SIZE, Op } from "./operations.js";

/** Instructions on single numbers. The first slots take the variables, and constants are already in theirs. */
export interface PointTape {
  readonly code: Int32Array;
  readonly slots: Float64Array;
  readonly result: number;
  readonly slotOf: ReadonlyMap<Step, number>;
}

/** The tape of the whole program or, for a line, of only the steps that do not vary along it. */
export function assemble(program: Step, variables: readonly string[], forLine = false): PointTape {
  const steps = postOrder(program).filter((step) => !(forLine && step.varies & Varies.Along));
  const slots = new Float64Array(variables.length + steps.length);
  const code = new Int32Array(INSTRUCTION_SIZE * steps.filter((step) => step.operands.length > 0).length);
  const slotOf = new Map<Step, number>();
  let at = 0;
  steps.forEach((step, index) => {
    const slot = step.op === Op.Variable ? variables.indexOf(step.name) : variables.length + index;
    slotOf.set(step, slot);
    if (isConstant(step)) slots[slot] = step.value;
    if (step.operands.length === 0) return;
    code.set([step.op, slot, ...step.operands.map((operand) => slotOf.get(operand)!)], at);
    at += INSTRUCTION_SIZE;
  });
  return { code, slots, result: slotOf.get(program) ?? -1, slotOf };
}
