import { type Field, type Grid, InputError, type Problem, type Solution } from "@jumpgrid/core";
import { complex, type Complex, isZero, plus } from "@jumpgrid/core/complex";
import { createJet, entryOf } from "./jet.js";
import { restore } from "./restore.js";
import { SingularPart, sumOf } from "./singular-part.js";
import { singularityAt } from "./singularity.js";
import { locate, type Site, wrap } from "./site.js";
import { smoothProblem } from "./smooth-problem.js";

interface SingularField extends Pick<Field, "at" | "constant"> {
  readonly imaginary?: SingularField;
}

export interface Subtraction {
  /** Has no point sources, and a solution that is smooth where they were. */
  readonly problem: Problem;
  /** The values of S in each region. */
  readonly singularFields: readonly SingularField[];
  /** What order is lost, and why. */
  readonly warnings: string[];
  /** The solution of the given problem, from that of `problem`. It warns of sources that its grid does not resolve. */
  restore(solution: Solution): Solution;
}

/** The cells that must span a source's distance from a surface, or the scale of its singular part. */
const FEWEST_CELLS = 1.5;

/**
 * Splits u = w + S, where S holds the singularity of each point source and is 0 outside the source's region.
 * Any scheme of up to the given order solves for w at its full order.
 */
export function subtractPointSources(problem: Problem, order = 8): Subtraction {
  const warnings: string[] = [];
  const all = distinctSources(problem).map(({ site, strength }) => {
    const singularity = singularityAt(problem, site, order);
    if (singularity.warning) warnings.push(singularity.warning);
    return new SingularPart(problem, site, singularity, strength);
  });
  if (all.length === 0) {
    return {
      problem: problem.pointSources ? { ...problem, pointSources: undefined } : problem,
      singularFields: [],
      warnings,
      restore: (solution) => solution,
    };
  }
  const parts = problem.regions.map((_, region) => all.filter(({ site }) => site.region === region));
  return {
    problem: smoothProblem(problem, parts),
    singularFields: parts.map((own) => singularField(own, problem.complex)),
    warnings,
    restore(smooth) {
      const solution = restore(problem, parts, smooth);
      const more = gridWarnings(all, smooth.grid);
      return more.length > 0 ? { ...solution, warnings: [...(solution.warnings ?? []), ...more] } : solution;
    },
  };
}

function singularField(parts: readonly SingularPart[], isComplex?: boolean): SingularField {
  const jet = createJet();
  const field = (part: keyof Complex): SingularField => ({
    at: (...point) => entryOf(sumOf(parts, point, jet), 0)[part],
  });
  return { ...field("re"), ...(isComplex && { imaginary: field("im") }) };
}

/** Sources at one point are added up, lest their infinities cancel to NaN. */
function distinctSources(problem: Problem): { site: Site; strength: Complex }[] {
  const byPlace = new Map<string, { site: Site; strength: Complex }>();
  problem.pointSources?.forEach(({ at, strength, imaginaryStrength = 0 }, index) => {
    const key = `pointSources[${index}]`;
    if (!Number.isFinite(strength + imaginaryStrength)) throw new InputError("its strength must be finite", { key });
    const site = locate(problem, at, key);
    const place = wrap(problem, site.center).join();
    const own = complex(strength, imaginaryStrength);
    const earlier = byPlace.get(place);
    byPlace.set(place, { site, strength: earlier ? plus(earlier.strength, own) : own });
  });
  return [...byPlace.values()].filter(({ strength }) => !isZero(strength));
}

/** For each cause, names the source that the grid resolves worst. */
function gridWarnings(parts: readonly SingularPart[], { cells, spacing, dimension }: Grid): string[] {
  const warn = (lengthOf: (part: SingularPart, axis: number) => number, cause: (name: string) => string): string[] => {
    const needs = parts.map((part) =>
      cells
        .slice(0, dimension)
        .map((count, axis) =>
          Math.max(count, Math.ceil((FEWEST_CELLS * count * spacing[axis]) / lengthOf(part, axis))),
        ),
    );
    const shortfalls = needs.map((counts) => Math.max(...counts.map((count, axis) => count / cells[axis])));
    const worst = shortfalls.reduce((best, shortfall, index) => (shortfall > shortfalls[best] ? index : best), 0);
    if (shortfalls[worst] === 1) return [];
    return [
      `${cause(parts[worst].site.name)}, so the solution near it is inaccurate; ${needs[worst].join(" × ")} cells would resolve it`,
    ];
  };
  return [
    ...warn(
      // On a line, a source has no image to resolve.
      ({ site }) => (site.isHemmed && dimension > 1 ? site.clearance : Infinity),
      (name) => `${name} is too close to an interface or boundary for this grid`,
    ),
    ...warn(
      ({ scales }, axis) => scales[axis],
      (name) => `the field of ${name} changes its shape within a cell or two`,
    ),
  ];
}
