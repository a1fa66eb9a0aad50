import type { Triple } from "@jumpgrid/core";
import { gaussRule } from "../quadrature/gauss.js";
import { between, cross, dot, minus, moved, norm } from "../surface/vectors.js";
import { boundsOf, volumeOf } from "./boxes.js";
import { jacobiRule } from "./jacobi.js";
import { AXES, axisOf, breadthOf, heightOver, type Loop, measureOf } from "./loop.js";
import type { Face, Polytope } from "./polytope.js";
import { pointsFor, type RuleBuilder } from "./rule-builder.js";

type Visit = (x: number, y: number, z: number, weight: number) => void;

/** A face is upright if the cosine between its normal and the vertical is below this. */
export const UPRIGHT = 16 * Number.EPSILON;

/** Adds a rule for a convex polytope that is exact up to `degree`. */
export function addPolytope(builder: RuleBuilder, polytope: Polytope, degree: number): void {
  if (polytope.box) return builder.addBox(polytope.box, degree);
  const { vertices, faces } = polytope;
  if (!faces) return visitLoop(vertices, degree, (x, y, z, weight) => builder.add(x, y, z, weight));
  if (faces.every(({ plane }) => axisOf(plane.normal) >= 0)) return builder.addBox(boundsOf(vertices, 3), degree);
  for (const axis of AXES) {
    const ends = faces.filter(({ plane }) => Math.abs(dot(plane.normal, axis)) > UPRIGHT);
    if (ends.length === 2) return addPrism(builder, ends, axis, degree);
  }
  addCones(builder, vertices, faces, degree);
}

export function volumeOfPolytope(polytope: Polytope): number {
  if (polytope.box) return volumeOf(polytope.box);
  const { vertices, faces } = polytope;
  if (!faces) return measureOf(vertices);
  let volume = 0;
  for (const { plane, loop } of faces) volume += measureOf(loop) * dot(plane.normal, minus(loop[0], vertices[0]));
  return volume / 3;
}

/** Roughly the least width of a polytope: its volume over its largest face. */
export function thicknessOf(polytope: Polytope): number {
  const { vertices, faces } = polytope;
  if (!faces) return breadthOf(vertices);
  return volumeOfPolytope(polytope) / Math.max(...faces.map(({ loop }) => measureOf(loop)));
}

/** Segments, triangles or tetrahedra that fill a convex polytope. */
export function simplicesOf({ vertices, faces }: Polytope): Loop[] {
  if (faces) {
    const opposite = faces.filter((face) => !hasCorner(face, vertices[0]));
    return opposite.flatMap(({ loop }) => simplicesOf({ vertices: loop }).map((base) => [vertices[0], ...base]));
  }
  if (vertices.length === 2) return [vertices];
  return vertices.slice(2).map((corner, index) => [vertices[0], vertices[index + 1], corner]);
}

function hasCorner({ loop }: Face, point: Triple): boolean {
  return loop.some((corner) => corner[0] === point[0] && corner[1] === point[1] && corner[2] === point[2]);
}

/** Lines along an axis from one end to the other. Their length raises the degree unless the ends are parallel. */
function addPrism(builder: RuleBuilder, [start, end]: readonly Face[], axis: Triple, degree: number): void {
  const { nodes, weights } = gaussRule(pointsFor(degree));
  const slant = Math.abs(dot(start.plane.normal, axis));
  const approach = dot(end.plane.normal, axis);
  const areParallel = norm(cross(start.plane.normal, end.plane.normal)) <= UPRIGHT;
  visitLoop(start.loop, areParallel ? degree : degree + 1, (x, y, z, weight) => {
    const length = -heightOver(end.plane, [x, y, z]) / approach;
    const measure = weight * slant * length * Math.sign(approach);
    for (let node = 0; node < nodes.length; node++) {
      const step = length * nodes[node];
      builder.add(x + step * axis[0], y + step * axis[1], z + step * axis[2], measure * weights[node]);
    }
  });
}

/** Cones from one vertex over the faces that it is not on. It is the vertex that leaves the fewest quadrilaterals. */
function addCones(builder: RuleBuilder, vertices: readonly Triple[], faces: readonly Face[], degree: number): void {
  const savings = vertices.map((vertex) =>
    faces.reduce((sum, face) => (hasCorner(face, vertex) ? sum + ((face.loop.length - 1) >> 1) : sum), 0),
  );
  const apex = vertices[savings.indexOf(Math.max(...savings))];
  const [ax, ay, az] = apex;
  const { nodes, weights } = jacobiRule(pointsFor(degree), 2);
  for (const face of faces) {
    if (hasCorner(face, apex)) continue;
    const height = dot(face.plane.normal, minus(face.loop[0], apex));
    visitLoop(face.loop, degree, (x, y, z, weight) => {
      for (let node = 0; node < nodes.length; node++) {
        const t = nodes[node];
        builder.add(ax + t * (x - ax), ay + t * (y - ay), az + t * (z - az), weight * height * weights[node]);
      }
    });
  }
}

/** A polygon is a fan of quadrilaterals, and perhaps a triangle. */
function visitLoop(loop: Loop, degree: number, visit: Visit): void {
  if (loop.length === 1) return visit(loop[0][0], loop[0][1], loop[0][2], 1);
  if (loop.length === 2) return visitLine(loop[0], loop[1], pointsFor(degree), between(loop[0], loop[1]), 0, visit);
  let next = 1;
  for (; next + 2 < loop.length; next += 2) {
    visitQuadrilateral(loop[0], loop[next], loop[next + 1], loop[next + 2], degree, visit);
  }
  if (next + 1 < loop.length) visitTriangle(loop[0], loop[next], loop[next + 1], degree, visit);
}

/** Gauss points from a to b, with the Jacobian `density` + `growth`·t. */
function visitLine(a: Triple, b: Triple, points: number, density: number, growth: number, visit: Visit): void {
  const { nodes, weights } = gaussRule(points);
  for (let node = 0; node < points; node++) {
    const t = nodes[node];
    const weight = weights[node] * (density + growth * t);
    visit(a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2]), weight);
  }
}

function visitTriangle(a: Triple, b: Triple, c: Triple, degree: number, visit: Visit): void {
  const points = pointsFor(degree);
  const { nodes, weights } = jacobiRule(points, 1);
  const [toB, toC] = [minus(b, a), minus(c, a)];
  const jacobian = norm(cross(toB, toC));
  for (let node = 0; node < points; node++) {
    visitLine(moved(a, nodes[node], toB), moved(a, nodes[node], toC), points, jacobian * weights[node], 0, visit);
  }
}

/** The Jacobian of the bilinear map is linear, so it raises the degree only along a direction in which it varies. */
function visitQuadrilateral(a: Triple, b: Triple, c: Triple, d: Triple, degree: number, visit: Visit): void {
  const [ab, ad, bc, dc] = [minus(b, a), minus(d, a), minus(c, b), minus(c, d)];
  const jacobian = norm(cross(ab, ad));
  const towardsB = norm(cross(ab, bc)) - jacobian;
  const towardsD = norm(cross(dc, ad)) - jacobian;
  const pointsAlong = (growth: number): number => pointsFor(degree + Number(Math.abs(growth) > UPRIGHT * jacobian));
  const { nodes, weights } = gaussRule(pointsAlong(towardsD));
  for (let node = 0; node < nodes.length; node++) {
    const t = nodes[node];
    const density = weights[node] * (jacobian + t * towardsD);
    visitLine(moved(a, t, ad), moved(b, t, bc), pointsAlong(towardsB), density, weights[node] * towardsB, visit);
  }
}
