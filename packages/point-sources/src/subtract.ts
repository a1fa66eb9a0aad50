import {
  type Field,
  type Grid,
  InputError,
  type Notice,
  noticesOf,
  type Problem,
  type Solution,
  warned,
} from "@jumpgrid/core";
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

/** A problem with its point sources taken out. */
export interface Subtraction {
  /** What order is lost, and why. */
  readonly notices: readonly Notice[];
  /** Has no point sources, and a solution that is smooth where they were. */
  readonly problem: Problem;
  /** The values of S in each region. */
  readonly singularFields: readonly SingularField[];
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
  const notices: Notice[] = [];
  const all = distinctSources(problem).map(({ site, strength }) => {
    const singularity = singularityAt(problem, site, order);
    notices.push(...singularity.notices);
    return new SingularPart(problem, site, singularity, strength);
  });
  if (all.length === 0) {
    return {
      problem: problem.pointSources ? { ...problem, pointSources: undefined } : problem,
      singularFields: [],
      notices,
      restore: (solution) => solution,
    };
  }
  const parts = problem.regions.map((_, region) => all.filter(({ site }) => site.region === region));
  return {
    problem: smoothProblem(problem, parts),
    singularFields: parts.map((own) => singularField(own, problem.complex)),
    notices,
    restore(smooth) {
      return {
        ...restore(problem, parts, smooth),
        ...warned([...noticesOf(smooth), ...gridNotices(all, smooth.grid)]),
      };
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
function gridNotices(parts: readonly SingularPart[], grid: Grid): Notice[] {
  const cells = grid.cells.slice(0, grid.dimension);
  const check = (code: string, cause: string, lengthOf: (part: SingularPart, axis: number) => number): Notice[] => {
    const needs = parts.map((part) =>
      cells.map((count, axis) =>
        Math.max(count, Math.ceil((FEWEST_CELLS * count * grid.spacing[axis]) / lengthOf(part, axis))),
      ),
    );
    const shortfalls = needs.map((counts) => Math.max(...counts.map((count, axis) => count / cells[axis])));
    const worst = shortfalls.reduce((best, shortfall, index) => (shortfall > shortfalls[best] ? index : best), 0);
    if (shortfalls[worst] === 1) return [];
    const wording = `${cause}, so the solution near it is inaccurate; {cells} cells would resolve it`;
    return [{ code, wording, at: parts[worst].site.at, cells: needs[worst] }];
  };
  // On a line, a source has no image to resolve.
  const clearanceOf = ({ site }: SingularPart): number =>
    site.isNearSurface && grid.dimension > 1 ? site.clearance : Infinity;
  const tooClose = "the point source at {at} is too close to an interface or boundary for this grid";
  const tooSharp = "the field of the point source at {at} changes its shape within a cell or two";
  return [
    ...check("source-near-surface", tooClose, clearanceOf),
    ...check("unresolved-source", tooSharp, ({ scales }, axis) => scales[axis]),
  ];
}
