import { createGrid, InputError, isOnBox, nodeIndices } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { multigridMemory } from "../src/grid/memory.js";
import { createMultigrid } from "../src/grid/multigrid.js";
import { ball, type Bench, build, type Setting, solve, star } from "./networks.js";

function image({ workspace }: Bench, operator: Bench["operator"], x: Float64Array): Float64Array {
  const y = workspace.vector(x.length).fill(NaN);
  operator.apply(x, y);
  return y;
}

const largest = (x: Float64Array): number => x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const distance = (x: Float64Array, y: Float64Array): number => largest(x.map((value, i) => value - y[i]));

function steps(setting: Setting): number {
  const bench = build(setting);
  return solve(bench, bench.noise()).steps;
}

describe("conjugate gradients reach 1e-10 within 12 steps", () => {
  const grids = [[2], [4099], [2, 2], [64, 64], [127, 129], [1000, 4], [2, 1500], [200, 20], [17, 19, 23], [40, 3, 40]];
  test.each(grids.map((cells) => ({ cells })))("on $cells cells, at any contrast", ({ cells }) => {
    for (const contrast of [1e-9, 1, 1e9]) expect(steps({ cells, diffusion: ball(contrast) })).toBeLessThanOrEqual(12);
  });

  test.each<[string, Setting]>([
    ["a stiff star", { cells: [257, 250], diffusion: star(1e9) }],
    ["a soft star", { cells: [100, 100], diffusion: star(1e-9) }],
    ["an inclusion three cells wide", { cells: [64, 64], diffusion: ball(1e9, 1, 0.05) }],
    ["cells stretched along z", { cells: [20, 20, 20], extent: [1, 1, 10], diffusion: ball(1e6) }],
    ["cells stretched along x and y", { cells: [20, 20, 20], extent: [10, 10, 1], diffusion: ball(1e6) }],
    ["a negative reaction", { cells: [64, 64], reaction: () => -3 }],
    ["a dominant reaction", { cells: [64, 64], reaction: () => 1e6 }],
    ["a curved Dirichlet boundary", { cells: [90, 90], diffusion: star(1, 0), grounded: true }],
    ["a periodic axis", { cells: [66, 64], periodic: [true, false], diffusion: ball(1e9) }],
  ])("with %s", (_, setting) => expect(steps(setting)).toBeLessThanOrEqual(12));

  test.each<[string, Setting]>([
    ["an insulated box", { cells: [65, 70], insulated: true }],
    ["an insulated star", { cells: [100, 100], diffusion: star(1, 0) }],
    ["insulated strips", { cells: [1000, 4], diffusion: star(1, 0) }],
    ["an insulated ball on stretched cells", { cells: [40, 40, 6], diffusion: ball(1, 0, 0.9) }],
    ["many islands", { cells: [90, 90], diffusion: (x, y) => Number(Math.cos(11 * x) * Math.cos(9 * y) > 0.4) }],
    ["a torus", { cells: [130, 65], periodic: [true, true] }],
    ["a thin torus", { cells: [6, 40, 41], extent: [0.001, 1, 1], periodic: [true, true, true] }],
  ])("on the singular operator of %s", (_, setting) => {
    const bench = build(setting);
    const b = image(bench, bench.operator, bench.noise());
    const { x, steps } = solve(bench, b);
    expect(steps).toBeLessThanOrEqual(12);
    expect(distance(image(bench, bench.operator, x), b)).toBeLessThan(1e-8 * largest(b));
  });
});

test("a floating inclusion of contrast 1e12 takes the level that its source demands", () => {
  // With unit source, −u″ = 1 outside a rigid middle third gives u = (1 − x²)/2 there, and its edge value inside.
  const bench = build({ cells: [3000], diffusion: (x) => (Math.abs(x) < 1 / 3 + 1e-9 ? 1e12 : 1) });
  const b = bench.noise().fill(1, 1, 3000);
  const h = 2 / 3000;
  // The harmonic mean halves the resistance of the edge that leaves the inclusion.
  const expected = (1 - 1 / 9) / 2 - (h / 2) * (1 / 3 + h / 2);
  expect(solve(bench, b).x[1500]).toBeCloseTo(expected, 9);
});

test.each([1e-20, 1e20])("scaling the coefficients by %d scales the cycle", (scale) => {
  const [plain, scaled] = [1, scale].map((factor) => {
    const bench = build({ cells: [50, 61], diffusion: ball(1e6 * factor, factor), reaction: () => factor });
    return image(bench, bench.cycle, bench.noise()).map((value) => value * factor);
  });
  expect(distance(plain, scaled)).toBeLessThan(1e-10 * largest(plain));
});

