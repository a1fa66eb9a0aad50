import * as z from "zod";
import type { BoundarySpec, ConstantSpec, FieldSpec, ParametricSpec, ProblemSpec, ShapeSpec, Side } from "./api.js";
import type { SurfaceFieldSpec } from "./api.js";
import { choice, expecting, list, mapping, mismatch, oneOrList } from "./schema-parts.js";
import type { Site } from "./site.js";
import { refusal, UNSUPPORTED } from "./unsupported.js";

/** Side 2·axis is the low end of an axis, and side 2·axis + 1 the high end. */
export const SIDES: Side[] = ["xmin", "xmax", "ymin", "ymax", "zmin", "zmax"];
/** A node's region is stored in a byte, and the last one has no shape. */
const MOST_SHAPED_REGIONS = 255;

export const CONSTANT = "a finite number or a formula";
export const isConstant = (value: unknown): boolean => typeof value === "string" || Number.isFinite(value);
const isDatum = (value: unknown): boolean => isConstant(value) || typeof value === "function";
const datum = <T>(): z.ZodType<T> => z.custom<T>(isDatum, expecting(CONSTANT));

const constant = z.custom<ConstantSpec>(isConstant, expecting(CONSTANT));
const field = datum<FieldSpec>();
const surfaceField = datum<SurfaceFieldSpec>();
const parametric = datum<ParametricSpec>();
const text = z.string(expecting("text"));
const point = list(constant, "a list of coordinates");
const range = list(constant, "a range [low, high]", 2, 2);
const ranges = list(range, "a list of 1, 2 or 3 ranges, such as [[0, 1], [0, 1]]", 1, 3);

const shape: z.ZodType<ShapeSpec> = z.lazy(() => {
  const shapes = list(shape, "a list of shapes");
  const kinds = {
    levelSet: field,
    ball: mapping({ center: point, radius: constant }),
    block: ranges,
    polar: mapping({ radius: parametric, center: point.optional() }),
    curve: mapping({ x: parametric, y: parametric, range }),
    polygon: list(point, "a list of at least 3 points", 3),
    union: shapes,
    intersection: shapes,
    difference: list(shape, "a list of at least 2 shapes", 2),
    complement: shape,
  };
  return mapping(kinds, UNSUPPORTED.shape)
    .partial()
    .refine(
      (given) => Object.values(given).filter((value) => value !== undefined).length === 1,
      `a shape has exactly one of the keys ${Object.keys(kinds).join(", ")}`,
    );
});

const diffusion = z.custom<FieldSpec>(isDatum, {
  error: ({ input }) =>
    Array.isArray(input) && Array.isArray(input[0]) ? refusal(UNSUPPORTED.diffusion.matrix) : mismatch(CONSTANT, input),
});
const material = mapping({ diffusion, reaction: field, source: field, exact: field }, UNSUPPORTED.material).partial();
const jump = mapping({ value: surfaceField, flux: surfaceField }, UNSUPPORTED.jump).partial();
const region = mapping({ name: text.optional(), shape, material, jump: jump.optional() });

// The type decides which keys are known, so it is checked first.
const type = choice("type", ["dirichlet"], UNSUPPORTED.boundaryType);
const condition = z.custom<BoundarySpec>().superRefine((value, context) => {
  const typed = value?.type !== undefined && !type.safeParse(value.type).success;
  const { error } = (typed ? z.object({ type }) : dirichlet).safeParse(value);
  for (const issue of error?.issues ?? []) context.addIssue({ ...issue });
});
const dirichlet = mapping({
  type,
  side: oneOrList(choice("side", SIDES, UNSUPPORTED.side), "a side or a list of sides").optional(),
  where: datum<BoundarySpec["where"]>().optional(),
  value: surfaceField.optional(),
});

const problem: z.ZodType<ProblemSpec> = mapping(
  {
    format: z.literal(1, expecting("the number 1")).optional(),
    title: text.optional(),
    box: ranges,
    let: z.record(z.string(), constant, expecting("a mapping from names to numbers or formulas")).optional(),
    interface: shape.optional(),
    inside: material.optional(),
    outside: material.optional(),
    jump: jump.optional(),
    regions: list(region, `a list of at most ${MOST_SHAPED_REGIONS} regions`, 0, MOST_SHAPED_REGIONS).optional(),
    material: material.optional(),
    boundary: oneOrList(condition, "a condition or a list of conditions").optional(),
    reference: z.unknown().optional(),
  },
  UNSUPPORTED.problem,
);

/** Checks the structure of a description. Formulas, and whatever depends on the dimension, are checked later. */
export function validate(spec: unknown, root: Site): ProblemSpec {
  if (typeof spec !== "object" || spec === null || Array.isArray(spec)) {
    throw root.error(`a problem ${mismatch("a mapping with keys such as box and material", spec ?? null)}`);
  }
  const given: Record<string, unknown> = { ...spec };
  if (Number.isInteger(given.format) && Number(given.format) > 1) {
    const reason = `format ${given.format} is newer than this version of jumpgrid, which reads format 1; upgrade jumpgrid`;
    throw root.child("format").error(reason);
  }
  if (given.complex === false) delete given.complex;
  const { data, error } = problem.safeParse(given);
  if (error === undefined) return data;
  // A misspelt key also leaves a required one missing; the misspelling is the cause.
  const issue = error.issues.find(({ code }) => code === "unrecognized_keys") ?? error.issues[0];
  const site = root.child(...(issue.path as (string | number)[]));
  throw (issue.code === "unrecognized_keys" ? site.child(issue.keys[0]) : site).error(issue.message);
}
