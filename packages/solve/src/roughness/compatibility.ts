import { DOMAIN_SIDE, type Grid, type Material, type Problem, type Triple } from "@jumpgrid/core";
import { type Complex, complex, minus, modulus, over, plus, times, valueAt } from "@jumpgrid/core/complex";
import { between, dot, moved, scaled } from "@jumpgrid/geometry/internal";
import { type Condition, conditionAt, conditionSize } from "./conditions.js";
import { ALIGNED, MILDEST_EXPONENT, STEEPEST_TILT, TOLERANCE } from "./limits.js";
import type { Contact, SideRow } from "./sides.js";
import {
  type Cause,
  firstCause,
  largestSpacing,
  sideNormal,
  slowestLength,
  tangential,
  withCoordinate,
} from "./space.js";
import { CHANGE_OF_CONDITION } from "./surface-data.js";
import { projectOnWall, valueAcross } from "./walls.js";

/** The step of one-sided differences, in cells. */
const STEP = 1e-3;
/** Below this angle the domain only touches a side, as a disc does the square around it. */
const TOUCHING = 10 * ALIGNED;

/** A part of the boundary at a point. */
interface Face {
  readonly side: number;
  readonly normal: Triple;
}

/** A condition's limit at a point, and the slope of its value towards that point. */
interface Limit extends Condition {
  readonly slope: Complex;
}

/** Checks that the conditions agree wherever two parts of the boundary meet, or an interface meets one. */
export class Compatibility {
  private readonly spacing: number;
  private readonly step: number;

  /** @param variation the size of the solution's changes */
  constructor(
    private readonly problem: Problem,
    private readonly grid: Grid,
    private readonly variation: number,
  ) {
    this.spacing = largestSpacing(grid);
    this.step = STEP * Math.min(...grid.spacing.slice(0, grid.dimension));
  }

  /** The corners and edges of the box are at the ends of the rows. */
  atEdges(rows: readonly SideRow[]): Cause | undefined {
    const { box, periodic, regions } = this.problem;
    const faceOf = (side: number): Face => ({ side, normal: sideNormal(side) });
    return firstCause(rows, ({ side, axis, points }) => {
      if (axis === undefined || axis < side >> 1 || periodic?.[axis] || periodic?.[side >> 1]) return undefined;
      return firstCause([0, 1], (end) => {
        const { point, region } = points[end * (points.length - 1)];
        const onEdge = withCoordinate(point, axis, box[axis][end]);
        return region < regions.length
          ? this.atCorner(onEdge, region, faceOf(side), faceOf(2 * axis + end))
          : undefined;
      });
    });
  }

  atContact(contact: Contact): Cause | undefined {
    const { problem, grid, spacing } = this;
    const { point, normal, side, inside, outside } = contact;
    const face = { side, normal: sideNormal(side) };
    const tilt = Math.abs(dot(normal, face.normal));
    if (outside < problem.regions.length) return this.atInterface(contact, face, tilt);
    if (between(normal, face.normal) < TOUCHING) return undefined;
    const further = projectOnWall(problem, grid, { ...contact, point: moved(point, -spacing, face.normal) });
    const isSquare = further && tilt < ALIGNED && between(further.normal, normal) < ALIGNED;
    if (!isSquare) return { what: "the domain's boundary meets a side of the box", at: point };
    return this.atCorner(point, inside, face, { side: DOMAIN_SIDE, normal });
  }

  /** At a right angle the two boundary operators commute, so each applied to the other's value must give the same. */
  private atCorner(point: Triple, region: number, first: Face, second: Face): Cause | undefined {
    const { spacing } = this;
    const one = this.approach(point, region, first, second.normal);
    const other = this.approach(point, region, second, first.normal);
    const apply = ({ a, b }: Limit, { value, slope }: Limit): Complex => plus(times(a, value), times(b, slope));
    const misfit = modulus(minus(apply(one, other), apply(other, one)));
    const effect = misfit / (conditionSize(one, spacing) * conditionSize(other, spacing));
    if (effect <= TOLERANCE * this.variation) return undefined;
    return { what: "the boundary conditions disagree at a corner", at: point };
  }

