import { ConvergenceError } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { homogenize } from "../src/index.js";
import { noise, rayleigh, unitBox } from "./cells.js";

const cell = (spec, options) => homogenize(compileProblem(spec, { cell: true }).problem, options);
const twoPhases = (dimension, shape, inside, outside = 1, rest = {}) => ({
  box: unitBox(dimension),
  interface: shape,
  inside: { diffusion: inside },
  outside: { diffusion: outside },
  ...rest,
});
const picture = (file) => ({ image: { file, label: 1 } });
const disc = { ball: { center: [0.5, 0.5], radius: 0.35 } };

function expectClose(found, expected, tolerance) {
  const [all, wanted] = [[found].flat(2), [expected].flat(2)];
  expect(all).toHaveLength(wanted.length);
  const scale = Math.max(...wanted);
  wanted.forEach((entry, i) => expect(Math.abs(all[i] - entry)).toBeLessThan(tolerance * (Math.abs(entry) || scale)));
}
const diagonal = (...entries) => entries.map((entry, a) => entries.map((_, b) => (a === b ? entry : 0)));

describe("shapes", () => {
  test.each([100, 1e-6, 1e6])("a laminate of contrast %d gives its means", async (k) => {
    const { tensor, phases, wienerBounds } = await cell(twoPhases(2, { levelSet: "x - 0.3" }, k), { cells: 16 });
    const [lower, upper] = [1 / (0.3 / k + 0.7), 0.3 * k + 0.7];
    expectClose(tensor, diagonal(lower, upper), 1e-7);
    expectClose([wienerBounds.lower, wienerBounds.upper], [lower, upper], 1e-12);
    expectClose(
      phases.map(({ volumeFraction }) => volumeFraction),
      [0.3, 0.7],
      1e-12,
    );
  });

  test("an oblique laminate gives its means, turned", async () => {
    const { tensor } = await cell(twoPhases(2, { levelSet: "sin(2*pi*(x + y) + 0.3)" }, 9), { cells: 24 });
    const [mean, half] = [(1.8 + 5) / 2, (1.8 - 5) / 2];
    expectClose(tensor, [mean, half, half, mean], 1e-7);
  });

  test("a laminate of a full matrix obeys the lamination formula", async () => {
    const { tensor } = await cell(
      twoPhases(2, { levelSet: "x - 0.3" }, [
        [4, 1],
        [1, 3],
      ]),
      { cells: 16 },
    );
    const [across, shear] = [1 / (0.3 / 4 + 0.7), 0.3 / 4];
    expectClose(tensor, [across, across * shear, across * shear, 0.3 * (3 - 1 / 4) + 0.7 + across * shear ** 2], 1e-7);
  });

  test("a contact resistance acts on the seam too", async () => {
    const spec = twoPhases(1, { levelSet: "x - 0.3" }, 5, 1, { jump: { resistance: 0.25 } });
    const { tensor, wienerBounds } = await cell(spec, { cells: 16 });
    expectClose([tensor, wienerBounds.lower], new Array(2).fill(1 / (0.06 + 0.7 + 0.5)), 1e-8);
  });

  test.each([
    [10, 0],
    [1e6, 0],
    [0, 0],
    [10, 0.05],
  ])("discs of diffusion %d and contact resistance %d agree with Rayleigh's sum", async (k, resistance) => {
    const { tensor } = await cell(twoPhases(2, disc, k, 1, { jump: { resistance } }), { cells: 64 });
    const exact = rayleigh(0.35, k, resistance);
    expectClose(tensor, diagonal(exact, exact), 1e-6);
  });

  test("a graded layer may jump at the seam", async () => {
    const { tensor } = await cell({ box: unitBox(2), material: { diffusion: "1 + x" } }, { cells: 32 });
    expectClose(tensor, diagonal(1 / Math.LN2, 1.5), 1e-6);
  });

  test("an insulating layer blocks one axis, and an island carries nothing", async () => {
    const island = { ball: { center: [0.5, 0.3], radius: 0.2 } };
    const spec = { box: unitBox(2), domain: { union: [island, { levelSet: "0.7 - y" }] }, material: { diffusion: 2 } };
    const { tensor, wienerBounds } = await cell(spec, { cells: 32, tolerance: 1e-11 });
    expectClose(tensor[0][0], 0.6, 1e-8);
    expect([tensor[0][1], tensor[1], wienerBounds.lower]).toEqual([0, [0, 0], 0]);
  });

  test("a checkerboard, whose corners are singular, comes near the geometric mean", async () => {
    const { tensor } = await cell(twoPhases(2, { levelSet: "sin(2*pi*x) * sin(2*pi*y)" }, 4), { cells: 32 });
    expectClose(tensor, diagonal(2, 2), 0.03);
  });
});

