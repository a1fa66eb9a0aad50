import type { ConvectiveFlux, Field, Material } from "@jumpgrid/core";
import type { ComplexSpec, FieldSpec, MaterialSpec } from "./api.js";
import { compileConvectiveFlux } from "./convective-flux.js";
import { compileDatum, isZero, sumOfProducts } from "./datum.js";
import type { Datum } from "./datum.js";
import { definiteGuard } from "./definiteness.js";
import { deriveSource } from "./derived-source.js";
import type { Operator } from "./derived-source.js";
import { checkedField } from "./fields.js";
import { requireOnePerAxis } from "./formulas.js";
import type { Context } from "./formulas.js";
import type { Site } from "./site.js";
import { anyVaries, timed } from "./timed.js";
import type { Timed } from "./timed.js";

export interface CompiledMaterial {
  readonly material: Timed<Material>;
  readonly exact?: Timed<Field>;
  readonly convectiveFlux?: Timed<ConvectiveFlux>;
  readonly capacity: Timed<Field>;
  /** Present if the problem has a time. */
  readonly initial?: Field;
  readonly operatorVaries: boolean;
}

interface Coefficient {
  readonly datum: Datum;
  readonly field: Timed<Field>;
}

interface Diffusion {
  readonly data: Operator["diffusion"];
  readonly scalar: Timed<Field>;
  readonly matrix?: Timed<Field>[][];
}

/** `poles` are the places of the point sources, where `exact` may be singular. */
export function compileMaterial(
  spec: MaterialSpec,
  site: Site,
  context: Context,
  poles: readonly (readonly number[])[],
): CompiledMaterial {
  const diffusion = compileDiffusion(spec.diffusion ?? 1, site.child("diffusion"), context);
  if (spec.velocity) requireOnePerAxis(spec.velocity, "component", site.child("velocity"), context);
  const velocity = (spec.velocity ?? []).map((entry, axis) => read(entry, site.child("velocity", axis), context));
  const flux = spec.convectiveFlux && compileConvectiveFlux(spec.convectiveFlux, site.child("convectiveFlux"), context);
  const reaction = read(spec.reaction ?? 0, site.child("reaction"), context);
  const capacity = readPositive(spec.capacity ?? 1, site.child("capacity"), context);
  const exact = spec.exact === undefined ? undefined : read(spec.exact, site.child("exact"), context);
  const coefficients = [diffusion.scalar, ...[...velocity, reaction, capacity].map(({ field }) => field)];

  let source: Timed<Field>;
  if (exact && spec.source === undefined) {
    const operator = {
      diffusion: diffusion.data,
      velocity: velocity.map(({ datum }) => datum),
      flux,
      reaction: reaction.datum,
      capacity: capacity.datum,
    };
    const derived = deriveSource(operator, exact.datum, poles, context);
    source = checkedField(derived, site.child("exact"), context, "derivedSource", [...coefficients, exact.field]);
  } else {
    source = read(spec.source ?? 0, site.child("source"), context).field;
  }

  const still = velocity.every(({ datum }) => isZero(datum));
  return {
    material: timed(anyVaries([...coefficients, source]), (t) => ({
      diffusion: diffusion.scalar.at(t),
      diffusionMatrix: diffusion.matrix?.map((row) => row.map((entry) => entry.at(t))),
      velocity: still ? undefined : velocity.map(({ field }) => field.at(t)),
      reaction: reaction.field.at(t),
      source: source.at(t),
    })),
    exact: exact?.field,
    convectiveFlux: flux,
    capacity: capacity.field,
    initial: compileInitial(spec.initial, exact, site.child("initial"), context),
    operatorVaries: anyVaries([...coefficients, flux]),
  };
}

function read(spec: ComplexSpec<FieldSpec>, site: Site, context: Context): Coefficient {
  const datum = compileDatum(spec, site, context);
  return { datum, field: checkedField(datum, site, context, "data") };
}

function readPositive(spec: ComplexSpec<FieldSpec>, site: Site, context: Context): Coefficient {
  const datum = compileDatum(spec, site, context);
  const field = checkedField(datum, site, context, datum.imaginary ? "data" : "positive");
  return { datum, field: datum.imaginary ? definiteGuard([field], site, context)(field) : field };
}

function compileDiffusion(spec: NonNullable<MaterialSpec["diffusion"]>, site: Site, context: Context): Diffusion {
  const { box } = context;
  if (!isMatrix(spec)) {
    const insulates = context.cell && isZero(compileDatum(spec, site, context));
    const { datum, field } = (insulates ? read : readPositive)(spec, site, context);
    return { data: box.map((_, i) => box.map((_, j) => (i === j ? datum : undefined))), scalar: field };
  }
  requireOnePerAxis(spec, "row", site, context);
  const rows = spec.map((row, i) => {
    requireOnePerAxis(row, "entry", site.child(i), context);
    return row.map((entry, j) => read(entry, site.child(i, j), context));
  });
  const guard = definiteGuard(
    rows.flat().map(({ field }) => field),
    site,
    context,
  );
  const share = compileDatum(1 / box.length, site, context);
  const mean = sumOfProducts(
    rows.map((row, i) => ({ sign: 1, factors: [share, row[i].datum] })),
    context,
  );
  return {
    data: rows.map((row) => row.map(({ datum }) => datum)),
    scalar: guard(checkedField(mean, site, context, "data")),
    matrix: rows.map((row) => row.map(({ field }) => guard(field))),
  };
}

function isMatrix(spec: MaterialSpec["diffusion"]): spec is readonly (readonly ComplexSpec<FieldSpec>[])[] {
  return Array.isArray(spec);
}

function compileInitial(
  spec: MaterialSpec["initial"],
  exact: Coefficient | undefined,
  site: Site,
  context: Context,
): Field | undefined {
  if (!context.time) {
    if (spec === undefined) return undefined;
    throw site.error(`needs a "time", such as time: { start: 0, end: 1 }`);
  }
  const initial = spec === undefined ? exact : read(spec, site, context);
  if (!initial) throw site.error(`is missing; a problem with "time" needs it, or an "exact" to derive it from`);
  return initial.field.at(context.time[0]);
}
