import { normalBetween, stretches, wallRoots } from "./lines.js";
import type { Patch, Setting, Wall } from "./patch.js";

/** What a lattice of three lines a side shows of a patch. */
export interface Survey {
  /** The patch, with only the walls that come near it. */
  readonly patch: Patch;
  /** The axes by how squarely they meet the surfaces, the best last. */
  readonly ranking: readonly number[];
  /** Whether lines along the best axis cross every surface at a good angle. */
  readonly steep: boolean;
  /** Whether a surface may turn back between the lines of a Gauss rule, unseen. */
  readonly doubtful: boolean;
  /** Whether to search for corners. In a volume that is costly, and is done only on suspicion. */
  readonly angular: boolean;
  /** Whether a line of the lattice changes region. */
  readonly cut: boolean;
}

const LEAST_COSINE = 0.3;

export function survey(setting: Setting, whole: Patch): Survey {
  const { axes } = whole;
  const lattice = Array.from({ length: 3 ** axes.length }, (_, index) => latticePoint(whole, index));
  const lines = axes.flatMap((axis, place) =>
    lattice.filter((_, index) => digit(index, place) === 0).map((point) => ({ point, axis })),
  );
  let doubtful = false;
  const twice = [false, false, false];
  const walls = whole.walls.filter((wall) => {
    let met = false;
    for (const { point, axis } of lines) {
      const { length } = wallRoots(wall, whole, point, axis);
      met ||= length > 0;
      twice[axis] ||= length > 1;
    }
    const hidden = axes.length > 1 && mayHide(wall, lattice, axes.length);
    doubtful ||= hidden;
    return met || hidden;
  });
  const patch = { ...whole, walls };

  const least = [1, 1, 1];
  let cut = false;
  for (const { point, axis } of walls.length > 0 ? lines : []) {
    const found = stretches(setting, patch, point, axis);
    for (let index = 1; index < found.length; index++) {
      const crossing = [...point];
      crossing[axis] = found[index].from;
      const normal = normalBetween(setting, found[index - 1], found[index], crossing, axis);
      for (const other of axes) least[other] = Math.min(least[other], Math.abs(normal[other]));
      cut = true;
    }
  }
  const ranking = [...axes].sort((a, b) => least[a] - least[b]);
  doubtful ||= cut && ranking.slice(1).some((axis) => twice[axis]);
  const steep = least[ranking[axes.length - 1]] >= LEAST_COSINE;
  return { patch, ranking, steep, doubtful, angular: axes.length < 3 || walls.length > 1 || !steep, cut };
}

function digit(index: number, place: number): number {
  return Math.floor(index / 3 ** place) % 3;
}

function latticePoint({ low, high, axes }: Patch, index: number): number[] {
  const point = [...low];
  axes.forEach((axis, place) => {
    point[axis] = [low[axis], (low[axis] + high[axis]) / 2, high[axis]][digit(index, place)];
  });
  return point;
}

/** Whether a wall may leave a closed loop in a plane of the lattice: its level has an extremum there, close to zero. */
function mayHide({ shape: { level } }: Wall, lattice: readonly number[][], dimension: number): boolean {
  const values = lattice.map(([x, y, z]) => level.at(x, y, z));
  const hasLoop = (center: number, across: number, along: number): boolean => {
    const sign = values[center] < 0 ? -1 : 1;
    let bends = 0;
    let lowest = Infinity;
    for (const step of [across, along]) {
      const bend = sign * (values[center - step] - 2 * values[center] + values[center + step]);
      if (!(Math.abs(values[center + step] - values[center - step]) < 3 * bend)) return false;
      bends += bend;
    }
    for (let i = -1; i <= 1; i++) {
      for (let j = -1; j <= 1; j++) lowest = Math.min(lowest, sign * values[center + i * across + j * along]);
    }
    return lowest >= 0 && lowest < bends / 4;
  };
  if (dimension === 2) return hasLoop(4, 1, 3);
  return [-1, 0, 1].some(
    (side) => hasLoop(13 + 9 * side, 1, 3) || hasLoop(13 + 3 * side, 1, 9) || hasLoop(13 + side, 3, 9),
  );
}
