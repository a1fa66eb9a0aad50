import type { LinearOperator, Problem } from "@jumpgrid/core";
import { type Complex, complex, times } from "@jumpgrid/core/complex";
import type { Workspace } from "@jumpgrid/kernels";
import { cellShare, sampleUnknowns, type Unknowns } from "@jumpgrid/space";
import type { Balances } from "./balances.js";

/** Sets `out` to the right side for a problem's sources, jumps and boundary values. */
export type RightSide = (problem: Problem, dirichletValues: Float64Array, out: Float64Array) => void;

/** @param network the balances as an operator that reads the Dirichlet nodes too, which saves listing their weights */
export function rightSideOf(
  balances: Balances,
  network?: { operator: LinearOperator; workspace: Workspace },
): RightSide {
  const { unknowns } = balances;
  const { size } = unknowns;
  const couplings = network ? [] : dirichletCouplings(balances);
  return (problem, dirichletValues, out) => {
    const subtract = (row: number, { re, im }: Complex): void => {
      out[row] -= re;
      if (problem.complex) out[size + row] -= im;
    };
    const sources = problem.regions.map(({ material }) => material.source);
    sampleUnknowns(unknowns, sources, out);
    const imaginaryParts = sources.map(({ imaginary }) => imaginary);
    if (problem.complex) sampleUnknowns(unknowns, imaginaryParts, out.subarray(size));
    halveOnFaces(unknowns, out);
    for (const [node, terms] of balances.irregular) {
      const row = unknowns.positionOf(node);
      for (const term of terms) if (term.kind === "datum") subtract(row, times(term.weight, term.read(problem)));
    }
    if (network) {
      const { operator, workspace } = network;
      const image = workspace.vector(size);
      operator.apply(dirichletValues, image);
      workspace.combine(-1, image, 1, out);
      workspace.release(image);
    }
    for (let at = 0; at < couplings.length; at += 4) {
      const column = couplings[at + 1];
      const value = complex(dirichletValues[column], problem.complex ? dirichletValues[size + column] : 0);
      subtract(couplings[at], times(complex(couplings[at + 2], couplings[at + 3]), value));
    }
  };
}

/** The right side for source ≡ 1 and no other data. */
export function unitSource(unknowns: Unknowns): Float64Array {
  const out = new Float64Array(unknowns.problem.complex ? 2 * unknowns.size : unknowns.size);
  for (const { from, to, position } of unknowns.runs) out.fill(1, position, position + to - from);
  halveOnFaces(unknowns, out);
  return out;
}

function halveOnFaces(unknowns: Unknowns, vector: Float64Array): void {
  for (const node of unknowns.faceConditions.keys()) {
    const share = cellShare(unknowns, node);
    for (let row = unknowns.positionOf(node); row < vector.length; row += unknowns.size) vector[row] *= share;
  }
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
