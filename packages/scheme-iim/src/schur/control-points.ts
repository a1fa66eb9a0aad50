import { type BoundaryCondition, DOMAIN_SIDE, type Problem } from "@jumpgrid/core";
import { type Crossing, type InterfaceFoot, PointTree } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";
import type { Arms } from "./arms.js";
import { insideOf, outsideOf } from "./feet.js";
import type { Site, Sites } from "./sites.js";

/** The least cosine between the normals of two points of one sheet, so that the far side of a thin body is left out. */
export const ALIKE = 0.2;
/** In cells: how far a crossing may be from a control point, and how far apart those of one surface may be. */
const COVER = 2;
const LINK = 2.5;

export function conditionOn(problem: Problem, { inside, point, normal }: InterfaceFoot): BoundaryCondition {
  return problem.boundary(DOMAIN_SIDE, inside, ...point, ...normal);
}

/**
 * The points that carry the augmented unknown G = [∂u/∂n]: the projections of the irregular nodes outside an
 * interface, or inside the domain.
 */
export class ControlPoints {
  readonly sites: Site[] = [];
  /** Nodes with a neighbour in another region. */
  readonly irregularNodes: number = 0;
  /** Points added at crossings that no projection is near, as on a layer thinner than a cell. */
  readonly added: number;
  /** At each point, the length by which G also makes a jump of value: [u] = lever·G, beside the stated jump. */
  readonly levers: Float64Array;
  readonly tree: PointTree;

  constructor(all: Sites, arms: Arms) {
    const { problem, layout } = all;
    const { regions, grid } = layout;
    const beyond = problem.regions.length;
    const carrier = (crossing: Crossing): number =>
      outsideOf(crossing) === beyond ? insideOf(crossing) : outsideOf(crossing);
    const crossings = new Set<Crossing>();
    for (const node of arms.cutNodes) {
      const own = arms.of(node);
      for (const arm of own) for (const crossing of arm.crossings) crossings.add(crossing);
      const leaving = own
        .filter(({ neighbour }) => regions[neighbour] !== regions[node])
        .map((arm) => arm.crossings[0]);
      if (leaving.length > 0) this.irregularNodes++;
      const crossing = leaving.find((first) => carrier(first) === regions[node]);
      if (crossing && grid.dimension > 1) this.sites.push(all.projectionOf(node, crossing));
    }

    const projected = this.sites.length;
    const tree = this.treeOfSites();
    for (const crossing of crossings) {
      const foot = all.finder.footAt(crossing);
      const covers = (index: number): boolean => this.sites[index].isLike(foot, ALIKE);
      if (tree.nearest(foot.point, 1, covers, COVER * all.cell).length === 0) this.sites.push(all.atCrossing(crossing));
    }
    this.added = grid.dimension > 1 ? this.sites.length - projected : 0;
    this.tree = this.sites.length > projected ? this.treeOfSites() : tree;
    this.levers = grid.dimension > 1 && problem.domain ? this.findLevers(all) : new Float64Array(this.sites.length);
  }

  private treeOfSites(): PointTree {
    return new PointTree(this.sites.map(({ foot }) => foot.point));
  }

  /**
   * A boundary with Dirichlet data alone gets a double layer, whose equation is of the second kind. Round a hole that
   * would be singular, so a single layer goes with it: on a sphere, a lever of one diameter makes all eigenvalues equal.
   */
  private findLevers({ problem, layout: { grid }, cell }: Sites): Float64Array {
    const { sites, tree } = this;
    const levers = new Float64Array(sites.length);
    const meanCell = (grid.spacing[0] * grid.spacing[1] * grid.spacing[2]) ** (1 / grid.dimension);
    const seen = new Set<number>();
    for (let first = 0; first < sites.length; first++) {
      if (!sites[first].onBoundary || seen.has(first)) continue;
      const surface = new Set([first]);
      for (const member of surface) {
        seen.add(member);
        const { point, normal } = sites[member].foot;
        for (const other of tree.within(point, LINK * cell)) {
          if (sites[other].onBoundary && dot(normal, sites[other].foot.normal) > -0.5) surface.add(other);
        }
      }
      if ([...surface].some((member) => conditionOn(problem, sites[member].foot).b !== 0)) continue;
      for (const member of surface) levers[member] = meanCell * (surface.size / Math.PI) ** (1 / (grid.dimension - 1));
    }
    return levers;
  }
}
