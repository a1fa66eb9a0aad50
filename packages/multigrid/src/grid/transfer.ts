import type { TransferKernels } from "@jumpgrid/kernels/internal";
import { fillGhosts, foldGhosts, type Lattice } from "./lattice.js";

/** A grid transfer, with the operator of its fine level. */
export interface LatticeTransfer {
  readonly fine: Lattice;
  readonly coarse: Lattice;
  readonly kernels: TransferKernels;
}

/** Sets out = Pᵀ(b − A·x), where a missing x is zero. */
export function restrict(
  transfer: LatticeTransfer,
  x: Float64Array | undefined,
  b: Float64Array,
  out: Float64Array,
): void {
  if (x) fillGhosts(transfer.fine, x);
  transfer.kernels.restrictResidual(x, b, out.fill(0));
  foldGhosts(transfer.coarse, out);
}
