import { DisjointSets, type Triple } from "@jumpgrid/core";
import { findRoot } from "../roots.js";
import { cross, dot, minus, moved, norm, unit } from "../surface/vectors.js";
import { baseLevels } from "./base-levels.js";
import { boundsOf } from "./boxes.js";
import { columnsOf } from "./columns.js";
import { chooseDirection, chooseSplit } from "./directions.js";
import { inspect, type Inspection } from "./inspection.js";
import type { Wall } from "./level.js";
import { areaVector, heightOver, middleOf, type Plane, planeThrough } from "./loop.js";
import { edgesOf, type Polytope } from "./polytope.js";
import type { Precision } from "./precision.js";
import { mapScene, type Scene, wallsOf } from "./scene.js";
import { changing } from "./stacks.js";

/** How the smooth walls of a scene lie in a convex polytope. */
export interface Verdict {
  /** Without the walls that stay out. */
  readonly scene: Scene;
  readonly walls: Wall[];
  readonly inspections: readonly Inspection[];
  /** A direction along which all the walls are monotone. Without one, the polytope must be split along `plane`. */
  readonly direction?: Triple;
  readonly plane?: Plane;
}

/** The work on a leaf grows with the fourth power of its walls. */
const MOST_WALLS = 10;

export function judgeWalls(polytope: Polytope, whole: Scene, { dimension, slack }: Precision): Verdict {
  const box = boundsOf(polytope.vertices, dimension);
  const seen = new Map<Wall, Inspection>();
  const scene = mapScene(whole, (body) => {
    if (body.kind !== "smooth") return body;
    const { wall } = body;
    if (!seen.has(wall)) seen.set(wall, inspect(wall, polytope, slack));
    const { sign, values } = seen.get(wall)!;
    if (sign !== 0) {
      const witness = wall.hidden?.(box, sign);
      return witness && isWithin(polytope, witness) ? body : sign < 0;
    }
    const isOneSided = values.every((value) => value < 0 === values[0] < 0);
    return isOneSided && wall.avoids?.(box) ? values[0] < 0 : body;
  });
  const walls = wallsOf(scene);
  const inspections = walls.map((wall) => seen.get(wall)!);
  const found = { scene, walls, inspections };
  if (walls.length === 0) return found;
  const halving = (): Plane => chooseSplit(polytope, [], true);
  if (walls.length > MOST_WALLS || inspections.some(({ sign }) => sign !== 0)) return { ...found, plane: halving() };
  const { direction, serves } = chooseDirection(polytope, inspections);
  if (!serves) return { ...found, plane: chooseSplit(polytope, inspections, true) };
  const isSpiked = inspections.some(({ slopes }, at) => walls[at].hasSpike?.(box, Math.max(...slopes.map(norm))));
  return isSpiked ? { ...found, plane: halving() } : { ...found, direction };
}

/** A plane that helps to leave one connected part for each choice of sides of the walls; absent if that is so already. */
export function connectingPlane(
  polytope: Polytope,
  { walls, inspections }: Verdict,
  direction: Triple,
  { rounding, slack }: Precision,
): Plane | undefined {
  for (const inspection of inspections) {
    const plane = partingPlane(polytope, inspection);
    if (plane) return plane;
  }
  if (walls.length === 1 || polytope.vertices.length === 2) return undefined;
  // Two walls that cross twice, or touch, part the space between them.
  for (const column of columnsOf(polytope, direction, rounding)) {
    const base = { vertices: column.base };
    for (const gap of changing(baseLevels(column, walls), base, new Map(), slack)) {
      const plane = gap.level.ends && partingPlane(base, gap, direction);
      if (plane) return plane;
    }
  }
  return undefined;
}

function isWithin({ vertices, faces }: Polytope, point: Triple): boolean {
  if (faces) return faces.every(({ plane }) => heightOver(plane, point) < 0);
  if (vertices.length === 2) return true;
  const normal = areaVector(vertices);
  return vertices.every((vertex, index) => {
    const edge = minus(vertices[(index + 1) % vertices.length], vertex);
    return dot(cross(edge, minus(point, vertex)), normal) > 0;
  });
}

/**
 * A plane that helps to leave one connected part on each side of a monotone wall; absent if that is so already.
 * It is so if the wall meets no edge twice, and edges link the vertices on each side.
 * @param along a unit vector that the plane must hold
 */
function partingPlane(polytope: Polytope, inspection: Inspection, along: Triple = [0, 0, 0]): Plane | undefined {
  const { level, values, noises, slopes, flat } = inspection;
  const across = (point: Triple, edge: Triple): Plane =>
    planeThrough(point, unit(moved(edge, -dot(edge, along), along)));
  const { vertices } = polytope;
  const signs = values.map((value, at) => (Math.abs(value) <= noises[at] ? 0 : Math.sign(value)));
  const linked = new DisjointSets(vertices.length);
  for (const [from, to] of edgesOf(polytope)) {
    if (signs[from] * signs[to] < 0) continue;
    if (signs[from] === signs[to]) linked.join(from, to);
    const edge = minus(vertices[to], vertices[from]);
    const sign = signs[from] || signs[to] || -Math.sign(dot(slopes[from], edge));
    const [first, last] = [from, to].map((end) => sign * dot(slopes[end], unit(edge)));
    if (!(first < -flat && last > flat)) continue;
    const slopeAt = (share: number): number =>
      sign * dot(level.gradient(moved(vertices[from], share, edge)), unit(edge));
    const turn = moved(vertices[from], findRoot(slopeAt, 0, first, 1, last), edge);
    if (sign * level.at(turn) <= Math.min(noises[from], noises[to])) return across(turn, edge);
  }
  for (const [at, sign] of signs.entries()) {
    const first = signs.indexOf(sign);
    if (sign === 0 || linked.find(at) === linked.find(first)) continue;
    return across(middleOf([vertices[at], vertices[first]]), minus(vertices[at], vertices[first]));
  }
  return undefined;
}
