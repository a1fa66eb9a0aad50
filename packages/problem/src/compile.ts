import type { CompiledProblem, Dimension } from "@jumpgrid/core";
import type { CompileOptions } from "./api.js";
import { compileBoundary } from "./boundary.js";
import { compileRange, formulaCompiler } from "./formulas.js";
import { compileJumps } from "./jumps.js";
import { compileRegions } from "./regions.js";
import { validate } from "./schema.js";
import { Site } from "./site.js";

/**
 * Validates a description, which should be a `ProblemSpec`, and compiles it for the schemes.
 * A source, jump or boundary value that is left out is derived from `exact`.
 *
 * @throws InputError naming the key at fault. Data that vary are checked when they are evaluated.
 */
export function compileProblem(description: unknown, { set, locate }: CompileOptions = {}): CompiledProblem {
  const root = new Site(locate);
  const spec = validate(description, root);
  const formula = formulaCompiler(spec.let, set, root);
  const box = spec.box.map((range, axis) => compileRange(range, root.child("box", axis), formula));
  const context = { formula, box };
  const parts = compileRegions(spec, root, context);
  const exact = parts.map((part) => part.exact);
  return {
    title: spec.title,
    problem: {
      dimension: box.length as Dimension,
      box,
      regions: parts.map(({ region }) => region),
      jump: compileJumps(parts, context),
      boundaryTypes: ["dirichlet"],
      boundary: compileBoundary(spec.boundary, root.child("boundary"), parts, context),
    },
    exact: exact.every((field) => field !== undefined) ? exact : undefined,
  };
}
