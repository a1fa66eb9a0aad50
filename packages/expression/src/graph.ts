import { fold, isConstant, type Node } from "./node.js";
import { apply, Op } from "./operations.js";

interface Facts {
  readonly id: number;
  readonly polynomial: boolean;
  readonly nonnegative: boolean;
}

/** Makes nodes: it folds constants, simplifies, and returns the existing node for anything it has made before. */
export class Graph {
  private readonly nodes = new Map<string, Node>();
  private readonly facts = new Map<Node, Facts>();

  constant(value: number): Node {
    return this.intern(`=${value}`, { op: Op.Constant, operands: [], value: value + 0, name: "" });
  }

  variable(name: string): Node {
    return this.intern(`$${name}`, { op: Op.Variable, operands: [], value: NaN, name });
  }

  make(op: Op, ...operands: Node[]): Node {
    if (operands.every(isConstant)) {
      const values = operands.map((operand) => operand.value);
      return this.constant(apply(op, values));
    }
    const [a, b, c] = operands;
    switch (op) {
      case Op.Add:
        return this.simplifySum(a, b);
      case Op.Multiply:
        return this.simplifyProduct(a, b);
      case Op.Divide:
        if (a.value === 0) return a;
        return Math.abs(b.value) === 1 ? this.multiply(b, a) : this.operation(op, operands);
      case Op.Power:
        return this.simplifyPower(a, b);
      case Op.If:
        if (isConstant(a)) return a.value ? b : c;
        return b === c ? b : this.operation(op, operands);
      case Op.Vanishing:
        return a.value === 0 || c.value <= 0 ? a : this.operation(op, operands);
      default:
        return this.operation(op, operands);
    }
  }

  add(a: Node, b: Node): Node {
    return this.make(Op.Add, a, b);
  }

  subtract(a: Node, b: Node): Node {
    return this.add(a, this.scale(-1, b));
  }

  multiply(a: Node, b: Node): Node {
    return this.make(Op.Multiply, a, b);
  }

  scale(factor: number, a: Node): Node {
    return this.multiply(this.constant(factor), a);
  }

  divide(a: Node, b: Node): Node {
    return this.make(Op.Divide, a, b);
  }

  power(a: Node, exponent: number): Node {
    return this.make(Op.Power, a, this.constant(exponent));
  }

  /** Copies an expression from another graph, with `make` deciding what each operation becomes. */
  adopt(root: Node, make = (op: Op, operands: Node[]): Node => this.make(op, ...operands)): Node {
    return fold<Node>(root, ({ op, value, name }, operands) => {
      if (op === Op.Constant) return this.constant(value);
      return op === Op.Variable ? this.variable(name) : make(op, operands);
    });
  }

  /** Copies an expression from another graph, with one of this graph's nodes in place of a variable. */
  substitute(root: Node, variable: string, replacement: Node): Node {
    return fold<Node>(root, (node, operands) => {
      if (node.name === variable) return replacement;
      return operands.length === 0 ? this.adopt(node) : this.make(node.op, ...operands);
    });
  }

  /** Whether the node is plainly a polynomial that is nowhere negative, as x² + y² is. */
  isSumOfSquares(node: Node): boolean {
    const { polynomial, nonnegative } = this.facts.get(node)!;
    return polynomial && nonnegative;
  }

  private simplifySum(a: Node, b: Node): Node {
    if (a.value === 0) return b;
    if (b.value === 0) return a;
    const [p, left] = this.split(a);
    const [q, right] = this.split(b);
    return left === right ? this.scale(p + q, left) : this.commuting(Op.Add, a, b);
  }

  /** A product keeps its one constant factor outermost and first, where like terms can be recognised. */
  private simplifyProduct(a: Node, b: Node): Node {
    const [p, left] = this.split(a);
    const [q, right] = this.split(b);
    if (p * q === 0) return this.constant(0);
    const rest = isConstant(left) ? right : isConstant(right) ? left : this.commuting(Op.Multiply, left, right);
    return p * q === 1 ? rest : this.operation(Op.Multiply, [this.constant(p * q), rest]);
  }

  private simplifyPower(base: Node, exponent: Node): Node {
    if (exponent.value === 0) return this.constant(1);
    if (exponent.value === 1) return base;
    if (base.value === Math.E) return this.make(Op.Exp, exponent);
    // With r = √(x² + y²), r² and r⁴ are smooth at the origin although r is not.
    if (base.op === Op.Sqrt && isConstant(exponent) && this.isSumOfSquares(base.operands[0])) {
      return this.power(base.operands[0], exponent.value / 2);
    }
    return this.operation(Op.Power, [base, exponent]);
  }

  /** The node as a number times the rest. */
  private split(node: Node): [number, Node] {
    if (isConstant(node)) return [node.value, this.constant(1)];
    const [first, second] = node.operands;
    return node.op === Op.Multiply && isConstant(first) ? [first.value, second] : [1, node];
  }

  private commuting(op: Op, a: Node, b: Node): Node {
    return this.operation(op, this.facts.get(a)!.id < this.facts.get(b)!.id ? [a, b] : [b, a]);
  }

  protected operation(op: Op, operands: Node[]): Node {
    const key = `${op}:${operands.map((operand) => this.facts.get(operand)!.id).join()}`;
    return this.intern(key, { op, operands, value: NaN, name: "" });
  }

  private intern(key: string, node: Node): Node {
    const known = this.nodes.get(key);
    if (known) return known;
    this.nodes.set(key, node);
    this.facts.set(node, this.deduce(node));
    return node;
  }

  private deduce({ op, operands, value }: Node): Facts {
    const id = this.facts.size;
    if (operands.length === 0) return { id, polynomial: true, nonnegative: value >= 0 };
    const [a, b] = operands;
    const known = operands.map((operand) => this.facts.get(operand)!);
    const naturalPower = op === Op.Power && Number.isInteger(b.value) && b.value > 0;
    const ring = op === Op.Add || op === Op.Multiply || naturalPower || (op === Op.Divide && isConstant(b));
    const square = (op === Op.Multiply && a === b) || (naturalPower && b.value % 2 === 0);
    return {
      id,
      polynomial: ring && known.every((facts) => facts.polynomial),
      nonnegative: square || (ring && known.every((facts) => facts.nonnegative)),
    };
  }
}
