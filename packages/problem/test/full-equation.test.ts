import { describe, expect, test } from "vitest";
import { DOMAIN_SIDE } from "@jumpgrid/core";
import type { Field, SurfaceField } from "@jumpgrid/core";
import { compileProblem } from "../src/index.js";
import type { MaterialSpec, ProblemSpec } from "../src/index.js";
import { conditionAt, square } from "./support.js";

const { sin, cos, exp } = Math;
const disc = { ball: { center: [0, 0], radius: 0.5 } };
const compile = (spec: Partial<ProblemSpec>) => compileProblem({ box: square, ...spec });
const materialOf = (material: MaterialSpec, rest: Partial<ProblemSpec> = {}) =>
  compile({ material, ...rest }).problem.regions[0].material;
const close = (...values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 12));
const parts = (field: Field) => [field, field.imaginary].map((part) => part?.at(0.3, 0.4, 0));
const onDisc = (field: SurfaceField) => [field, field.imaginary].map((part) => part?.(0.3, 0.4, 0, 0.6, 0.8, 0) ?? 0);

describe("time", () => {
  const time = { start: 1, end: 2 };
  const u = (x: number, y: number, _: number, t: number) => sin(x) * exp(y) * t ** 2;

  test.each([
    ["a formula", "sin(x)*exp(y)*t^2", 12],
    ["a function", u, 6],
  ])("every term enters the source derived from %s", (_, exact, digits) => {
    const diffusion = [
      [2, "x*y"],
      ["y*x", "3 + t"],
    ];
    const material = {
      exact,
      diffusion,
      capacity: "2 + x",
      velocity: ["y", "t"],
      convectiveFlux: ["x*u^2", "sin(u)"],
      reaction: 5,
    };
    const { evolution } = compile({ time, material });
    const [x, y] = [0.3, 0.4];
    for (const t of [1, 1.5, 2]) {
      const [v, vx] = [u(x, y, 0, t), cos(x) * exp(y) * t ** 2];
      const diffusive = -2 * v + (3 + t) * v + 2 * x * y * vx + y * v + x * vx;
      const convective = y * vx + t * v + v ** 2 + 2 * x * v * vx + cos(v) * v;
      const { source } = evolution!.at(t).problem.regions[0].material;
      expect(source.at(x, y, 0)).toBeCloseTo(((2 + x) * 2 * v) / t - diffusive + convective + 5 * v, digits);
    }
  });

  test("instants are independent, the initial value is the first and the compiled problem the last", () => {
    const { evolution, exact } = compile({ time, material: { exact: "x*t" } });
    const [early, late] = [1.25, 1.5].map(evolution!.at);
    expect([early, late].map(({ problem }) => conditionAt(problem, 1, 1, 0).value)).toEqual([1.25, 1.5]);
    expect([evolution!.initial[0].at(1, 0, 0), exact![0].at(1, 0, 0)]).toEqual([1, 2]);
    expect(early.problem.regions[0].material.diffusion).toBe(late.problem.regions[0].material.diffusion);
  });

  test.each<[Partial<ProblemSpec>, boolean]>([
    [{ jump: { flux: "t" }, boundary: { type: "neumann", value: "t" } }, false],
    [{ inside: { exact: 0, capacity: "t" } }, true],
    [{ inside: { exact: 0, reaction: "i*t" }, complex: true }, true],
    [
      {
        inside: {
          exact: 0,
          diffusion: [
            [9, "t"],
            ["t", 9],
          ],
        },
      },
      true,
    ],
    [{ inside: { exact: 0, diffusion: (...at) => at[3] } }, true],
    [{ jump: { resistance: "t" } }, true],
    [{ boundary: { type: "robin", a: "t", b: 1 } }, true],
  ])("it is known whether operator %# varies", (change, varies) => {
    const spec = { time, interface: disc, inside: { exact: "t" }, outside: { exact: "x*t" }, ...change };
    expect(compile(spec).evolution!.operatorVaries).toBe(varies);
  });
});

