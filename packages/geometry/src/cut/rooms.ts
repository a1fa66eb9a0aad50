import type { Triple } from "@jumpgrid/core";
import { dot, minus, moved, norm } from "../surface/vectors.js";
import { BEYOND } from "./api.js";
import { curvatureAt, type Wall } from "./level.js";
import { middleOf, spanOf } from "./loop.js";
import type { Patch } from "./patch.js";
import type { Polytope } from "./polytope.js";
import type { Precision } from "./precision.js";
import { mapScene, VOID } from "./scene.js";
import { type Effort, pointIn, type Stack, stacksAlong } from "./stacks.js";
import { type Aim, lazyTiles } from "./tiles.js";
import type { Leaf } from "./tree.js";

/** The part of a leaf that is on one side of each of its walls. */
export interface Portion {
  /** Bit i is set if it is inside the leaf's wall i. */
  readonly signs: number;
  readonly region: number;
  readonly polytope: Polytope;
  /** Absent if it is the whole leaf. */
  readonly patches?: Patch[];
  /** Its place among the portions of the cell, and then the piece that it belongs to. */
  index: number;
  piece: number;
}

/** A part of a smooth wall. `lower` comes first along the lines of its patch. */
export interface Sheet {
  readonly lower: Portion;
  readonly upper: Portion;
  readonly patch: Patch;
  readonly point: Triple;
  readonly curvature: number;
}

/** A leaf, divided along its smooth walls. */
export interface Room {
  readonly polytope: Polytope;
  readonly walls: readonly Wall[];
  readonly portions: readonly Portion[];
  readonly sheets: readonly Sheet[];
  /** The lesser of its size and its walls' radius of curvature. */
  readonly length: number;
}

/** The most splits of the bases of one polytope, for each of its walls. */
const BASE_SPLITS = 100;
/** The step of the differences for a curvature, as a share of the leaf. */
const STEP = 1e-3;
const NONE: readonly never[] = [];

export function effortFor(walls: readonly Wall[], length: number, precision: Precision, doubts: Triple[]): Effort {
  const negligible = Math.max(Math.sqrt(toleranceFor(walls, precision)) * length, 64 * precision.slack);
  return { precision, negligible, doubts, splits: BASE_SPLITS * walls.length };
}

export function aimFor(walls: readonly Wall[], length: number, precision: Precision, hasSurfaces: boolean): Aim {
  return { tolerance: toleranceFor(walls, precision), length, rounding: precision.rounding, hasSurfaces };
}

function toleranceFor(walls: readonly Wall[], { tolerance }: Precision): number {
  return Math.max(tolerance, ...walls.map(({ roughness }) => roughness));
}

/** A room without smooth walls, as the only piece of its cell. */
export function flatRoom(polytope: Polytope, region: number): Room {
  const portion = { signs: 0, region, polytope, patches: undefined, index: 0, piece: region === VOID ? BEYOND : 0 };
  return { polytope, walls: NONE, portions: [portion], sheets: NONE, length: Infinity };
}

export function roomOf(leaf: Leaf, precision: Precision, doubts: Triple[]): Room {
  const { polytope, scene, walls, direction } = leaf;
  if (!direction) return flatRoom(polytope, scene.rest);
  const portionOf = (signs: number, patches?: Patch[]): Portion => {
    const { rest } = mapScene(
      scene,
      (body) => body.kind === "smooth" && ((signs >> walls.indexOf(body.wall)) & 1) === 1,
    );
    return { signs, region: rest, polytope, patches, index: 0, piece: 0 };
  };

  const span = spanOf(polytope.vertices);
  const middle = middleOf(polytope.vertices);
  const radius = 1 / Math.max(...walls.map((wall) => curvatureAt(wall, middle, STEP * span, precision.dimension)));
  const stacks = stacksAlong(polytope, walls, direction, effortFor(walls, Math.min(span, radius), precision, doubts));
  if (stacks.every(({ bounds }) => bounds.length === 2)) {
    const portions = [portionOf(signsAt(walls, middle))];
    return { polytope, walls, portions, sheets: [], length: span };
  }
  const crossings = stacks.map((stack) => crossingsOf(stack, STEP * span, precision.dimension));
  const length = crossings.flat().reduce((least, { curvature }) => Math.min(least, 1 / curvature), span);
  const aim = aimFor(walls, length, precision, true);
  const portions = new Map<number, Portion>();
  const sheets: Sheet[] = [];
  stacks.forEach((stack, rank) => {
    const tiles = lazyTiles(stack, aim, doubts);
    let lower: Portion | undefined;
    for (let index = 0; index + 1 < stack.bounds.length; index++) {
      const signs = signsAt(walls, pointIn(stack, index));
      const upper = portions.get(signs) ?? portionOf(signs, []);
      const patch = { stack, index, tiles };
      portions.set(signs, upper);
      upper.patches!.push(patch);
      if (lower) sheets.push({ lower, upper, patch, ...crossings[rank][index - 1] });
      lower = upper;
    }
  });
  return { polytope, walls, portions: [...portions.values()], sheets, length };
}

function crossingsOf(stack: Stack, step: number, dimension: number): { point: Triple; curvature: number }[] {
  return stack.bounds.slice(1, -1).map(({ level }, index) => {
    const point = moved(stack.foot, stack.heights[index + 1], stack.column.direction);
    return { point, curvature: curvatureAt(level!, point, step, dimension) };
  });
}

function signsAt(walls: readonly Wall[], point: Triple): number {
  return walls.reduce((signs, wall, bit) => (wall.at(point) < 0 ? signs | (1 << bit) : signs), 0);
}

/** The signs at a point on a room's surface. For a wall that lies in that surface, they are those just within the room. */
export function signsOnFace({ walls, polytope }: Room, point: Triple, slack: number): number {
  let signs = 0;
  walls.forEach((wall, bit) => {
    const value = wall.at(point);
    const gradient = wall.gradient(point);
    const isOnWall = Math.abs(value) <= slack * norm(gradient);
    const decisive = isOnWall ? dot(gradient, minus(middleOf(polytope.vertices), point)) : value;
    if (decisive < 0) signs |= 1 << bit;
  });
  return signs;
}

/** The portion with the most of these signs. One with all of them can be missing where a wall only grazes the room. */
export function nearestPortion({ portions }: Room, signs: number): Portion {
  const differences = (portion: Portion): number => (portion.signs ^ signs).toString(2).replaceAll("0", "").length;
  return (
    portions.find((portion) => portion.signs === signs) ??
    portions.reduce((best, portion) => (differences(portion) < differences(best) ? portion : best))
  );
}
