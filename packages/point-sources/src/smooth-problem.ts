import type { BoundaryCondition, Field, Jump, Material, Problem, SurfaceField } from "@jumpgrid/core";
import { along, complex, type Complex, minus, plus, times, valueOn, ZERO } from "@jumpgrid/core/complex";
import { createJet, entryOf } from "./jet.js";
import { applyOperator, fluxOf, gradientOf, type Point } from "./material.js";
import { type SingularPart, sumOf } from "./singular-part.js";

/** The singular parts of each region. */
export type Parts = readonly (readonly SingularPart[])[];

/** The step of the differences for a source's gradient, as a share of the shortest length on which it varies. */
const STEP = 1e-5;
const jet = createJet();

/** The problem that w = u − S solves, where S is in each region the sum of its own parts. */
export function smoothProblem(problem: Problem, parts: Parts): Problem {
  const jumps = new Map<number, Jump>();
  return {
    ...problem,
    pointSources: undefined,
    regions: problem.regions.map((region, index) => ({
      ...region,
      material: { ...region.material, source: smoothSource(problem, region.material, parts[index]) },
    })),
    jump(inside, outside) {
      if (parts[inside].length + parts[outside].length === 0) return problem.jump(inside, outside);
      const key = inside * parts.length + outside;
      const jump = jumps.get(key) ?? smoothJump(problem, parts, inside, outside);
      jumps.set(key, jump);
      return jump;
    },
    boundary(side, region, x, y, z, nx, ny, nz): BoundaryCondition {
      const condition = problem.boundary(side, region, x, y, z, nx, ny, nz);
      if (!parts[region]?.length) return condition;
      const { a = 0, b = 0, value = 0 } = condition.imaginary ?? {};
      sumOf(parts[region], [x, y, z], jet);
      const slope = along(gradientOf(jet, problem.dimension), [nx, ny, nz]);
      const own = plus(times(complex(condition.a, a), entryOf(jet, 0)), times(complex(condition.b, b), slope));
      const real = { ...condition, value: condition.value - own.re };
      return problem.complex ? { ...real, imaginary: { a, b, value: value - own.im } } : real;
    },
  };
}

function smoothSource(problem: Problem, material: Material, all: readonly SingularPart[]): Field {
  const { source } = material;
  const parts = all.filter(({ isExact }) => !isExact);
  if (parts.length === 0) return source;
  const step = STEP * parts.reduce((least, { scales }) => Math.min(least, ...scales), parts[0].site.length);
  const fieldOf = (given: Field | undefined, part: keyof Complex): Field => {
    const residual = (point: Point): number => {
      jet.fill(0);
      for (const singular of parts) singular.addForResidual(jet, point);
      return applyOperator(material, problem.dimension, jet, point)[part];
    };
    return {
      at: (x, y, z) => (given?.at(x, y, z) ?? 0) - residual([x, y, z]),
      line(out, xs, from, to, y, z) {
        if (given) given.line(out, xs, from, to, y, z);
        else out.fill(0, from, to);
        for (let i = from; i < to; i++) out[i] -= residual([xs[i], y, z]);
      },
      gradient(out, ...point) {
        out.fill(0, 0, 3);
        given?.gradient(out, ...point);
        for (let axis = 0; axis < problem.dimension; axis++) {
          const at = (shift: number): number => residual(point.map((t, other) => (other === axis ? t + shift : t)));
          out[axis] -= (at(step) - at(-step)) / (2 * step);
        }
      },
    };
  };
  const real = fieldOf(source, "re");
  return problem.complex ? { ...real, imaginary: fieldOf(source.imaginary, "im") } : real;
}

/** S, ∂S/∂n and diffusion ∇S · n on one side of an interface. */
type Trace = Record<"value" | "slope" | "flux", Complex>;

function smoothJump(problem: Problem, parts: Parts, inside: number, outside: number): Jump {
  const jump = problem.jump(inside, outside);
  const { resistance, fluxWeights } = jump;
  /** The region lies towards `side`·normal. */
  const traceOf = (region: number, side: number, point: Point, normal: Point): Trace => {
    if (parts[region].length === 0) return { value: ZERO, slope: ZERO, flux: ZERO };
    const gradient = gradientOf(sumOf(parts[region], point, jet), problem.dimension);
    // An interface on a periodic seam has one of its regions at the opposite face.
    const own = point.map((t, axis) =>
      problem.periodic?.[axis] && side * normal[axis] === 1 && t === problem.box[axis][1] ? problem.box[axis][0] : t,
    );
    const flux = along(fluxOf(problem.regions[region].material, gradient, own), normal);
    return { value: entryOf(jet, 0), slope: along(gradient, normal), flux };
  };
  const less = (given: SurfaceField, change: (point: Point, normal: Point) => Complex): SurfaceField => {
    const fieldOf =
      (field: SurfaceField | undefined, part: keyof Complex): SurfaceField =>
      (x, y, z, nx, ny, nz) =>
        (field?.(x, y, z, nx, ny, nz) ?? 0) - change([x, y, z], [nx, ny, nz])[part];
    const real = fieldOf(given, "re");
    return problem.complex ? Object.assign(real, { imaginary: fieldOf(given.imaginary, "im") }) : real;
  };
  return {
    ...jump,
    value: less(jump.value, (point, normal) => {
      const inner = traceOf(inside, -1, point, normal);
      const rise = minus(traceOf(outside, 1, point, normal).value, inner.value);
      return resistance ? minus(rise, times(surfaceValue(resistance, point, normal), inner.flux)) : rise;
    }),
    flux: less(jump.flux, (point, normal) => {
      const inner = traceOf(inside, -1, point, normal);
      const outer = traceOf(outside, 1, point, normal);
      if (!fluxWeights) return minus(outer.flux, inner.flux);
      return minus(
        times(surfaceValue(fluxWeights.outside, point, normal), outer.slope),
        times(surfaceValue(fluxWeights.inside, point, normal), inner.slope),
      );
    }),
  };
}

function surfaceValue(field: SurfaceField, [x, y, z]: Point, [nx, ny, nz]: Point): Complex {
  return valueOn(field, { x, y, z, nx, ny, nz });
}
