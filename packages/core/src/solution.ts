import type { Elements } from "./elements.js";
import type { Grid } from "./grid.js";
import type { Notice } from "./notices.js";
import type { Problem } from "./problem.js";
import type { Sample } from "./sample.js";

export interface Solution {
  readonly problem: Problem;
  readonly grid: Grid;
  /** The value at each node; NaN beyond the domain. */
  readonly values: Float64Array;
  /** The index in `problem.regions` of each node's region; `problem.regions.length` beyond the domain. */
  readonly regions: Uint8Array;
  /** The imaginary parts of a complex solution, whose other members give the real parts. */
  readonly imaginary?: Solution;
  /**
   * Present if parts of the domain fix the solution only up to a constant: for each node the number of its part,
   * or −1. The solution has zero mean on each such part.
   */
  readonly floating?: Int32Array;
  /** Present if the solution is a polynomial on each of some elements, which may be far finer than `grid`. */
  readonly elements?: Elements;
  /** What only the solve could tell, such as the imbalance of a singular problem's data. */
  readonly warnings?: readonly string[];
  /** The warnings as values. */
  readonly notices?: readonly Notice[];
  /** ∇u at each node, one array for each axis. */
  gradients(): readonly Float64Array[];
  /** diffusion·∇u at each node, one array for each axis. */
  fluxes(): readonly Float64Array[];
  /**
   * The solution at any point of the domain. On or near an interface, `region` chooses the side by index or by name
   * ("inside", "outside"); the default is the region that holds the point.
   */
  at(point: readonly number[], region?: number | string): Sample;
}
