import { indexAlong } from "@jumpgrid/core";
import { LinearForm } from "@jumpgrid/linalg";
import { crossingOf } from "./grid-lines.js";
import type { Matcher } from "./matcher.js";

/** The fictitious values round a lone node, each by the lower and the upper of its two cut edges. */
export interface PairedValues {
  /** The node's own side, at its two neighbours. */
  readonly own: readonly LinearForm[];
  /** Each neighbour's side, at the node; undefined beyond the domain. */
  readonly others: readonly (LinearForm | undefined)[];
}

/** The two crossings fix the parabola only if the determinant that joins them, 1 without coupling, is at least this. */
const SMALLEST = 1e-2;

/**
 * Order 2 for a node that is alone in its region along an axis. Its parabola passes through a fictitious value at each
 * neighbour, so the conditions at its two crossings are solved together.
 */
export function pairedValues(matcher: Matcher, node: number, axis: number): PairedValues | undefined {
  const { layout, grid } = matcher.surface;
  if (indexAlong(grid, node, axis) % grid.cells[axis] === 0) return undefined;
  const neighbours = [node - grid.strides[axis], node + grid.strides[axis]];
  if (neighbours.some((other) => layout.regions[other] === layout.regions[node])) return undefined;
  const [below, above] = [neighbours[0], node].map((low, edge) => {
    const crossing = crossingOf(layout, low, axis);
    return crossing && matcher.match(crossing, 1 - edge)?.sides.map((side) => side?.beyond(1));
  });
  if (!below || !above) return undefined;

  // In each crossing's values the far neighbour stands for the fictitious value there.
  const [lower, upper] = [below[1]!, above[0]!];
  const replaced = (form: LinearForm, neighbour: number, value: LinearForm): LinearForm => {
    const result = new LinearForm().addScaled(form, 1);
    result.weights.delete(neighbour);
    return result.addScaled(value, form.weights.get(neighbour) ?? 0);
  };
  const determinant = 1 - (lower.weights.get(neighbours[1]) ?? 0) * (upper.weights.get(neighbours[0]) ?? 0);
  if (!(Math.abs(determinant) > SMALLEST)) return undefined;
  const own = [
    replaced(lower, neighbours[1], replaced(upper, neighbours[0], new LinearForm())).scale(1 / determinant),
    replaced(upper, neighbours[0], replaced(lower, neighbours[1], new LinearForm())).scale(1 / determinant),
  ];
  const others = [below[0], above[1]].map((form, edge) => form && replaced(form, neighbours[1 - edge], own[1 - edge]));
  return { own, others };
}
