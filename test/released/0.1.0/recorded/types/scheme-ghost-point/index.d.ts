import * as _jumpgrid_core from '../core/index.js';

/** The multigrid. In 2D the defaults are those of Coco and Russo's Section 7.4. */
interface GhostPointOptions {
    /** Default "W". */
    readonly cycle?: "V" | "W" | "F";
    /** Relaxations before the coarse correction. Default 2. */
    readonly preSmooth?: number;
    /** Relaxations after it. Default 1. */
    readonly postSmooth?: number;
    /** Coarsen down to this many cells. Default: 16 in 2D and 8 in 3D, or more if the shapes need them. */
    readonly coarsestCells?: number;
}

/**
 * Coco and Russo's ghost-point differences and multigrid: each region extends one node beyond its surface, and the
 * equation of each such ghost is a jump or boundary condition at the nearest point of the surface.
 */
declare const ghostPoint: _jumpgrid_core.Method<GhostPointOptions>;

export { ghostPoint };
export type { GhostPointOptions };
