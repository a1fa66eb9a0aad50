import type { Box, Triple } from "@jumpgrid/core";
import { dot } from "../surface/vectors.js";
import { widthOf } from "./boxes.js";
import { connectingPlane, judgeWalls } from "./curved-splits.js";
import { chooseSplit } from "./directions.js";
import { driftsOf } from "./drift.js";

import { choosePlane, clippedToBox, clippedToSide, settled } from "./flat-splits.js";

import type { Wall } from "./level.js";
import { type Loop, middleOf, type Plane, spanOf, splitLoop } from "./loop.js";
import { type Polytope, polytopeOf, splitPolytope } from "./polytope.js";
import type { Precision } from "./precision.js";
import { facetsOf, isInside, mapScene, type Scene, wallsOf } from "./scene.js";

/** A convex part of a cell that no facet enters, and in which all smooth walls are monotone along `direction`. */
export interface Leaf {
  readonly polytope: Polytope;
  readonly scene: Scene;
  readonly walls: readonly Wall[];
  readonly direction?: Triple;
}

/** A node of a binary space partition: a leaf's index, or a plane and the face `cut` that it makes. */
export interface TreeNode {
  leaf?: number;
  fork?: { readonly plane: Plane; readonly cut: Loop; readonly below: TreeNode; readonly above: TreeNode };
}

export interface Tree {
  readonly root: TreeNode;
  readonly leaves: readonly Leaf[];
  readonly doubts: Triple[];
  /** The largest tolerance of the facets that enter the cell. */
  readonly contact: number;
}

interface Task {
  readonly node: TreeNode;
  readonly polytope: Polytope;
  readonly scene: Scene;
  /** How many of the splits above it were made only to simplify it. */
  readonly courtesies: number;
}

/** What one cell may spend, and what each facet or smooth wall in it adds to that. */
const SPLITS = { cell: 1500, facet: 40, wall: 400 };
const CURVED_LEAVES = { cell: 100, facet: 4, wall: 150 };
const COURTESIES = 9;
/** The work on a leaf grows steeply with its walls. With more than this it is split as a courtesy. */
const FEW_WALLS = 3;

/** Divides a box into convex leaves, breadth first, so that what is left when the budget runs out is small. */
export function divide(box: Box, whole: Scene, precision: Precision): Tree {
  const { dimension, rounding, slack, tolerance } = precision;
  const clipped = clippedToBox(whole, box, precision.contact);
  const entering = facetsOf(clipped);
  const wallCount = wallsOf(clipped).length;
  const allowance = (rates: typeof SPLITS): number =>
    rates.cell + rates.facet * entering.length + rates.wall * wallCount;

  const drifted = driftsOf(whole);
  const root: TreeNode = {};
  const leaves: Leaf[] = [];
  const doubts: Triple[] = [];
  const queue: Task[] = [{ node: root, polytope: polytopeOf(box), scene: clipped, courtesies: 0 }];
  let curvedLeaves = 0;

  const fork = ({ node, polytope }: Task, scene: Scene, plane: Plane, courtesies: number): boolean => {
    const halves = queue.length < 2 * allowance(SPLITS) && splitPolytope(polytope, plane, rounding);
    if (!halves) return false;
    const [below, above]: TreeNode[] = [{}, {}];
    node.fork = { plane, cut: halves.cut, below, above };
    queue.push({ node: below, polytope: halves.below, scene: clippedToSide(scene, plane, -1), courtesies });
    queue.push({ node: above, polytope: halves.above, scene: clippedToSide(scene, plane, 1), courtesies });
    return true;
  };
  const finish = ({ node, polytope }: Task, scene: Scene, walls: Wall[], direction?: Triple): void => {
    node.leaf = leaves.length;
    leaves.push({ polytope, scene, walls, direction });
    if (walls.length > 0) curvedLeaves++;
  };
  /** The whole polytope goes to the region of its middle. */
  const guess = (task: Task, scene: Scene): void => {
    const middle = middleOf(task.polytope.vertices);
    doubts.push(middle);
    finish(
      task,
      mapScene(scene, (body) => (body.kind === "smooth" ? body.wall.at(middle) < 0 : isInside(body, middle))),
      [],
    );
  };

  const divideAlongWalls = (task: Task, flat: Scene): void => {
    const { polytope, courtesies } = task;
    const verdict = judgeWalls(polytope, flat, precision);
    const { scene, walls, direction, plane } = verdict;
    const aim = walls.reduce((most, { roughness }) => Math.max(most, roughness), tolerance);
    const length = walls.reduce((least, { grain }) => Math.min(least, grain ?? least), widthOf(box));
    const smallest = Math.max(64 * slack, aim * length);
    const maySplit = spanOf(polytope.vertices) > smallest && curvedLeaves < allowance(CURVED_LEAVES);
    if (plane) {
      if (!maySplit || !fork(task, scene, plane, courtesies)) guess(task, scene);
      return;
    }
    if (direction && maySplit && courtesies < COURTESIES) {
      const isCrowded = walls.length > FEW_WALLS && courtesies < dimension;
      const extra = isCrowded
        ? chooseSplit(polytope, [], true)
        : connectingPlane(polytope, verdict, direction, precision);
      if (extra && fork(task, scene, extra, courtesies + 1)) return;
    }
    finish(task, scene, walls, direction);
  };

  for (const task of queue) {
    const scene = settled(task.scene, task.polytope, drifted);
    const facets = facetsOf(scene);
    if (scene.claims.length === 0) finish(task, scene, []);
    else if (facets.length === 0) divideAlongWalls(task, scene);
    else if (!fork(task, scene, choosePlane(facets, dimension), task.courtesies)) guess(task, scene);
  }
  const contact = entering.reduce((most, facet) => Math.max(most, facet.tolerance), precision.contact);
  return { root, leaves, doubts, contact };
}

/**
 * Visits the parts of a face that lie on each leaf below a node.
 * @param inwards points from the face to those leaves, which decides for a face that lies in one of the planes
 */
export function pushDown(
  node: TreeNode,
  loop: Loop,
  inwards: Triple,
  rounding: number,
  visit: (leaf: number, part: Loop) => void,
): void {
  if (!node.fork) return visit(node.leaf!, loop);
  const { plane, below, above } = node.fork;
  const [lower, upper] = splitLoop(loop, plane, rounding);
  if (lower) pushDown(below, lower, inwards, rounding, visit);
  if (upper) pushDown(above, upper, inwards, rounding, visit);
  if (!lower && !upper) pushDown(dot(plane.normal, inwards) > 0 ? above : below, loop, inwards, rounding, visit);
}
