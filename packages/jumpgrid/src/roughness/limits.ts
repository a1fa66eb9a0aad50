// Where order 4 on a uniform grid stops being right to about 1e-3. Lengths are in cells, and the rest are ratios.

/** The error that a smooth problem may have, relative to the variation of its solution. */
export const TOLERANCE = 1e-3;

/** Data whose effect is below this share of the solution's variation count as 0. They may be rounding noise. */
export const NEGLIGIBLE = 1e-4;

/** A fit of degree 4 needs five nodes across a body or a gap. */
export const THINNEST = 4;

/** The least radius of curvature. A tighter surface turns by more than a right angle within the reach of a fit. */
export const TIGHTEST_RADIUS = 3;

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

/** The least depth of a layer e^(−x/depth) that convection, reaction, anisotropy or a short time may form. */
export const THINNEST_LAYER = 2;

/** Over a length L, a wave's phase is off by kL·(kh)⁴ times this, with the central differences of order 4. */
export const PHASE_ERROR = 1 / 180;

/** An angle, in radians, below which two directions are the same. */
export const ALIGNED = 1e-3;

/**
 * Where an interface meets a side, or a skew diffusion meets a corner, the solution goes like r^λ. The singular part
 * vanishes with |λ − 1|, and up to this it is no worse than the errors elsewhere.
 */
export const MILDEST_EXPONENT = 0.1;

/** The sine of the largest angle between an interface and a side's normal. Beyond it they enclose a thin wedge. */
export const STEEPEST_TILT = 0.5;
