import { type BoundaryCondition, DOMAIN_SIDE, type Material, type Problem } from "@jumpgrid/core";
import {
  type Complex,
  complex,
  modulus,
  plus,
  scaled,
  type SurfacePoint,
  times,
  valueAt,
  valueOn,
  ZERO,
} from "@jumpgrid/core/complex";
import type { Crossing } from "@jumpgrid/geometry";
import { pointOnSide } from "@jumpgrid/space/internal";
import type { Group } from "./equation-table.js";
import { type Equation, equationOf, firstOrder } from "./equation.js";

/** What holds at a crossing: both jump conditions, or the boundary condition. */
export function crossingEquations(problem: Problem, units: readonly number[], crossing: Crossing): Group {
  const { nx, ny, nz, before, after } = crossing;
  const inside = Math.min(before, after);
  const outside = Math.max(before, after);
  if (outside === problem.regions.length) {
    const condition = (of: Problem): BoundaryCondition =>
      of.boundary(DOMAIN_SIDE, inside, ...pointOnSide(problem, crossing, before === inside ? 0 : 1), nx, ny, nz);
    return { equations: [boundaryEquation(problem, units, [nx, ny, nz], condition)] };
  }
  const points = (before === inside ? [0, 1] : [1, 0]).map((side) => pointOnSide(problem, crossing, side));
  const { equations, fluxCoefficients } = jumpEquations(problem, units, inside, outside, crossing, points);
  if (before === inside) return { equations, fluxCoefficients };
  return {
    equations: equations.map(({ sides, datum, differential, datumIn }) => ({
      sides: [sides[1], sides[0]],
      datum,
      differential,
      datumIn,
    })),
    fluxCoefficients: fluxCoefficients.toReversed(),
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
  const side = firstOrder(complex(a, imaginary?.a), alongNormal(complex(b, imaginary?.b), normal, units));
  return equationOf(problem, [side], (of) => {
    const condition = conditionIn(of);
    return complex(condition.value, condition.imaginary?.value);
  });
}

/** Both conditions, with the inside first. */
function jumpEquations(
  problem: Problem,
  units: readonly number[],
  inside: number,
  outside: number,
  place: SurfacePoint,
  points: readonly (readonly number[])[],
): { equations: Equation[]; fluxCoefficients: number[] } {
  const normal = [place.nx, place.ny, place.nz];
  const { resistance, fluxWeights } = problem.jump(inside, outside);
  const materials = [inside, outside].map((region) => problem.regions[region].material);
  const conormals = materials.map((material, side) => conormalOf(material, units, points[side], normal));
  const weights = fluxWeights && [fluxWeights.inside, fluxWeights.outside].map((w) => valueOn(w, place));
  const [inner, outer] = weights?.map((weight) => alongNormal(weight, normal, units)) ?? conormals;
  const scalars = weights ?? materials.map(({ diffusion }, side) => valueAt(diffusion, points[side]));
  const fluxCoefficients = scalars.map(modulus);
  const negated = inner.map((slope) => scaled(slope, -1));
  const fluxJump = (of: Problem): Complex => valueOn(of.jump(inside, outside).flux, place);

  // The flux through a resistance is taken on the softer side, or that side would be left without a condition.
  const carrier = !weights && fluxCoefficients[1] < fluxCoefficients[0] ? 1 : 0;
  const drop = resistance ? scaled(valueOn(resistance, place), -1) : ZERO;
  const values = [-1, 1].map((sign, side) =>
    firstOrder(complex(sign), resistance && side === carrier ? conormals[side].map((slope) => times(drop, slope)) : []),
  );
  const valueJump = (of: Problem): Complex => {
    const value = valueOn(of.jump(inside, outside).value, place);
    return resistance && carrier === 1 ? plus(value, times(drop, fluxJump(of))) : value;
  };
  return {
    equations: [
      equationOf(problem, values, valueJump),
      equationOf(problem, [firstOrder(ZERO, negated), firstOrder(ZERO, outer)], fluxJump),
    ],
    fluxCoefficients,
  };
}

/** The coefficients of the first derivatives in factor·∂u/∂n. */
function alongNormal(factor: Complex, normal: readonly number[], units: readonly number[]): Complex[] {
  return normal.slice(0, units.length).map((component, axis) => scaled(factor, component / units[axis]));
}

/** The coefficients of the first derivatives in n·B∇u. */
function conormalOf(
  { diffusion, diffusionMatrix }: Material,
  units: readonly number[],
  point: readonly number[],
  normal: readonly number[],
): Complex[] {
  if (!diffusionMatrix) return alongNormal(valueAt(diffusion, point), normal, units);
  return diffusionMatrix.map((row, axis) =>
    row.reduce((sum, entry, other) => plus(sum, scaled(valueAt(entry, point), normal[other] / units[axis])), ZERO),
  );
}
