import type { Graph } from "./graph.js";
import { fold, isConstant, type Node } from "./node.js";
import { Op } from "./operations.js";

/** ∂root/∂variable. Each node is differentiated once, so the graph grows by a bounded factor. */
export function differentiate(graph: Graph, root: Node, variable: string): Node {
  return fold<Node>(root, (node, slopes) => {
    if (node.op === Op.Variable) return graph.constant(node.name === variable ? 1 : 0);
    return slopes.every((slope) => slope.value === 0) ? graph.constant(0) : chainRule(graph, node, slopes);
  });
}

function chainRule(g: Graph, node: Node, [da, db, dc]: Node[]): Node {
  const [a, b, c] = node.operands;
  const one = g.constant(1);
  switch (node.op) {
    case Op.Add:
      return g.add(da, db);
    case Op.Multiply:
      return g.add(g.multiply(da, b), g.multiply(a, db));
    case Op.Divide:
      return g.divide(g.subtract(da, g.multiply(node, db)), b);
    case Op.Power:
      return powerRule(g, node, da, db);
    case Op.Sin:
      return g.multiply(g.make(Op.Cos, a), da);
    case Op.Cos:
      return g.scale(-1, g.multiply(g.make(Op.Sin, a), da));
    case Op.Tan:
      return g.multiply(g.add(one, g.power(node, 2)), da);
    case Op.Asin:
    case Op.Acos: {
      const root = g.make(Op.Sqrt, g.multiply(g.subtract(one, a), g.add(one, a)));
      return g.scale(node.op === Op.Asin ? 1 : -1, g.divide(da, root));
    }
    case Op.Atan:
      return g.divide(da, g.add(one, g.power(a, 2)));
    case Op.Atan2:
      return g.divide(g.subtract(g.multiply(b, da), g.multiply(a, db)), g.add(g.power(a, 2), g.power(b, 2)));
    case Op.Sinh:
      return g.multiply(g.make(Op.Cosh, a), da);
    case Op.Cosh:
      return g.multiply(g.make(Op.Sinh, a), da);
    case Op.Tanh:
      // Not 1/cosh², whose own derivative is ∞/∞ far from a sharp front.
      return g.multiply(g.subtract(one, g.power(node, 2)), da);
    case Op.Exp:
      return g.multiply(node, da);
    case Op.Log:
      return g.divide(da, a);
    case Op.Sqrt:
      return g.divide(g.scale(0.5, da), node);
    case Op.Erf:
    case Op.Erfc: {
      const bell = g.make(Op.Exp, g.scale(-1, g.power(a, 2)));
      return g.scale((node.op === Op.Erf ? 2 : -2) / Math.sqrt(Math.PI), g.multiply(bell, da));
    }
    case Op.BesselJ:
    case Op.BesselY: {
      const [below, above] = [-1, 1].map((step) => g.make(node.op, g.constant(a.value + step), b));
      return g.scale(0.5, g.multiply(g.subtract(below, above), db));
    }
    // Pieces are selected, never multiplied by 0, so a NaN in the other piece stays there.
    case Op.Abs:
      return g.make(Op.If, g.make(Op.Less, a, g.constant(0)), g.scale(-1, da), da);
    case Op.Min:
      return g.make(Op.If, g.make(Op.Less, b, a), db, da);
    case Op.Max:
      return g.make(Op.If, g.make(Op.Less, a, b), db, da);
    case Op.If:
      return g.make(Op.If, a, db, dc);
    case Op.Vanishing:
      return g.make(Op.Vanishing, da, b, g.constant(c.value - 1));
    default:
      // Signs, comparisons and logic are piecewise constant.
      return g.constant(0);
  }
}

function powerRule(g: Graph, node: Node, dBase: Node, dExponent: Node): Node {
  const [base, exponent] = node.operands;
  const lowered = g.make(Op.Power, base, g.subtract(exponent, g.constant(1)));
  const slope = g.multiply(g.multiply(exponent, lowered), dBase);
  if (!isConstant(exponent)) return g.add(slope, g.multiply(node, g.multiply(g.make(Op.Log, base), dExponent)));
  if (Number.isInteger(exponent.value) || !g.isSumOfSquares(base)) return slope;
  // A sum of squares q has double zeros, so the derivatives of q^p below order 2p are 0 there: Δr³ = 0 at the origin.
  return g.make(Op.Vanishing, slope, base, g.constant(2 * exponent.value - 1));
}
