import { createGrid, InputError, type Grid, quoted } from "@jumpgrid/core";
import type { ConditionTerms } from "@jumpgrid/relations";
import { AxisDifference } from "../axis-difference.js";
import { centralStencil } from "../stencils.js";

export interface LineSettings {
  readonly cells: number;
  /** The order of the central differences, an even number. */
  readonly order: number;
  /** Conditions are discretised on the nodes u₀ … u_L. */
  readonly L: number;
}

/** The grid of an interval. Throws unless the settings fit together. */
export function lineGrid(interval: readonly [number, number], { cells, order, L }: LineSettings): Grid {
  if (!(interval.length === 2 && interval.every(Number.isFinite) && interval[0] < interval[1])) {
    throw new InputError(`the interval must be two rising numbers, not ${quoted(interval)}`);
  }
  const grid = createGrid([interval], cells);
  if (!Number.isInteger(order / 2) || order < 2 || order > 2 * cells) {
    throw new InputError(`the order must be an even number from 2 to twice the ${cells} cells, not ${quoted(order)}`);
  }
  if (!Number.isInteger(L) || L < 1 || L > cells) {
    throw new InputError(`L must be a whole number from 1 to the ${cells} cells, not ${quoted(L)}`);
  }
  return grid;
}

/** A derivative on a line, with a condition at each end. */
export function lineDifference(
  grid: Grid,
  derivative: number,
  conditions: readonly [ConditionTerms, ConditionTerms],
  { order, L }: LineSettings,
): AxisDifference {
  return new AxisDifference(grid, 0, centralStencil(derivative, order / 2), { conditions, firstDatum: 0, L });
}
