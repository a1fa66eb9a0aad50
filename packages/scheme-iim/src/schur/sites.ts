import type { Jump, Material, Problem } from "@jumpgrid/core";
import type { Crossing, InterfaceFoot, Layout, SurfaceFinder, SurfaceNode } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";
import { createSite, jumpData, type Site as Expansion } from "../assembly/sites.js";
import {
  type Conditions,
  type Frame,
  InterfaceRelation,
  jetPlaces,
  localCoefficients,
  slopeConditions,
} from "../jets/index.js";
import type { Feet } from "./feet.js";

/** weights·(the jump data at a site), which are laid out like a jet. */
export interface Term {
  readonly site: Site;
  readonly weights: Float64Array;
}

/** A point of a surface at which the solution is expanded, with the relations there for a given [∂u/∂n]. */
export class Site {
  readonly frame: Frame;
  /** Whether this is the boundary of the domain, with no region outside. */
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
    this.latest = { problem, data: this.dataOf(problem, expansion) };
  }

  /** Carries rows on the other side's jet to the jet of `region`. */
  relationFor(region: number): InterfaceRelation {
    const [inner, outer] = this.conditions;
    return new InterfaceRelation(inner, outer, region === this.foot.inside ? "inside" : "outside");
  }

  /** The jump data that the problem states: all but the part that the augmented unknowns give. */
  known(problem: Problem): Float64Array {
    if (this.latest.problem !== problem) this.latest = { problem, data: this.dataOf(problem) };
    return this.latest.data;
  }

  /** Whether another point of a surface parts the same regions, with a normal whose cosine to this one is above `least`. */
  isLike({ inside, outside, normal }: InterfaceFoot | SurfaceNode, least: number): boolean {
    return inside === this.foot.inside && outside === this.foot.outside && dot(normal, this.foot.normal) > least;
  }

  /** The expansion of the surface is too large to keep, so it is made again unless it is given. A boundary needs none. */
  private dataOf(problem: Problem, given?: Expansion): Float64Array {
    const { point, inside, outside } = this.foot;
    const { size, normalNormal } = jetPlaces(problem.dimension);
    const withoutFlux = (): Jump => ({ value: problem.jump(inside, outside).value, flux: () => 0 });
    const expand = (): Expansion => given ?? createSite(this.foot, inside, problem.dimension, this.cell);
    const data = this.onBoundary ? new Float64Array(size) : jumpData(expand(), { ...problem, jump: withoutFlux });
    const [inner, outer] = [inside, outside].map((region) => {
      const material = problem.regions.at(region)?.material;
      return material ? material.source.at(...point) / material.diffusion.at(...point) : 0;
    });
    data[normalNormal] = outer - inner;
    return data;
  }
}

/** The sites for one set of coefficients. */
export class Sites {
  readonly layout: Layout;
  readonly finder: SurfaceFinder;
  /** The longest side of a cell. */
  readonly cell: number;
  private readonly made = new Map<InterfaceFoot, Site>();

  constructor(
    readonly problem: Problem,
    private readonly feet: Feet,
    private readonly materials: readonly Material[],
  ) {
    this.layout = feet.layout;
    this.finder = feet.finder;
    this.cell = Math.max(...this.layout.grid.spacing.slice(0, problem.dimension));
  }

  at(foot: InterfaceFoot): Site {
    return new Site(foot, this.problem, this.materials, this.cell);
  }

  atCrossing(crossing: Crossing): Site {
    return this.kept(this.feet.atCrossing(crossing));
  }

  projectionOf(node: number, crossing: Crossing): Site {
    return this.kept(this.feet.projectionOf(node, crossing));
  }

  private kept(foot: InterfaceFoot): Site {
    if (!this.made.has(foot)) this.made.set(foot, this.at(foot));
    return this.made.get(foot)!;
  }
}
