import type { Graph } from "./graph.js";
import type { Node } from "./node.js";
import { Op } from "./operations.js";

/** The variables that a `let` entry may use. */
export const VARIABLES: readonly string[] = ["x", "y", "z", "t", "nx", "ny", "nz", "theta", "s", "u"];

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
]);

/** `min` and `max` also take more arguments than their arity. */
export const FUNCTIONS: ReadonlyMap<string, { op: Op; arity: number }> = new Map(
  Object.entries({
    sin: { op: Op.Sin, arity: 1 },
    cos: { op: Op.Cos, arity: 1 },
    tan: { op: Op.Tan, arity: 1 },
    asin: { op: Op.Asin, arity: 1 },
    acos: { op: Op.Acos, arity: 1 },
    atan: { op: Op.Atan, arity: 1 },
    atan2: { op: Op.Atan2, arity: 2 },
    sinh: { op: Op.Sinh, arity: 1 },
    cosh: { op: Op.Cosh, arity: 1 },
    tanh: { op: Op.Tanh, arity: 1 },
    exp: { op: Op.Exp, arity: 1 },
    log: { op: Op.Log, arity: 1 },
    sqrt: { op: Op.Sqrt, arity: 1 },
    abs: { op: Op.Abs, arity: 1 },
    sign: { op: Op.Sign, arity: 1 },
    min: { op: Op.Min, arity: 2 },
    max: { op: Op.Max, arity: 2 },
    erf: { op: Op.Erf, arity: 1 },
    erfc: { op: Op.Erfc, arity: 1 },
    besselj: { op: Op.BesselJ, arity: 2 },
    bessely: { op: Op.BesselY, arity: 2 },
    if: { op: Op.If, arity: 3 },
  }),
);

/** How other languages spell our functions, where no search for a near miss would find them. */
export const FOREIGN_FUNCTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ ln: "log", arcsin: "asin", arccos: "acos", arctan: "atan", arctan2: "atan2", pow: "^" }),
);

export const enum Precedence {
  None,
  Or,
  And,
  Comparison,
  Sum,
  Product,
  Sign,
  Power,
}

interface Infix {
  readonly precedence: Precedence;
  build(graph: Graph, a: Node, b: Node): Node;
}

const power: Infix = { precedence: Precedence.Power, build: (g, a, b) => g.make(Op.Power, a, b) };

export const INFIXES: ReadonlyMap<string, Infix> = new Map(
  Object.entries<Infix>({
    or: { precedence: Precedence.Or, build: (g, a, b) => g.make(Op.Or, a, b) },
    and: { precedence: Precedence.And, build: (g, a, b) => g.make(Op.And, a, b) },
    "<": { precedence: Precedence.Comparison, build: (g, a, b) => g.make(Op.Less, a, b) },
    ">": { precedence: Precedence.Comparison, build: (g, a, b) => g.make(Op.Less, b, a) },
    "<=": { precedence: Precedence.Comparison, build: (g, a, b) => g.make(Op.LessOrEqual, a, b) },
    ">=": { precedence: Precedence.Comparison, build: (g, a, b) => g.make(Op.LessOrEqual, b, a) },
    "==": { precedence: Precedence.Comparison, build: (g, a, b) => g.make(Op.Equal, a, b) },
    "!=": { precedence: Precedence.Comparison, build: (g, a, b) => g.subtract(g.constant(1), g.make(Op.Equal, a, b)) },
    "+": { precedence: Precedence.Sum, build: (g, a, b) => g.add(a, b) },
    "-": { precedence: Precedence.Sum, build: (g, a, b) => g.subtract(a, b) },
    "*": { precedence: Precedence.Product, build: (g, a, b) => g.multiply(a, b) },
    "/": { precedence: Precedence.Product, build: (g, a, b) => g.divide(a, b) },
    "^": power,
    "**": power,
  }),
);
