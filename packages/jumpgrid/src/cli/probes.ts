import { InputError, type Notice, type Problem, regionAt, type Sample, type Solution } from "@jumpgrid/core";

interface Reading {
  readonly value: number;
  readonly gradient: readonly number[];
}

export interface Probe extends Reading {
  readonly at: readonly number[];
  readonly imaginary?: Reading;
}

/** A point this near the domain, as a share of the box, is on its boundary as far as typed digits can say. */
const ON_BOUNDARY = 1e-9;

/** Checks a point, and returns the region from which it is read. */
export function probedRegion(at: readonly number[], problem: Problem): number {
  const { box } = problem;
  const place = { key: `--probe ${at.join(",")}` };
  if (at.length !== box.length)
    throw new InputError(`give one coordinate for each axis of a ${box.length}D problem`, place);
  if (box.some(([low, high], axis) => at[axis] < low || at[axis] > high)) {
    const ranges = box.map((range) => `[${range.join(", ")}]`).join(" x ");
    throw new InputError(`the point is outside the box ${ranges}`, place);
  }
  const region = regionNear(at, problem);
  if (region === undefined) throw new InputError("the point is outside the domain", place);
  return region;
}

/** Checks a point before any work is done, and returns the function that reads a solution there. */
export function planProbe(
  at: readonly number[],
  problem: Problem,
): (solution: Solution) => { probe: Probe; notices: readonly Notice[] } {
  const region = probedRegion(at, problem);
  // Elements know which regions are really there, as where shapes end on the box or share a face.
  const sample = (part: Solution): Sample => part.at(at, part.elements ? undefined : region);
  const reading = ({ value, gradient }: Sample): Reading => ({ value, gradient });
  return (solution) => {
    const real = sample(solution);
    const imaginary = solution.imaginary && { imaginary: reading(sample(solution.imaginary)) };
    return { probe: { at, ...reading(real), ...imaginary }, notices: real.notices ?? [] };
  };
}

/** The region that holds the point or, on the domain's boundary, a point a hair's breadth away along the axes. */
function regionNear(at: readonly number[], problem: Problem): number | undefined {
  let points = [at];
  problem.box.forEach(([low, high], axis) => {
    const nudged = (point: readonly number[], sign: number): number[] =>
      point.map((along, own) =>
        own === axis ? Math.min(Math.max(along + sign * ON_BOUNDARY * (high - low), low), high) : along,
      );
    points = [0, -1, 1].flatMap((sign) => points.map((point) => nudged(point, sign)));
  });
  for (const [x, y = 0, z = 0] of points) {
    const region = regionAt(problem, x, y, z);
    if (region < problem.regions.length) return region;
  }
  return undefined;
}
