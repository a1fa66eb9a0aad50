import type { Box, Field, Triple } from "@jumpgrid/core";
import { findOutlier } from "../field-search.js";
import { between, dot, minus, moved, norm, scaled, toTriple } from "../surface/vectors.js";
import { centreOf, gapTo, longestAxis, widthOf, withRange } from "./boxes.js";
import type { CurveForm, LevelForm } from "./form.js";
import { inspect } from "./inspection.js";
import type { Level, Wall } from "./level.js";
import { polytopeOf } from "./polytope.js";
import { hasSpike } from "./spikes.js";

export function ballWall(centre: Triple, radius: number): Wall {
  const [cx, cy, cz] = centre;
  const scale = 0.5 / radius;
  return {
    roughness: 0,
    at: (point) => ((point[0] - cx) ** 2 + (point[1] - cy) ** 2 + (point[2] - cz) ** 2 - radius * radius) * scale,
    gradient: (point) => scaled(minus(point, centre), 2 * scale),
    root(start, direction, entersInside) {
      const offset = minus(centre, start);
      const nearest = dot(offset, direction);
      const miss = moved(offset, -nearest, direction);
      const half = Math.sqrt(Math.max(radius * radius - dot(miss, miss), 0));
      return entersInside ? nearest - half : nearest + half;
    },
    contains(box) {
      if (gapTo(box, centre) > radius) return false;
      const farthest = box.map(([low, high], axis) => (centre[axis] < (low + high) / 2 ? high : low));
      return between(toTriple(farthest), centre) < radius || undefined;
    },
  };
}

export function curveWall({ level, path, tree }: CurveForm): Wall {
  const [xs, ys] = path.vertices;
  const smooth = levelOf(level);
  const piecesIn = ([x, y]: Box): number[] => {
    const pieces: number[] = [];
    tree.overlapping(x[0], y[0], x[1], y[1], (piece) => pieces.push(piece));
    return pieces;
  };
  return {
    ...smooth,
    roughness: 0,
    contains: (box) => (piecesIn(box).length > 0 ? undefined : smooth.at(centreOf(box)) < 0),
    avoids: (box) => piecesIn(box).length === 0,
    hidden(box) {
      const isWithin = (vertex: Triple): boolean =>
        box.every(([low, high], axis) => low < vertex[axis] && vertex[axis] < high);
      return piecesIn(box)
        .map((piece): Triple => [xs[piece], ys[piece], 0])
        .find(isWithin);
    },
  };
}

/** The most inspections of a function without bounds, below its grain, in one search for a hidden body. */
const INSPECTIONS = 64;

/** A formula is searched through its bounds. Any other function is trusted as far as boxes of its grain show. */
export function fieldWall(field: Field, { roughness, grain }: Omit<LevelForm, "kind">, slack: number): Wall {
  const level = levelOf(field);
  const isBeyond = (point: Triple, sign: number): boolean => {
    const value = sign * level.at(point);
    return value < 0 && -value > slack * norm(level.gradient(point));
  };
  const hidden = (box: Box, sign: number, budget = { inspections: INSPECTIONS }): Triple | undefined => {
    const bounds = field.bounds?.(box);
    if (bounds && (sign > 0 ? bounds[0] >= 0 : bounds[1] <= 0)) return undefined;
    const centre = centreOf(box);
    if (isBeyond(centre, sign)) return centre;
    const isCoarse = widthOf(box) > grain;
    if (!isCoarse && bounds) {
      const outlier = sign > 0 ? findOutlier(field, box, 0, Infinity) : findOutlier(field, box, -Infinity, 0);
      return outlier && isBeyond(toTriple(outlier), sign) ? toTriple(outlier) : undefined;
    }
    if (!isCoarse && (budget.inspections-- <= 0 || inspect(level, polytopeOf(box), slack).sign !== 0)) return undefined;
    const axis = longestAxis(box);
    const shared = isCoarse ? undefined : budget;
    return (
      hidden(withRange(box, axis, box[axis][0], centre[axis]), sign, shared) ??
      hidden(withRange(box, axis, centre[axis], box[axis][1]), sign, shared)
    );
  };
  const avoids = (box: Box): boolean => {
    const [least, most] = field.bounds?.(box) ?? [0, 0];
    return least > 0 || most < 0;
  };
  return {
    ...level,
    roughness,
    grain,
    avoids,
    hidden,
    hasSpike: field.bounds && ((box, slope) => hasSpike(field, box, slope, slack)),
    contains(box) {
      if (avoids(box)) return level.at(centreOf(box)) < 0;
      const { sign } = inspect(level, polytopeOf(box), slack);
      return sign === 0 || hidden(box, sign) ? undefined : sign < 0;
    },
  };
}

function levelOf(field: Field): Level {
  const slope = new Float64Array(3);
  return {
    at: (point) => field.at(point[0], point[1], point[2]),
    gradient(point) {
      field.gradient(slope, point[0], point[1], point[2]);
      // The tip of a cone, such as a distance has at a centre, is treated as a critical point.
      return Number.isFinite(slope[0] + slope[1] + slope[2]) ? [slope[0], slope[1], slope[2]] : [0, 0, 0];
    },
  };
}
