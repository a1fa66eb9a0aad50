import type { Grid, Jump, Problem, SurfaceField, Triple } from "@jumpgrid/core";
import { type Complex, modulus } from "@jumpgrid/core/complex";
import { type Condition, conditionSize } from "./conditions.js";
import { NEGLIGIBLE, SHARPEST_LOAD, SHARPEST_VALUE } from "./limits.js";
import type { Scales } from "./scales.js";
import { type Cause, firstCause, largestSpacing, slowestLength } from "./space.js";
import { valueAcross, type WallPath, type WallPoint } from "./walls.js";

const SIXTH_DIFFERENCE = [1, -6, 15, -20, 15, -6, 1];

export const CHANGE_OF_CONDITION = "the boundary condition changes";
export const SHARP_BOUNDARY = "the boundary data change sharply";

export function findSharpConditions(
  problem: Problem,
  grid: Grid,
  runs: readonly Condition[][],
  { variation }: Scales,
): Cause | undefined {
  const change = firstCause(runs, (run) => {
    const other = run.find(({ rank }) => rank !== run[0].rank);
    return other && { what: CHANGE_OF_CONDITION, at: other.point };
  });
  if (change) return change;

  const [spacing, length] = [largestSpacing(grid), slowestLength(problem)];
  return firstCause(
    groups(runs, ({ region, rank }) => `${region} ${rank}`),
    (group) => {
      const largest = (size: (condition: Condition) => number): number => largestOf(group, size);
      const onGrid = largest((condition) => conditionSize(condition, spacing));
      const onBox = largest((condition) => conditionSize(condition, length));
      const size = Math.max(
        largest(({ value }) => modulus(value)),
        NEGLIGIBLE * variation * onBox,
      );
      const at =
        findSharp(group, ({ value }) => value, Math.min(SHARPEST_LOAD * size, SHARPEST_VALUE * variation * onGrid)) ??
        findSharp(group, ({ a }) => a, SHARPEST_VALUE * onBox) ??
        findSharp(group, ({ b }) => b, SHARPEST_VALUE * onGrid * spacing);
      return at && { what: SHARP_BOUNDARY, at };
    },
  );
}

export function findSharpJumps(problem: Problem, paths: readonly WallPath[], scales: Scales): Cause | undefined {
  const { variation, leastDiffusion } = scales;
  const interfaces = paths.filter(([{ outside }]) => outside < problem.regions.length);
  return firstCause(
    groups(interfaces, ({ inside, outside }) => `${inside} ${outside}`),
    (group) => {
      const [[{ inside, outside }]] = group;
      const { value, flux, resistance, fluxWeights }: Jump = problem.jump(inside, outside);
      const check = (field: SurfaceField | undefined, limit: (size: number) => number): Triple | undefined => {
        if (!field) return undefined;
        const read = ({ point, normal }: WallPoint): { point: Triple; value: Complex } => ({
          point,
          value: valueAcross(field, point, normal),
        });
        const readings = group.map((path) => path.map(read));
        const size = largestOf(readings, (reading) => modulus(reading.value));
        return findSharp(readings, (reading) => reading.value, limit(size));
      };
      const negligibleFlux = (NEGLIGIBLE * variation * leastDiffusion) / slowestLength(problem);
      const relative = (size: number): number => SHARPEST_VALUE * size;
      const at =
        check(value, () => SHARPEST_VALUE * variation) ??
        check(flux, (size) => SHARPEST_LOAD * Math.max(size, negligibleFlux)) ??
        check(resistance, relative) ??
        check(fluxWeights?.inside, relative) ??
        check(fluxWeights?.outside, relative);
      return at && { what: "the jump data change sharply", at };
    },
  );
}

/** Runs by the key of their first points. */
function groups<T>(runs: readonly (readonly T[])[], keyOf: (first: T) => string): Iterable<(readonly T[])[]> {
  const byKey = new Map<string, (readonly T[])[]>();
  for (const run of runs) {
    const key = keyOf(run[0]);
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)!.push(run);
  }
  return byKey.values();
}

function largestOf<T>(runs: readonly (readonly T[])[], size: (sample: T) => number): number {
  let largest = 0;
  for (const run of runs) for (const sample of run) largest = Math.max(largest, size(sample));
  return largest;
}

/** The middle of the largest sixth difference along any run, if that exceeds `limit`. */
function findSharp<T extends { readonly point: Triple }>(
  runs: readonly (readonly T[])[],
  read: (sample: T) => Complex,
  limit: number,
): Triple | undefined {
  const width = SIXTH_DIFFERENCE.length;
  let largest = limit;
  let at: Triple | undefined;
  for (const run of runs) {
    const values = run.map(read);
    if (values.every(({ re, im }) => re === values[0].re && im === values[0].im)) continue;
    for (let start = 0; start + width <= run.length; start++) {
      let real = 0;
      let imaginary = 0;
      for (let k = 0; k < width; k++) {
        real += SIXTH_DIFFERENCE[k] * values[start + k].re;
        imaginary += SIXTH_DIFFERENCE[k] * values[start + k].im;
      }
      const size = Math.abs(real) + Math.abs(imaginary);
      if (size <= largest) continue;
      largest = size;
      at = run[start + (width >> 1)].point;
    }
  }
  return at;
}
