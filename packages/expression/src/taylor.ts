import { InputError } from "@jumpgrid/core";
import type { TaylorPolynomial } from "./api.js";
import { isConstant, postOrder, type Node } from "./node.js";
import { apply, Op } from "./operations.js";
import { SeriesAlgebra, type Series } from "./series.js";
import { besselSeries, functionSeries, powerSeries } from "./univariate.js";

/** Multiplication tables, by dimension and degree. */
const algebras = new Map<string, SeriesAlgebra>();

/** Each node of an expression, operands first, with the places of its operands in the list. */
type Schedule = readonly { readonly node: Node; readonly places: readonly number[] }[];

/** A scheme expands one formula at thousands of points, so its graph is walked once. */
const schedules = new WeakMap<Node, Schedule>();

function scheduleOf(root: Node): Schedule {
  if (!schedules.has(root)) {
    const order = postOrder(root);
    const placeOf = new Map(order.map((node, place) => [node, place]));
    schedules.set(
      root,
      order.map((node) => ({ node, places: node.operands.map((operand) => placeOf.get(operand)!) })),
    );
  }
  return schedules.get(root)!;
}

/** Runs the expression on truncated power series in place of numbers. */
export function expand(
  root: Node,
  variables: readonly string[],
  point: readonly number[],
  degree: number,
): TaylorPolynomial {
  const dimension = variables.length;
  if (!Number.isInteger(degree) || degree < 0) {
    throw new InputError(`the degree must be a whole number, 0 or more, but is ${degree}`);
  }
  if (point.length !== dimension) {
    throw new InputError(`the point needs a value for each of (${variables.join(", ")}), but has ${point.length}`);
  }
  const key = `${dimension},${degree}`;
  const algebra = algebras.get(key) ?? new SeriesAlgebra(dimension, degree);
  algebras.set(key, algebra);

  const results: Series[] = [];
  for (const { node, places } of scheduleOf(root)) {
    const axis = node.op === Op.Variable ? variables.indexOf(node.name) : -1;
    if (isConstant(node)) results.push(algebra.constant(node.value));
    else if (axis >= 0) results.push(algebra.variable(axis, point[axis]));
    else results.push(operate(algebra, node, results[places[0]], results[places[1] ?? 0], results[places[2] ?? 0]));
  }
  const coefficients = Float64Array.from(results[results.length - 1]);
  const coefficient = (exponents: readonly number[]): number => {
    const index = algebra.indexOf(exponents);
    if (index >= 0) return coefficients[index];
    throw new InputError(`[${exponents.join(", ")}] is not a term of degree ≤ ${degree} in (${variables.join(", ")})`);
  };
  return {
    degree,
    exponents: algebra.exponents,
    coefficients,
    coefficient,
    derivative: (exponents) => exponents.reduce((value, n) => value * factorial(n), coefficient(exponents)),
  };
}

function factorial(n: number): number {
  return n > 1 ? n * factorial(n - 1) : 1;
}

function through(algebra: SeriesAlgebra, outer: Op, inner: Series): Series {
  return algebra.substitute(functionSeries(outer, algebra.degree, inner[0]), inner);
}

function operate(algebra: SeriesAlgebra, { op, operands }: Node, a: Series, b: Series, c: Series): Series {
  switch (op) {
    case Op.Add:
      return a.map((value, i) => value + b[i]);
    case Op.Multiply:
      return isConstant(operands[0]) ? b.map((value) => a[0] * value) : algebra.multiply(a, b);
    case Op.Divide:
      return algebra.divide(a, b);
    case Op.Sqrt:
      return raise(algebra, a, 0.5);
    case Op.Power:
      if (isConstant(operands[1])) return raise(algebra, a, b[0]);
      return through(algebra, Op.Exp, algebra.multiply(b, through(algebra, Op.Log, a)));
    case Op.Atan2: {
      // Turn the plane until the point lies on the positive x axis, where the angle is atan(y/x).
      const y = a.map((value, i) => b[0] * value - a[0] * b[i]);
      const x = a.map((value, i) => b[0] * b[i] + a[0] * value);
      return through(algebra, Op.Atan, algebra.divide(y, x)).fill(Math.atan2(a[0], b[0]), 0, 1);
    }
    case Op.BesselJ:
    case Op.BesselY:
      return algebra.substitute(besselSeries(op, algebra.degree, a[0], b[0]), b);
    case Op.Abs:
      return a[0] < 0 ? a.map((value) => -value) : a;
    case Op.Min:
      return b[0] < a[0] || Number.isNaN(b[0]) ? b : a;
    case Op.Max:
      return a[0] < b[0] || Number.isNaN(b[0]) ? b : a;
    case Op.If:
      return a[0] ? b : c;
    case Op.Vanishing:
      return b[0] === 0 ? algebra.vanishing(c[0]) : a;
    case Op.Sign:
      return algebra.constant(Math.sign(a[0]));
    case Op.Less:
    case Op.LessOrEqual:
    case Op.Equal:
    case Op.And:
    case Op.Or:
      return algebra.constant(apply(op, [a[0], b[0]]));
    default:
      return through(algebra, op, a);
  }
}

function raise(algebra: SeriesAlgebra, base: Series, p: number): Series {
  if (Number.isInteger(p) && p > 0) {
    // Products stay exact where the base is 0.
    if (p === 1) return base;
    const half = raise(algebra, base, Math.floor(p / 2));
    const square = algebra.multiply(half, half);
    return p % 2 === 0 ? square : algebra.multiply(square, base);
  }
  if (base[0] === 0 && p > 0) {
    // A term that is not finite bounds the base's order of vanishing only by the degree below it.
    const leading = base.findIndex((value) => value !== 0);
    const degree = leading < 0 ? algebra.degree + 1 : algebra.degrees[leading];
    const order = Number.isFinite(base[leading]) ? degree : degree - 1;
    return algebra.vanishing(p * order).fill(0, 0, 1);
  }
  return algebra.substitute(powerSeries(algebra.degree, p, base[0]), base);
}
