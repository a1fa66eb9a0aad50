import type { Problem } from "@jumpgrid/core";
import { type Complex, complex, times } from "@jumpgrid/core/complex";
import { cellShare, type NodalRows, type Unknowns } from "@jumpgrid/space";
import type { Balances } from "./balances.js";

/** Weighs each source by the share of its cell that is in the box, and adds a problem's jumps and boundary data. */
export function completeRightSide({ unknowns, irregular }: Balances, sources: Float64Array, problem?: Problem): void {
  for (const node of unknowns.faceConditions.keys()) {
    const share = cellShare(unknowns, node);
    for (let row = unknowns.positionOf(node); row < sources.length; row += unknowns.size) sources[row] *= share;
  }
  if (!problem) return;
  for (const [node, terms] of irregular) {
    const row = unknowns.positionOf(node);
    for (const term of terms) {
      if (term.kind === "datum") subtract(unknowns, sources, row, times(term.weight, term.read(problem)));
    }
  }
}

/** Moves Dirichlet values to the right side, for an operator that has no columns for them. */
export function dirichletSubtraction(balances: Balances): NodalRows["subtractDirichlet"] {
  const { unknowns } = balances;
  const couplings = dirichletCouplings(balances);
  return (values, rightSide) => {
    for (let at = 0; at < couplings.length; at += 4) {
      const column = couplings[at + 1];
      const value = complex(values[column], unknowns.problem.complex ? values[unknowns.size + column] : 0);
      subtract(unknowns, rightSide, couplings[at], times(complex(couplings[at + 2], couplings[at + 3]), value));
    }
  };
}

function subtract({ problem, size }: Unknowns, vector: Float64Array, row: number, { re, im }: Complex): void {
  vector[row] -= re;
  if (problem.complex) vector[size + row] -= im;
}

/** The weights on Dirichlet nodes, as quadruples: row, column, real part, imaginary part. */
function dirichletCouplings(balances: Balances): Float64Array {
  const { unknowns, irregular } = balances;
  const { dirichletSides, layout } = unknowns;
  const { cells, dimension } = layout.grid;
  if (dirichletSides.size === 0) return new Float64Array(0);
  const couplings: number[] = [];
  const collect = (node: number): void => {
    const row = unknowns.positionOf(node);
    balances.row(node, (other, { re, im }) => {
      if (dirichletSides.has(other)) couplings.push(row, unknowns.positionOf(other), re, im);
    });
  };
  const nearBox = (index: number, axis: number): boolean =>
    axis < dimension && (index <= 1 || index >= cells[axis] - 1);
  for (const { from, to, j, k, node } of unknowns.runs) {
    const wholeLine = nearBox(j, 1) || nearBox(k, 2);
    for (let i = from; i < to; i = wholeLine || i < 1 ? i + 1 : Math.max(i + 1, cells[0] - 1)) {
      if ((wholeLine || nearBox(i, 0)) && !irregular.has(node + i - from)) collect(node + i - from);
    }
  }
  for (const node of irregular.keys()) collect(node);
  return Float64Array.from(couplings);
}
