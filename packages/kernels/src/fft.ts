import fftBytes from "./generated/fft.js";
import type { Workspace } from "./workspace.js";

/**
 * One step of a transform. It works in place on numbered rows, each of which holds one entry of many lines, and takes
 * the lines in pairs as complex numbers. `factors` holds (real, imaginary) pairs. With (a, b) each pair of `rows` in
 * turn, and α its factor:
 * - "fold" makes them (a + b, a − b);
 * - "scale" sets b = α·a;
 * - "twist" makes them (α·(a − ib), ᾱ·(a + ib));
 * - "untwist", its transpose, makes them (α·a + ᾱ·b, −i·(α·a − ᾱ·b)).
 *
 * "butterflies" is a decimation-in-frequency pass over each run of m rows, where `factors` are the m roots of unity
 * exp(−2πi·j/m). It leaves `radix` runs, of which the q-th has outputs q, q + radix, … as its Fourier transform.
 */
export type TransformStep = { readonly rows: Int32Array } & (
  | { readonly kind: "fold" }
  | { readonly kind: "scale" | "twist" | "untwist"; readonly factors: Float64Array }
  | { readonly kind: "butterflies"; readonly factors: Float64Array; readonly radix: number }
);

type Kernel = (rows: number, count: number, width: number, ...rest: number[]) => void;
type Kernels = Record<"fold" | "scale" | "twist" | "untwist" | `radix${2 | 3 | 4 | 5 | "Odd"}`, Kernel>;

/** Where a block's rows lie: row r starts `pitch`·r entries into `values`, and holds a multiple of four lines. */
export interface TransformBlock {
  readonly values: Float64Array;
  readonly pitch: number;
}

/** A table of the rows' addresses, in the workspace. */
export function rowAddresses(workspace: Workspace, block: TransformBlock, rows: ArrayLike<number>): number {
  const table = workspace.integers(rows.length);
  const start = workspace.address(block.values);
  for (let n = 0; n < rows.length; n++) table[n] = start + 8 * block.pitch * rows[n];
  return workspace.address(table);
}

/** Copies the steps' tables to the workspace, each once, and returns what runs them on the block's first lines. */
export function linkTransformSteps(
  workspace: Workspace,
  block: TransformBlock,
  steps: readonly TransformStep[],
): (lines: number) => void {
  const kernels = workspace.link<Kernels>(fftBytes);
  const addresses = new Map<Int32Array | Float64Array, number>();
  const stored = (table: Int32Array | Float64Array): number => {
    let address = addresses.get(table);
    if (address !== undefined) return address;
    if (table instanceof Int32Array) address = rowAddresses(workspace, block, table);
    else address = workspace.address(copyTo(workspace, table));
    addresses.set(table, address);
    return address;
  };
  const widest = steps.reduce((most, step) => ("radix" in step ? Math.max(most, step.radix) : most), 0);
  const scratch = workspace.address(workspace.vector(4 * widest + 8));
  const calls = steps.map((step) => {
    const radix = "radix" in step ? step.radix : 0;
    const butterflies = [kernels.radix2, kernels.radix3, kernels.radix4, kernels.radix5][radix - 2] ?? kernels.radixOdd;
    return {
      kernel: step.kind === "butterflies" ? butterflies : kernels[step.kind],
      rows: stored(step.rows),
      count: step.rows.length,
      factors: "factors" in step ? stored(step.factors) : 0,
      span: "radix" in step ? step.factors.length / 2 / radix : 0,
      radix,
    };
  });
  return (lines) => {
    const width = 32 * Math.ceil(lines / 4);
    for (const { kernel, rows, count, factors, span, radix } of calls) {
      kernel(rows, count, width, factors, span, radix, scratch);
    }
  };
}

export function copyTo(workspace: Workspace, values: ArrayLike<number>): Float64Array {
  const copy = workspace.vector(values.length);
  copy.set(values);
  return copy;
}
