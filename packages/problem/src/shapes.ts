import type { Shape } from "@jumpgrid/core";
import * as geometry from "@jumpgrid/geometry";
import { partsOf, withFunctionsRemade } from "@jumpgrid/geometry/internal";
import type { ParametricSpec, ShapeSpec } from "./api.js";
import { imageShape, meshShape, moleculeShape, samplesShape } from "./data-shapes.js";
import { compileConstant, compilePoint, compileRange, requireOnePerAxis } from "./formulas.js";
import type { Context } from "./formulas.js";
import { levelSetShape } from "./level-sets.js";
import { isShape } from "./schema.js";
import { describe } from "./schema-parts.js";
import type { Site } from "./site.js";

type Kinds = Required<Omit<ShapeSpec, "level">>;
type Builders = { [Kind in keyof Kinds]: (spec: Kinds[Kind], site: Site, context: Context) => Shape };
type Parametric = (parameter: number) => number;

const builders: Builders = {
  levelSet: levelSetShape,
  ball(spec, site, context) {
    const radius = compileConstant(spec.radius, site.child("radius"), context.formula);
    if (radius <= 0) throw site.child("radius").error(`must be positive, but is ${radius}`);
    return geometry.ball(compilePoint(spec.center, site.child("center"), context), radius);
  },
  block(spec, site, context) {
    requireOnePerAxis(spec, "range", site, context);
    return geometry.block(spec.map((range, axis) => compileRange(range, site.child(axis), context.formula)));
  },
  polar(spec, site, context) {
    requirePlane(site, context);
    const [radius, derivative] = compileParametric(spec.radius, "theta", site.child("radius"), context);
    return geometry.polar(radius, compilePoint(spec.center ?? [0, 0], site.child("center"), context), derivative);
  },
  curve(spec, site, context) {
    requirePlane(site, context);
    const [x, dx] = compileParametric(spec.x, "s", site.child("x"), context);
    const [y, dy] = compileParametric(spec.y, "s", site.child("y"), context);
    return geometry.curve({ x, y, dx, dy, range: compileRange(spec.range, site.child("range"), context.formula) });
  },
  polygon(spec, site, context) {
    requirePlane(site, context);
    return geometry.polygon(spec.map((point, i) => compilePoint(point, site.child(i), context)));
  },
  mesh: meshShape,
  molecule: moleculeShape,
  samples: samplesShape,
  image: imageShape,
  union: (spec, site, context) => geometry.union(compileShapes(spec, site, context)),
  intersection: (spec, site, context) => geometry.intersection(compileShapes(spec, site, context)),
  difference: (spec, site, context) => geometry.difference(compileShapes(spec, site, context)),
  complement: (spec, site, context) => geometry.complement(compileShape(spec, site, context)),
};

export function compileShape(spec: ShapeSpec, site: Site, context: Context): Shape {
  const still = { ...context, time: undefined, complex: false };
  if (isShape(spec)) return adoptShape(spec, site, still);
  const build = <Kind extends keyof Kinds>(kind: Kind): Shape =>
    site.child(kind).blame(() => builders[kind]((spec as Kinds)[kind], site.child(kind), still));
  const [kind] = (Object.keys(spec) as (keyof Kinds)[]).filter((key) => spec[key] !== undefined);
  return build(kind);
}

/** A shape that is already made. Its plain functions get the checks and the differences of a `levelSet` in this box. */
function adoptShape(shape: Shape, site: Site, context: Context): Shape {
  const axes = context.box.length;
  for (const part of partsOf(shape)) {
    const { dimension = axes } = part.shape;
    if (dimension !== axes) throw site.error(`this shape exists only in ${dimension}D, but the box is ${axes}D`);
  }
  return withFunctionsRemade(shape, (level) => levelSetShape(level, site, context));
}

function compileShapes(specs: readonly ShapeSpec[], site: Site, context: Context): Shape[] {
  return specs.map((spec, i) => compileShape(spec, site.child(i), context));
}

/** A function of a curve's parameter and, if it is a formula, its exact derivative. */
function compileParametric(
  spec: ParametricSpec,
  name: string,
  site: Site,
  context: Context,
): [Parametric, Parametric?] {
  const checked =
    (f: Parametric, subject = ""): Parametric =>
    (parameter) => {
      const value = f(parameter);
      if (Number.isFinite(value)) return value;
      throw site.error(`${subject}must be finite, but is ${describe(value)} at ${name} = ${parameter}`);
    };
  if (typeof spec === "function") return [checked(spec)];
  const formula = context.formula(spec, [name], site);
  const slope = formula.derivative(name);
  return [checked((value) => formula.evaluate(value)), checked((value) => slope.evaluate(value), "its derivative ")];
}

function requirePlane(site: Site, { box }: Context): void {
  if (box.length !== 2) throw site.error(`this shape exists only in 2D, but the box is ${box.length}D`);
}
