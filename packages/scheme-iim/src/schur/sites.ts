import { type Jump, type Material, pointOf, type Problem } from "@jumpgrid/core";
import {
  type Crossing,
  type InterfaceFoot,
  type Layout,
  type SurfaceFinder,
  surfaceFinder,
  type SurfaceNode,
} from "@jumpgrid/geometry";
import { createSite, jumpData, type Site as Expansion } from "../assembly/sites.js";
import {
  type Conditions,
  dot,
  type Frame,
  InterfaceRelation,
  jetPlaces,
  localCoefficients,
  slopeConditions,
} from "../jets/index.js";

/** weights·(the jump data at a site), which are laid out like a jet. */
export interface Term {
  readonly site: Site;
  readonly weights: Float64Array;
}

export const insideOf = ({ before, after }: Crossing): number => Math.min(before, after);
export const outsideOf = ({ before, after }: Crossing): number => Math.max(before, after);

/** A point of a surface at which the solution is expanded, with the relations there for a given [∂u/∂n]. */
export class Site {
  readonly frame: Frame;
  /** Whether this is the boundary of the domain, with nothing but the filler outside. */
  readonly onBoundary: boolean;
  /** Whether it is at an edge or a kink, or bends within a cell. */
  readonly isSharp: boolean;
  private readonly conditions: readonly Conditions[];
  private latest: { problem: Problem; data: Float64Array };

  constructor(
    readonly foot: InterfaceFoot,
    problem: Problem,
    materials: readonly Material[],
    private readonly cell: number,
  ) {
    const expansion = createSite(foot, foot.inside, problem.dimension, cell);
    this.frame = expansion.frame;
    this.onBoundary = foot.outside === problem.regions.length;
    this.isSharp = expansion.onCorner || Math.hypot(...this.frame.bending.flatMap((row) => Array.from(row))) * cell > 1;
    this.conditions = [foot.inside, foot.outside].map((region) =>
      slopeConditions(this.frame, localCoefficients(this.frame, materials[region])),
    );
    this.latest = { problem, data: this.dataOn(() => expansion, problem) };
  }

  /** Carries rows on the other side's jet to the jet of `region`. */
  relationFor(region: number): InterfaceRelation {
    return new InterfaceRelation(
      this.conditions[0],
      this.conditions[1],
      region === this.foot.inside ? "inside" : "outside",
    );
  }

  /** The jump data that the problem states: all but the part that the augmented unknowns give. */
  known(problem: Problem): Float64Array {
    if (this.latest.problem !== problem)
      this.latest = {
        problem,
        data: this.dataOn(() => createSite(this.foot, this.foot.inside, problem.dimension, this.cell), problem),
      };
    return this.latest.data;
  }

  /** Whether another point of a surface parts the same regions, with a normal whose cosine to this one is above `least`. */
  isLike({ inside, outside, normal }: InterfaceFoot | SurfaceNode, least: number): boolean {
    return inside === this.foot.inside && outside === this.foot.outside && dot(normal, this.foot.normal) > least;
  }

  /** The expansion is costly, and a boundary does without it. */
  private dataOn(expand: () => Expansion, problem: Problem): Float64Array {
    const { point, inside, outside } = this.foot;
    const { size, normalNormal } = jetPlaces(problem.dimension);
    const withoutFlux = (): Jump => ({ value: problem.jump(inside, outside).value, flux: () => 0 });
    const data = this.onBoundary ? new Float64Array(size) : jumpData(expand(), { ...problem, jump: withoutFlux });
    const [inner, outer] = [inside, outside].map((region) => {
      const material = problem.regions.at(region)?.material;
      return material ? material.source.at(...point) / material.diffusion.at(...point) : 0;
    });
    data[normalNormal] = outer - inner;
    return data;
  }
}

/** Makes each site once. */
export class Sites {
  readonly finder: SurfaceFinder;
  /** The longest side of a cell. */
  readonly cell: number;
  private readonly atCrossings = new Map<Crossing, Site>();
  private readonly atNodes = new Map<number, Site>();

  constructor(
    readonly problem: Problem,
    readonly layout: Layout,
    private readonly materials: readonly Material[],
  ) {
    this.finder = surfaceFinder(problem, layout);
    this.cell = Math.max(...layout.grid.spacing.slice(0, problem.dimension));
  }

  at(foot: InterfaceFoot): Site {
    return new Site(foot, this.problem, this.materials, this.cell);
  }

  atCrossing(crossing: Crossing): Site {
    if (!this.atCrossings.has(crossing)) this.atCrossings.set(crossing, this.at(this.finder.footAt(crossing)));
    return this.atCrossings.get(crossing)!;
  }

  /** A node's closest point between the regions of a crossing near it, or that crossing if the point is beyond the box. */
  projectionOf(node: number, crossing: Crossing): Site {
    const [inside, outside] = [insideOf(crossing), outsideOf(crossing)];
    const known = this.atNodes.get(node);
    if (known?.foot.inside === inside && known.foot.outside === outside) return known;
    const foot = this.finder.nearest(pointOf(this.layout.grid, node), {
      accept: (a, b) => a === inside && b === outside,
    });
    const inBox =
      foot && this.problem.box.every(([low, high], axis) => low <= foot.point[axis] && foot.point[axis] <= high);
    const site = inBox ? this.at(foot) : this.atCrossing(crossing);
    this.atNodes.set(node, site);
    return site;
  }
}
