import { Graph } from "./graph.js";
import { fold, isConstant, type Node } from "./node.js";
import { Op } from "./operations.js";

/** What a value depends on, as bits: the first variable, which runs along a line, and the others. */
export const enum Varies {
  Never = 0,
  Along = 1,
  Across = 2,
  Both = 3,
}

/** A node that is ready for a tape. Point and line tapes run the same steps, so they round alike. */
export interface Step extends Node {
  readonly operands: readonly Step[];
  readonly varies: Varies;
}

/** A coefficient, which is one number for a whole line, times at most two factors. */
interface Term {
  readonly coefficient: Step;
  readonly factors: readonly Step[];
}

/** A step, and its form as a term if it is a product that its user may absorb. */
interface Lowered {
  readonly step: Step;
  readonly term?: Term;
}

const LARGEST_EXPANDED_POWER = 64;

const constant = (value: number): Step => ({ op: Op.Constant, operands: [], value, name: "", varies: Varies.Never });
const ONE = constant(1);
/** Adding −0 changes no number, not even the sign of a zero. */
const NOTHING: Term = { coefficient: constant(-0), factors: [] };

/** Turns powers into products, then fuses sums and products into steps k·a·b + l·c·d: fewer passes over a line. */
export function lower(formula: Node, variables: readonly string[]): Step {
  return fold<Lowered>(expandPowers(formula), (node, operands) => {
    if (isConstant(node)) return { step: constant(node.value) };
    if (node.op === Op.Variable) {
      return { step: { ...node, operands: [], varies: node.name === variables[0] ? Varies.Along : Varies.Across } };
    }
    const steps = operands.map(({ step }) => step);
    const plain = operation(node.op, steps);
    if (node.op !== Op.Add && node.op !== Op.Multiply) return { step: plain };

    let [a, b] = operands.map((operand) => asTerm(operand, plain.varies));
    if (node.op === Op.Add) return { step: a.factors.length < b.factors.length ? fuse(b, a) : fuse(a, b) };
    if (a.factors.length === 2 && b.factors.length > 0) a = { coefficient: ONE, factors: [steps[0]] };
    if (b.factors.length === 2 && a.factors.length > 0) b = { coefficient: ONE, factors: [steps[1]] };
    const term = { coefficient: times(a.coefficient, b.coefficient), factors: [...a.factors, ...b.factors] };
    return { step: fuse(term, NOTHING), term };
  }).step;
}

function asTerm({ step, term }: Lowered, user: Varies): Term {
  if (step.varies === Varies.Never || (step.varies === Varies.Across && user === Varies.Both)) {
    return { coefficient: step, factors: [] };
  }
  // A product that varies less than its user is computed less often where it is.
  return term && step.varies === user ? term : { coefficient: ONE, factors: [step] };
}

function fuse(first: Term, second: Term): Step {
  const operands = [first, second].flatMap(({ coefficient, factors: [a = ONE, b = ONE] }) => [coefficient, a, b]);
  return operation(Op.Bilinear, operands);
}

function times(a: Step, b: Step): Step {
  if (isConstant(a) && isConstant(b)) return constant(a.value * b.value);
  return a.value === 1 ? b : b.value === 1 ? a : operation(Op.Multiply, [a, b]);
}

function operation(op: Op, operands: Step[]): Step {
  const varies = operands.reduce((bits, operand) => bits | operand.varies, Varies.Never);
  return { op, operands, value: NaN, name: "", varies };
}

/** Integer and half-integer powers become products, with a square root and a division where needed. */
function expandPowers(root: Node): Node {
  const graph = new Graph();
  const raise = (base: Node, n: number): Node => {
    if (n < 0) return graph.divide(graph.constant(1), raise(base, -n));
    if (n === 0.5) return graph.make(Op.Sqrt, base);
    if (n === 1) return base;
    if (n % 2 !== 0) return graph.multiply(raise(base, n - (n % 1 || 1)), raise(base, n % 1 || 1));
    const half = raise(base, n / 2);
    return graph.multiply(half, half);
  };
  return graph.adopt(root, (op, operands) => {
    const n = op === Op.Power ? operands[1].value : NaN;
    const expands = n !== 0 && Number.isInteger(2 * n) && Math.abs(n) <= LARGEST_EXPANDED_POWER;
    return expands ? raise(operands[0], n) : graph.make(op, ...operands);
  });
}
