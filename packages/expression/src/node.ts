import { Op } from "./operations.js";

/** A vertex of an expression graph. Nodes never change, and equal subexpressions are one node. */
export interface Node {
  readonly op: Op;
  readonly operands: readonly Node[];
  /** Of a constant; NaN otherwise. */
  readonly value: number;
  /** Of a variable; empty otherwise. */
  readonly name: string;
}

export function isConstant(node: Node): boolean {
  return node.op === Op.Constant;
}

/** Every node under `root` once, operands first. It keeps its own stack, as graphs may be very deep. */
export function postOrder<N extends { readonly operands: readonly N[] }>(root: N): N[] {
  const order: N[] = [];
  const seen = new Set([root]);
  const stack = [{ node: root, next: 0 }];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const operand = top.node.operands[top.next++];
    if (operand === undefined) {
      order.push(top.node);
      stack.pop();
    } else if (!seen.has(operand)) {
      seen.add(operand);
      stack.push({ node: operand, next: 0 });
    }
  }
  return order;
}

/** Computes a result for each node from the results for its operands, and returns the root's. */
export function fold<T>(root: Node, visit: (node: Node, operands: T[]) => T): T {
  const results = new Map<Node, T>();
  for (const node of postOrder(root)) {
    const operands = node.operands.map((operand) => results.get(operand)!);
    results.set(node, visit(node, operands));
  }
  return results.get(root)!;
}
