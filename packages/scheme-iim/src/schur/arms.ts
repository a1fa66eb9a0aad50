import { indexAlong, pointOf } from "@jumpgrid/core";
import { type Crossing, crossingsOn } from "@jumpgrid/geometry";
import { derivativeAlong, jetPlaces, monomials } from "../jets/index.js";
import type { Site, Sites, Term } from "./sites.js";

/** Where the jumps that correct a node's equation are taken: on each cut arm, or at the node's closest point. */
export type ExpandAt = "crossings" | "projections";

/** The edge from a node to a neighbour. On a face of the box, the arm that would leave it is its mirror image. */
export interface Arm {
  readonly node: number;
  readonly axis: number;
  readonly step: number;
  readonly neighbour: number;
  /** In order from the node. */
  readonly crossings: readonly Crossing[];
}

/** What a neighbour's value exceeds the smooth continuation of the node's own solution by. */
export interface Excess {
  readonly terms: Term[];
  /** The weights of u and ∇u at the node, which enter through the jump of the equation. */
  readonly onValue: number;
  readonly onGradient: readonly number[];
}

/** A projection stands for a crossing whose normal is within 45° of its own. */
const SAME_SHEET = 0.7;
const AXES = [0, 1, 2].map((axis) => [0, 1, 2].map((other) => Number(other === axis)));

export function scaledTerms(terms: readonly Term[], factor: number): Term[] {
  return terms.map(({ site, weights }) => ({ site, weights: weights.map((weight) => factor * weight) }));
}

/** The cut arms of the central stencils, and the jumps along them. */
export class Arms {
  /** The nodes with an equation and a cut arm, ascending. */
  readonly cutNodes: number[];
  /** Crossings at which the jumps were taken because the node's projection lies on another sheet. */
  readonly strays = new Set<Crossing>();

  constructor(
    private readonly sites: Sites,
    fixed: Uint8Array,
    private readonly expandAt: ExpandAt,
  ) {
    const { crossings, grid } = sites.layout;
    const ends = [...crossings.values()].flat().flatMap(({ node, axis }) => [node, node + grid.strides[axis]]);
    this.cutNodes = [...new Set(ends)].filter((node) => !fixed[node]).sort((a, b) => a - b);
  }

  /** Backwards and then forwards along each axis. */
  of(node: number): Arm[] {
    const { layout } = this.sites;
    const { grid } = layout;
    const arms: Arm[] = [];
    for (let side = 0; side < 2 * grid.dimension; side++) {
      const axis = side >> 1;
      const index = indexAlong(grid, node, axis);
      const step = index === 0 ? 1 : index === grid.cells[axis] ? -1 : 2 * (side & 1) - 1;
      const neighbour = node + step * grid.strides[axis];
      const found = crossingsOn(layout, Math.min(node, neighbour), axis);
      arms.push({ node, axis, step, neighbour, crossings: step > 0 ? found : found.toReversed() });
    }
    return arms;
  }

  /**
   * The Taylor series of the jump at each crossing, to the given degree, at the neighbour. What it needs of the solution
   * before that crossing is carried back over the earlier ones.
   */
  excess(arm: Arm, degree: 1 | 2): Excess {
    const { grid } = this.sites.layout;
    const places = jetPlaces(grid.dimension);
    const target = pointOf(grid, arm.neighbour);
    const terms: Term[] = [];
    let onValue = 0;
    let onGradient = [0, 0, 0];
    for (const crossing of arm.crossings.toReversed()) {
      const site = this.siteOf(arm, crossing);
      const plain = monomials(site.frame, ...target).fill(0, degree === 1 ? places.firstOrderSize : places.size);
      const row = derivativeAlong(site.frame, onGradient).map((entry, i) => entry + plain[i] + (i === 0 ? onValue : 0));
      const { onJet, onData } = site.relationFor(arm.step > 0 ? crossing.before : crossing.after).carry(row);
      terms.push({ site, weights: onData });
      onValue = onJet[0] - plain[0];
      onGradient = AXES.map((axis) =>
        derivativeAlong(site.frame, axis).reduce((sum, entry, i) => sum + entry * (onJet[i] - plain[i]), 0),
      );
    }
    // The value was that at the first site. Taking the node's for it would be an error of order reaction·h.
    const [from, to] = [pointOf(grid, arm.node), terms.at(-1)?.site.frame.point];
    if (to) onGradient = onGradient.map((weight, axis) => weight + onValue * (to[axis] - from[axis]));
    return { terms, onValue, onGradient };
  }

  private siteOf({ node, crossings }: Arm, crossing: Crossing): Site {
    const { sites } = this;
    if (this.expandAt === "crossings") return sites.atCrossing(crossing);
    const site = crossings.length === 1 ? sites.projectionOf(node, crossing) : undefined;
    if (site && !site.foot.onEdge && site.isLike(sites.finder.footAt(crossing), SAME_SHEET)) return site;
    this.strays.add(crossing);
    return sites.atCrossing(crossing);
  }
}
