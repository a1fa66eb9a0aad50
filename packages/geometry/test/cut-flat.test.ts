import type { Box } from "@jumpgrid/core";
import { describe, expect, it } from "vitest";
import { BEYOND, block, difference, image, levelSet, measureShape, mesh, polygon, union } from "../src/index.js";
import { brickMesh, cutterOf, divergenceError, randomRotation, seeded, tally, total } from "./cut-support.js";
import { cube, field } from "./support.js";

const ALL = [-0.4, 0.4] as const;

describe("flat walls", () => {
  it.each([1, 2, 3])("give a block's volume and area in %iD", async (dimension) => {
    const ranges: Box = [
      [-0.33, 0.5],
      [-0.1, 0.77],
      [0, 0.3],
    ];
    const found = await tally([block(ranges.slice(0, dimension))], cube(dimension), 4);
    expect(found.volumes[0]).toBeCloseTo([0.83, 0.7221, 0.21663][dimension - 1], 14);
    expect(found.areas["0|1"]).toBeCloseTo([2, 3.4, 2.4642][dimension - 1], 13);
    expect(found.divergence).toBeLessThan(1e-14);
  });

  it.each([1, 2, 3, 4, 7, 10, 11])("are exact at degree %i on a turned brick", async (degree) => {
    const brick = brickMesh([cube(3, 0.5)], randomRotation(seeded(1000 + degree)));
    const found = await tally([brick], cube(3), 3, { degree });
    expect(found.volumes[0]).toBeCloseTo(1, 13);
    expect(found.areas["0|1"]).toBeCloseTo(6, 13);
    expect(found.divergence).toBeLessThan(1e-14);
  });

  it("keep the points of a piece within it, with positive weights", () => {
    const shape = polygon([
      [-0.7, -0.6],
      [0.8, -0.5],
      [0, 0],
      [0.1, 0.9],
    ]);
    const cell = cutterOf([shape], cube(2)).cut(cube(2));
    cell.pieces.forEach(({ region, volume }, piece) => {
      const rule = cell.volumeRule(piece, 6);
      expect(total(rule)).toBeCloseTo(volume, 14);
      rule.weights.forEach((weight, at) => {
        const [x, y] = rule.points.subarray(3 * at);
        expect(weight).toBeGreaterThan(0);
        expect(shape.level.at(x, y, 0) < 0).toBe(region === 0);
        expect(cell.piecesAt([x, y], 0)).toEqual([piece]);
      });
    });
    expect(cell.piecesAt([0, 0], 1e-9).sort()).toEqual([0, 1]);
  });

  it("treat a linear level set as a plane, and give a brick the tensor rule", () => {
    const layer = levelSet(
      field(
        (_, y) => y - 0.3,
        () => [0, 1, 0],
      ),
    );
    const cell = cutterOf([layer], cube(3)).cut(cube(3));
    expect(cell.volumeRule(0, 5).weights).toHaveLength(27);
    expect(cell.walls(5)[0].rule.weights).toHaveLength(9);
  });

  it("fill a piece with its simplices", () => {
    const cell = cutterOf([brickMesh([cube(3, 0.5)], randomRotation(seeded(3)))], cube(3)).cut(cube(3));
    const corners = cell.simplices(0);
    let volume = 0;
    for (let at = 0; at < corners.length; at += 12) {
      const [a, b, c] = [3, 6, 9].map((to) => [0, 1, 2].map((axis) => corners[at + to + axis] - corners[at + axis]));
      const terms = [0, 1, 2].map((i) => a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]));
      volume += Math.abs(terms[0] + terms[1] + terms[2]) / 6;
    }
    expect(volume).toBeCloseTo(1, 13);
  });

  it("measure a finely meshed ball, whose facets make no corner", () => {
    const [rings, sectors] = [16, 32];
    const place = (ring: number, sector: number): number[] => {
      const [polar, azimuth] = [(Math.PI * ring) / rings, (2 * Math.PI * (sector % sectors)) / sectors];
      const radius = ring % rings === 0 ? 0 : 0.8 * Math.sin(polar);
      return [radius * Math.cos(azimuth), radius * Math.sin(azimuth), 0.8 * Math.cos(polar)];
    };
    const triangles: number[][][] = [];
    for (let i = 0; i < rings; i++) {
      for (let j = 0; j < sectors; j++) {
        triangles.push([place(i, j), place(i + 1, j), place(i + 1, j + 1)]);
        triangles.push([place(i, j), place(i + 1, j + 1), place(i, j + 1)]);
      }
    }
    const cones = triangles.map(([a, b, c]) =>
      [0, 1, 2].reduce((sum, i) => sum + a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]), 0),
    );
    const vertices = Float64Array.from(triangles.flat(2));
    const shape = mesh({ vertices, triangles: Uint32Array.from({ length: vertices.length / 3 }, (_, at) => at) });
    expect(measureShape(shape, cube(3)).volume).toBeCloseTo(cones.reduce((sum, cone) => sum + cone) / 6, 12);
    expect(
      cutterOf([shape], cube(3)).cut([
        [0.3, 0.6],
        [0.3, 0.6],
        [0.3, 0.6],
      ]).hasCorner,
    ).toBe(false);
  });
});

