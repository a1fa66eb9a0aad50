import type { Box, MonitorOptions, Raster, Solution, Warned } from "@jumpgrid/core";

export interface IdentifyOptions extends MonitorOptions {
  /** Intervals along each axis, which must divide those of the data. Default: the data's own. */
  readonly cells?: number | readonly number[];
  /** Only data within this distance of the box count. Default: a twentieth of its shortest side. */
  readonly layer?: number;
  /** ε, the weight of the cavity's area. Default: fitted to the size and the noise of the data. */
  readonly regularization?: number;
  /** Limit on the moves of the surface. Default 50. */
  readonly maxSteps?: number;
  /** Receives the first guess as step 0, and then each new shape. */
  readonly onStep?: (estimate: ShapeEstimate) => void | Promise<void>;
  /** Bytes that the work may take. The default, and the most, is 4 GiB. */
  readonly memoryLimit?: number;
}

/** One shape, and how well it explains the data. */
export interface ShapeEstimate {
  /** Moves since the first guess. */
  readonly steps: number;
  /** The root mean square of u − data. At the true shape, it is that of the noise. */
  readonly misfit: number;
  readonly volume: number;
  readonly area: number;
  readonly centroid: readonly number[];
  /** The cavity's extent along each axis. */
  readonly bounds: Box;
  /** At the nodes, the signed distance from the surface, negative in the cavity and cut off at six cells. */
  readonly level: Raster;
  /** u round this cavity. */
  readonly solution: Solution;
}

export interface Identification extends ShapeEstimate, Warned {
  readonly cells: readonly number[];
  /** The nodes whose data counted. */
  readonly measurements: number;
  readonly regularization: number;
  /** The counts of `iim-fast` on the last shape, every fallback among them. */
  readonly diagnostics: Readonly<Record<string, number>>;
}
