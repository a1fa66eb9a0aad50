import type { Box } from "@jumpgrid/core";
import { COORDINATES } from "./datum.js";
import type { Context } from "./formulas.js";

/** Points that only grids finer than this share are not worth a remark. */
const MOST_CELLS = 4096;
const USUAL_CELLS = 64;
const NODE_TOLERANCE = 1e-9;

export function formatPoint({ box, time }: Context, x: number, y: number, z: number, t: number): string {
  const short = (value: number): number => Number(value.toPrecision(10));
  const values = [x, y, z].slice(0, box.length).map(short);
  const place =
    box.length === 1 ? `x = ${values[0]}` : `(${COORDINATES.slice(0, box.length).join(", ")}) = (${values.join(", ")})`;
  return time ? `${place}, t = ${short(t)}` : place;
}

/** How to keep the nodes off a point, or nothing if it is a node of every grid or of none. */
export function adviceToAvoid(box: Box, point: readonly number[]): string {
  const fractions = box.map(([low, high], axis) => (point[axis] - low) / (high - low));
  const isNode = (cells: number): boolean =>
    fractions.every((fraction) => Math.abs(fraction * cells - Math.round(fraction * cells)) < NODE_TOLERANCE);
  let period = 1;
  while (period <= MOST_CELLS && !isNode(period)) period++;
  if (period === 1 || period > MOST_CELLS) return "";
  const kind = period === 2 ? "an odd cell count" : `a cell count that is no multiple of ${period}`;
  const example = period * Math.ceil(USUAL_CELLS / period) + 1;
  return `; if it is meant to be singular there, keep the nodes off that point with ${kind}, such as ${example}`;
}
