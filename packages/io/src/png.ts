import { type Field, InputError, type Solution } from "@jumpgrid/core";
import { encode } from "fast-png";
import { drawHeatMap } from "./picture/heat-map.js";
import { drawLinePlot } from "./picture/line-plot.js";
import { chooseQuantity, type Part } from "./picture/part.js";
import { choosePlane, type Slice } from "./picture/plane.js";

export interface PngOptions {
  /** Default: no title. */
  readonly title?: string;
  /** What to show of a complex solution. Default "real". */
  readonly part?: Part;
  /** The `exact` of a compiled problem. With it, the picture is of the error: at the nodes, or everywhere on elements. */
  readonly exact?: readonly Field[];
  /** The plane to draw in 3D. Default: the middle z. */
  readonly slice?: Slice;
  /** Pixels along the longer side of the plot, without its margins: 200 to 4000. Default 720. */
  readonly size?: number;
  /** The values at the ends of the colour bar, or of the vertical axis in 1D. Default: those drawn. */
  readonly range?: readonly [number, number];
}

/** A picture of the solution with its interfaces: a line plot in 1D, a heat map in 2D, and one of a slice in 3D. */
export function toPng(solution: Solution, options: PngOptions = {}): Uint8Array {
  const { title = "", part = "real", exact, slice, size = 720, range } = options;
  const { grid } = solution;
  if (!Number.isInteger(size) || size < 200 || size > 4000) {
    throw new InputError(`must be a whole number of pixels from 200 to 4000, not ${size}`, { key: "size" });
  }
  if (range && !(range[0] < range[1] && Number.isFinite(range[1] - range[0]))) {
    throw new InputError(`must be two finite numbers, the lower first, not [${range.join(", ")}]`, { key: "range" });
  }
  if (slice && grid.dimension < 3) {
    throw new InputError(`needs a 3D problem, but this one is ${grid.dimension}D`, { key: "slice" });
  }
  const style = { title, size, range, quantity: chooseQuantity(solution, part, exact) };
  const { width, height, pixels } =
    grid.dimension === 1 ? drawLinePlot(solution, style) : drawHeatMap(solution, choosePlane(grid, slice), style);
  return encode({ width, height, data: pixels, channels: 3 });
}
