// The scheme's own numbers. Those that shape a single fit are in local-fit/constants.ts of @jumpgrid/relations.
// Unless a comment derives a value, it is a choice: after changing one, run the conformance suite and the published tables.

// Band rows

/**
 * A row's amplification is Σ|weights| over its diagonal. It is 1 for a monotone row and a few for a usual one.
 * Above this the row would magnify its neighbours' errors too much, and the node takes a wider or lower fit.
 */
export const LARGEST_AMPLIFICATION = 20;
/** A row from a block's fit is held to less, since the node has a better one to fall back on: its own. */
export const LARGEST_SHARED_AMPLIFICATION = 6;
/**
 * By dimension, the most cells along x at which each node has a fit of its own. Beyond that a block of 4 or 8 shares
 * one. That costs a third as much, but breaks mirror symmetry and does worse on coarse grids.
 */
export const MOST_CELLS_UNSHARED = { 1: Infinity, 2: 128, 3: 0 } as const;

// The preconditioner

/** Gauss-Seidel sweeps of the band, on square cells. */
export const BAND_SWEEPS = 2;
/** A band row reaches further along a finer axis and relaxes more slowly, so the sweeps grow like width^−this. */
export const SWEEP_GROWTH = 3;
/** Jacobi's weight. It damps the short waves on which high-order and second-order differences disagree. */
export const JACOBI_DAMPING = 0.55;

// Warnings

/** In cells. A fit of full degree needs a feature about this wide. */
export const RESOLVED_FEATURE_WIDTH = 3;
/** In cells. A body this wide has a field round it that polynomials can follow. */
export const RESOLVED_BODY_WIDTH = 8;
