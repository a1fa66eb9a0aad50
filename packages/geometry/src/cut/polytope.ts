import type { Box, Triple } from "@jumpgrid/core";
import { dot, minus, scaled, tangentsOf } from "../surface/vectors.js";
import { centreOf, withRange } from "./boxes.js";
import { AXES, axisOf, flipped, heightOver, type Loop, middleOf, type Plane, sectionOf, splitLoop } from "./loop.js";

/** The plane's normal points out of the polytope. */
export interface Face {
  readonly plane: Plane;
  readonly loop: Loop;
}

/** A convex polytope in a space of up to three dimensions. Only a polyhedron has `faces`; any other is a loop. */
export interface Polytope {
  readonly vertices: readonly Triple[];
  readonly faces?: readonly Face[];
  /** Present if it is a brick along the axes. */
  readonly box?: Box;
}

export interface Halves {
  readonly below: Polytope;
  readonly above: Polytope;
  /** The face that they share. */
  readonly cut: Loop;
}

const BACKWARDS = AXES.map((axis) => scaled(axis, -1));
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];
/** The vertices of each side of a brick, whose bits tell which end of each range they have. */
const SIDES = [
  [0, 2, 6, 4],
  [1, 3, 7, 5],
  [0, 4, 5, 1],
  [2, 6, 7, 3],
  [0, 1, 3, 2],
  [4, 5, 7, 6],
];

export function dimensionOf({ vertices, faces }: Polytope): number {
  return faces ? 3 : Math.min(vertices.length - 1, 2);
}

/** The plane of a side of a box: 2·axis is the low one. Its normal points outwards. */
export function sidePlane(box: Box, side: number): Plane {
  const axis = side >> 1;
  return side & 1 ? { normal: AXES[axis], offset: box[axis][1] } : { normal: BACKWARDS[axis], offset: -box[axis][0] };
}

export function polytopeOf(box: Box): Polytope {
  if (box.length === 1) return { vertices: box[0].map((x) => [x, 0, 0]) };
  if (box.length === 2) return { vertices: sectionOf([...box, [0, 0]], 2, 0) };
  return new Brick(box);
}

/** Many bricks are only split and measured, so their vertices and faces are made on demand. */
class Brick implements Polytope {
  #vertices: Triple[] | undefined;
  #faces: Face[] | undefined;

  constructor(readonly box: Box) {}

  get vertices(): readonly Triple[] {
    const [x, y, z] = this.box;
    return (this.#vertices ??= CORNERS.map((bits) => [x[bits & 1], y[(bits >> 1) & 1], z[bits >> 2]]));
  }

  get faces(): readonly Face[] {
    const { box, vertices } = this;
    return (this.#faces ??= SIDES.map((corners, side) => ({
      plane: sidePlane(box, side),
      loop: corners.map((corner) => vertices[corner]),
    })));
  }
}

function splitBrick(box: Box, plane: Plane, axis: number, rounding: number): Halves | undefined {
  const position = plane.offset * plane.normal[axis];
  const [low, high] = box[axis];
  if (!(low + rounding < position && position < high - rounding)) return undefined;
  const lower = new Brick(withRange(box, axis, low, position));
  const upper = new Brick(withRange(box, axis, position, high));
  const cut = sectionOf(box, axis, position);
  return plane.normal[axis] > 0 ? { below: lower, above: upper, cut } : { below: upper, above: lower, cut };
}

/** The mean of the vertices. */
export function middleOfPolytope(polytope: Polytope): Triple {
  return polytope.box ? centreOf(polytope.box) : middleOf(polytope.vertices);
}

/** Absent unless the polytope reaches farther than `rounding` to both sides of the plane. */
export function splitPolytope(polytope: Polytope, plane: Plane, rounding: number): Halves | undefined {
  const axis = axisOf(plane.normal);
  if (polytope.box && axis >= 0) return splitBrick(polytope.box, plane, axis, rounding);
  const onPlane: Triple[] = [];
  if (!polytope.faces) {
    const [below, above] = splitLoop(polytope.vertices, plane, rounding, onPlane);
    return below && above && { below: { vertices: below }, above: { vertices: above }, cut: endsOf(onPlane) };
  }
  const lower = polytope.vertices.filter((vertex) => heightOver(plane, vertex) < -rounding);
  const upper = polytope.vertices.filter((vertex) => heightOver(plane, vertex) > rounding);
  if (lower.length === 0 || upper.length === 0) return undefined;
  const lowerFaces: Face[] = [];
  const upperFaces: Face[] = [];
  for (const face of polytope.faces) {
    const [below, above] = splitLoop(face.loop, plane, rounding, onPlane);
    if (below) lowerFaces.push(above ? { plane: face.plane, loop: below } : face);
    if (above) upperFaces.push(below ? { plane: face.plane, loop: above } : face);
  }
  const cut = inOrder(distinct(onPlane), plane.normal);
  if (cut.length < 3) return undefined;
  lowerFaces.push({ plane, loop: cut });
  upperFaces.push({ plane: flipped(plane), loop: cut });
  return {
    below: { vertices: lower.concat(cut), faces: lowerFaces },
    above: { vertices: upper.concat(cut), faces: upperFaces },
    cut,
  };
}

/** The pairs of vertices that edges join, by their indices. */
export function edgesOf({ vertices, faces }: Polytope): [number, number][] {
  if (!faces) {
    const edges = vertices.map((_, index): [number, number] => [index, (index + 1) % vertices.length]);
    return vertices.length > 2 ? edges : edges.slice(1);
  }
  const edges: [number, number][] = [];
  for (const { loop } of faces) {
    const indices = loop.map((corner) => vertices.findIndex((vertex) => isSame(vertex, corner)));
    indices.forEach((from, rank) => {
      const to = indices[(rank + 1) % loop.length];
      const isKnown = edges.some((edge) => edge[0] + edge[1] === from + to && (edge[0] === from || edge[0] === to));
      if (!isKnown && from !== to && Math.min(from, to) >= 0) edges.push([from, to]);
    });
  }
  return edges;
}

function isSame(a: Triple, b: Triple): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
}

function distinct(points: readonly Triple[]): Triple[] {
  const kept: Triple[] = [];
  for (const point of points) if (!kept.some((other) => isSame(other, point))) kept.push(point);
  return kept;
}

/** The outermost of points on one line. */
function endsOf(points: Triple[]): Loop {
  if (points.length <= 2) return points;
  const farthestFrom = (start: Triple): Triple => {
    const squares = points.map((point) => dot(minus(point, start), minus(point, start)));
    return points[squares.indexOf(Math.max(...squares))];
  };
  const end = farthestFrom(points[0]);
  return [end, farthestFrom(end)];
}

/** The corners of a convex polygon, sorted by their angle about its middle. */
function inOrder(corners: Triple[], normal: Triple): Loop {
  if (corners.length <= 3) return corners;
  const middle = middleOf(corners);
  const [u, v] = tangentsOf(normal, 3);
  const turned = corners.map((corner) => {
    const offset = minus(corner, middle);
    return { corner, angle: Math.atan2(dot(offset, v), dot(offset, u)) };
  });
  return turned.sort((a, b) => a.angle - b.angle).map(({ corner }) => corner);
}