test("an indefinite operator gives a finite cycle", () => {
  const bench = build({ cells: [64, 64], reaction: () => -200 });
  expect(image(bench, bench.cycle, bench.noise()).every(Number.isFinite)).toBe(true);
});

describe("on random grids", () => {
  const axis = (most: number) =>
    fc.record({ cells: fc.integer({ min: 2, max: most }), extent: fc.constantFrom(1, 10), periodic: fc.boolean() });
  const settings = fc
    .record({
      axes: fc.oneof(fc.tuple(axis(5000)), fc.tuple(axis(90), axis(90)), fc.tuple(axis(18), axis(18), axis(18))),
      inside: fc.constantFrom(0, 1e-3, 1e3),
    })
    .map(({ axes, inside }) => ({
      cells: axes.map(({ cells }) => cells),
      extent: axes.map(({ extent }) => extent),
      periodic: axes.map(({ periodic }) => periodic),
      diffusion: ball(inside),
      reaction: (x: number) => 1 + x * x,
    }));
  let benches: [Bench, Setting][] | undefined;
  const always = (check: (bench: Bench, setting: Setting) => void): void => {
    benches ??= fc.sample(settings, { seed: 7, numRuns: 18 }).map((setting) => [build(setting), setting]);
    for (const [bench, setting] of benches) check(bench, setting);
  };

  test("the operator is the network's", () =>
    always((bench, { periodic }) => {
      const { grid, conductances, reaction } = bench.network;
      const u = bench.noise();
      const expected = u.map((value, node) => {
        const indices = nodeIndices(grid, node);
        if (isOnBox(grid, ...indices)) return 0;
        return conductances.reduce((sum, along, a) => {
          const stride = grid.strides[a];
          const turn = periodic?.[a] ? stride * (grid.cells[a] - 1) : 0;
          const behind = u[node - stride + (indices[a] === 1 ? turn : 0)];
          const ahead = u[node + stride - (indices[a] === grid.cells[a] - 1 ? turn : 0)];
          return sum + along[node - stride] * (value - behind) + along[node] * (value - ahead);
        }, reaction![node] * value);
      });
      expect(distance(image(bench, bench.operator, u), expected)).toBeLessThanOrEqual(1e-13 * largest(expected));
    }));

  test("the cycle is symmetric and positive, and 0 on the box and at inactive nodes", () =>
    always((bench) => {
      const [u, v] = [bench.noise(), bench.noise()];
      const [mu, mv] = [u, v].map((vector) => image(bench, bench.cycle, vector));
      const dot = bench.workspace.dot.bind(bench.workspace);
      expect(Math.abs(dot(u, mv) - dot(v, mu))).toBeLessThanOrEqual(1e-11 * Math.sqrt(dot(u, mu) * dot(v, mv)));
      expect(mu.every((value, node) => u[node] !== 0 || value === 0)).toBe(true);
    }));

  test("conjugate gradients converge fast, within the estimated memory", () =>
    always((bench, { cells, periodic }) => {
      expect(solve(bench, bench.noise()).steps).toBeLessThanOrEqual(12);
      const { grid, conductances, reaction } = bench.network;
      const workspace = new Workspace(2 * multigridMemory(cells) + 4 * (8 * grid.size + 64));
      const copy = (array: Float64Array): Float64Array => {
        const vector = workspace.vector(array.length);
        vector.set(array);
        return vector;
      };
      const network = { grid, conductances: conductances.map(copy), reaction: copy(reaction!) };
      const before = workspace.vector(0).byteOffset;
      createMultigrid(network, workspace, { periodic });
      expect(workspace.vector(0).byteOffset - before).toBeLessThanOrEqual(multigridMemory(cells));
    }));
});

test("arrays that do not match the grid are refused", () => {
  const { network, workspace, cycle } = build({ cells: [8, 8] });
  expect(() =>
    createMultigrid(
      {
        ...network,
        grid: createGrid(
          [
            [0, 1],
            [0, 1],
          ],
          9,
        ),
      },
      workspace,
    ),
  ).toThrow(InputError);
  expect(() => createMultigrid(network, workspace, { periodic: [true] })).toThrow("periodic has 1 entries");
  expect(() => cycle.apply(workspace.vector(5), workspace.vector(81))).toThrow(InputError);
});