describe("pieces", () => {
  it("are separate for two fins, and one where their base is in the cell", () => {
    const comb = union([
      block([
        [-0.5, -0.3],
        [-0.5, 0.5],
      ]),
      block([
        [0.3, 0.5],
        [-0.5, 0.5],
      ]),
      block([
        [-0.5, 0.5],
        [-0.7, -0.5],
      ]),
    ]);
    const cutter = cutterOf([], cube(2), { domain: comb });
    const fins = cutter.cut([
      [-1, 1],
      [-0.5, 1],
    ]);
    expect(fins.pieces).toHaveLength(2);
    expect(fins.walls(1).map(({ first, second }) => [first, second])).toEqual([
      [0, BEYOND],
      [1, BEYOND],
    ]);
    expect(cutter.cut(cube(2)).pieces).toHaveLength(1);
  });

  it("do not join at a corner or along an edge", () => {
    const squares = union([
      block([
        [-1, 0.1],
        [-1, 0.2],
      ]),
      block([
        [0.1, 1],
        [0.2, 1],
      ]),
    ]);
    expect(cutterOf([squares], cube(2)).cut(cube(2)).pieces).toHaveLength(4);
    const voxels = image({ shape: [2, 2, 2], values: Uint8Array.of(1, 0, 0, 1, 0, 1, 1, 0) }, cube(3), Boolean);
    expect(cutterOf([voxels], cube(3)).cut(cube(3)).pieces).toHaveLength(8);
  });

  it("have the volume of an image's pixels", async () => {
    const random = seeded(77);
    const values = Uint8Array.from({ length: 1000 }, () => Number(random() < 0.4));
    const found = await tally([image({ shape: [10, 10, 10], values }, cube(3), Boolean)], cube(3), 3, { degree: 2 });
    expect(found.volumes[0]).toBeCloseTo(values.filter(Boolean).length / 125, 12);
    expect(found.divergence).toBeLessThan(1e-13);
  });

  it("keep a layer of 1e-7, and a mesh as thin", async () => {
    const layers = [
      block([
        [-1, 1],
        [-1, 0.3],
      ]),
      block([
        [-1, 1],
        [0.3 + 1e-7, 1],
      ]),
    ];
    expect((await tally(layers, cube(2), 4)).volumes[2] / 2e-7).toBeCloseTo(1, 7);
    const foil = brickMesh([[ALL, ALL, [0.3, 0.3 + 1e-7]]], randomRotation(seeded(9)));
    expect((await tally([foil], cube(3), 3)).volumes[0] / 0.64e-7).toBeCloseTo(1, 6);
  });
});

