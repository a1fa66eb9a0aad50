import type { SparseMatrix } from "@jumpgrid/core";
import { forEachGroup, type Groups } from "./groups.js";

/** The most slack that a pair may have. Halves of a cube of equal resistors have 3. */
const SLACK = 8;
/** Pairing stops once there are this many times fewer groups than nodes. */
const REDUCTION = 4.5;
const PASSES = 3;
/** A later partner must be this much better than an earlier one, so that rounding does not spoil a regular pattern. */
const PREFERENCE = 0.9;

/**
 * Groups nodes by repeated pairing, after Notay. With d the summed diagonals of a group and c the conductance between
 * two, their slack is d₁·d₂ / ((d₁ + d₂)·c): the factor by which relaxation is slow to settle their difference. Bounding
 * it keeps two stiff bodies apart until each is a single node, so the contrast does not slow the cycle.
 */
export function aggregate(network: SparseMatrix, diagonal: Float64Array): Groups {
  let nodes = 0;
  let groups: Groups = {
    labels: new Int32Array(network.size).map((_, i) => (diagonal[i] > 0 ? nodes++ : -1)),
    count: nodes,
  };
  for (let pass = 0; pass < PASSES && groups.count > nodes / REDUCTION; pass++) {
    groups = pair(network, diagonal, groups, SLACK);
  }
  // Where every node has very many weak links, no pair is that tight.
  for (let slack = 2 * SLACK; groups.count > nodes / 2; slack *= 2) groups = pair(network, diagonal, groups, slack);
  return groups;
}

/** Joins each group to its tightest free neighbour or, failing that, to the tightest pair. It overwrites the labels. */
function pair(network: SparseMatrix, diagonal: Float64Array, groups: Groups, limit: number): Groups {
  const { labels } = groups;
  const weights = new Float64Array(groups.count);
  for (let node = 0; node < labels.length; node++) if (labels[node] >= 0) weights[labels[node]] += diagonal[node];
  const merged = new Int32Array(groups.count).fill(-1);
  const mergedWeights = new Float64Array(groups.count);
  const hangsOn = new Uint8Array(groups.count);
  let count = 0;
  forEachGroup(network, groups, (group, others, degree, totals) => {
    if (merged[group] >= 0) return;
    let free = -1;
    let taken = -1;
    let freeSlack = limit;
    let takenSlack = limit;
    for (let k = 0; k < degree; k++) {
      const other = others[k];
      const weight = merged[other] < 0 ? weights[other] : mergedWeights[merged[other]];
      const slack = 1 / (totals[other] / weights[group] + totals[other] / weight);
      if (merged[other] < 0 && slack < freeSlack) {
        free = other;
        freeSlack = PREFERENCE * slack;
      } else if (merged[other] >= 0 && !hangsOn[other] && slack < takenSlack) {
        taken = other;
        takenSlack = slack;
      }
    }
    if (free >= 0) merged[free] = count;
    else if (taken >= 0) hangsOn[group] = 1;
    merged[group] = hangsOn[group] ? merged[taken] : count++;
    mergedWeights[merged[group]] += weights[group] + (free >= 0 ? weights[free] : 0);
  });
  for (let node = 0; node < labels.length; node++) if (labels[node] >= 0) labels[node] = merged[labels[node]];
  return { labels, count };
}
