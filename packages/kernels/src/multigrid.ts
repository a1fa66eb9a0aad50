import multigridBytes from "./generated/multigrid.js";
import type { Workspace } from "./workspace.js";

/**
 * The symmetric operator (A·x)ᵢ = Σⱼ cᵢⱼ (xᵢ − xⱼ) + rowSumsᵢ·xᵢ on a grid stored as lines of `width` nodes.
 * Its rows are the nodes of `lines`, less the two ends of each. The Float64Arrays come from the workspace.
 */
export interface StencilData {
  readonly width: number;
  readonly lines: ArrayLike<number>;
  /** 1 to 4, or 13, steps in the node index; the first is 1. */
  readonly strides: readonly number[];
  /** At index i, the coupling of nodes i and i + strides[d]. */
  readonly couplings: readonly Float64Array[];
  readonly rowSums?: Float64Array;
  readonly inverseDiagonal: Float64Array;
}

/** An interpolation P: each fine line draws on some coarse lines, and each of its nodes on two nodes of those. */
export interface TransferData {
  /** The fine position of each node of a coarse line: from 0 to width − 1, in steps of 1 or 2. */
  readonly kept: ArrayLike<number>;
  /** Fine line l has the parents parentStarts[l] ≤ p < parentStarts[l + 1]. */
  readonly parentStarts: ArrayLike<number>;
  /** The first node of each parent line. */
  readonly parents: ArrayLike<number>;
  /** At 2(p·width + i), the weights of the coarse node at or before i and of the next, which is 0 if i is kept. */
  readonly weights: Float64Array;
}

export interface StencilKernels {
  /** Sets y = A·x on the stencil's lines. */
  multiply(x: Float64Array, y: Float64Array): void;
  /** One Gauss-Seidel sweep on A·x = b. The two directions are adjoint. */
  relax(x: Float64Array, b: Float64Array, direction: "forward" | "backward"): void;
  /** The forward sweep from x = 0. It overwrites the stencil's lines of x; the others must hold 0. */
  relaxFromZero(x: Float64Array, b: Float64Array): void;
  withTransfer(transfer: TransferData): TransferKernels;
}

export interface TransferKernels {
  /** Adds Pᵀ(b − A·x) to `coarse`; a missing x is zero. */
  restrictResidual(x: Float64Array | undefined, b: Float64Array, coarse: Float64Array): void;
  /** Adds P·coarse to `fine`. */
  prolong(coarse: Float64Array, fine: Float64Array): void;
}

interface MultigridExports {
  multiply(stencil: number, x: number, y: number): void;
  relax(stencil: number, x: number, b: number, backward: number): void;
  relaxFromZero(stencil: number, x: number, b: number): void;
  restrictResidual(stencil: number, transfer: number, x: number, b: number, coarse: number): void;
  prolong(transfer: number, coarse: number, fine: number): void;
}

/** Binds the multigrid kernels to a stencil. They read its Float64Arrays in place, so these may be filled later. */
export function stencilKernels(workspace: Workspace, data: StencilData): StencilKernels {
  const kernels = workspace.link<MultigridExports>(multigridBytes);
  const at = (array?: Float64Array): number => (array ? workspace.address(array) : 0);
  const table = (values: ArrayLike<number>): number => {
    const copy = workspace.integers(values.length);
    copy.set(values);
    return workspace.address(copy);
  };
  const { width, lines, strides } = data;
  const stencil = table([
    width,
    lines.length,
    table(lines),
    at(data.rowSums),
    at(data.inverseDiagonal),
    at(workspace.vector(width)),
    at(workspace.vector(width)),
    strides.length,
    table(strides.flatMap((stride, d) => [at(data.couplings[d]), 8 * stride])),
  ]);
  return {
    multiply: (x, y) => kernels.multiply(stencil, at(x), at(y)),
    relax: (x, b, direction) => kernels.relax(stencil, at(x), at(b), Number(direction === "backward")),
    relaxFromZero: (x, b) => kernels.relaxFromZero(stencil, at(x), at(b)),
    withTransfer({ kept, parentStarts, parents, weights }) {
      const tables = [kept, parentStarts, parents].map(table);
      const transfer = table([width, parentStarts.length - 1, kept.length, ...tables, at(weights)]);
      return {
        restrictResidual: (x, b, coarse) => kernels.restrictResidual(stencil, transfer, at(x), at(b), at(coarse)),
        prolong: (coarse, fine) => kernels.prolong(transfer, at(coarse), at(fine)),
      };
    },
  };
}
