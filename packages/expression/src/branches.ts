import type { Formula } from "./api.js";
import { createFormula, rootOf } from "./formula.js";
import { Graph } from "./graph.js";
import { fold, isConstant, postOrder, type Node } from "./node.js";
import { Op } from "./operations.js";

/** One branch, or the least or greatest of several. */
export type Branches<Leaf = Formula> =
  { readonly leaf: Leaf } | { readonly pick: "min" | "max"; readonly operands: readonly Branches<Leaf>[] };

type Tree = Branches<Node>;

/** A sum of n absolute values has 2ⁿ branches, and each costs its user as much as a whole formula. */
const MOST_BRANCHES = 256;

/**
 * Moves min, max and abs outwards through sums and constant factors: |x| + y − 1 becomes max(x + y − 1, −x + y − 1).
 * The result is negative exactly where the formula is. It is undefined if there is nothing to move, if there would be
 * too many branches, or if a branch would keep a min or max, since that one could be 0 throughout a volume.
 */
export function splitAtKinks(formula: Formula): Branches | undefined {
  const graph = new Graph();
  const root = graph.adopt(rootOf(formula));
  const lifted = fold<Tree | undefined>(root, (node, operands) => lift(graph, node, operands));
  if (!lifted || "leaf" in lifted) return undefined;
  const tree = withoutConstants(lifted);
  const isClamped = (leaf: Node): boolean => postOrder(leaf).some(({ op }) => op === Op.Min || op === Op.Max);
  if (leaves(tree).some((leaf) => isConstant(leaf) || isClamped(leaf))) return undefined;
  return graft(tree, (leaf) => ({ leaf: createFormula(graph, leaf, formula.variables) }));
}

/** A node as a tree, given those of its operands. Undefined stands for a tree that is too large. */
function lift(graph: Graph, node: Node, operands: readonly (Tree | undefined)[]): Tree | undefined {
  const [a, b] = operands;
  const [first, second] = node.operands;
  switch (node.op) {
    case Op.Min:
    case Op.Max:
      return a && b && ifSmall(extreme(node.op === Op.Min ? "min" : "max", [a, b]));
    case Op.Abs:
      return a && ifSmall(extreme("max", [a, scaled(graph, -1, a)]));
    case Op.Add:
      if (!a || !b || leaves(a).length * leaves(b).length > MOST_BRANCHES) return undefined;
      return graft(a, (left) => graft(b, (right) => ({ leaf: graph.add(left, right) })));
    case Op.Multiply:
      return isConstant(first) ? b && scaled(graph, first.value, b) : { leaf: node };
    case Op.Divide:
      return isConstant(second) ? a && scaled(graph, 1 / second.value, a) : { leaf: node };
    default:
      return { leaf: node };
  }
}

function ifSmall(tree: Tree): Tree | undefined {
  return leaves(tree).length <= MOST_BRANCHES ? tree : undefined;
}

function scaled(graph: Graph, factor: number, tree: Tree): Tree {
  if ("leaf" in tree) return { leaf: graph.scale(factor, tree.leaf) };
  const opposite = tree.pick === "min" ? "max" : "min";
  const operands = tree.operands.map((operand) => scaled(graph, factor, operand));
  return { pick: factor < 0 ? opposite : tree.pick, operands };
}

/** Only the sign is kept. So a constant either decides a min or max by itself, or plays no part in it. */
function withoutConstants(tree: Tree): Tree {
  if ("leaf" in tree) return tree;
  const operands = tree.operands.map(withoutConstants);
  const valueOf = (operand: Tree): number => ("leaf" in operand ? operand.leaf.value : NaN);
  const decisive = operands.find((operand) => (tree.pick === "min" ? valueOf(operand) < 0 : valueOf(operand) >= 0));
  const varying = operands.filter((operand) => Number.isNaN(valueOf(operand)));
  return decisive ?? (varying.length > 1 ? extreme(tree.pick, varying) : (varying[0] ?? operands[0]));
}

/** Puts a tree in place of each leaf. */
function graft<Leaf>(tree: Tree, replace: (leaf: Node) => Branches<Leaf>): Branches<Leaf> {
  if ("leaf" in tree) return replace(tree.leaf);
  const operands = tree.operands.map((operand) => graft(operand, replace));
  return extreme(tree.pick, operands);
}

/** A min of mins, or a max of maxes, is one list. */
function extreme<Leaf>(pick: "min" | "max", operands: readonly Branches<Leaf>[]): Branches<Leaf> {
  return { pick, operands: operands.flatMap((one) => ("pick" in one && one.pick === pick ? one.operands : [one])) };
}

function leaves(tree: Tree): Node[] {
  return "leaf" in tree ? [tree.leaf] : tree.operands.flatMap(leaves);
}
