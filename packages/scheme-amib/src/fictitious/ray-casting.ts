import { nodeIndices, noticesOf, type Operator, type Problem, type Triple } from "@jumpgrid/core";
import { type InterfaceFoot, type Layout, surfaceFinder, type SurfaceFinder } from "@jumpgrid/geometry";
import type { Continuation, Cut, Lattice, Line, Side } from "../augmented/api.js";
import type { FictitiousRows } from "../augmented/fictitious-rows.js";
import { cosine, normalFrom } from "../augmented/lines.js";
import { FittedValues } from "./fitted-values.js";
import { castRay, type Ray } from "./rays.js";

/** A node at which one region's solution is wanted, across a cut. */
export interface Target {
  readonly line: Line;
  readonly cut: Cut;
  readonly side: Side;
  readonly region: number;
  /** The ray from the node back along the line, into the region. */
  readonly alongLine: Ray;
}

/** How a method imposes its conditions on a ray. Each returns a fictitious value's number, or nothing if it cannot. */
export interface RayRules {
  /** On the normal through `foot`. */
  alongNormal(ray: Ray, foot: InterfaceFoot, region: number): number | undefined;
  /** On the grid line itself; this is tried first. */
  alongLine(target: Target): number | undefined;
}

/** A fictitious value, and the outward normal of the bank whose solution it continues. */
interface Known {
  readonly region: number;
  readonly normal: Triple;
  readonly value: number;
}

/** A crossing whose normal has this cosine with a ray's is on the same bank, and two such feet are one. */
const SAME_BANK = 0.8;
const SAME_FOOT = 0.9999;
/** How far, in cells, a node may lie off the normal through its foot, or on the wrong side of it. */
const OFF_NORMAL = 1e-9;

/**
 * Fictitious values by ray casting: each comes from the conditions at its node's foot on the surface, imposed along the
 * normal. A node in a gap or beside a corner gets one value for each bank that asks.
 */
export class RayCasting {
  readonly #finder: SurfaceFinder;
  readonly #fits: FittedValues;
  readonly #known = new Map<number, Known[]>();

  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
    private readonly lattice: Lattice,
    private readonly order: number,
    rows: FictitiousRows,
    private readonly rules: RayRules,
  ) {
    this.#finder = surfaceFinder(problem, layout);
    this.#fits = new FittedValues(problem, layout, order, rows);
  }

  readonly continuation: Continuation = (line, cut, side, index) => {
    const { axis, node } = line;
    const { grid } = this.layout;
    const origin = nodeIndices(grid, node);
    origin[axis] = index;
    const step = [0, 1, 2].map((other) => (other === axis ? 2 * side - 1 : 0));
    const foot = Math.abs(cut.index + (cut.crossings?.[side].fraction ?? cut.fraction) - index);
    const alongLine = { origin, step, axis, length: grid.spacing[axis], foot };
    const target = { line, cut, side, region: cut.regions[side], alongLine };
    const value = this.rules.alongLine(target) ?? (cut.crossings && this.#alongNormal(target));
    const anchor = cut.index + side;
    return value ?? this.#fits.continued(node + anchor * grid.strides[axis], axis, index - anchor);
  };

  /** Whether every value so far holds for a problem's data. A fitted value has its own problem's built in. */
  holdsFor(data: Problem): boolean {
    return this.#fits.count === 0 || data === this.problem;
  }

  /** The layout's notices come first. */
  remarks(): Pick<Operator, "diagnostics" | "notices"> {
    const { count, lowered } = this.#fits;
    const notices = noticesOf(this.layout);
    if (count > 0) {
      notices.push({
        code: lowered > 0 ? "lowered-order" : "fitted-values",
        wording:
          "{count} fictitious values come from local fits, since a corner, a thin part or the box leaves a ray too few nodes" +
          (lowered > 0 ? "; {lowered} of them have a lower order, so refine the grid" : ""),
        figures: { count, lowered },
      });
    }
    return { diagnostics: { fittedValues: count, loweredFits: lowered }, notices };
  }

  #alongNormal(target: Target): number | undefined {
    const { line, cut, side, region, alongLine } = target;
    const position = this.lattice.positionOf(line.node) + alongLine.origin[line.axis] * this.lattice.strides[line.axis];
    const known = this.#known.get(position) ?? [];
    const recall = (normal: Triple, least: number): number | undefined =>
      known.find((other) => other.region === region && cosine(other.normal, normal) > least)?.value;
    const shared = recall(normalFrom(cut, side), SAME_BANK);
    if (shared !== undefined) return shared;

    const { coordinates, spacing } = this.layout.grid;
    const point = alongLine.origin.map(
      (index, axis) => coordinates[axis][index] ?? coordinates[axis][0] + index * spacing[axis],
    );
    const foot = this.#finder.nearestOnPiece(point, cut.crossings![side]);
    const outwards = foot.inside === region ? 1 : -1;
    const normal: Triple = [outwards * foot.normal[0], outwards * foot.normal[1], outwards * foot.normal[2]];
    const same = recall(normal, SAME_FOOT);
    if (same !== undefined) return same;
    const ray = this.#rayTo(foot, normal, alongLine.origin, point);
    const value = ray && this.rules.alongNormal(ray, foot, region);
    if (value !== undefined) this.#known.set(position, [...known, { region, normal, value }]);
    return value;
  }

  /** Nothing if the foot is beyond the box, too far off, or not squarely in front of the node. */
  #rayTo(foot: InterfaceFoot, normal: Triple, origin: readonly number[], point: readonly number[]): Ray | undefined {
    const { grid } = this.layout;
    const offset: Triple = [point[0] - foot.point[0], point[1] - foot.point[1], point[2] - foot.point[2]];
    const distance = cosine(offset, normal);
    const ray = castRay(grid, origin, [-normal[0], -normal[1], -normal[2]], distance);
    const isSquare = this.problem.box.every(([low, high], axis) => {
      const slack = OFF_NORMAL * grid.spacing[axis];
      const along = foot.point[axis];
      return Math.abs(offset[axis] - distance * normal[axis]) <= slack && along >= low - slack && along <= high + slack;
    });
    return isSquare && ray.foot >= -OFF_NORMAL && ray.foot <= this.order ? ray : undefined;
  }
}
