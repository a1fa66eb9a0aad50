import type { Range } from "./api.js";
import { erf, erfc } from "./error-function.js";
import { exp } from "./exponential.js";
import { Interval } from "./intervals.js";
import { isConstant, postOrder, type Node } from "./node.js";
import { Op } from "./operations.js";

/** An operation with fewer than three operands repeats its last one. */
interface Instruction {
  readonly op: Op;
  readonly out: Interval;
  readonly a: Interval;
  readonly b: Interval;
  readonly c: Interval;
}

/** Evaluates an expression in interval arithmetic. It runs the graph as written, where even powers are still whole. */
export class IntervalTape {
  private readonly inputs: Interval[];
  private readonly code: Instruction[] = [];
  private readonly result: Interval;

  constructor(root: Node, variables: readonly string[]) {
    this.inputs = variables.map(() => new Interval());
    const intervals = new Map<Node, Interval>();
    for (const node of postOrder(root)) {
      const out = node.op === Op.Variable ? this.inputs[variables.indexOf(node.name)] : new Interval();
      intervals.set(node, out);
      if (isConstant(node)) out.set(node.value, node.value);
      admitUnknown(out);
      if (node.operands.length === 0) continue;
      const [a, b = a, c = b] = node.operands.map((operand) => intervals.get(operand)!);
      this.code.push({ op: node.op, out, a, b, c });
    }
    this.result = intervals.get(root)!;
  }

  run(ranges: readonly Range[]): Range {
    const { inputs, code, result } = this;
    for (let k = 0; k < inputs.length; k++) {
      inputs[k].set(ranges[k][0], ranges[k][1]);
      inputs[k].mayBeUndefined = false;
      admitUnknown(inputs[k]);
    }
    for (const instruction of code) {
      const { out, a, b } = instruction;
      out.mayBeUndefined = a.mayBeUndefined || b.mayBeUndefined;
      enclose(instruction);
      admitUnknown(out);
    }
    return [result.low, result.high];
  }
}

/** An unknown end becomes infinite. Where values may be infinite, ∞ − ∞ or 0·∞ may follow. */
function admitUnknown(interval: Interval): void {
  if (interval.high - interval.low < Infinity) return;
  interval.mayBeUndefined = true;
  if (Number.isNaN(interval.low)) interval.low = -Infinity;
  if (Number.isNaN(interval.high)) interval.high = Infinity;
}

const mayBeTrue = ({ low, high }: Interval): boolean => low !== 0 || high !== 0;
const mayBeFalse = (a: Interval): boolean => a.mayBeUndefined || a.holds(0);

function enclose({ op, out, a, b, c }: Instruction): void {
  switch (op) {
    case Op.Add:
      return out.set(a.low + b.low, a.high + b.high);
    case Op.Multiply:
      return a === b ? out.setSquare(a) : out.setProduct(a, b);
    case Op.Divide:
      out.mayBeUndefined ||= b.holds(0);
      return out.setQuotient(a, b);
    case Op.Power:
      return out.setPower(a, b);
    case Op.Sin:
      return out.setWave(Math.sin, Math.PI / 2, a);
    case Op.Cos:
      return out.setWave(Math.cos, 0, a);
    case Op.Tan:
      return out.setTangent(a);
    case Op.Asin:
      return out.setMonotone(Math.asin, a, -1, 1);
    case Op.Acos:
      return out.setMonotone(Math.acos, a, -1, 1);
    case Op.Atan:
      return out.setMonotone(Math.atan, a);
    case Op.Sinh:
      return out.setMonotone(Math.sinh, a);
    case Op.Cosh:
      out.setMagnitude(a);
      return out.setMonotone(Math.cosh, out);
    case Op.Tanh:
      return out.setMonotone(Math.tanh, a);
    case Op.Exp:
      return out.set(exp(a.low), exp(a.high));
    case Op.Log:
      return out.setMonotone(Math.log, a, 0);
    case Op.Sqrt:
      return out.setMonotone(Math.sqrt, a, 0);
    case Op.Abs:
      return out.setMagnitude(a);
    case Op.Sign:
      return out.set(Math.sign(a.low), Math.sign(a.high));
    case Op.Erf:
      return out.setMonotone(erf, a);
    case Op.Erfc:
      return out.setMonotone(erfc, a);
    case Op.Atan2:
      return out.setAngle(a, b);
    case Op.Min:
      return out.set(Math.min(a.low, b.low), Math.min(a.high, b.high));
    case Op.Max:
      return out.set(Math.max(a.low, b.low), Math.max(a.high, b.high));
    case Op.BesselJ:
      return out.setBesselJ(a.low, b);
    case Op.BesselY:
      return out.setBesselY(a.low, b);
    case Op.Less:
      return out.setTruth(a.low < b.high, a.high >= b.low || out.mayBeUndefined);
    case Op.LessOrEqual:
      return out.setTruth(a.low <= b.high, a.high > b.low || out.mayBeUndefined);
    case Op.Equal:
      return out.setTruth(a.low <= b.high && b.low <= a.high, a.low < b.high || b.low < a.high || out.mayBeUndefined);
    case Op.And:
      return out.setTruth(mayBeTrue(a) && mayBeTrue(b), mayBeFalse(a) || mayBeFalse(b));
    case Op.Or:
      return out.setTruth(mayBeTrue(a) || mayBeTrue(b), mayBeFalse(a) && mayBeFalse(b));
    case Op.If:
      return out.setEither(mayBeTrue(a) ? b : c, mayBeFalse(a) ? c : b);
    case Op.Vanishing:
      return b.holds(0) ? out.set(Math.min(a.low, 0), Math.max(a.high, 0)) : out.set(a.low, a.high);
    default:
      return out.set(NaN, NaN);
  }
}
