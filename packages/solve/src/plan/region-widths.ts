import { type Problem, regionAt, type Shape } from "@jumpgrid/core";
import { type Point, samplePoints } from "./scales.js";

/** Searches stop at this share of the box, which no default grid could resolve. */
const FINEST = 2 ** -16;
const MOST_MOVES = 200;

/**
 * For each region that can be found, its chords along the axes through a point deep within it. A chord from face to
 * face of the box is left out, as Infinity. One point stands for the whole region, so smaller parts go unseen.
 */
export function regionWidths(problem: Problem): number[][] {
  const { box, regions, domain } = problem;
  if (regions.length === 1 && !domain) return [];
  const samples = samplePoints(problem);
  return regions.flatMap((_, region) => {
    const point = lowestPoint(problem, levelOf(problem, region), samples);
    if (regionAt(problem, ...point) !== region) return [];
    return [
      box.map(([low, high], axis) => {
        const [from, to] = [low, high].map((face) => reach(problem, region, point, axis, face));
        return from === low && to === high ? Infinity : to - from;
      }),
    ];
  });
}

/** Negative in the region: within its shape and the domain, and outside every earlier shape. */
function levelOf({ regions, domain }: Problem, region: number): (point: Point) => number {
  const within = [regions[region].shape, domain].filter((shape) => shape !== undefined);
  const without = regions.slice(0, region).map(({ shape }) => shape as Shape);
  return (point) =>
    Math.max(...within.map(({ level }) => level.at(...point)), ...without.map(({ level }) => -level.at(...point)));
}

/** Compass search from the best sample. It finds a body that lies between the samples, if its level slopes towards it. */
function lowestPoint({ box }: Problem, level: (point: Point) => number, samples: readonly Point[]): Point {
  let [best, lowest] = [samples[0], Infinity];
  const improves = (point: Point): boolean => {
    const value = level(point);
    if (!(value < lowest)) return false;
    [best, lowest] = [point, value];
    return true;
  };
  samples.forEach(improves);
  for (let step = 1 / 16, moves = 0; step > FINEST && moves < MOST_MOVES; moves++) {
    const moved = box.some(([low, high], axis) =>
      [-step, step].some((share) => {
        const along = best[axis] + share * (high - low);
        return along > low && along < high && improves(movedTo(best, axis, along));
      }),
    );
    if (!moved) step /= 2;
  }
  return best;
}

/** The coordinate, to within a fifth of the distance, at which the way from `point` to a face leaves the region. */
function reach(problem: Problem, region: number, point: Point, axis: number, face: number): number {
  for (let share = FINEST; share < 1; share *= 1.2) {
    const along = point[axis] + share * (face - point[axis]);
    if (regionAt(problem, ...movedTo(point, axis, along)) !== region) return along;
  }
  return face;
}

function movedTo(point: Point, axis: number, along: number): Point {
  const moved: Point = [...point];
  moved[axis] = along;
  return moved;
}
