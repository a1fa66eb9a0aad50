import type { Box, Shape } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { describe, expect, it } from "vitest";
import {
  ball,
  block,
  curve,
  intersection,
  levelSet,
  measureShape,
  molecule,
  polar,
  samples,
  union,
} from "../src/index.js";
import { cutterOf, divergenceError, outletsOf, seeded, sidesOf, tally } from "./cut-support.js";
import { cube, field, sphereLevel } from "./support.js";

const { PI } = Math;
const ballVolume = (radius: number, dimension = 3): number =>
  [2, PI, (4 * PI) / 3][dimension - 1] * radius ** dimension;

function formula(level: string, dimension: number): Shape {
  const spec = { box: cube(dimension), domain: { levelSet: level }, material: {} };
  return compileProblem({ ...spec, boundary: { type: "dirichlet", value: 0 } }).problem.domain!;
}

describe("a smooth wall", () => {
  const pebble = "x^2 + 1.1*(y + 0.05)^2 - 0.2*(x^3 - 3*x*y^2) - 0.3";

  it.each([
    [2, 24, 2],
    [2, 24, 11],
    [3, 12, 2],
  ])("satisfies the divergence theorem in %iD on %i cells at degree %i", async (dimension, cells, degree) => {
    const shape = formula(dimension === 3 ? `${pebble} + 1.2*(z - 0.02)^2 + 0.2*y*z` : pebble, dimension);
    const found = await tally([shape], cube(dimension), cells, { degree });
    expect(found.divergence).toBeLessThan(1e-10);
    expect(found.doubts).toBe(0);
  });

  it.each([0, 1e-14, -1e-14, 1e-9])("may pass through nodes and touch grid planes, give or take %d", async (excess) => {
    const radius = 0.5 + excess;
    for (const centre of [
      [0, 0],
      [0, 0, 0],
      [0, 0.1, 0.07],
    ]) {
      const dimension = centre.length;
      const found = await tally([ball(centre, radius)], cube(dimension), 4, { degree: 2 });
      expect(found.volumes[0] / ballVolume(radius, dimension)).toBeCloseTo(1, 10);
      expect(found.areas["0|1"] / ballVolume(radius, dimension)).toBeCloseTo(dimension / radius, 9);
      expect(found.divergence).toBeLessThan(1e-10);
      expect(found.doubts).toBe(0);
    }
  });

  it.each([2, 5, 11])("satisfies it at degree %i on a parabola, whose own series ends", async (degree) => {
    const found = await tally([formula("y - 0.4 + 0.7*x^2", 2)], cube(2), 4, { degree });
    expect(found.divergence).toBeLessThan(1e-10);
  });

  it("takes fewer points at a wider tolerance", () => {
    const [fine, coarse] = [1e-11, 1e-6].map((tolerance) =>
      cutterOf([ball([0, 0, 0], 0.5)], cube(3), { tolerance }).cut([
        [0.2, 0.4],
        [0.1, 0.3],
        [0.2, 0.4],
      ]),
    );
    expect(coarse.volumeRule(0, 4).weights.length).toBeLessThan(fine.volumeRule(0, 4).weights.length / 2);
    expect(divergenceError(coarse, 4)).toBeLessThan(1e-6);
  });

  it("may be a curve, a polar curve, samples or any level", async () => {
    const ellipse = curve({ x: (s) => 0.7 * Math.cos(s), y: (s) => 0.2 * Math.sin(s), range: [0, 2 * PI] });
    expect((await tally([ellipse], cube(2), 8)).volumes[0]).toBeCloseTo(0.14 * PI, 10);
    expect(
      measureShape(
        polar((theta) => 0.6 + 0.2 * Math.sin(5 * theta)),
        cube(2),
      ).volume,
    ).toBeCloseTo(0.38 * PI, 10);
    expect(measureShape({ level: sphereLevel([0.1, 0.2], 0.3) }, cube(2)).area).toBeCloseTo(0.6 * PI, 10);
    const values = Float64Array.from(
      { length: 441 },
      (_, at) => ((at % 21) / 10 - 1) ** 2 + (Math.floor(at / 21) / 10 - 1) ** 2 - 0.3,
    );
    expect(measureShape(samples({ shape: [21, 21], values }, cube(2)), cube(2)).volume).toBeCloseTo(0.3 * PI, 5);
  });

  it("may lie in a cell's side, or touch one along a ring", async () => {
    const slab = await tally([formula("x^2 - 0.25", 3)], cube(3), 4);
    expect(slab.cells.every((cell) => cell.isWhole)).toBe(true);
    expect(slab.areas["0|1"]).toBeCloseTo(8, 13);
    const ring = cutterOf([formula("(sqrt(x^2 + y^2) - 0.6)^2 + z^2 - 0.0625", 3)], cube(3));
    const cell = ring.cut([
      [0.25, 0.5],
      [0.25, 0.5],
      [0, 0.25],
    ]);
    expect(cell.doubts).toEqual([]);
    expect(divergenceError(cell, 4)).toBeLessThan(1e-10);
  });

  it("parts the corners of a cell that it nearly fills", () => {
    for (const radius of [1, 1.1]) {
      const cell = cutterOf([ball([0, 0], radius)], cube(2)).cut(cube(2));
      expect(cell.pieces.map(({ region }) => region)).toEqual([0, 1, 1, 1, 1]);
    }
    expect(cutterOf([ball([0, 0, 0], 1.5)], cube(3)).cut(cube(3)).pieces).toHaveLength(9);
  });

  it.each([1e-9, 1e6])("does not depend on the unit %d", (unit) => {
    const { volume, area } = measureShape(ball([0.1 * unit, 0, 0.2 * unit], 0.5 * unit), cube(3, unit));
    expect(volume / ballVolume(0.5 * unit)).toBeCloseTo(1, 10);
    expect(area / unit ** 2).toBeCloseTo(PI, 10);
  });
});

