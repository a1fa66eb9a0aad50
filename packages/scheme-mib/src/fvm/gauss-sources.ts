import type { Field, Problem } from "@jumpgrid/core";
import { sampleUnknowns, type Unknowns } from "@jumpgrid/space";

/** The two Gauss points of a cell, from its centre. */
const OFFSET = 1 / Math.sqrt(12);

/**
 * Writes the mean over each control volume of its side's source, continued smoothly where the volume is cut (7), (8).
 * No sample falls on a node, so a source may be singular there. At a face the samples are mirrored into the box.
 */
export function gaussSources(unknowns: Unknowns): (problem: Problem, out: Float64Array) => void {
  const { dimension, spacing } = unknowns.layout.grid;
  const points = 2 ** dimension;
  return ({ regions, box }, out) => {
    const samples = new Float64Array(unknowns.size);
    out.fill(0);
    for (let corner = 0; corner < points; corner++) {
      const move = (x: number, axis: number): number => {
        if (axis >= dimension) return x;
        const shift = ((corner >> axis) & 1 ? OFFSET : -OFFSET) * spacing[axis];
        return x + shift < box[axis][0] || x + shift > box[axis][1] ? x - shift : x + shift;
      };
      const xs = unknowns.layout.grid.coordinates[0].map((x) => move(x, 0));
      const fields = regions.map(({ material: { source } }): Field => {
        const line: Field["line"] = (values, _, from, to, y, z) =>
          source.line(values, xs, from, to, move(y, 1), move(z, 2));
        return Object.create(source, { line: { value: line } }) as Field;
      });
      sampleUnknowns(unknowns, fields, samples);
      for (let at = 0; at < samples.length; at++) out[at] += samples[at] / points;
    }
  };
}
