import { indexAlong } from "@jumpgrid/core";
import { type Crossing, crossingsOn } from "@jumpgrid/geometry";
import type { Unknowns } from "@jumpgrid/space";
import { GRAZING_COSINE, THIN_PART } from "../constants.js";

/**
 * Where the region before (side 0) or after (side 1) a crossing is thin, the signed distance in cells from the crossing
 * to the next node or crossing on that side.
 */
export function thinStretch({ problem, layout }: Unknowns, crossing: Crossing, side: number): number | undefined {
  const { grid } = layout;
  const { node, axis, fraction, nx, ny, nz } = crossing;
  const normal = [nx * grid.spacing[0], ny * grid.spacing[1], nz * grid.spacing[2]];
  if (Math.abs(normal[axis]) < GRAZING_COSINE * Math.hypot(...normal)) return undefined;

  const step = side ? 1 : -1;
  const own = crossingsOn(layout, node, axis);
  const neighbour = own[own.indexOf(crossing) + step];
  if (neighbour) return neighbour.fraction - fraction;

  const [cells, stride] = [grid.cells[axis], grid.strides[axis]];
  const index = indexAlong(grid, node, axis);
  const toNode = side - fraction;
  for (let edges = 1, depth = Math.abs(toNode); depth < THIN_PART; edges++, depth++) {
    let edge = index + step * edges;
    if (problem.periodic?.[axis]) edge = (edge + 4 * cells) % cells;
    if (edge < 0 || edge >= cells) return toNode;
    const start = node + (edge - index) * stride;
    const exit = crossingsOn(layout, start, axis).at(side ? 0 : -1);
    if (!exit) continue;
    return depth + (side ? exit.fraction : 1 - exit.fraction) < THIN_PART ? toNode : undefined;
  }
  return undefined;
}
