import type { Discretization } from "@jumpgrid/core";

/** The multigrid. In 2D the defaults are those of Coco and Russo's Section 7.4. */
export interface GhostPointOptions {
  /** Default "W". */
  readonly cycle?: "V" | "W" | "F";
  /** Relaxations before the coarse correction. Default 2. */
  readonly preSmooth?: number;
  /** Relaxations after it. Default 1. */
  readonly postSmooth?: number;
  /** Coarsen down to this many cells. Default: 16 in 2D and 8 in 3D, or more if the shapes need them. */
  readonly coarsestCells?: number;
}

export interface GhostPointDiscretization extends Discretization {
  /** Each row of `system` is the paper's equation times this factor, which gives it the units of a source. */
  readonly rowScales: Float64Array;
}