describe("several walls", () => {
  it("keep their order where balls overlap", async () => {
    const found = await tally([ball([-0.2, 0.03, 0.01], 0.5), ball([0.3, 0.03, 0.01], 0.5)], cube(3), 4, { degree: 2 });
    const lens = (5 * PI * 0.5 ** 3) / 12;
    expect(found.volumes[1]).toBeCloseTo(ballVolume(0.5) - lens, 10);
    expect(found.areas["0|1"]).toBeCloseTo(PI / 4, 10);
    expect(found.divergence).toBeLessThan(1e-10);
    expect(found.cells.filter((cell) => cell.hasCorner)).toHaveLength(4);
  });

  it("keep it where a block cuts a ball, and in a molecule", () => {
    const half = intersection([
      ball([0.1, 0, 0], 0.6),
      block([
        [-2, 0.1],
        [-2, 2],
        [-2, 2],
      ]),
    ]);
    expect(measureShape(half, cube(3)).area).toBeCloseTo(3 * PI * 0.36, 10);
    expect(
      cutterOf([half], cube(3)).cut([
        [0, 0.2],
        [0.5, 0.7],
        [0, 0.2],
      ]).hasCorner,
    ).toBe(true);
    const pair = molecule({ centers: Float64Array.of(-0.2, 0, 0, 0.3, 0, 0), radii: Float64Array.of(0.5, 0.5) });
    expect(measureShape(pair, cube(3)).area).toBeCloseTo(1.5 * PI, 10);
  });

  it("part the gap on both sides of two discs that barely overlap", () => {
    const discs = union([ball([-0.49, 0], 0.5), ball([0.49, 0], 0.5)]);
    const cell = cutterOf([discs], cube(2)).cut([
      [-0.15, 0.1],
      [-0.15, 0.2],
    ]);
    expect(cell.pieces.map(({ region }) => region)).toEqual([0, 1, 1]);
  });

  it("need no more points for a thin coat", () => {
    const box: Box = [
      [0.2, 0.4],
      [0.1, 0.3],
      [0.2, 0.4],
    ];
    const cell = cutterOf([ball([0, 0, 0], 0.5), ball([0, 0, 0], 0.5 + 1e-7)], cube(3)).cut(box);
    const bare = cutterOf([ball([0, 0, 0], 0.5)], cube(3)).cut(box);
    const area = bare.walls(0)[0].rule.weights.reduce((sum, weight) => sum + weight);
    expect(cell.pieces[1].volume / area / 1e-7).toBeCloseTo(1, 5);
    expect(cell.volumeRule(1, 4).weights.length).toBeLessThan(2 * bare.volumeRule(0, 4).weights.length);
    expect(cell.hasCorner).toBe(false);
  });

  it("leave nothing between them if they coincide", async () => {
    const found = await tally([ball([0.02, 0.03], 0.5), formula("(x - 0.02)^2 + (y - 0.03)^2 - 0.25", 2)], cube(2), 8);
    expect(found.volumes[1]).toBe(0);
    expect(found.areas["0|2"]).toBeCloseTo(PI, 10);
  });

  it("are found among thousands", () => {
    const random = seeded(31);
    const centres = Array.from({ length: 2500 }, (_, at) =>
      [at % 50, Math.floor(at / 50)].map((index) => (index + 0.3 + 0.4 * random()) / 25 - 1),
    );
    const dust = union(centres.map((centre) => ball(centre, 0.01)));
    expect(
      cutterOf([dust], cube(2)).cut([
        [0, 0.2],
        [0, 0.2],
      ]).pieces,
    ).toHaveLength(26);
  });
});