test("a convective flux gives its speed, its spread and their derivatives", () => {
  const out = new Float64Array(8).fill(NaN);
  compile({ material: { exact: 0, convectiveFlux: ["x*u^2", "u^3"] } }).convectiveFlux![0]!(out, 2, 5, 0, 0);
  expect([...out]).toEqual([20, 12, 0, 4, 10, 12, 0, 4]);
});

test.each([1e-20, 1, 1e20])("a matrix of size %d is checked where it is used", (b) => {
  const { diffusion, diffusionMatrix } = materialOf(
    {
      exact: 0,
      diffusion: [
        ["b", "b*x"],
        ["b*x + b*y", "4*b"],
      ],
    },
    { let: { b } },
  );
  expect(diffusion.at(1.9, 0, 0) / b).toBeCloseTo(2.5, 14);
  expect(() => diffusionMatrix![0][1].at(2.1, 0, 0)).toThrow(/positive definite.* at \(x, y\) = \(2.1, 0\)/);
  expect(() => diffusion.line(new Float64Array(1), Float64Array.of(0), 0, 1, 1e-6, 0)).toThrow(/symmetric/);
});

test("derived jumps honour a matrix, a resistance and flux weights", () => {
  const sides = {
    interface: disc,
    inside: {
      diffusion: [
        [2, 1],
        [1, 3],
      ],
      exact: "x",
    },
    outside: { diffusion: 7, exact: "y" },
  };
  const resistive = compile({ ...sides, jump: { resistance: 5 } }).problem.jump(0, 1);
  expect([onDisc(resistive.value), onDisc(resistive.flux)]).toEqual([close(0.1 - 5 * 2, 0), close(5.6 - 2, 0)]);
  const weighted = compile({ ...sides, jump: { fluxWeights: { inside: 2, outside: "y" } } }).problem.jump(0, 1);
  expect(onDisc(weighted.flux)).toEqual(close(0.4 * 0.8 - 1.2, 0));
});

describe("boundary conditions", () => {
  const material = { diffusion: 9, exact: "x^2 + 3*y" };

  test("are derived with the plain normal derivative, and reduced to their simplest type", () => {
    const { problem } = compile({
      material,
      boundary: [
        { side: "xmin", type: "neumann" },
        { type: "robin", a: "2*y", b: "4*x" },
      ],
    });
    expect(conditionAt(problem, 0, -1, 0)).toEqual({ type: "neumann", a: 0, b: 1, value: 2, rank: 0 });
    expect(conditionAt(problem, 1, 1, 1)).toEqual({ type: "robin", a: 2, b: 4, value: 16, rank: 1 });
    expect(conditionAt(problem, 2, 0, -1)).toEqual({ type: "dirichlet", a: 1, b: 0, value: -3, rank: 1 });
    expect(problem.boundaryTypes.toSorted()).toEqual(["dirichlet", "neumann", "robin"]);
    expect(() => conditionAt(problem, 1, 0, 0)).toThrow(/boundary\[1\]: a and b are both 0/);
  });

  test("of the domain serve the sides of the box that have none", () => {
    const boundary = [
      { side: "domain", type: "neumann" },
      { side: "xmin", type: "dirichlet" },
    ] as const;
    const { problem } = compile({ material, domain: disc, boundary });
    expect(conditionAt(problem, DOMAIN_SIDE, 0.3, 0.4).value).toBeCloseTo(0.36 + 2.4, 14);
    expect([0, 1].map((side) => conditionAt(problem, side, 2 * side - 1, 0).type)).toEqual(["dirichlet", "neumann"]);
  });

  test.each<[ProblemSpec["boundary"], boolean[], string[]]>([
    [{ type: "periodic" }, [true, true], []],
    [[{ type: "periodic", side: ["ymax", "ymin"] }, { type: "neumann" }], [false, true], ["neumann"]],
    [[{ type: "dirichlet", side: ["ymin", "ymax"] }, { type: "periodic" }], [true, false], ["dirichlet"]],
  ])("make whole axes periodic: %j", (boundary, periodic, boundaryTypes) => {
    expect(compile({ material, boundary }).problem).toMatchObject({ periodic, boundaryTypes });
  });
});

