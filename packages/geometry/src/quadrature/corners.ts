import { normalBetween, stretches } from "./lines.js";
import type { Patch, Setting } from "./patch.js";

/** What one line across a section meets. */
interface Probe {
  readonly position: number;
  /** Its regions and walls in turn. */
  readonly sequence: readonly unknown[];
  /** The normals at its crossings, end to end. */
  readonly normals: readonly number[];
}

/** Smaller turns of the normal may be noise. */
const LEAST_TURN = 1e-7;
/** A smooth surface turns by about as much over both halves of a short interval. */
const EVEN = 3;
/** Corners are located to this share of a cell. */
const PRECISION = 1e-12;
/** Enough for several corners in one interval; it bounds the work on a surface that is rough everywhere. */
const MOST_PROBES = 400;

/**
 * Where between `from` and `to` along `axis` a surface has a corner, meets another, or turns back, in the plane section
 * through `point` that also extends along `across`. Bisection follows any change in what the lines along `across`
 * meet, and any sudden turn of the normals there.
 */
export function findCorners(
  setting: Setting,
  patch: Patch,
  point: readonly number[],
  [axis, across]: readonly [number, number],
  [from, to]: readonly [number, number],
): number[] {
  const precision = Math.max(setting.resolution[axis], PRECISION * setting.grid.spacing[axis]);
  const foot = [...point];
  let probes = 0;
  const probe = (position: number): Probe => {
    probes++;
    foot[axis] = position;
    const line = stretches(setting, patch, foot, across);
    const sequence: unknown[] = [line[0].region];
    const normals: number[] = [];
    for (let index = 1; index < line.length; index++) {
      foot[across] = line[index].from;
      sequence.push(line[index - 1].wall, line[index].region);
      normals.push(...normalBetween(setting, line[index - 1], line[index], foot, across));
    }
    return { position, sequence, normals };
  };
  const corners: number[] = [];
  const search = (left: Probe, right: Probe): void => {
    if (turn(left, right) < LEAST_TURN || probes > MOST_PROBES) return;
    const position = (left.position + right.position) / 2;
    if (right.position - left.position <= precision) return void corners.push(position);
    const middle = probe(position);
    const [first, second] = [turn(left, middle), turn(middle, right)];
    if (first < EVEN * second && second < EVEN * first) return;
    search(left, middle);
    search(middle, right);
  };
  // At the ends a wall meets an edge, and a line may see either side of that.
  const inset = Math.max(1e-8 * (to - from), 4 * precision);
  if (to - from > 4 * inset) search(probe(from + inset), probe(to - inset));
  return corners;
}

/** The largest change of a normal between two lines; infinite if they meet different things. */
function turn(a: Probe, b: Probe): number {
  if (a.sequence.length !== b.sequence.length || a.sequence.some((item, k) => item !== b.sequence[k])) return Infinity;
  return a.normals.reduce((most, component, k) => Math.max(most, Math.abs(component - b.normals[k])), 0);
}
