import type { Element } from "../mesh/api.js";
import type { Space } from "../mesh/space.js";
import type { Effectivity } from "./effectivity.js";
import type { Trial } from "./trial.js";

export interface Marks {
  /** The elements to split, the most urgent first. None once the goal is met, or nothing more can be gained. */
  readonly elements: readonly number[];
  /** For each element, the levels that a singularity in it would need at least; 0 if it shows no sign of one. */
  readonly levels: Float64Array;
  /** How many times the data alone put a new element above the goal of this step. */
  readonly excessOfData?: (element: Element) => number;
}

/** Aiming below the goal saves a last solve for a trifle. */
const MARGIN = 0.7;
/** The elements that are split hold at most this share of a sum of indicators (Dörfler's rule), and at least this. */
const [MOST_SHARE, LEAST_SHARE] = [0.8, 0.3];
/** A split removes about this much of an indicator at a corner, and more elsewhere. */
const GAIN = 0.6;
/** Indicators under this share of the largest may be only its echo, and wait their turn. */
const ECHO = 0.02;
/** Where the smallest cells hold the error, the rest is refined until it is this share of theirs. */
const BELOW_UNREACHABLE = { sum: 0.1, largest: 1e-3 };
/** At a singularity u goes as r^λ with λ < 1, so each level lowers its indicator by less than 2 to this power. */
const FASTEST_RATE = { sum: 2, norm: 2, largest: 1 };
/** The levels are counted for this share of that rate: λ is 2/3 at a right angle, and less at worse places. */
const USUAL_SHARE = 2 / 3;
/** What the source foretells is a mean, and an indicator is a peak. The first is at least this share of the second. */
const SHARE_OF_DATA = 0.2;
/** What the source may foretell of a solution that is to have its first right digits. */
const FIRST_DIGITS = 3e-3;

/** The least indicator that is marked, given which elements can be split and what the indicators must come to. */
const THRESHOLDS = { sum: sumThreshold, norm: normThreshold, largest: largestThreshold };

export function markElements(
  space: Space,
  trial: Trial,
  effectivities: readonly Effectivity[],
  accuracy: number,
): Marks {
  const { tree } = space.mesh;
  const canSplit = space.elements.map(({ parts }) => tree.canSplit(parts[0].cell));
  const isAtCorner = (number: number): boolean =>
    space.mesh.problem.dimension === 2 && space.elements[number].parts[0].cell.cut.hasCorner;
  const urgency = new Float64Array(canSplit.length);
  const levels = new Float64Array(canSplit.length);
  let excessOfData: Marks["excessOfData"];
  trial.measures.forEach((measure, index) => {
    const effectivity = effectivities[index];
    if (effectivity.estimate <= accuracy) return;
    const { kind, indicators, foresee } = measure;
    const goal = (MARGIN * accuracy) / effectivity.factor;
    const threshold = THRESHOLDS[kind](indicators, canSplit, goal);
    const safeGoal = (MARGIN * accuracy) / effectivity.least;
    indicators.forEach((size, number) => {
      urgency[number] = Math.max(urgency[number], size / threshold);
      if (size < threshold || !(effectivity.fallsSlowly(number, FASTEST_RATE[kind]) ?? isAtCorner(number))) return;
      const excess = kind === "largest" ? size / safeGoal : effectivity.estimate / accuracy;
      levels[number] = Math.max(levels[number], 1 + Math.log2(excess) / (USUAL_SHARE * FASTEST_RATE[kind]));
    });
    if (!foresee || kind !== "largest") return;
    // A solution without a right digit gives no scale, so its step aims only for one that has.
    const aim = effectivity.estimate > 1 ? Math.max(safeGoal, FIRST_DIGITS) : SHARE_OF_DATA * safeGoal;
    excessOfData = (element) => foresee(element) / aim;
  });
  for (const number of trial.wanted ?? []) urgency[number] = Math.max(urgency[number], 1);
  const marked = [...urgency.keys()].filter((number) => canSplit[number] && urgency[number] >= 1);
  return {
    elements: marked.sort((a, b) => urgency[b] - urgency[a]),
    levels,
    excessOfData,
  };
}

function sumThreshold(indicators: Float64Array, canSplit: readonly boolean[], goal: number): number {
  const sizes = indicators.filter((_, number) => canSplit[number]).sort();
  const reachable = sizes.reduce((sum, size) => sum + size, 0);
  const total = indicators.reduce((sum, size) => sum + size);
  if (reachable <= BELOW_UNREACHABLE.sum * (total - reachable)) return Infinity;
  let wanted = Math.min(Math.max((total - goal) / GAIN, LEAST_SHARE * reachable), MOST_SHARE * reachable);
  let rank = sizes.length;
  while (wanted > 0 && rank > 0) wanted -= sizes[--rank];
  // Elements that are alike by symmetry go together.
  return 0.999 * sizes[rank];
}

function normThreshold(indicators: Float64Array, canSplit: readonly boolean[], goal: number): number {
  return Math.sqrt(
    sumThreshold(
      indicators.map((size) => size ** 2),
      canSplit,
      goal ** 2,
    ),
  );
}

function largestThreshold(indicators: Float64Array, canSplit: readonly boolean[], goal: number): number {
  let [reachable, unreachable] = [0, 0];
  indicators.forEach((size, number) => {
    if (canSplit[number]) reachable = Math.max(reachable, size);
    else unreachable = Math.max(unreachable, size);
  });
  return Math.max(goal, ECHO * reachable, BELOW_UNREACHABLE.largest * unreachable);
}
