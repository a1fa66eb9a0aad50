import type { Atoms, Raster, Shape, TriangleMesh } from "@jumpgrid/core";
import * as z from "zod/mini";
import type { BoundarySpec, ComplexSpec, ConstantSpec, FieldSpec, MaterialSpec, ParametricSpec } from "./api.js";
import type { ProblemSpec, ShapeSpec, Side, SurfaceFieldSpec } from "./api.js";
import { byForm, choice, expecting, list, mapping, mismatch, oneOrList } from "./schema-parts.js";
import type { Site } from "./site.js";

/** Side 2·axis is the low end of an axis, side 2·axis + 1 the high end, and the last is `DOMAIN_SIDE`. */
export const SIDES: Side[] = ["xmin", "xmax", "ymin", "ymax", "zmin", "zmax", "domain"];
/** A node's region is stored in a byte. The last region has no shape, and one more index means beyond the domain. */
const MOST_SHAPED_REGIONS = 254;

export const CONSTANT = "a finite number or a formula";
export const isConstant = (value: unknown): boolean => typeof value === "string" || Number.isFinite(value);
const isDatum = (value: unknown): boolean => isConstant(value) || typeof value === "function";
const datum = <T>(): z.ZodMiniType<T> => z.custom<T>(isDatum, expecting(CONSTANT));

function complex<T>(part: z.ZodMiniType<T>): z.ZodMiniType<ComplexSpec<T>> {
  const pair = mapping({ real: part, imaginary: part });
  return byForm((value) => (value instanceof Object && ("real" in value || "imaginary" in value) ? pair : part));
}

const constant = z.custom<ConstantSpec>(isConstant, expecting(CONSTANT));
const field = complex(datum<FieldSpec>());
const surfaceField = complex(datum<SurfaceFieldSpec>());
const parametric = datum<ParametricSpec>();
const text = z.string(expecting("text"));
const point = list(constant, "a list of coordinates");
const range = list(constant, "a range [low, high]", 2, 2);
const ranges = list(range, "a list of 1, 2 or 3 ranges, such as [[0, 1], [0, 1]]", 1, 3);

/** The name of a file or, from a program, the arrays that it would hold. */
function fileOr<T>(...arrays: (keyof T & string)[]): z.ZodMiniType<string | T> {
  const isArray = (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value);
  const holds = (value: unknown): boolean =>
    typeof value === "string" ? value !== "" : arrays.every((key) => isArray((value as T | null)?.[key]));
  return z.custom<string | T>(holds, expecting(`the name of a file, or the arrays ${arrays.join(" and ")}`));
}
const raster = fileOr<Raster>("shape", "values");
const atoms = fileOr<Atoms>("centers", "radii");
const surface = choice("surface", ["vdw", "gaussian", "excluded"]);
const atomsAndSurface = mapping({ file: atoms, surface: z.optional(surface), probe: z.optional(constant) });
const molecule = byForm<ShapeSpec["molecule"]>((value) =>
  value instanceof Object && !("centers" in value) ? atomsAndSurface : atoms,
);

/** Whether a shape is already made, and not described. */
export function isShape(value: unknown): value is Shape {
  const level = (value as Shape | null)?.level;
  return [level?.at, level?.line, level?.gradient].every((member) => typeof member === "function");
}

const shape = byForm<ShapeSpec>((value) => (isShape(value) ? z.unknown() : description));
const description: z.ZodMiniType<ShapeSpec> = z.lazy(() => {
  const shapes = list(shape, "a list of shapes");
  const kinds = {
    levelSet: datum<ShapeSpec["levelSet"]>(),
    ball: mapping({ center: point, radius: constant }),
    block: ranges,
    polar: mapping({ radius: parametric, center: z.optional(point) }),
    curve: mapping({ x: parametric, y: parametric, range }),
    polygon: list(point, "a list of at least 3 points", 3),
    mesh: fileOr<TriangleMesh>("vertices", "triangles"),
    molecule,
    samples: raster,
    image: mapping({ file: raster, label: z.optional(constant), above: z.optional(constant) }),
    union: shapes,
    intersection: shapes,
    difference: list(shape, "a list of at least 2 shapes", 2),
    complement: shape,
  };
  return z
    .partial(mapping(kinds))
    .check(
      z.refine(
        (given) => Object.values(given).filter((value) => value !== undefined).length === 1,
        `a shape has exactly one of the keys ${Object.keys(kinds).join(", ")}`,
      ),
    );
});

const matrix = list(list(field, "a row of the matrix, such as [2, 1]"), "a list of rows");
const material = z.partial(
  mapping({
    diffusion: byForm<MaterialSpec["diffusion"]>((value) => (Array.isArray(value) ? matrix : field)),
    velocity: list(field, "a list with one component for each axis"),
    convectiveFlux: list(constant, "a list with one formula in u for each axis"),
    reaction: field,
    source: field,
    capacity: field,
    initial: field,
    exact: field,
  }),
);
const jump = z.partial(
  mapping({
    value: surfaceField,
    flux: surfaceField,
    resistance: surfaceField,
    fluxWeights: mapping({ inside: surfaceField, outside: surfaceField }),
  }),
);
const region = mapping({ name: z.optional(text), shape, material, jump: z.optional(jump) });
const pointSource = mapping({ at: point, strength: complex(constant) });

const type = choice("type", ["dirichlet", "neumann", "robin", "periodic"]);
const side = z.optional(oneOrList(choice("side", SIDES), "a side or a list of sides"));
const common = { type, side, where: z.optional(datum<BoundarySpec["where"]>()), value: z.optional(surfaceField) };
const plain = mapping(common);
const conditions = new Map<unknown, z.ZodMiniType>([
  [undefined, mapping({ ...common, a: z.optional(surfaceField), b: z.optional(surfaceField) })],
  ["dirichlet", plain],
  ["neumann", plain],
  ["robin", mapping({ ...common, a: surfaceField, b: surfaceField })],
  ["periodic", mapping({ type, side })],
]);
// The type decides which keys are known, so it is checked first.
const condition = byForm<BoundarySpec>((value) => conditions.get((value as BoundarySpec)?.type) ?? z.object({ type }));

const problem: z.ZodMiniType<ProblemSpec> = mapping({
  format: z.optional(z.literal(1, expecting("the number 1"))),
  title: z.optional(text),
  box: ranges,
  let: z.optional(z.record(z.string(), constant, expecting("a mapping from names to numbers or formulas"))),
  complex: z.optional(z.boolean(expecting("true or false"))),
  time: z.optional(mapping({ start: z.optional(constant), end: constant })),
  domain: z.optional(shape),
  interface: z.optional(shape),
  inside: z.optional(material),
  outside: z.optional(material),
  jump: z.optional(jump),
  regions: z.optional(list(region, `a list of at most ${MOST_SHAPED_REGIONS} regions`, 0, MOST_SHAPED_REGIONS)),
  material: z.optional(material),
  pointSources: z.optional(list(pointSource, "a list of point sources", 0)),
  boundary: z.optional(oneOrList(condition, "a condition or a list of conditions")),
  reference: z.optional(z.unknown()),
});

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
  const { data, error } = problem.safeParse(given);
  if (error === undefined) return data;
  // A misspelt key also leaves a required one missing; the misspelling is the cause.
  const issue = error.issues.find(({ code }) => code === "unrecognized_keys") ?? error.issues[0];
  const site = root.child(...(issue.path as (string | number)[]));
  throw (issue.code === "unrecognized_keys" ? site.child(issue.keys[0]) : site).error(issue.message);
}
