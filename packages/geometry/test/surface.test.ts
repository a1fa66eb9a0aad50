import { createGrid, type Problem, type Shape, type SurfaceField } from "@jumpgrid/core";
import { describe, expect, test } from "vitest";
import {
  ball,
  block,
  closestPoint,
  complement,
  curve,
  difference,
  intersection,
  layOut,
  levelSet,
  polar,
  polygon,
  surfaceFinder,
  surfacePatch,
  union,
} from "../src/index.js";
import { surfaceGradient } from "../src/surface/gradient.js";
import { PointTree } from "../src/surface/point-tree.js";
import { cube, field } from "./support.js";

const { abs, cos, hypot, min, PI, sin } = Math;
const scattered = (count: number, dimension: number, half: number): number[][] =>
  Array.from({ length: count }, (_, i) =>
    [0.7548777, 0.5698403, 0.4142136].slice(0, dimension).map((step) => half * (2 * (((i + 1) * step) % 1) - 1)),
  );
const apart = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  hypot(a[0] - b[0], (a[1] ?? 0) - (b[1] ?? 0), (a[2] ?? 0) - (b[2] ?? 0));
const problemOf = (shapes: Shape[], domain?: Shape): Problem =>
  ({ regions: [...shapes.map((shape) => ({ shape })), {}], domain }) as unknown as Problem;

const ellipsoid = (scale = 1): Shape =>
  levelSet(
    field(
      (x, y, z) => Math.expm1((2 * x * x + 7 * y * y + 4 * z * z) / scale ** 2 - 1),
      (x, y, z) =>
        [4 * x, 14 * y, 8 * z].map(
          (part) => (part / scale ** 2) * Math.exp((2 * x * x + 7 * y * y + 4 * z * z) / scale ** 2 - 1),
        ),
    ),
  );
const ellipse = curve({ x: (s) => cos(s) / Math.SQRT2, y: (s) => -sin(s) / Math.sqrt(7), range: [0, 2 * PI] });

const SHAPES: [string, 1 | 2 | 3, Shape][] = [
  ["an interval", 1, ball([0.1], 0.43)],
  ["a level set in 1D", 1, ellipsoid()],
  ["a level set that is no distance", 2, ellipsoid()],
  [
    "a step function",
    2,
    levelSet(
      field(
        (x, y) => (hypot(x, y) < 0.6 ? -1 : 1),
        () => [0, 0, 0],
      ),
    ),
  ],
  ["a clockwise curve", 2, ellipse],
  ["a star", 2, polar((theta) => 0.5 + 0.2 * sin(5 * theta))],
  [
    "a polygon",
    2,
    polygon([
      [-0.7, -0.6],
      [0.8, -0.5],
      [0, 0.03],
      [0.1, 0.7],
    ]),
  ],
  [
    "two blocks that share a face",
    2,
    union([
      block([
        [-0.7, 0.03],
        [-0.52, 0.52],
      ]),
      block([
        [0.03, 0.7],
        [-0.33, 0.33],
      ]),
    ]),
  ],
  ["a bitten ellipse", 2, difference([ellipsoid(), ball([0.5, 0.2], 0.3)])],
  ["an ellipsoid", 3, ellipsoid()],
  [
    "a rounded brick",
    3,
    intersection([
      ball([0, 0, 0], 0.75),
      block([
        [-0.52, 0.52],
        [-0.47, 0.47],
        [-0.9, 0.9],
      ]),
    ]),
  ],
];

