import multigridBytes from "./generated/multigrid.js";
import { type Range, splitRange } from "./threads/ranges.js";
import type { Workspace } from "./workspace.js";

/**
 * The symmetric operator (A·x)ᵢ = Σⱼ cᵢⱼ (xᵢ − xⱼ) + rowSumsᵢ·xᵢ on a grid stored as lines of `width` nodes.
 * Its rows are the nodes of `lines`, less the two ends of each. The Float64Arrays come from the workspace.
 */
export interface StencilData {
  readonly width: number;
  /** Ascending. */
  readonly lines: readonly number[];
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
  prolong(transfer: number, coarse: number, fine: number, from: number, to: number): void;
}

const MOST_SLABS = 16;
/** In reaches of the stencil: slabs this thick keep the next but one off their coarse lines. */
const LEAST_THICKNESS = 6;

/**
 * Binds the multigrid kernels to a stencil. They read its Float64Arrays in place, so these may be filled later.
 * A forward sweep takes slabs of lines, which threads may share, and then the walls that keep the slabs apart.
 */
export function stencilKernels(workspace: Workspace, data: StencilData): StencilKernels {
  const kernels = workspace.link<MultigridExports>(multigridBytes);
  const at = (array?: Float64Array): number => (array ? workspace.address(array) : 0);
  const { width, lines, strides } = data;
  const [lineTable, zeros] = [workspace.table(lines), at(workspace.vector(width))];
  const directions = workspace.table(strides.flatMap((stride, d) => [at(data.couplings[d]), 8 * stride]));
  const recordOf = ([from, to]: Range): number => {
    const arrays = [data.rowSums, data.inverseDiagonal, workspace.vector(width)].map(at);
    return workspace.table([width, to - from, lineTable + 4 * from, ...arrays, zeros, strides.length, directions]);
  };
  const ranges = slabsAndWalls(data);
  const [slabs, walls] = ranges.map((list) => list.map(recordOf));
  const wallLines = ranges[1].flatMap((range) => lines.slice(...range));
  const sweep = (parts: number[], x: Float64Array, b: Float64Array, backward: number): void =>
    workspace.inParallel(parts, (part) => kernels.relax(part, at(x), at(b), backward));
  return {
    multiply: (x, y) => workspace.inParallel([...slabs, ...walls], (part) => kernels.multiply(part, at(x), at(y))),
    relax(x, b, direction) {
      const backward = direction === "backward";
      for (const parts of backward ? [walls, slabs] : [slabs, walls]) sweep(parts, x, b, Number(backward));
    },
    relaxFromZero(x, b) {
      for (const line of wallLines) x.fill(0, line * width, (line + 1) * width);
      workspace.inParallel(slabs, (part) => kernels.relaxFromZero(part, at(x), at(b)));
      sweep(walls, x, b, 0);
    },
    withTransfer({ kept, parentStarts, parents, weights }) {
      const tables = [kept, parentStarts, parents].map((values) => workspace.table(values));
      const transfer = workspace.table([width, kept.length, ...tables, at(weights)]);
      const phases = [...[0, 1].map((parity) => slabs.filter((_, slab) => slab % 2 === parity)), walls];
      const lineRanges = splitRange(parentStarts.length - 1, weights.length);
      return {
        restrictResidual(x, b, coarse) {
          for (const parts of phases) {
            workspace.inParallel(parts, (part) => kernels.restrictResidual(part, transfer, at(x), at(b), at(coarse)));
          }
        },
        prolong: (coarse, fine) =>
          workspace.inParallel(lineRanges, (range) => kernels.prolong(transfer, at(coarse), at(fine), ...range)),
      };
    },
  };
}

function slabsAndWalls({ width, lines, strides }: StencilData): [slabs: Range[], walls: Range[]] {
  const reach = Math.max(Math.round(Math.max(...strides) / width), 1);
  const most = Math.min(Math.floor(lines.length / (LEAST_THICKNESS * reach)), MOST_SLABS);
  const ranges = splitRange(lines.length, lines.length * width * strides.length, most);
  const walls = ranges.slice(1).map(([from]): Range => [from, from + reach]);
  return [ranges.map(([from, to], slab) => [slab > 0 ? from + reach : from, to]), walls];
}