  private atInterface({ point, normal, inside, outside }: Contact, face: Face, tilt: number): Cause | undefined {
    const { problem, spacing, step } = this;
    const oblique = { what: "an interface meets a side of the box obliquely", at: point };
    if (tilt > STEEPEST_TILT) return oblique;
    const along = tangential(normal, face.normal);
    const within = this.approach(point, inside, face, along);
    const without = this.approach(point, outside, face, scaled(along, -1));
    if (within.rank !== without.rank) return { what: CHANGE_OF_CONDITION, at: point };

    const jump = problem.jump(inside, outside);
    const materials = [inside, outside].map((region) => problem.regions[region].material);
    const diffusions = materials.map((material) => diffusionBetween(material, point, along, along));
    const { fluxWeights } = jump;
    const [inner, outer] = fluxWeights
      ? [fluxWeights.inside, fluxWeights.outside].map((weight) => valueAcross(weight, point, normal))
      : diffusions;
    const total = modulus(inner) + modulus(outer);
    const resistance = valueAcross(jump.resistance, point, normal);

    // In wedges of π/2 ± δ, λ = 1 ± (2δ/π)·(β₁ − β₂)/(β₁ + β₂) to first order. A resistance parts the wedges.
    const hasMatrix = materials.some(({ diffusionMatrix }) => diffusionMatrix);
    const contrast = hasMatrix || jump.resistance ? 1 : modulus(minus(inner, outer)) / total;
    const skew = Math.max(...materials.map((material) => skewAngle(material, point, along, face.normal)));
    if ((contrast * (Math.asin(tilt) + skew)) / (Math.PI / 2) > MILDEST_EXPONENT) return oblique;

    // The side's operator, applied to the two jump conditions. The slope outside was taken against `along`.
    const { a, b } = within;
    const value = valueAcross(jump.value, point, normal);
    const deeper = valueAcross(jump.value, moved(point, -step, tangential(face.normal, normal)), normal);
    const resisted = times(resistance, times(diffusions[0], within.slope));
    const valueJump = [times(a, value), times(b, over(minus(value, deeper), complex(step))), resisted].reduce(plus);
    const valueMisfit = modulus(minus(minus(without.value, within.value), valueJump));
    const flux = times(a, valueAcross(jump.flux, point, normal));
    const fluxMisfit = modulus([times(outer, without.slope), times(inner, within.slope), flux].reduce(plus));
    const fixesValue = modulus(a) * spacing > modulus(b);
    const effect = (valueMisfit + (fixesValue ? (fluxMisfit * spacing) / total : 0)) / conditionSize(within, spacing);

    // Off the right angle these relations leave out a share `tilt` of the solution's gradient on each side.
    const leftOut = (2 * tilt * spacing) / slowestLength(problem);
    if (effect <= (TOLERANCE + leftOut) * this.variation) return undefined;
    return { what: "the boundary data disagree with an interface", at: point };
  }

  /** Extrapolates a condition to a point along `direction`, since at the point itself another may hold. */
  private approach(point: Triple, region: number, { side, normal }: Face, direction: Triple): Limit {
    const [near, far] = [1, 2].map((steps) =>
      conditionAt(this.problem, side, region, moved(point, -steps * this.step, direction), normal),
    );
    const change = minus(near.value, far.value);
    return { ...near, value: plus(near.value, change), slope: over(change, complex(this.step)) };
  }
}

/** p·βq */
function diffusionBetween({ diffusion, diffusionMatrix }: Material, point: Triple, p: Triple, q: Triple): Complex {
  if (!diffusionMatrix) return times(valueAt(diffusion, point), complex(dot(p, q)));
  return diffusionMatrix
    .flatMap((row, i) => row.map((entry, j) => times(valueAt(entry, point), complex(p[i] * q[j]))))
    .reduce(plus);
}

/** How far two perpendicular directions are from a right angle, in coordinates that make the diffusion a scalar. */
function skewAngle(material: Material, point: Triple, p: Triple, q: Triple): number {
  if (!material.diffusionMatrix) return 0;
  const size = (u: Triple, v: Triple): number => modulus(diffusionBetween(material, point, u, v));
  return Math.asin(Math.min(size(p, q) / Math.sqrt(size(p, p) * size(q, q)), 1));
}
