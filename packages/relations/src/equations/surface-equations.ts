import { type BoundaryCondition, DOMAIN_SIDE, type Material, type Problem, type SurfaceField } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { pointOnSide } from "@jumpgrid/space/internal";
import { type Complex, type Equation, equationOf, fieldAt, firstOrder, surfaceFieldAt, times } from "./equation.js";

type Point = [number, number, number];
/** A point and a unit normal. */
type Place = Parameters<SurfaceField>;

/** What holds at a crossing: both jump conditions, or the boundary condition. */
export interface CrossingEquations {
  readonly equations: readonly Equation[];
  /** At an interface, what weighs each side's slope in the flux condition. */
  readonly stiffness?: readonly number[];
}

const ZERO: Complex = [0, 0];

export function crossingEquations(problem: Problem, units: readonly number[], crossing: Crossing): CrossingEquations {
  const { x, y, z, nx, ny, nz, before, after } = crossing;
  const place: Place = [x, y, z, nx, ny, nz];
  const [inside, outside] = [Math.min(before, after), Math.max(before, after)];
  if (outside === problem.regions.length) {
    const condition = (of: Problem): BoundaryCondition =>
      of.boundary(DOMAIN_SIDE, inside, ...pointOnSide(problem, crossing, before === inside ? 0 : 1), nx, ny, nz);
    return { equations: [boundaryEquation(problem, units, [nx, ny, nz], condition)] };
  }
  const points = (before === inside ? [0, 1] : [1, 0]).map((side) => pointOnSide(problem, crossing, side));
  const { equations, stiffness } = jumpEquations(problem, units, inside, outside, place, points);
  if (before === inside) return { equations, stiffness };
  return {
    equations: equations.map(({ sides, datum, differential, datumIn }) => ({
      sides: [sides[1], sides[0]],
      datum,
      differential,
      datumIn,
    })),
    stiffness: stiffness.toReversed(),
  };
}

/** a·u + b·∂u/∂n = value */
export function boundaryEquation(
  problem: Problem,
  units: readonly number[],
  normal: readonly number[],
  conditionIn: (problem: Problem) => BoundaryCondition,
): Equation {
  const { a, b, imaginary } = conditionIn(problem);
  const side = firstOrder([a, imaginary?.a ?? 0], alongNormal([b, imaginary?.b ?? 0], normal, units));
  return equationOf(problem, [side], (of) => {
    const condition = conditionIn(of);
    return [condition.value, condition.imaginary?.value ?? 0];
  });
}

/** Both conditions, with the inside first. */
function jumpEquations(
  problem: Problem,
  units: readonly number[],
  inside: number,
  outside: number,
  place: Place,
  points: readonly Point[],
): Required<CrossingEquations> {
  const { resistance, fluxWeights } = problem.jump(inside, outside);
  const materials = [inside, outside].map((region) => problem.regions[region].material);
  const conormals = materials.map((material, side) => conormalOf(material, units, points[side], place.slice(3)));
  const weights = fluxWeights && [fluxWeights.inside, fluxWeights.outside].map((w) => surfaceFieldAt(w, place));
  const [inner, outer] = weights?.map((weight) => alongNormal(weight, place.slice(3), units)) ?? conormals;
  const scalars = weights ?? materials.map(({ diffusion }, side) => fieldAt(diffusion, ...points[side]));
  const stiffness = scalars.map((scalar) => Math.hypot(...scalar));
  const negated = inner.map((slope) => times([-1, 0], slope));
  const fluxJump = (of: Problem): Complex => surfaceFieldAt(of.jump(inside, outside).flux, place);

  // The flux through a resistance is taken on the softer side, or that side would be left without a condition.
  const carrier = !weights && stiffness[1] < stiffness[0] ? 1 : 0;
  const drop = resistance ? times([-1, 0], surfaceFieldAt(resistance, place)) : ZERO;
  const values = [-1, 1].map((sign, side) =>
    firstOrder([sign, 0], resistance && side === carrier ? conormals[side].map((slope) => times(drop, slope)) : []),
  );
  const valueJump = (of: Problem): Complex => {
    const value = surfaceFieldAt(of.jump(inside, outside).value, place);
    const shift = resistance && carrier === 1 ? times(drop, fluxJump(of)) : ZERO;
    return [value[0] + shift[0], value[1] + shift[1]];
  };
  return {
    equations: [
      equationOf(problem, values, valueJump),
      equationOf(problem, [firstOrder(ZERO, negated), firstOrder(ZERO, outer)], fluxJump),
    ],
    stiffness,
  };
}

/** The coefficients of the first derivatives in factor·∂u/∂n. */
function alongNormal(factor: Complex, normal: readonly number[], units: readonly number[]): Complex[] {
  return normal.slice(0, units.length).map((component, axis) => times(factor, [component / units[axis], 0]));
}

/** The coefficients of the first derivatives in n·B∇u. */
function conormalOf(
  { diffusion, diffusionMatrix }: Material,
  units: readonly number[],
  [x, y, z]: Point,
  normal: readonly number[],
): Complex[] {
  if (!diffusionMatrix) return alongNormal(fieldAt(diffusion, x, y, z), normal, units);
  return diffusionMatrix.map((row, axis) =>
    row.reduce((sum: Complex, entry, other) => {
      const term = times(fieldAt(entry, x, y, z), [normal[other] / units[axis], 0]);
      return [sum[0] + term[0], sum[1] + term[1]];
    }, ZERO),
  );
}
