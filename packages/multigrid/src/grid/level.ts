import type { Workspace } from "@jumpgrid/kernels";
import { lineKernels, type StencilKernels, stencilKernels } from "@jumpgrid/kernels/internal";
import { BOX, type Lattice, type Offset, strideOf } from "./lattice.js";

/** A diagonal or pivot below this share of the terms that formed it is rounding error, and stands for 0. */
export const VANISHING = 1e-13;

/**
 * (A·u)ᵢ = Σⱼ cᵢⱼ (uᵢ − uⱼ) + rowSumsᵢ·uᵢ. Storing row sums in place of the diagonal keeps the small energy of a
 * constant on a stiff inclusion, which the diagonal would lose to rounding. Couplings to the box are kept as such.
 */
export interface Stencil {
  readonly lattice: Lattice;
  readonly offsets: readonly Offset[];
  /** At index i, the coupling of node i to its neighbour at offsets[d]. */
  readonly couplings: readonly Float64Array[];
  /** Missing if all are 0. */
  readonly rowSums?: Float64Array;
}

export interface Level extends Stencil {
  /** The smoother's scaling; 0 at nodes that take no part. */
  readonly inverseDiagonal: Float64Array;
  readonly kernels: StencilKernels;
}

export function createLevel(stencil: Stencil, workspace: Workspace): Level {
  const { lattice, offsets, couplings, rowSums } = stencil;
  const inverseDiagonal = workspace.vector(lattice.size);
  const kernels = stencilKernels(workspace, {
    width: lattice.axes[0].nodes,
    lines: lattice.lines,
    strides: offsets.map((offset) => strideOf(lattice, offset)),
    couplings,
    rowSums,
    inverseDiagonal,
  });
  return { ...stencil, inverseDiagonal, kernels };
}

/** The nodes that take part, and for every node its place among them, or `BOX`. A ghost has that of its image. */
export function activeNodes({ lattice, inverseDiagonal }: Level): { nodes: number[]; rowOf: Int32Array } {
  const width = lattice.axes[0].nodes;
  const nodes = lattice.lines
    .flatMap((line) => Array.from({ length: width - 2 }, (_, i) => line * width + i + 1))
    .filter((node) => inverseDiagonal[node] !== 0);
  const rowOf = new Int32Array(lattice.size).fill(BOX);
  nodes.forEach((node, r) => (rowOf[node] = r));
  for (let g = 0; g < lattice.ghosts.length; g += 2) rowOf[lattice.ghosts[g]] = rowOf[lattice.ghosts[g + 1]];
  return { nodes, rowOf };
}

/**
 * Fills `level.inverseDiagonal`. A negative row sum is left out, which keeps the smoother stable.
 * @param magnitudes on entry, the size of the terms that formed each row (0 for given rows); on return, the diagonal
 */
export function invertDiagonal(level: Level, magnitudes: Float64Array, workspace: Workspace): void {
  const { lattice, offsets, couplings, rowSums, inverseDiagonal } = level;
  const width = lattice.axes[0].nodes;
  const strides = offsets.map((offset) => strideOf(lattice, offset));
  const sums = workspace.vector(width);
  const kernels = lineKernels(workspace);
  seamCouplings(level, inverseDiagonal.fill(0));
  for (const line of lattice.lines) {
    const start = line * width;
    sums.fill(0);
    if (rowSums) for (let i = 1; i < width - 1; i++) sums[i] = Math.max(rowSums[start + i], 0);
    for (let d = 0; d < strides.length; d++) {
      kernels.add(sums, couplings[d], start);
      kernels.add(sums, couplings[d], start - strides[d]);
    }
    for (let i = 1, node = start + 1; i < width - 1; i++, node++) {
      const active = sums[i] > VANISHING * Math.abs(magnitudes[node]);
      inverseDiagonal[node] = active ? 1 / (sums[i] + inverseDiagonal[node] / 2) : 0;
      magnitudes[node] = active ? sums[i] + (rowSums ? Math.min(rowSums[node], 0) : 0) : 0;
    }
  }
}

/**
 * Ghosts keep their old values during a sweep, so across a periodic seam it is Jacobi's method. That needs damping:
 * half of each node's coupling to ghosts, summed here, goes on its diagonal.
 */
function seamCouplings({ lattice, offsets, couplings }: Level, out: Float64Array): void {
  const { ghosts } = lattice;
  const strides = offsets.map((offset) => strideOf(lattice, offset));
  for (let g = 0; g < ghosts.length; g += 2) {
    const ghost = ghosts[g];
    for (let d = 0; d < strides.length; d++) {
      if (ghost + strides[d] < out.length) out[ghost + strides[d]] += Math.abs(couplings[d][ghost]);
      if (ghost >= strides[d]) out[ghost - strides[d]] += Math.abs(couplings[d][ghost - strides[d]]);
    }
  }
}