describe("closest points", () => {
  test.each(SHAPES)(
    "on %s are on the surface, and no crossing of a fine grid is nearer",
    async (_, dimension, shape) => {
      const problem = problemOf([shape]);
      const fine = await layOut(problem, createGrid(cube(dimension), dimension === 3 ? 41 : 301));
      const dense = [...fine.crossings.values()].flat().map(({ x, y, z }) => [x, y, z]);
      const tree = new PointTree(dense);
      const finder = surfaceFinder(problem, await layOut(problem, createGrid(cube(dimension), 21)));
      for (const point of scattered(150, dimension, 0.9)) {
        const sampled = apart(dense[tree.nearest(point, 1)[0]], point);
        if (sampled > 0.2) continue;
        for (const foot of [closestPoint(shape, point, { dimension, reach: 0.3 })!, finder.nearest(point)!]) {
          expect(foot.distance).toBeLessThan(sampled + 1e-9);
          expect(foot.distance).toBeCloseTo(apart(foot.point, point), 12);
          expect(apart(dense[tree.nearest(foot.point, 1)[0]], foot.point)).toBeLessThan(dimension === 3 ? 0.07 : 0.02);
          if (foot.onEdge) continue;
          const signed = Math.sign(shape.level.at(point[0], point[1] ?? 0, point[2] ?? 0)) * foot.distance;
          expect(
            apart(
              foot.point.map((value, axis) => value + signed * foot.normal[axis]),
              point,
            ),
          ).toBeLessThan(1e-8);
        }
      }
    },
  );

  test("are on the right flank of a curve with 100 leaves", () => {
    const radius = (theta: number): number => 0.6 + 0.2 * sin(100 * theta);
    const shape = polar(radius, [0, 0], (theta) => 20 * cos(100 * theta));
    const dense = Array.from({ length: 50000 }, (_, i) =>
      [cos, sin].map((f) => radius(i * 4e-5 * PI) * f(i * 4e-5 * PI)),
    );
    const tree = new PointTree(dense);
    for (const point of scattered(300, 2, 0.8)) {
      const {
        distance,
        point: [x, y],
      } = closestPoint(shape, point, { dimension: 2, reach: 1 })!;
      expect(distance).toBeLessThan(apart(dense[tree.nearest(point, 1)[0]], point) + 1e-12);
      expect(abs(shape.level.at(x, y, 0))).toBeLessThan(1e-12);
    }
  });

  test.each([1e-9, 1e6])("do not depend on a unit of %d", (scale) => {
    const plain = closestPoint(ellipsoid(), [0.5, 0.3], { dimension: 2, reach: 0.2 })!;
    const foot = closestPoint(ellipsoid(scale), [0.5 * scale, 0.3 * scale], { dimension: 2, reach: 0.2 * scale })!;
    expect(
      apart(
        foot.point.map((value) => value / scale),
        plain.point,
      ),
    ).toBeLessThan(1e-13);
  });

  test("are absent beyond the reach", () => {
    for (const shape of [ellipsoid(), ellipse, ball([0, 0], 0.5)]) {
      expect(closestPoint(shape, [0, 0.9], { dimension: 2, reach: 0.1 })).toBeUndefined();
    }
  });

  test("tell the boundary from an interface, and continue a face past its edge", async () => {
    const problem = problemOf(
      [
        block([
          [-0.33, 0.33],
          [-0.33, 0.33],
        ]),
      ],
      ball([0, 0], 0.8),
    );
    const finder = surfaceFinder(problem, await layOut(problem, createGrid(cube(2), 20)));
    expect(finder.nearest([0.4, 0.36])).toMatchObject({ point: [0.33, 0.33, 0], inside: 0, outside: 1, onEdge: true });
    expect(finder.nearest([0.4, 0], { accept: (_, outside) => outside === 2 })).toMatchObject({
      point: [0.8, 0, 0],
      inside: 1,
    });
    const [onRightFace] = finder.crossingsNear([0.33, 0.2], 0.01);
    expect(apart(finder.nearestOnPiece([0.4, 0.5], onRightFace).point, [0.33, 0.5])).toBeLessThan(1e-15);
  });
});

