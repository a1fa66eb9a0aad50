import { type Notice, noticesOf } from "@jumpgrid/core";
import { judgeBalances } from "@jumpgrid/space";
import type { Space } from "../mesh/space.js";
import type { Floating, Imbalance } from "../system/floating.js";

export interface Remarks {
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly notices: readonly Notice[];
}

/** Quadrature leaves less than this of data that balance, even where a source has a step within the cells. */
const MOST_IMBALANCE = 0.02;

/** The counts of a space, and what its geometry could not settle. */
export function remarksOn({ elements, leaves, mesh }: Space): Remarks {
  const { dimension, regions } = mesh.problem;
  const doubts = leaves.flatMap(({ cut }) => cut.doubts);
  const notices = noticesOf(mesh.tree.cutter);
  if (doubts.length > 0) {
    const more = doubts.length > 1 ? " and at {others} more places" : "";
    notices.push({
      code: "doubtful-cut",
      wording: `the geometry could not be cut reliably near {at}${more}, even after subdivision; its rules are of low order there`,
      at: Array.from(doubts[0]).slice(0, dimension),
      figures: { others: doubts.length - 1 },
    });
  }
  const present = new Set(elements.map(({ region }) => region));
  for (const [region, { name, shape }] of regions.entries()) {
    if (!shape || present.has(region)) continue;
    const wording = 'region "{region}" has no part within the box and the domain';
    notices.push({ code: "absent-region", wording, figures: { region: name } });
  }
  const diagnostics = {
    elements: elements.length,
    cutElements: elements.reduce((count, { isBox }) => count + Number(!isBox), 0),
    mergedSlivers: elements.reduce((count, { parts }) => count + parts.length - 1, 0),
    depth: leaves.reduce((deepest, { level }) => Math.max(deepest, level), 0),
    droppedFunctions: elements.reduce((count, { basis }) => count + basis.dropped.length, 0),
    doubtfulCuts: doubts.length,
  };
  return { diagnostics, notices };
}

/**
 * Says that floating parts were given zero mean.
 * @throws InputError if the data of one are further out of balance than quadrature explains
 */
export function zeroMeanNotices(space: Space, floating: Floating, imbalances: readonly Imbalance[]): Notice[] {
  const isOneOfSeveral = floating.parts.length > 1 || floating.labels.includes(-1);
  return judgeBalances(
    imbalances.map(({ net, gross }, part) => ({
      integral: net.slice(0, space.components),
      share: gross > 0 ? Math.hypot(...net) / gross : 0,
      // Cut cells resolve a part however narrow it is.
      width: Infinity,
      order: space.mesh.bases.degree + 1,
      allowed: MOST_IMBALANCE,
      at: placeIn(space, floating.parts[part].pin),
      isOneOfSeveral,
    })),
  );
}

/** The coordinates of a point within an element. */
export function placeIn({ elements, mesh }: Space, element: number): number[] {
  return Array.from(elements[element].innerPoint).slice(0, mesh.problem.dimension);
}
