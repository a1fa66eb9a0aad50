import { pointOf, type Problem } from "@jumpgrid/core";
import { type Crossing, type InterfaceFoot, type Layout, type SurfaceFinder, surfaceFinder } from "@jumpgrid/geometry";

export const insideOf = ({ before, after }: Crossing): number => Math.min(before, after);
export const outsideOf = ({ before, after }: Crossing): number => Math.max(before, after);

/** The points of the surfaces at which the solution is expanded. Each is found once, whatever the coefficients. */
export class Feet {
  readonly finder: SurfaceFinder;
  private readonly atCrossings = new Map<Crossing, InterfaceFoot>();
  private readonly atNodes = new Map<number, InterfaceFoot>();

  constructor(
    private readonly shapes: Problem,
    readonly layout: Layout,
  ) {
    this.finder = surfaceFinder(shapes, layout);
  }

  atCrossing(crossing: Crossing): InterfaceFoot {
    if (!this.atCrossings.has(crossing)) this.atCrossings.set(crossing, this.finder.footAt(crossing));
    return this.atCrossings.get(crossing)!;
  }

  /** A node's closest point between the regions of a crossing near it, or that crossing if the point is beyond the box. */
  projectionOf(node: number, crossing: Crossing): InterfaceFoot {
    const accept = (inside: number, outside: number): boolean =>
      inside === insideOf(crossing) && outside === outsideOf(crossing);
    const known = this.atNodes.get(node);
    if (known && accept(known.inside, known.outside)) return known;
    const nearest = this.finder.nearest(pointOf(this.layout.grid, node), { accept });
    const inBox =
      nearest &&
      this.shapes.box.every(([low, high], axis) => low <= nearest.point[axis] && nearest.point[axis] <= high);
    const foot = inBox ? nearest : this.atCrossing(crossing);
    this.atNodes.set(node, foot);
    return foot;
  }
}
