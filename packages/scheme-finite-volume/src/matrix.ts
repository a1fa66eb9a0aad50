import type { SparseMatrix } from "@jumpgrid/core";
import { assembleSparse } from "@jumpgrid/linalg";
import type { Balances } from "./balances.js";

/** The entries of the balances, with identity rows at positions that are no unknowns. */
export function balanceMatrix(balances: Balances): SparseMatrix {
  const { unknowns } = balances;
  const { size, problem, dirichletSides } = unknowns;
  const nodes = new Int32Array(size).fill(-1);
  for (const { from, to, node, position } of unknowns.runs) {
    for (let i = 0; i < to - from; i++) nodes[position + i] = node + i;
  }
  return assembleSparse(problem.complex ? 2 * size : size, (row, add) => {
    if (nodes[row % size] < 0) return add(row, 1);
    const [own, other, sign] = row < size ? [0, size, -1] : [size, 0, 1];
    balances.row(nodes[row % size], (node, { re, im }) => {
      if (dirichletSides.has(node)) return;
      const position = unknowns.positionOf(node);
      add(own + position, re);
      if (im !== 0) add(other + position, sign * im);
    });
  });
}
