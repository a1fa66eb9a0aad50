import type { Triple } from "@jumpgrid/core";
import { between, cross, dot, minus, moved, norm, scaled, unit } from "../surface/vectors.js";

import { areaVector, type Loop, planeThrough, spanOf, splitLoop } from "./loop.js";
import type { Face, Polytope } from "./polytope.js";

/** The lines along a direction that start on one face of a convex polytope and end on one other. */
export interface Column {
  /** Where they start. */
  readonly base: Loop;
  readonly direction: Triple;
  /** The measure of the base's shadow along the direction, as a share of its own. */
  readonly slant: number;
  /** The length of the line from the base's first corner, and the gradient of that length. */
  readonly height: number;
  readonly rise: Triple;
}

export function heightAt({ base, height, rise }: Column, point: Triple): number {
  return Math.max(height + dot(rise, minus(point, base[0])), 0);
}

/** A segment is one column, whatever the direction. */
export function columnsOf({ vertices, faces }: Polytope, direction: Triple, rounding: number): Column[] {
  if (faces) return prisms(faces, direction, rounding);
  if (vertices.length > 2) return trapezoids(vertices, direction, rounding);
  const edge = minus(vertices[1], vertices[0]);
  return [{ base: [vertices[0]], direction: unit(edge), slant: 1, height: norm(edge), rise: [0, 0, 0] }];
}

function prisms(faces: readonly Face[], direction: Triple, rounding: number): Column[] {
  const lean = (face: Face): number => dot(face.plane.normal, direction);
  const slanted = faces.filter((face) => Math.abs(lean(face)) * spanOf(face.loop) > rounding);
  const tops = slanted.filter((face) => lean(face) > 0);
  const columns: Column[] = [];
  for (const bottom of slanted.filter((face) => lean(face) < 0)) {
    for (const top of tops) {
      let base: Loop | undefined = bottom.loop;
      for (const other of tops) {
        if (other === top || !base) continue;
        // The plane along the direction through the line in which two tops meet.
        const normal = moved(scaled(other.plane.normal, lean(top)), -lean(other), top.plane.normal);
        const offset = other.plane.offset * lean(top) - top.plane.offset * lean(other);
        const isLowest = norm(normal) === 0 && offset > 0;
        if (!isLowest) [base] = splitLoop(base, { normal: unit(normal), offset: offset / norm(normal) }, rounding);
      }
      if (!base) continue;
      const { normal, offset } = planeThrough(base[0], top.plane.normal);
      const height = (top.plane.offset - offset) / lean(top);
      columns.push({ base, direction, slant: -lean(bottom), height, rise: scaled(normal, -1 / lean(top)) });
    }
  }
  return columns;
}

function trapezoids(loop: Loop, direction: Triple, rounding: number): Column[] {
  const across = unit(cross(areaVector(loop), direction));
  const positions = loop.map((corner) => dot(minus(corner, loop[0]), across));
  const breaks = positions.toSorted((a, b) => a - b);
  const columns: Column[] = [];
  for (let rank = 1; rank < breaks.length; rank++) {
    const ends = [breaks[rank - 1], breaks[rank]];
    const width = ends[1] - ends[0];
    if (!(width > rounding)) continue;
    const sides: Loop[] = [];
    for (let from = 0; from < loop.length; from++) {
      const to = (from + 1) % loop.length;
      if (Math.min(positions[from], positions[to]) > ends[0] || Math.max(positions[from], positions[to]) < ends[1])
        continue;
      const edge = minus(loop[to], loop[from]);
      sides.push(
        ends.map((end) => moved(loop[from], (end - positions[from]) / (positions[to] - positions[from]), edge)),
      );
    }
    const gaps = [0, 1].map((end) => dot(minus(sides[1][end], sides[0][end]), direction));
    const sense = gaps[0] + gaps[1] > 0 ? 1 : -1;
    const base = sense > 0 ? sides[0] : sides[1];
    const length = between(base[0], base[1]);
    const rise = scaled(minus(base[1], base[0]), (sense * (gaps[1] - gaps[0])) / length ** 2);
    columns.push({ base, direction, slant: width / length, height: sense * gaps[0], rise });
  }
  return columns;
}
