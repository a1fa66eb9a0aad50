// Where order 4 on a uniform grid stops being right to about 1e-3. Lengths are in cells, and the rest are ratios.

/** The error that a smooth problem may have, relative to the variation of its solution. */
export const TOLERANCE = 1e-3;

/** Data whose effect is below this share of the solution's variation count as 0. They may be rounding noise. */
export const NEGLIGIBLE = 1e-4;

/** A fit of degree 4 needs five nodes across a body or a gap. */
export const THINNEST = 4;

/** The least radius of curvature. A tighter surface turns by more than a right angle within the reach of a fit. */
export const TIGHTEST_RADIUS = 3;

/** The largest sum of the two principal curvatures: that of a ball which is twice as wide as the thinnest body. */
export const LARGEST_TOTAL_CURVATURE = 2 / THINNEST;

/** At a distance d from a point source, the data on a surface vary over a length d, which a fit must resolve. */
export const NEAREST_POINT_SOURCE = 6;

/**
 * The largest sixth difference, over the datum's size, of data whose errors pass undamped into the solution: fixed
 * values, jumps in value, and the logarithm of a diffusion. A step has 10 times its height, so this allows steps of
 * 0.2%, and waves of 12 cells.
 */
export const SHARPEST_VALUE = 0.02;

/**
 * The same for data that the equation integrates: sources, fluxes and terms of lower order. A step is misplaced by up
 * to half a cell, which costs its height times about 1/cells, so steps of 4% are allowed.
 */
export const SHARPEST_LOAD = 0.4;

/** The largest mean fourth difference of a source, over its mean size. For a wave, the error is 1/90 of that. */
export const SHARPEST_MEAN_SOURCE = 0.15;

/** The largest shift of a floating region's level, if no errors in its load cancelled. As a rule most of them do. */
export const WORST_UNBALANCED_LOAD = 10 * TOLERANCE;

/** The least depth of a layer e^(−x/depth) that convection, anisotropy, a thin box or a short time may form. */
export const THINNEST_LAYER = 2;

/** The same for reaction, whose layers line every side and so meet at the corners. */
export const THINNEST_SKIN = 3;

/** The most that a wave's phase may be off after crossing the box: a tenth of a degree, in radians. */
export const WORST_PHASE_ERROR = Math.PI / 1800;

/** An angle, in radians, below which two directions are the same. */
export const ALIGNED = 1e-3;

/**
 * Where an interface meets a side nearly at right angles, the solution goes like r^λ. The singular part vanishes with
 * |λ − 1|, and up to this it is no worse than the errors elsewhere.
 */
export const MILDEST_EXPONENT = 0.1;

/** The sine of the largest angle between an interface and a side's normal. Beyond it they enclose a thin wedge. */
export const STEEPEST_TILT = 0.5;
