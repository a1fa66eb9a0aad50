import denseLuBytes from "./generated/dense-lu.js";
import { Workspace } from "./workspace.js";

type Panel = [a: number, stride: number, size: number, from: number, to: number];

interface DenseLuExports {
  updateColumn(...args: [...Panel, column: number]): number;
  storeColumn(...args: [...Panel, column: number]): void;
  updateRest(...args: [...Panel, lower: number, upper: number]): void;
}

const PANEL = 48;
/** The kernel's tiles reach this far beyond the matrix, and it packs this many rows of L at a time. */
const [PADDING, BAND] = [3, 256];

/** The arithmetic of blocked LU on one dense column-major matrix at a time. The caller chooses the pivots. */
export class DenseLu {
  /** The most pivots between calls of `updateRest`. */
  readonly panel = PANEL;
  readonly entries: Float64Array;
  /** The candidate for the next pivot column, by row. */
  readonly column: Float64Array;
  readonly #kernel: DenseLuExports;
  readonly #addresses: Record<"a" | "column" | "lower" | "upper", number>;
  #size = 0;
  #strideBytes = 0;

  /** @param capacity the largest size of matrix */
  constructor(readonly capacity: number) {
    const side = strideOf(capacity);
    const workspace = new Workspace(8 * (side * (side + 1 + PANEL) + BAND * PANEL) + 256);
    this.entries = workspace.vector(side ** 2);
    this.column = workspace.vector(side);
    this.#addresses = {
      a: workspace.address(this.entries),
      column: workspace.address(this.column),
      lower: workspace.address(workspace.vector(BAND * PANEL)),
      upper: workspace.address(workspace.vector(side * PANEL)),
    };
    this.#kernel = workspace.link<DenseLuExports>(denseLuBytes);
  }

  /** Begins a matrix of zeros, and returns the distance between its columns in `entries`. */
  start(size: number): number {
    const stride = strideOf(size);
    this.#size = size;
    this.#strideBytes = 8 * stride;
    this.entries.fill(0, 0, stride * (size + PADDING));
    return stride;
  }

  /** Sets `column` to column k after the pivots from ≤ j < k. Returns its largest magnitude from row k on. */
  updateColumn(from: number, k: number): number {
    const { a, column } = this.#addresses;
    return this.#kernel.updateColumn(a, this.#strideBytes, this.#size, from, k, column);
  }

  /** Accepts `column` as column k of the factors, with its pivot in row k. */
  storeColumn(from: number, k: number): void {
    const { a, column } = this.#addresses;
    this.#kernel.storeColumn(a, this.#strideBytes, this.#size, from, k, column);
  }

  /** Applies the pivots from ≤ k < to to all later columns. */
  updateRest(from: number, to: number): void {
    const { a, lower, upper } = this.#addresses;
    if (to > from) this.#kernel.updateRest(a, this.#strideBytes, this.#size, from, to, lower, upper);
  }
}

/** An odd multiple of four, so that the columns of a panel fall in different cache sets. */
function strideOf(size: number): number {
  return 4 * (Math.ceil((size + PADDING) / 4) | 1);
}