describe("small bodies", () => {
  it.each([2, 3])("are measured within a large cell in %iD, and report their curvature", (dimension) => {
    const cell = cutterOf([ball([0.13, 0.27, 0.31].slice(0, dimension), 1e-6)], cube(dimension)).cut(cube(dimension));
    expect(cell.pieces[0].volume / ballVolume(1e-6, dimension)).toBeCloseTo(1, 8);
    expect(cell.curvature / 1e6).toBeCloseTo(1, 3);
  });

  it("are found in a formula that shows no trace of them at any node", async () => {
    const bump = "(1 - 2*exp(-((x - 0.13)^2 + (y - 0.27)^2)/1e-8))";
    const area = PI * 1e-8 * Math.LN2;
    expect((await tally([formula(bump, 2)], cube(2), 4)).volumes[0] / area).toBeCloseTo(1, 9);
    const beside = await tally([formula(`(0.4 - y)*${bump}`, 2)], cube(2), 4);
    expect((beside.volumes[0] - 1.2) / area).toBeCloseTo(1, 5);
  });
});

describe("neighbours", () => {
  const shapes = [
    ball([0.9, 0.1, 0.05], 0.45),
    ball([-1.1, 0.1, 0.05], 0.45),
    block([
      [-1, 1],
      [0.2, 0.3],
      [-1, 0.15],
    ]),
  ];
  const cutter = cutterOf(shapes, cube(3));

  it.each([
    ["within the box", 0.75, 0.75],
    ["across a periodic side", 1, -1],
  ])("of different sizes close each other's pieces %s", (_, end, start) => {
    const coarse = cutter.cut([
      [end - 0.25, end],
      [0, 0.5],
      [0, 0.5],
    ]);
    const halves = [
      [0, 0.25],
      [0.25, 0.5],
    ] as const;
    const fine = halves.flatMap((y) => halves.map((z) => cutter.cut([[start, start + 0.25], y, z])));
    const faces = fine.map((cell) => cutter.between(coarse, cell, 0, 3));
    expect(divergenceError(coarse, 3, [...sidesOf(coarse, 3, 1), ...outletsOf(faces.flat(), "first")])).toBeLessThan(
      1e-10,
    );
    fine.forEach((cell, index) => {
      for (const { rule } of faces[index]) {
        for (let at = 0; at < rule.points.length; at += 3) rule.points[at] += start - end;
      }
      expect(divergenceError(cell, 3, [...sidesOf(cell, 3, 0), ...outletsOf(faces[index], "second")])).toBeLessThan(
        1e-10,
      );
    });
  });
});

describe("doubts", () => {
  it("name the place of a kink within one level", async () => {
    const diamond = levelSet(
      field(
        (x, y) => Math.abs(x - 0.02) + Math.abs(y - 0.03) - 0.5,
        (x, y) => [Math.sign(x - 0.02), Math.sign(y - 0.03), 0],
      ),
    );
    const found = await tally([diamond], cube(2), 8);
    expect(found.volumes[0]).toBeCloseTo(0.5, 9);
    expect(found.cells.filter((cell) => cell.doubts.length > 0)).toHaveLength(4);
    for (const [x, y] of found.cells.flatMap((cell) => cell.doubts)) {
      expect(Math.min(Math.abs(x - 0.02), Math.abs(y - 0.03))).toBeLessThan(1e-3);
    }
  });

  it("end the work on a level that cannot be resolved", () => {
    const cell = cutterOf([formula("sin(1e5*x)*sin(1e5*y) - 0.1", 2)], cube(2)).cut(cube(2));
    expect(cell.doubts.length).toBeGreaterThan(0);
    expect(cell.pieces.reduce((sum, { volume }) => sum + volume, 0)).toBeCloseTo(4, 6);
  });
});