describe("images", () => {
  const layers = { shape: [3, 4, 5], values: Uint8Array.from({ length: 60 }, (_, i) => Number(i % 12 < 3)) };

  test.each([1e6, 1e-9, 0])("a laminate of contrast %d gives its means, on any box", async (k) => {
    const box = [
      [0, 1e-9],
      [0, 3e-9],
      [-1e-9, 1e-9],
    ];
    const { tensor, phases } = await cell({ ...twoPhases(3, picture(layers), k), box }, { cells: [3, 8, 5] });
    expectClose(tensor, diagonal(k / 4 + 0.75, 1 / (0.25 / k + 0.75), k / 4 + 0.75), 1e-9);
    expect(phases).toEqual([
      { name: "inside", volumeFraction: 0.25 },
      { name: "outside", volumeFraction: 0.75 },
    ]);
  });

  test("contacts and a diagonal matrix enter in series", async () => {
    const spec = twoPhases(3, picture(layers), diagonal(2, 5, 9), 1, { jump: { resistance: 0.1 } });
    expectClose((await cell(spec, { cells: [3, 4, 5] })).tensor, diagonal(1.25, 1, 3), 1e-9);
  });

  test("the tensor does not depend on where the period starts", async () => {
    const file = noise([12, 12], 0.4);
    const rolled = {
      ...file,
      values: file.values.map((_, i) => file.values[(i + 60 - (i % 12) + ((i + 5) % 12)) % 144]),
    };
    const [first, second] = await Promise.all(
      [file, rolled].map((own) => cell(twoPhases(2, picture(own), 50), { cells: 12, tolerance: 1e-16 })),
    );
    expectClose(first.tensor, second.tensor, 1e-6);
  });

  test("refined pixels converge from below to Obnosov's value for square inclusions", async () => {
    const spec = twoPhases(2, picture({ shape: [2, 2], values: [1, 0, 0, 0] }), 100);
    const gaps = [];
    for (const cells of [16, 64]) gaps.push(Math.sqrt(301 / 103) - (await cell(spec, { cells })).tensor[0][0]);
    expect(gaps[1]).toBeGreaterThan(0);
    expect(gaps[0] / gaps[1]).toBeGreaterThan(5);
  });

  test.each([1e3, 1e6, 1e9, 0])("noise near percolation takes few iterations at contrast %d", async (k) => {
    const { tensor, wienerBounds, iterations } = await cell(twoPhases(3, picture(noise([24, 24, 24], 0.3)), k), {
      cells: 24,
    });
    expect(iterations).toBeLessThan(3 * 30);
    for (const [axis, row] of tensor.entries()) {
      expect(row[axis]).toBeGreaterThan(wienerBounds.lower);
      expect(row[axis]).toBeLessThan(wienerBounds.upper);
    }
  });

  test("clusters that do not percolate give exactly 0", async () => {
    const { tensor } = await cell(twoPhases(2, picture(noise([40, 40], 0.4)), 1, 0), { cells: 40 });
    expect(tensor).toEqual(diagonal(0, 0));
  });

  test("the network takes a curved contact with its true area", async () => {
    const spec = twoPhases(2, disc, 10, 1, { jump: { resistance: 0.2 } });
    expectClose(
      (await cell(spec, { cells: 128, method: "finite-volume" })).tensor[0][0],
      rayleigh(0.35, 10, 0.2),
      0.01,
    );
  });

  test("resampling is reported, and so is a solve that falls short", async () => {
    const spec = twoPhases(2, picture(noise([12, 12], 0.4)), 50);
    expect((await cell(spec, { cells: 18 })).warnings).toEqual([expect.stringMatching(/do not divide/)]);
    await expect(cell(spec, { cells: 12, maxIterations: 2 })).rejects.toThrow(ConvergenceError);
  });
});

test.each([
  [twoPhases(2, disc, 0, 0), /nothing conducts/],
  [twoPhases(2, disc, "1 + i", 1, { complex: true }), /complex/],
  [twoPhases(2, disc, 0, diagonal(1, 2)), /cannot border on an insulator/],
])("a cell without an answer is refused: %#", async (spec, message) => {
  await expect(cell(spec, { cells: 16 })).rejects.toThrow(message);
});