describe("a surface patch", () => {
  const R = 0.6;
  const CIRCLES: [string, Shape][] = [
    ["ball", ball([0, 0], R)],
    ["polar", polar(() => R)],
    [
      "curve",
      curve({
        x: (s) => R * cos(s),
        y: (s) => -R * sin(s),
        dx: (s) => -R * sin(s),
        dy: (s) => -R * cos(s),
        range: [0, 2 * PI],
      }),
    ],
    [
      "level set",
      levelSet(
        field(
          (x, y) => (x * x + y * y) ** 2 - R ** 4,
          (x, y) => [x, y, 0].map((part) => 4 * part * (x * x + y * y)),
        ),
      ),
    ],
    ["double complement", complement(complement(ball([0, 0], R)))],
  ];

  test.each(CIRCLES)("of a circle given as a %s has its series to degree 5", (_, shape) => {
    for (const [angle, radius] of [
      [0, 0.2],
      [1, 0.03],
      [4, 0.004],
    ]) {
      const at = { point: [R * cos(angle), R * sin(angle), 0], normal: [cos(angle), sin(angle), 0] } as const;
      const patch = surfacePatch(shape, at, { dimension: 2, radius, degree: 5 });
      const turned = patch.along(
        (_x, _y, _z, nx, ny) => nx * cos(angle) + ny * sin(angle) + (ny * cos(angle) - nx * sin(angle)) ** 5,
      );
      const height = [0, 0, -1 / (2 * R), 0, -1 / (8 * R ** 3), 0];
      const expected = [1, 0, height[2] / R, 0, height[4] / R, R ** -5];
      for (let k = 0; k <= 5; k++) {
        expect(abs(patch.height[k] - height[k]) * radius ** k).toBeLessThan(1e-11);
        expect(abs(turned[k] - expected[k]) * radius ** k).toBeLessThan(1e-10);
      }
    }
  });

  test("has the curvatures of an ellipsoid, from either side", () => {
    for (const [shape, sign] of [
      [ellipsoid(), -1],
      [complement(ellipsoid()), 1],
    ] as const) {
      const foot = closestPoint(shape, [0, 0, 0.55], { dimension: 3, reach: 0.2 })!;
      const { height, smooth } = surfacePatch(shape, foot, { dimension: 3, radius: 0.05, degree: 2 });
      expect(smooth).toBe(true);
      expect(height[3] + height[5]).toBeCloseTo(sign * (0.5 + 1.75), 7);
      expect(height[3] * height[5] - height[4] ** 2 / 4).toBeCloseTo(0.5 * 1.75, 7);
    }
  });

  test("reports a kink within a level set, and shrinks beside it", () => {
    const diamond = levelSet(
      field(
        (x, y) => abs(x) + abs(y) - 1,
        (x, y) => [x < 0 ? -1 : 1, y < 0 ? -1 : 1, 0],
      ),
    );
    const normal = [Math.SQRT1_2, Math.SQRT1_2, 0] as const;
    const patchAt = (y: number) =>
      surfacePatch(diamond, { point: [1 - y, y, 0], normal }, { dimension: 2, radius: 0.1, degree: 3 });
    expect(patchAt(0).smooth).toBe(false);
    expect(patchAt(0.002).smooth).toBe(true);
    expect(Math.max(...patchAt(0.002).height.map(abs))).toBeLessThan(1e-6);
  });

  test("and the surface gradient follow the normal as it turns", () => {
    const height: SurfaceField = (_x, _y, z, _nx, _ny, nz) => z + nz;
    const sphere = ball([0, 0, 0], 0.5);
    const foot = closestPoint(sphere, [0.3, 0.2, 0.4], { dimension: 3, reach: 1 })!;
    const expected = foot.normal.map((part, axis) => 3 * (Number(axis === 2) - part * foot.normal[2]));
    expect(apart(surfaceGradient(sphere, foot, height, { dimension: 3, radius: 0.05 }), expected)).toBeLessThan(1e-10);
  });
});

test("a point tree finds what a full search does", () => {
  const points = scattered(500, 3, 1).map(([x, y, z]) => [Math.round(4 * x) / 4, y, min(z, 0.5)]);
  const tree = new PointTree(points);
  for (const target of scattered(20, 3, 1.2)) {
    const sorted = points.map((_, i) => i).sort((a, b) => apart(points[a], target) - apart(points[b], target));
    expect(tree.nearest(target, 7, (i) => i % 2 === 0)).toEqual(sorted.filter((i) => i % 2 === 0).slice(0, 7));
    expect(tree.within(target, 0.4)).toEqual(sorted.filter((i) => apart(points[i], target) <= 0.4));
  }
});
