import type { QuadratureRule } from "@jumpgrid/core";
import type { CutCell } from "../cut/api.js";

export type VolumeVisitor = (region: number, x: number, y: number, z: number, weight: number) => void;

/** Visits the points of a rule, exact up to a degree, for each region's share of a cell. */
export function cellQuadrature(cell: CutCell, degree: number, visit: VolumeVisitor): void {
  cell.pieces.forEach(({ region }, piece) => visitRule(region, cell.volumeRule(piece, degree), visit));
}

/** The same for one face of the cell: side 2·axis is the low one, and 2·axis + 1 the high one. */
export function faceQuadrature(cell: CutCell, side: number, degree: number, visit: VolumeVisitor): void {
  for (const { first, rule } of cell.side(side, degree)) visitRule(cell.pieces[first].region, rule, visit);
}

function visitRule(region: number, { points, weights }: QuadratureRule, visit: VolumeVisitor): void {
  for (let k = 0; k < weights.length; k++)
    visit(region, points[3 * k], points[3 * k + 1], points[3 * k + 2], weights[k]);
}
