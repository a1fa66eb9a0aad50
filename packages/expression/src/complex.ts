import { InputError } from "@jumpgrid/core";
import { Graph } from "./graph.js";
import { fold, isConstant, type Node } from "./node.js";
import { apply, Op } from "./operations.js";
import { FUNCTIONS } from "./vocabulary.js";

/** Until a formula is split into its parts, the imaginary unit is a variable of this name. */
export const UNIT = "i";

/** The operations that can take real numbers to complex ones. */
const MAY_LEAVE_REALS = new Set([Op.Sqrt, Op.Log, Op.Power, Op.Asin, Op.Acos]);
const LARGEST_EXPANDED_POWER = 1024;

function leavesReals(op: Op, operands: Node[]): boolean {
  const values = operands.map(({ value }) => value);
  return MAY_LEAVE_REALS.has(op) && operands.every(isConstant) && Number.isNaN(apply(op, values));
}

/** Keeps constants such as √−1 unfolded, for `splitComplex` to evaluate. */
export class ComplexGraph extends Graph {
  override make(op: Op, ...operands: Node[]): Node {
    return leavesReals(op, operands) ? this.operation(op, operands) : super.make(op, ...operands);
  }
}

type Pair = readonly [real: Node, imaginary: Node];

/** The real and imaginary parts of `root`, as nodes of `graph`. Functions take their principal values. */
export function splitComplex(root: Node, graph: Graph): Pair {
  const arithmetic = new Arithmetic(graph);
  const zero = graph.constant(0);
  return fold<Pair>(root, (node, operands) => {
    if (operands.length === 0) return node.name === UNIT ? arithmetic.constant(0, 1) : [graph.adopt(node), zero];
    const reals = operands.map(([real]) => real);
    const real = operands.every(([, imaginary]) => imaginary === zero) && !leavesReals(node.op, reals);
    return real ? [graph.make(node.op, ...reals), zero] : arithmetic.apply(node.op, operands);
  });
}

class Arithmetic {
  constructor(private readonly graph: Graph) {}

  constant(real: number, imaginary = 0): Pair {
    return [this.graph.constant(real), this.graph.constant(imaginary)];
  }

  apply(op: Op, [z, w, otherwise]: Pair[]): Pair {
    const g = this.graph;
    const [a, b] = z;
    const [zero, one] = [g.constant(0), this.constant(1)];
    const product = (first: Op, second: Op): Node => g.multiply(g.make(first, a), g.make(second, b));
    // sin, cos and tan are their hyperbolic kin, turned by a right angle.
    const turned = (kin: Op): Pair => this.apply(kin, [this.times(0, 1, z)]);
    switch (op) {
      case Op.Add:
        return this.add(z, w);
      case Op.Multiply:
        return this.multiply(z, w);
      case Op.Divide:
        return this.divide(z, w);
      case Op.Power:
        return this.power(z, w);
      case Op.Exp:
        return [product(Op.Exp, Op.Cos), product(Op.Exp, Op.Sin)];
      case Op.Log:
        return this.log(z);
      case Op.Sqrt:
        return this.sqrt(z);
      case Op.Sinh:
        return [product(Op.Sinh, Op.Cos), product(Op.Cosh, Op.Sin)];
      case Op.Cosh:
        return [product(Op.Cosh, Op.Cos), product(Op.Sinh, Op.Sin)];
      case Op.Tanh:
        // sinh z / cosh z with cosh a cancelled, since it may overflow.
        return this.divide(
          [product(Op.Tanh, Op.Cos), g.make(Op.Sin, b)],
          [g.make(Op.Cos, b), product(Op.Tanh, Op.Sin)],
        );
      case Op.Sin:
        return this.times(0, -1, turned(Op.Sinh));
      case Op.Cos:
        return turned(Op.Cosh);
      case Op.Tan:
        return this.times(0, -1, turned(Op.Tanh));
      case Op.Asin: {
        // With r = √(1 − z²), asin z = −i log(r + iz) = i log(r − iz): whichever sum does not cancel.
        const root = this.sqrt(this.multiply(this.add(one, z), this.add(one, this.times(-1, 0, z))));
        const turn: Pair = [zero, this.choose(g.make(Op.Less, zero, b), -1, 1)];
        return this.times(-1, 0, this.multiply(turn, this.log(this.add(root, this.multiply(turn, z)))));
      }
      case Op.Acos:
        return this.add(this.constant(Math.PI / 2), this.times(-1, 0, this.apply(Op.Asin, [z])));
      case Op.Atan: {
        const [minus, plus] = [-1, 1].map((sign) => this.log(this.add(one, this.times(0, sign, z))));
        return this.add(this.times(0, 0.5, minus), this.times(0, -0.5, plus));
      }
      case Op.Abs:
        return [g.make(Op.Sqrt, this.norm(z)), zero];
      case Op.Sign: {
        const modulus = g.make(Op.Sqrt, this.norm(z));
        return [this.ratioOrZero(a, modulus), this.ratioOrZero(b, modulus)];
      }
      case Op.Equal:
        return [g.make(Op.And, g.make(Op.Equal, a, w[0]), g.make(Op.Equal, b, w[1])), zero];
      case Op.If:
        if (b !== zero) throw new InputError(`the condition of "if" must be real`);
        return [g.make(Op.If, a, w[0], otherwise[0]), g.make(Op.If, a, w[1], otherwise[1])];
      default: {
        const name = [...FUNCTIONS].find(([, known]) => known.op === op)?.[0];
        const subject = name ? `"${name}" takes` : `"<", ">", "<=", ">=", "and" and "or" take`;
        throw new InputError(`${subject} only real values, but is given a complex one`);
      }
    }
  }

