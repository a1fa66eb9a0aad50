import type { SolveOptions } from "jumpgrid";
import { fixture, type SolveJob } from "../ours.js";

export const CONTRAST = 1000;

export const gridName = (dimension: number, cells: number): string => `${cells}${dimension === 2 ? "²" : "³"}`;

/** The star or the ellipsoid, with the larger diffusion outside. */
export function standardSolve(dimension: number, options: SolveOptions): SolveJob {
  const file = fixture(dimension === 2 ? "star-2d" : "ellipsoid-3d");
  return { file, set: { betaInside: 1, betaOutside: CONTRAST }, options };
}
