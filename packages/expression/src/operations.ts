import { besselJ, besselY } from "./bessel.js";
import { erf, erfc } from "./error-function.js";
import { exp } from "./exponential.js";

/** Subtraction and negation are products with −1, which are exact. Truth is 1 and falsehood 0. */
export const enum Op {
  Constant,
  Variable,
  Add,
  Multiply,
  Divide,
  Power,
  Sin,
  Cos,
  Tan,
  Asin,
  Acos,
  Atan,
  Sinh,
  Cosh,
  Tanh,
  Exp,
  Log,
  Sqrt,
  Abs,
  Sign,
  Erf,
  Erfc,
  Atan2,
  Min,
  Max,
  BesselJ,
  BesselY,
  Less,
  LessOrEqual,
  Equal,
  And,
  Or,
  If,
  /** (f, q, m): f, known to tend to 0 like distance^m where q = 0, though its formula may read 0·∞ there. */
  Vanishing,
  /** (k, a, b, l, c, d): k·a·b + l·c·d, the fused form of sums and products. */
  Bilinear,
}

/** An instruction is an operation, the slot of its result, and the slots of up to six operands. */
export const INSTRUCTION_SIZE = 8;

/** Runs instructions on single numbers. */
export function execute(code: Int32Array, slots: Float64Array): void {
  for (let at = 0; at < code.length; at += INSTRUCTION_SIZE) {
    const out = code[at + 1];
    const a = slots[code[at + 2]];
    const b = slots[code[at + 3]];
    switch (code[at]) {
      case Op.Bilinear:
        slots[out] = a * b * slots[code[at + 4]] + slots[code[at + 5]] * slots[code[at + 6]] * slots[code[at + 7]];
        break;
      case Op.Add:
        slots[out] = a + b;
        break;
      case Op.Multiply:
        slots[out] = a * b;
        break;
      case Op.Divide:
        slots[out] = a / b;
        break;
      case Op.Power:
        slots[out] = a ** b;
        break;
      case Op.Sin:
        slots[out] = Math.sin(a);
        break;
      case Op.Cos:
        slots[out] = Math.cos(a);
        break;
      case Op.Tan:
        slots[out] = Math.tan(a);
        break;
      case Op.Asin:
        slots[out] = Math.asin(a);
        break;
      case Op.Acos:
        slots[out] = Math.acos(a);
        break;
      case Op.Atan:
        slots[out] = Math.atan(a);
        break;
      case Op.Sinh:
        slots[out] = Math.sinh(a);
        break;
      case Op.Cosh:
        slots[out] = Math.cosh(a);
        break;
      case Op.Tanh:
        slots[out] = Math.tanh(a);
        break;
      case Op.Exp:
        slots[out] = exp(a);
        break;
      case Op.Log:
        slots[out] = Math.log(a);
        break;
      case Op.Sqrt:
        slots[out] = Math.sqrt(a);
        break;
      case Op.Abs:
        slots[out] = Math.abs(a);
        break;
      case Op.Sign:
        slots[out] = Math.sign(a);
        break;
      case Op.Erf:
        slots[out] = erf(a);
        break;
      case Op.Erfc:
        slots[out] = erfc(a);
        break;
      case Op.Atan2:
        slots[out] = Math.atan2(a, b);
        break;
      case Op.Min:
        slots[out] = Math.min(a, b);
        break;
      case Op.Max:
        slots[out] = Math.max(a, b);
        break;
      case Op.BesselJ:
        slots[out] = besselJ(a, b);
        break;
      case Op.BesselY:
        slots[out] = besselY(a, b);
        break;
      case Op.Less:
        slots[out] = a < b ? 1 : 0;
        break;
      case Op.LessOrEqual:
        slots[out] = a <= b ? 1 : 0;
        break;
      case Op.Equal:
        slots[out] = a === b ? 1 : 0;
        break;
      case Op.And:
        slots[out] = a && b ? 1 : 0;
        break;
      case Op.Or:
        slots[out] = a || b ? 1 : 0;
        break;
      case Op.If:
        slots[out] = a ? b : slots[code[at + 4]];
        break;
      case Op.Vanishing:
        slots[out] = b === 0 ? 0 : a;
        break;
    }
  }
}

const oneInstruction = Int32Array.of(0, 0, 0, 1, 2, 0, 0, 0);
const oneInstructionSlots = new Float64Array(3);

/** One operation on up to three numbers. */
export function apply(op: Op, operands: readonly number[]): number {
  oneInstruction[0] = op;
  oneInstructionSlots.set(operands);
  execute(oneInstruction, oneInstructionSlots);
  return oneInstructionSlots[0];
}