  private add([a, b]: Pair, [c, d]: Pair): Pair {
    return [this.graph.add(a, c), this.graph.add(b, d)];
  }

  private multiply([a, b]: Pair, [c, d]: Pair): Pair {
    const g = this.graph;
    return [g.subtract(g.multiply(a, c), g.multiply(b, d)), g.add(g.multiply(a, d), g.multiply(b, c))];
  }

  private times(real: number, imaginary: number, z: Pair): Pair {
    return this.multiply(this.constant(real, imaginary), z);
  }

  private divide(z: Pair, [c, d]: Pair): Pair {
    const g = this.graph;
    const [[a, b], divisor] = d.value === 0 ? [z, c] : [this.multiply(z, [c, g.scale(-1, d)]), this.norm([c, d])];
    return [g.divide(a, divisor), g.divide(b, divisor)];
  }

  private power(z: Pair, w: Pair): Pair {
    const n = w[1].value === 0 ? w[0].value : NaN;
    if (n === 0.5) return this.sqrt(z);
    if (!Number.isInteger(n) || Math.abs(n) > LARGEST_EXPANDED_POWER) {
      return this.apply(Op.Exp, [this.multiply(w, this.log(z))]);
    }
    if (n < 0) return this.divide(this.constant(1), this.power(z, this.constant(-n)));
    if (n === 0) return this.constant(1);
    const half = this.power(z, this.constant(n >> 1));
    const even = this.multiply(half, half);
    return n % 2 === 0 ? even : this.multiply(even, z);
  }

  private log([a, b]: Pair): Pair {
    const g = this.graph;
    return [g.scale(0.5, g.make(Op.Log, this.norm([a, b]))), g.make(Op.Atan2, b, a)];
  }

  /** The larger part is √((|z| + |a|)/2), and the smaller follows from 2·real·imaginary = b, so nothing cancels. */
  private sqrt([a, b]: Pair): Pair {
    const g = this.graph;
    const larger = g.make(Op.Sqrt, g.scale(0.5, g.add(g.make(Op.Sqrt, this.norm([a, b])), g.make(Op.Abs, a))));
    const smaller = this.ratioOrZero(g.scale(0.5, b), larger);
    const [left, below] = [a, b].map((part) => g.make(Op.Less, part, g.constant(0)));
    const sign = this.choose(below, -1, 1);
    return [
      g.make(Op.If, left, g.multiply(sign, smaller), larger),
      g.make(Op.If, left, g.multiply(sign, larger), smaller),
    ];
  }

  /** |z|² */
  private norm([a, b]: Pair): Node {
    return this.graph.add(this.graph.power(a, 2), this.graph.power(b, 2));
  }

  private choose(condition: Node, then: number, otherwise: number): Node {
    return this.graph.make(Op.If, condition, ...this.constant(then, otherwise));
  }

  private ratioOrZero(numerator: Node, denominator: Node): Node {
    const g = this.graph;
    const zero = g.constant(0);
    return g.make(Op.If, g.make(Op.Equal, denominator, zero), zero, g.divide(numerator, denominator));
  }
}
