import { InputError } from "@jumpgrid/core";
import type { TaylorPolynomial } from "./api.js";
import { fold, isConstant, type Node } from "./node.js";
import { apply, Op } from "./operations.js";
import { SeriesAlgebra, type Series } from "./series.js";
import { besselSeries, functionSeries, powerSeries } from "./univariate.js";

/** Multiplication tables, by dimension and degree. */
const algebras = new Map<string, SeriesAlgebra>();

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

  const coefficients = fold<Series>(root, (node, operands) => {
    if (isConstant(node)) return algebra.constant(node.value);
    if (node.op !== Op.Variable) return operate(algebra, node, operands);
    const axis = variables.indexOf(node.name);
    return algebra.variable(axis, point[axis]);
  });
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

function operate(algebra: SeriesAlgebra, { op, operands }: Node, [a, b, c]: Series[]): Series {
  const through = (outer: Op, inner: Series): Series =>
    algebra.substitute(functionSeries(outer, algebra.degree, inner[0]), inner);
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
      return through(Op.Exp, algebra.multiply(b, through(Op.Log, a)));
    case Op.Atan2: {
      // Turn the plane until the point lies on the positive x axis, where the angle is atan(y/x).
      const y = a.map((value, i) => b[0] * value - a[0] * b[i]);
      const x = a.map((value, i) => b[0] * b[i] + a[0] * value);
      return through(Op.Atan, algebra.divide(y, x)).fill(Math.atan2(a[0], b[0]), 0, 1);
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
      return through(op, a);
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
