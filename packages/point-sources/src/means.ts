import type { Box, Problem, Solution } from "@jumpgrid/core";
import { type Complex, plus, scaled, ZERO } from "@jumpgrid/core/complex";
import { createCutter } from "@jumpgrid/geometry";
import { cellQuadrature } from "@jumpgrid/geometry/internal";
import { singularPartAt } from "@jumpgrid/space/internal";
import { createJet, entryOf } from "./jet.js";
import { type SingularPart, sumOf } from "./singular-part.js";
import type { Parts } from "./smooth-problem.js";

/** The error allowed in a block, as a share of the whole integral. */
const TOLERANCE = 1e-9;
/** What one more Gauss point gains in a cell that is as far from the source as it is long. */
const GAIN = 25;

/** The mean of S over each floating part. */
export function floatingMeans(problem: Problem, parts: Parts, solution: Solution): Complex[] {
  const count = 1 + (solution.floating?.reduce((most, label) => Math.max(most, label), -1) ?? -1);
  const means = new Array<Complex>(count).fill(ZERO);
  if (count === 0) return means;
  const jet = createJet();
  const cutter = createCutter(problem);
  for (const part of parts.flat()) {
    const volumes = means.map(() => 0);
    const integrals = means.map(() => ZERO);
    for (const { block, points } of gradedBlocks(problem, part)) {
      cellQuadrature(cutter.cut(block), 2 * points - 1, (region, x, y, z, weight) => {
        const label = singularPartAt(solution, [x, y, z]);
        if (label < 0) return;
        volumes[label] += weight;
        if (region !== part.site.region) return;
        const value = entryOf(sumOf([part], [x, y, z], jet), 0);
        // In a sliver between the source and a face, a point may round onto the source.
        if (Number.isFinite(value.re + value.im)) integrals[label] = plus(integrals[label], scaled(value, weight));
      });
    }
    volumes.forEach((volume, label) => {
      if (volume > 0) means[label] = plus(means[label], scaled(integrals[label], 1 / volume));
    });
  }
  return means;
}

/** Blocks that fill the box and shrink towards the source, each with the Gauss points that it needs. */
function* gradedBlocks(
  { box, periodic, dimension }: Problem,
  { site, scales }: SingularPart,
): Generator<{ block: Box; points: number }> {
  const { center, length } = site;
  const smallest = Math.sqrt(TOLERANCE) * length;
  const largest = scales.map((scale) => Math.min(scale, length / (dimension === 3 ? 4 : 16)));
  const gap = ([low, high]: readonly number[], axis: number): number => {
    const period = periodic?.[axis] ? box[axis][1] - box[axis][0] : 0;
    return Math.min(
      ...[-1, 0, 1].map((n) => Math.max(low - center[axis] - n * period, center[axis] + n * period - high, 0)),
    );
  };
  const pending = [box];
  for (let block = pending.pop(); block; block = pending.pop()) {
    const sides = block.map(([low, high]) => high - low);
    const distance = Math.hypot(...block.map(gap));
    const allowed = largest.map((side) =>
      Math.min(Math.max(side, distance / 2), Math.max(1.01 * distance, smallest), length / 4),
    );
    const through = block.findIndex(
      ([low, high], axis) => low + smallest < center[axis] && center[axis] < high - smallest,
    );
    const excess = sides.map((side, axis) => side / allowed[axis]);
    const axis = through >= 0 ? through : excess.indexOf(Math.max(...excess));
    if (through < 0 && excess[axis] <= 1) {
      const share = (Math.max(...sides) / length) ** Math.min(dimension, 2);
      yield { block, points: Math.max(2, Math.ceil(Math.log(share / TOLERANCE) / Math.log(GAIN))) };
      continue;
    }
    const [low, high] = block[axis];
    const cut = through >= 0 ? center[axis] : (low + high) / 2;
    for (const half of [[low, cut] as const, [cut, high] as const]) {
      pending.push(block.map((range, other) => (other === axis ? half : range)));
    }
  }
}
