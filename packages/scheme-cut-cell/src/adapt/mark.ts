import type { Space } from "../mesh/space.js";
import type { Effectivity } from "./effectivity.js";
import type { Measure, Trial } from "./refine.js";

/** Aiming below the goal saves a last solve for a trifle. */
const MARGIN = 0.7;
/** The elements that are split hold at most this share of a sum of indicators (Dörfler's rule), and at least this. */
const [MOST_SHARE, LEAST_SHARE] = [0.8, 0.3];
/** A split removes about this much of an indicator at a corner, and more elsewhere. */
const GAIN = 0.6;
/** Indicators under this share of the largest may be only its echo, and wait their turn. */
const ECHO = Number(process.env.ECHO ?? 0.02);
/** Where the smallest cells hold the error, the rest is refined until it is this share of theirs. */
const BELOW_UNREACHABLE = { sum: 0.1, largest: 1e-3 };

/** The elements to split, the most urgent first. There are none once the goal is met, or nothing more can be gained. */
export function markElements(space: Space, trial: Trial, effectivities: readonly Effectivity[], accuracy: number): number[] {
  const { tree } = space.mesh;
  const canSplit = space.elements.map(({ parts }) => tree.canSplit(parts[0].cell));
  const urgency = new Float64Array(canSplit.length);
  trial.measures.forEach((measure, index) => {
    const { estimate, factor } = effectivities[index];
    if (estimate <= accuracy) return;
    const threshold = (measure.kind === "sum" ? sumThreshold : largestThreshold)(measure, canSplit, (MARGIN * accuracy) / factor);
    measure.indicators.forEach((size, number) => (urgency[number] = Math.max(urgency[number], size / threshold)));
  });
  for (const number of trial.wanted ?? []) urgency[number] = Math.max(urgency[number], 1);
  return [...urgency.keys()].filter((number) => canSplit[number] && urgency[number] >= 1).sort((a, b) => urgency[b] - urgency[a]);
}

function sumThreshold({ indicators }: Measure, canSplit: readonly boolean[], goal: number): number {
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

function largestThreshold({ indicators }: Measure, canSplit: readonly boolean[], goal: number): number {
  let [reachable, unreachable] = [0, 0];
  indicators.forEach((size, number) => {
    if (canSplit[number]) reachable = Math.max(reachable, size);
    else unreachable = Math.max(unreachable, size);
  });
  return Math.max(goal, ECHO * reachable, BELOW_UNREACHABLE.largest * unreachable);
}

/** Splits the cells of the marked elements in turn, while the elements stay within a number. */
export function splitMarked(space: Space, marked: readonly number[], mostElements: number): void {
  const { tree, bases } = space.mesh;
  const slivers = tree.partCount - space.elements.length;
  // One split may bring on several more, to keep the levels of neighbours within one.
  const reserve = Math.min(8 * 2 ** bases.dimension, (mostElements - space.elements.length) / 2);
  for (const number of marked) {
    if (tree.partCount - slivers + reserve > mostElements) return;
    tree.split(space.elements[number].parts[0].cell);
  }
}
