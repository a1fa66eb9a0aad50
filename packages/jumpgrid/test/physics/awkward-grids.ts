import { ConvergenceError } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { solve } from "jumpgrid";
import { relativeError } from "./orders.js";
import { ball } from "./problems.js";

export const MAX_ITERATIONS = 35;
export const CONTRASTS = [1e-9, 1e-3, 0.1, 10, 1e3, 1e9];

/** A ball in a box that is centred on the origin, and is 2 wide across x. */
export interface Inclusion {
  readonly cells: number[];
  /** Half the box's extent along x. */
  readonly length: number;
  readonly radius: number;
  /** Of the centre from the origin, in cells. */
  readonly offset: number[];
  /** Inside over outside. */
  readonly contrast: number;
}

type Family = (count: number, size: number) => Pick<Inclusion, "cells" | "length" | "radius">;

/** Each takes the cell count along y and a size in [0, 1], and gives the cells along x and y. */
const FAMILIES = {
  "cells stretched 10 : 1": (count, size) => ({ cells: [10 * count, count], length: 1, radius: 0.4 + 0.3 * size }),
  "a box ten times as long as wide": (count, size) => ({
    cells: [10 * count, count],
    length: 10,
    radius: 0.4 + 0.3 * size,
  }),
  "an inclusion two or three cells wide": (count, size) => ({
    cells: [count, count],
    length: 1,
    radius: (2 + size) / count,
  }),
} satisfies Record<string, Family>;

export const FAMILY_NAMES = Object.keys(FAMILIES) as (keyof typeof FAMILIES)[];

export function inclusion(
  family: keyof typeof FAMILIES,
  count: number,
  size: number,
  offset: number[],
  contrast: number,
): Inclusion {
  const { cells, length, radius } = FAMILIES[family](count, size);
  return { cells: offset.map((_, axis) => cells[Math.min(axis, 1)]), length, radius, offset, contrast };
}

/** u = 1 + level·wave/β has no jumps, and varies like 1/β as real solutions do. */
function problemOf({ cells, length, radius, offset, contrast }: Inclusion): ProblemSpec {
  const halves = offset.map((_, axis) => (axis === 0 ? length : 1));
  const center = offset.map((share, axis) => (2 * halves[axis] * share) / cells[axis]);
  const squares = center.map((coordinate, axis) => `(${"xyz"[axis]} - (${coordinate}))^2`);
  const softer = Math.min(contrast, 1);
  return {
    box: halves.map((half) => [-half, half]),
    let: { shape: `(${squares.join(" + ")} - ${radius}^2)*sin(x + 1)*cos(y - 0.3)` },
    interface: ball(radius, center),
    inside: { diffusion: contrast, exact: `1 + ${softer / contrast}*shape` },
    outside: { exact: `1 + ${softer}*shape` },
    jump: { value: 0, flux: 0 },
  };
}

/** Solves on default settings. The iteration limit is given only so that no direct solver can step in. */
export async function solveInclusion(setting: Inclusion): Promise<{ iterations: number; error: number }> {
  try {
    const result = await solve(problemOf(setting), { cells: setting.cells, maxIterations: 100 });
    return { iterations: result.iterations, error: relativeError(result) };
  } catch (error) {
    if (!(error instanceof ConvergenceError)) throw error;
    // Fails every bound, and lets the rest of a sweep run.
    return { iterations: Infinity, error: Infinity };
  }
}