describe("contact", () => {
  const roundings = {
    "32 bits": Math.fround,
    "7 digits": (value: number) => Number(value.toPrecision(7)),
    "6 digits": (value: number) => Number(value.toPrecision(6)),
  };

  it.each(Object.entries(roundings))("survives rounding to %s at any orientation", async (_, round) => {
    const random = seeded(4242);
    for (let trial = 0; trial < 6; trial++) {
      const turn = randomRotation(random);
      const move = (point: number[]): number[] => turn(point).map((value) => round(value + 0.4));
      const base = brickMesh([[ALL, ALL, [-0.3, 0.1]]], move, 1 + trial);
      const chip = brickMesh(
        [
          [
            [-0.2, 0.4],
            [-0.1, 0.2],
            [0.1, 0.3],
          ],
        ],
        move,
        3,
      );
      const found = await tally([chip], cube(3, 1.2), 2 + (trial % 3), { domain: union([base, chip]), degree: 2 });
      expect(found.areas["0|1"]).toBeCloseTo(0.18, 4);
      expect(found.areas["0|void"]).toBeCloseTo(0.54, 4);
      expect(found.doubts).toBe(0);
      expect(found.divergence).toBeLessThan(1e-12);
      const whole = cutterOf([chip, base], cube(3, 1.2)).cut(cube(3, 1.2));
      expect(whole.pieces.map(({ region }) => region)).toEqual([0, 1, 2]);
    }
  });

  it("joins turned bodies of one mesh along a face, and not along an edge", () => {
    const random = seeded(515);
    for (let trial = 0; trial < 10; trial++) {
      const turn = randomRotation(random);
      const move = (point: number[]): number[] => turn(point).map(Math.fround);
      const count = (other: Box): number => {
        const domain = brickMesh([[[-0.4, 0.1], [-0.4, 0.1], ALL], other], move, 2);
        return cutterOf([], cube(3), { domain }).cut(cube(3)).pieces.length;
      };
      expect(
        count([
          [0.1, 0.3],
          [-0.2, 0.3],
          [-0.1, 0.3],
        ]),
      ).toBe(1);
      expect(
        count([
          [0.1, 0.3],
          [0.1, 0.3],
          [-0.1, 0.3],
        ]),
      ).toBe(2);
    }
  });

  it("leaves cells whole where a shape is flush with the box or the grid", async () => {
    const brick = brickMesh(
      [
        [
          [-1, 0.2],
          [-0.6, 0.6],
          [-0.2, 1],
        ],
      ],
      (point) => point.map(Math.fround),
    );
    const found = await tally(
      [
        brick,
        block([
          [0.3 - 0.1, 1],
          [-1, 1],
          [-1, 1],
        ]),
      ],
      cube(3),
      5,
    );
    expect(found.cells.every((cell) => cell.isWhole)).toBe(true);
    expect(found.areas["0|1"]).toBeCloseTo(1.44, 13);
  });
});

describe("corners", () => {
  const ell = difference([
    block(cube(2)),
    block([
      [0, 1],
      [0, 1],
    ]),
  ]);

  it("count in every cell that they touch", async () => {
    const { cells } = await tally([], cube(2), 4, { domain: ell });
    expect([...cells.keys()].filter((index) => cells[index].hasCorner)).toEqual([5, 6, 9, 10]);
  });

  it("are made by three regions, and not by hidden or coplanar faces", () => {
    const halves = [
      block([
        [-1, 0.1],
        [-1, 0.3],
      ]),
      block([
        [0.1, 1],
        [-1, 0.3],
      ]),
    ];
    expect(cutterOf([union(halves)], cube(2)).cut(cube(2)).hasCorner).toBe(false);
    expect(cutterOf(halves, cube(2)).cut(cube(2)).hasCorner).toBe(true);
  });

  it.each([1e-9, 1, 1e6])("can be followed 30 levels down in a box of size %d", (unit) => {
    const tip = [0.7312 * unit, -0.9177 * unit];
    const wedge = polygon([tip, [tip[0] - unit, tip[1] + unit / 2], [tip[0] - unit / 2, tip[1] + unit]]);
    const cutter = cutterOf([wedge], cube(2, unit));
    let cell = cutter.cut(cube(2, unit));
    for (let level = 1; level <= 34; level++) {
      const box: Box = cell.box.map(([low, high], axis) => {
        const middle = (low + high) / 2;
        return tip[axis] < middle ? [low, middle] : [middle, high];
      });
      cell = cutter.cut(box, cell);
      expect(cell.hasCorner).toBe(true);
      if (level > 2) expect(cell.pieces.map(({ region }) => region)).toEqual([0, 1]);
      // The points themselves are rounded, by this share of the cell.
      expect(divergenceError(cell, 4)).toBeLessThan(16 * Number.EPSILON * 2 ** level);
    }
  });
});
