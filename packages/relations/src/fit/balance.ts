import type { Ball } from "../ball.js";
import type { Contact, Piece } from "../neighbourhood.js";
import type { Unknowns } from "../unknowns.js";
import type { Equation } from "./equation.js";
import type { LocalEquations } from "./local-equations.js";

/** Multiples of a fit's residuals: nodal value less polynomial, and datum less left side. */
export interface Residuals {
  readonly values: Map<number, number>;
  readonly equations: Map<Equation, number>;
}

/** A piece this much stiffer than its surroundings floats: only the balance of its fluxes sets its level. */
const FLOATING_CONTRAST = 4;
/** In cells. A node nearer to the surface would outweigh the others. */
const NEAREST = 0.1;

/** Whether the ball holds all of a piece, and all that touches it is much softer. */
export function isFloatingIsland(
  piece: Piece,
  contacts: readonly Contact[],
  { offsets, next }: Ball,
  dimension: number,
  equations: LocalEquations,
): boolean {
  const border = contacts.filter(({ before, after }) => before === piece || after === piece);
  const isSofter = ({ crossing, before }: Contact): boolean => {
    const { stiffness } = equations.atCrossing(crossing);
    const own = before === piece ? 0 : 1;
    return stiffness !== undefined && stiffness[own] > FLOATING_CONTRAST * stiffness[1 - own];
  };
  return border.length > 0 && isSofter(border[0]) && isEnclosed() && border.every(isSofter);

  function isEnclosed(): boolean {
    // A ball is symmetric about its centre, so a node has both neighbours along an axis if it has the outer one.
    const hasNeighbours = (position: number, axis: number): boolean =>
      offsets[3 * position + axis] > 0
        ? next[3 * position + axis] >= 0
        : next.some((to, at) => to === position && at % 3 === axis);
    const axes = [0, 1, 2].slice(0, dimension);
    return piece.members.toReversed().every((position) => axes.every((axis) => hasNeighbours(position, axis)));
  }
}

/** The grid node of a piece that is nearest to its centroid, whichever ball holds the piece. */
export function centralNode({ members }: Piece, { offsets }: Ball, nodes: Int32Array): number {
  const along = (position: number, axis: number): number => offsets[3 * position + axis];
  const sums = [0, 1, 2].map((axis) => members.reduce((sum, position) => sum + along(position, axis), 0));
  const spread = (position: number): number =>
    sums.reduce((total, sum, axis) => total + (members.length * along(position, axis) - sum) ** 2, 0);
  return nodes[members.toSorted((a, b) => spread(a) - spread(b) || nodes[a] - nodes[b])[0]];
}

/**
 * The finite-volume balance of a floating island, applied to the solution less the fitted polynomials, in units of a
 * row's diagonal and with the sign of a prediction. It vanishes for polynomials, and otherwise sees the net flux.
 * The fits alone do not: they know such an island's solution up to a constant, and shrug off an imbalance.
 */
export function islandBalance(
  piece: Piece,
  contacts: readonly Contact[],
  nodes: Int32Array,
  unknowns: Unknowns,
  local: LocalEquations,
): Residuals {
  const { spacing, strides, dimension } = unknowns.layout.grid;
  const sources = piece.members.flatMap((position) => local.atNode(nodes[position]).slice(0, 1));
  const diagonal = 2 * dimension * Math.max(...sources.map(({ sides }) => sides[0].size));
  const residuals: Residuals = { values: new Map(), equations: new Map(sources.map((f) => [f, 1 / diagonal])) };
  for (const { crossing, before, after } of contacts) {
    if (before !== piece && after !== piece) continue;
    const { node, axis, fraction, nx, ny, nz } = crossing;
    const { equations, stiffness = [0, 0] } = local.atCrossing(crossing);
    const outer = before === piece ? 1 : 0;
    const neighbour = unknowns.original(node + outer * strides[axis]);
    const conductance = stiffness[outer] / (Math.max(Math.abs(outer - fraction), NEAREST) * spacing[axis] ** 2);
    residuals.values.set(neighbour, (residuals.values.get(neighbour) ?? 0) + conductance / diagonal);
    residuals.equations.set(equations[1], -Math.abs([nx, ny, nz][axis]) / (spacing[axis] * diagonal));
  }
  return residuals;
}
