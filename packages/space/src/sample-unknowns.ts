import type { Field, Problem } from "@jumpgrid/core";
import type { Unknowns } from "./unknowns.js";

/** Sets `out` at each unknown's position to the value of its region's field. A missing field is 0. */
export function sampleUnknowns(unknowns: Unknowns, fields: readonly (Field | undefined)[], out: Float64Array): void {
  const { grid, regions } = unknowns.layout;
  const [xs, ys, zs] = grid.coordinates;
  const line = new Float64Array(xs.length);
  for (const run of unknowns.runs) {
    const start = run.node - run.from;
    const shift = run.position - run.from;
    for (let from = run.from, to = from; from < run.to; from = to) {
      const region = regions[start + from];
      while (to < run.to && regions[start + to] === region) to++;
      const field = fields[region];
      if (field === undefined || field.constant !== undefined) {
        out.fill(field?.constant ?? 0, shift + from, shift + to);
      } else {
        field.line(line, xs, from, to, ys[run.j], zs[run.k]);
        out.set(line.subarray(from, to), shift + from);
      }
    }
  }
}

/** Sets `out` at each unknown's position to a problem's source, with the imaginary parts after the real ones. */
export function sampleSources(unknowns: Unknowns, problem: Problem, out: Float64Array): void {
  const sources = problem.regions.map(({ material }) => material.source);
  sampleUnknowns(unknowns, sources, out);
  if (!problem.complex) return;
  const imaginaryParts = sources.map(({ imaginary }) => imaginary);
  sampleUnknowns(unknowns, imaginaryParts, out.subarray(unknowns.size));
}
