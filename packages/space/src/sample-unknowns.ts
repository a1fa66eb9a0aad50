import type { Field, Problem } from "@jumpgrid/core";
import type { Run } from "./scan-nodes.js";
import type { Unknowns } from "./unknowns.js";

/** Visits each stretch of a run that lies in one region: the nodes from ≤ i < to of the run's grid line. */
export function forEachStretch(
  { runs, layout: { regions } }: Unknowns,
  visit: (run: Run, region: number, from: number, to: number) => void,
): void {
  for (const run of runs) {
    const start = run.node - run.from;
    for (let from = run.from, to = from; from < run.to; from = to) {
      const region = regions[start + from];
      while (to < run.to && regions[start + to] === region) to++;
      visit(run, region, from, to);
    }
  }
}

/** Sets `out` at each unknown's position to the value of its region's field. A missing field is 0. */
export function sampleUnknowns(unknowns: Unknowns, fields: readonly (Field | undefined)[], out: Float64Array): void {
  const [xs, ys, zs] = unknowns.layout.grid.coordinates;
  const line = new Float64Array(xs.length);
  forEachStretch(unknowns, (run, region, from, to) => {
    const shift = run.position - run.from;
    const field = fields[region];
    if (field === undefined || field.constant !== undefined) {
      out.fill(field?.constant ?? 0, shift + from, shift + to);
    } else {
      field.line(line, xs, from, to, ys[run.j], zs[run.k]);
      out.set(line.subarray(from, to), shift + from);
    }
  });
}

/** Sets `out` at each unknown's position to a problem's source, with the imaginary parts after the real ones. */
export function sampleSources(unknowns: Unknowns, problem: Problem, out: Float64Array): void {
  const sources = problem.regions.map(({ material }) => material.source);
  sampleUnknowns(unknowns, sources, out);
  if (!problem.complex) return;
  const imaginaryParts = sources.map(({ imaginary }) => imaginary);
  sampleUnknowns(unknowns, imaginaryParts, out.subarray(unknowns.size));
}
