import type { CompiledProblem, Dimension, Instant } from "@jumpgrid/core";
import type { CompileOptions, ProblemSpec } from "./api.js";
import { compileBoundary } from "./boundary.js";
import { compileConstant, compileRange, formulaCompiler } from "./formulas.js";
import type { Context, FormulaCompiler } from "./formulas.js";
import { compileJumps } from "./jumps.js";
import { compilePointSource } from "./point-sources.js";
import { compileRegions } from "./regions.js";
import { validate } from "./schema.js";
import { compileShape } from "./shapes.js";
import { Site } from "./site.js";

/**
 * Validates a description, which should be a `ProblemSpec`, and compiles it for the schemes.
 * A source, jump, boundary value or initial value that is left out is derived from `exact`.
 *
 * @throws InputError naming the key at fault. Data that vary are checked when they are evaluated.
 */
export function compileProblem(description: unknown, options: CompileOptions = {}): CompiledProblem {
  const { set, locate, files, cell } = options;
  const root = new Site(locate);
  const spec = validate(description, root);
  const formula = formulaCompiler(spec, set, root);
  const box = spec.box.map((range, axis) => compileRange(range, root.child("box", axis), formula));
  const time = spec.time && compileTime(spec.time, root.child("time"), formula);
  const context: Context = { formula, box, time, complex: spec.complex ?? false, files, cell };

  const domain = spec.domain && compileShape(spec.domain, root.child("domain"), context);
  const sources = (spec.pointSources ?? []).map((source, i) =>
    compilePointSource(source, root.child("pointSources", i), context),
  );
  const parts = compileRegions(
    spec,
    root,
    context,
    sources.map(({ position }) => position),
  );
  const jumps = compileJumps(parts, context);
  const boundary = compileBoundary(cell ? asCell(spec) : spec, root.child("boundary"), parts, context);

  const at = (t: number): Instant => ({
    problem: {
      dimension: box.length as Dimension,
      box,
      domain,
      periodic: boundary.periodic,
      complex: context.complex || undefined,
      regions: parts.map(({ name, shape, material }) => ({ name, shape, material: material.at(t) })),
      pointSources: sources.length > 0 ? sources.map((source) => source.at(t)) : undefined,
      jump: jumps.at(t),
      boundaryTypes: boundary.types,
      boundary: boundary.at(t),
      boundaryFormulas: boundary.formulasAt(t, domain),
    },
    exact: parts.every(({ exact }) => exact) ? parts.map(({ exact }) => exact!.at(t)) : undefined,
    convectiveFlux: parts.some((part) => part.convectiveFlux)
      ? parts.map((part) => part.convectiveFlux?.at(t))
      : undefined,
    capacity: parts.map(({ capacity }) => capacity.at(t)),
  });

  const last = at(time?.[1] ?? 0);
  for (const source of sources) source.requireInside(last.problem);
  const evolution = time && {
    start: time[0],
    end: time[1],
    initial: parts.map(({ initial }) => initial!),
    operatorVaries: [...parts, jumps, boundary].some(({ operatorVaries }) => operatorVaries),
    at,
  };
  return { ...last, title: spec.title, evolution };
}

/** Periodic on the box, and insulated on a curved boundary. */
function asCell(spec: ProblemSpec): ProblemSpec {
  const walls = spec.domain ? [{ side: "domain", type: "neumann", value: 0 } as const] : [];
  return { ...spec, boundary: [{ type: "periodic" }, ...walls] };
}

function compileTime(spec: NonNullable<ProblemSpec["time"]>, site: Site, formula: FormulaCompiler): [number, number] {
  const [start, end] = (["start", "end"] as const).map((key) =>
    compileConstant(spec[key] ?? 0, site.child(key), formula),
  );
  if (!(start < end)) throw site.child("end").error(`must be later than the start, ${start}, but is ${end}`);
  return [start, end];
}