describe("a singular exact solution", () => {
  test.each([
    [2, "-log((x - 0.3)^2 + y^2)/(4*pi)"],
    [3, "1/(4*pi*sqrt((x - 0.3)^2 + y^2 + z^2))"],
  ])("leaves the regular source at and near a point source in %dD", (dimension, green) => {
    const box = Array.from({ length: dimension }, () => [-1, 1]);
    const pointSources = [{ at: [0.3, 0, 0].slice(0, dimension), strength: 1 }];
    const { source } = materialOf({ exact: `${green} + sin(3*x)` }, { box, pointSources });
    const xs = Float64Array.of(0.3, 0.1 + 0.2, 0.3 + 1e-9, 0.299, 0.304, 0.5);
    const out = new Float64Array(xs.length);
    source.line(out, xs, 0, xs.length, 0, 0);
    xs.forEach((x, i) => {
      expect(out[i]).toBeCloseTo(9 * sin(3 * x), 8);
      expect(source.at(x, 1e-12, 0)).toBeCloseTo(9 * sin(3 * x), 8);
    });
  });

  test("without a point source is refused, with a cell count that avoids the pole", () => {
    const { source } = materialOf({ exact: "((x - 0.5)^2 + (y - 0.2)^2)^(5/6)" });
    expect(() => source.at(0.5, 0.2, 0)).toThrow(/no multiple of 20, such as 81/);
  });
});

describe("complex data", () => {
  const wave = { real: (x: number) => cos(2 * x), imaginary: (x: number) => sin(2 * x) };

  test.each([
    ["a formula", "exp(2*i*x)", 12],
    ["two functions", wave, 7],
  ])("give a complex source, from %s", (_, exact, digits) => {
    // 4(1 + i) + i·2i + 3i = 2 + 7i
    const { source } = materialOf(
      { exact, diffusion: "1 + i", velocity: ["i", 0], reaction: "3*i" },
      { complex: true },
    );
    const [real, imaginary] = parts(source);
    expect(real).toBeCloseTo(2 * cos(0.6) - 7 * sin(0.6), digits);
    expect(imaginary).toBeCloseTo(7 * cos(0.6) + 2 * sin(0.6), digits);
  });

  test("give complex jumps, conditions and strengths", () => {
    const { problem } = compile({
      complex: true,
      interface: disc,
      inside: { diffusion: "i", exact: "(1 + i)*x" },
      outside: { exact: "y" },
      jump: { resistance: "i" },
      pointSources: [{ at: [0, 0.7], strength: "2 - i" }],
      boundary: [
        { side: "xmax", type: "robin", a: "i", b: 2 },
        { type: "robin", a: "2*i", b: 0, value: "2 + 4*i" },
      ],
    });
    const { value, flux } = problem.jump(0, 1);
    expect([onDisc(value), onDisc(flux)]).toEqual([close(0.7, 0.3), close(1.4, -0.6)]);
    expect(conditionAt(problem, 1, 1, 0)).toMatchObject({ a: 0, b: 2, value: 1, imaginary: { a: 1, b: 0, value: 3 } });
    expect(conditionAt(problem, 0, -1, 0)).toMatchObject({ type: "dirichlet", value: 2, imaginary: { value: -1 } });
    expect(problem.pointSources).toEqual([{ at: [0, 0.7], strength: 2, imaginaryStrength: -1 }]);
  });

  test("allow a diffusion anywhere in the right half plane but at 0", () => {
    const { diffusion } = materialOf({ exact: 0, diffusion: "x + i*y" }, { complex: true });
    expect(diffusion.at(0, -1, 0)).toBe(0);
    expect(() => diffusion.at(0, 0, 0)).toThrow(/other than 0/);
    expect(() => diffusion.at(-0.1, 1, 0)).toThrow(/real part/);
  });
});
