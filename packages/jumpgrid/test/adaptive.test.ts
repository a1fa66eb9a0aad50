import { sentenceOf } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { chooseMethod } from "../../solve/src/plan/choose-method.js";
import { effective, eigenvalues, integrate, type ProblemSpec, solve, totalFlux } from "../src/index.js";
import { METHODS } from "../src/registry.js";
import { trueError } from "./parts/nist.js";
import { seeded } from "./parts/placement.js";

const { PI } = Math;
const square = [[-1, 1], [-1, 1]]; // prettier-ignore
const unitSquare = [[0, 1], [0, 1]]; // prettier-ignore
const spec = (problem: object) => problem as ProblemSpec;
const grounded = { type: "dirichlet", value: 0 };
const lShape = spec({ box: square, domain: { complement: { block: [[0, 2], [0, 2]] } }, material: { source: 1 }, boundary: grounded }); // prettier-ignore
const disc = spec({ box: square, interface: { ball: { center: [0.1, 0], radius: 0.5 } }, inside: { diffusion: 5 }, outside: {}, boundary: { type: "dirichlet", value: "x" } }); // prettier-ignore

describe("the choice of method", () => {
  test("a corner brings cut-cell, and a smooth problem keeps local-fit; each says why", async () => {
    expect(await solve(lShape)).toMatchObject({
      method: "cut-cell",
      methodReason: expect.stringMatching(/corner/),
      maxUnknowns: 400_000,
    });
    expect(await solve(disc)).toMatchObject({ method: "local-fit", methodReason: expect.stringMatching(/smooth/) });
  });

  test.each([
    [{ cells: 24 }, undefined],
    [{ method: "local-fit", cells: 24 }, undefined],
    [{ order: 8, cells: 24 }, undefined],
    [{ order: 8 }, "cut-cell has no order 8"],
    [{ solver: "multigrid", order: 2 }, "the solver multigrid is made for a uniform grid"],
  ] as const)("with %o the uniform method stands", async (options, methodReason) => {
    const result = await solve(lShape, options);
    expect([result.method, result.methodReason]).toEqual(["local-fit", methodReason]);
  });

  test("an order or a solver that cut-cell has is kept", async () => {
    for (const options of [{ order: 6 }, { solver: "direct" }, { solver: "gmres" }, { solver: "bicgstab" }] as const) {
      expect(await solve(lShape, options)).toMatchObject({
        method: "cut-cell",
        order: "order" in options ? 6 : 4,
        accuracyReached: true,
      });
    }
  });

  test("the kink of a level set in 3D keeps the uniform method, with a warning", async () => {
    const kinked = { levelSet: "if(x > 0.1, x - 0.5, -x/2 - 0.35) + y^2 + z^2" };
    const { method, notice } = await chooseMethod(
      compileProblem({ ...disc, box: [...square, [-1, 1]], interface: kinked }),
      { methods: METHODS },
    );
    expect([method, sentenceOf(notice)]).toEqual([undefined, expect.stringMatching(/may be far off.*has a kink/)]);
  });

  test("with cells, cut-cell keeps that grid and makes no estimate", async () => {
    const result = await solve(lShape, { method: "cut-cell", cells: 8 });
    expect(result).toMatchObject({ cells: [8, 8], unknowns: 48 * 10, diagnostics: { depth: 0 } });
    expect(result.estimatedError).toBeUndefined();
  });
});

describe("limits", () => {
  test("a budget gives the best answer so far, with an estimate that covers its error", async () => {
    const source = compileProblem({ box: unitSquare, material: { exact: "atan(200*(x + y/3 - 0.7))" } });
    const result = await solve(source, { accuracy: 1e-9, maxUnknowns: 20_000 });
    expect(result.accuracyReached).toBe(false);
    expect(result.unknowns).toBeGreaterThan(15_000);
    expect(result.unknowns).toBeLessThanOrEqual(20_000);
    expect(result.warnings).toEqual([expect.stringMatching(/not reached.*budget of 20000 unknowns.*near/)]);
    expect(trueError(result, source)).toBeLessThan(result.estimatedError!);
  });

  test("so does a memory limit", async () => {
    const result = await solve(lShape, { accuracy: 1e-10, memoryLimit: 8e6 });
    expect(result.warnings).toEqual([expect.stringMatching(/not reached.*memory limit of 7.63 MiB/)]);
    expect(result.estimatedError).toBeLessThan(0.1);
  });

  test("a budget below the first grid is refused", async () => {
    await expect(solve(lShape, { maxUnknowns: 100 })).rejects.toThrow(/maxUnknowns: must be at least the 640/);
  });

  test("a solve can be cancelled while it refines", async () => {
    const controller = new AbortController();
    let solves = 0;
    const onProgress = ({ stage, fraction }: { stage: string; fraction: number }) => {
      if (stage === "assembly" && fraction === 0 && ++solves === 2) controller.abort(new Error("enough"));
    };
    await expect(solve(lShape, { signal: controller.signal, onProgress })).rejects.toThrow("enough");
  });
});

describe("what a first grid would miss", () => {
  test("a source a millionth of the box wide deposits all its heat", async () => {
    const source = "exp(-((x - 0.3137)^2 + (y - 0.7211)^2)/1e-12)/(pi*1e-12)";
    const result = await solve(spec({ box: unitSquare, material: { source }, boundary: grounded }));
    expect(await totalFlux(result, "boundary")).toBeCloseTo(-1, 3);
  });

  test("a wire of radius 1e-6 has the capacitance of a coaxial line", async () => {
    const ball = (radius: number) => ({ ball: { center: [0.03, 0.07], radius } });
    const boundary = { type: "dirichlet", value: "(x - 0.03)^2 + (y - 0.07)^2 < 0.01" };
    const result = await solve(
      spec({ box: square, domain: { difference: [ball(0.9), ball(1e-6)] }, material: {}, boundary }),
    );
    const charge = [...result.elements!.faceFluxes()].reduce((sum, { flux }) => sum + Math.max(flux[0], 0), 0);
    expect(charge / ((2 * PI) / Math.log(0.9e6))).toBeCloseTo(1, 3);
  });

  test.each([2e-3, 1e-5])("a heated patch %d wide on a side gives all its heat", async (width) => {
    const boundary = [
      { side: "ymin", where: `abs(x - 0.4321) < ${width / 2}`, type: "neumann", value: 1 / width },
      { side: "ymin", type: "neumann", value: 0 },
      grounded,
    ];
    const result = await solve(spec({ box: unitSquare, material: {}, boundary }));
    expect(Math.abs((await totalFlux(result, "ymin")) - 1)).toBeLessThan(2e-3);
  });

  test("a film 1e-7 thick adds its resistance", async () => {
    const result = await solve(
      spec({
        box: unitSquare,
        interface: { block: [[0.3, 0.3 + 1e-7], [-1, 2]] }, // prettier-ignore
        inside: { diffusion: 1e-7 },
        outside: {},
        boundary: [{ side: ["xmin", "xmax"], type: "dirichlet", value: "x" }, { type: "neumann", value: 0 }], // prettier-ignore
      }),
    );
    expect(await totalFlux(result, "xmax")).toBeCloseTo(1 / (2 - 1e-7), 7);
  });

  test("a step in the diffusion is resolved", async () => {
    const problem = spec({
      box: [[0, 1]],
      material: { diffusion: "if(x < 0.41, 1, 10)" },
      boundary: { type: "dirichlet", value: "x" },
    });
    const result = await solve(problem, { accuracy: 1e-6 });
    expect(Math.abs(result.at([0.6]).value - (0.41 + 0.019) / (0.41 + 0.059))).toBeLessThan(1e-6);
  });
});

test.each([1, 2, 3, 4, 5, 6])("the estimate covers the error at a wedge of any angle (seed %i)", async (seed) => {
  const random = seeded(seed);
  const [opening, heading] = [PI * (1.1 + 0.89 * random()), 2 * PI * random()];
  const tip = [0.4 * random() - 0.2, 0.4 * random() - 0.2];
  const rim = [0, 1, 2, 3, 4, 5, 6].map((step) => heading + opening * (step / 6 - 0.5));
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  const source = compileProblem({
    box: square,
    let: {
      X: `x - (${tip[0]})`,
      Y: `y - (${tip[1]})`,
      angle: `atan2((${cos})*Y - (${sin})*X, (${cos})*X + (${sin})*Y)`,
    },
    domain: { polygon: [tip, ...rim.map((angle) => [tip[0] + 0.7 * Math.cos(angle), tip[1] + 0.7 * Math.sin(angle)])] },
    material: { source: 0, exact: `(X^2 + Y^2)^${PI / opening / 2}*cos(${PI / opening}*angle)` },
  });
  const result = await solve(source, { accuracy: seed % 2 ? undefined : 1e-4 });
  expect(result.accuracyReached).toBe(true);
  expect(trueError(result, source)).toBeLessThan(result.estimatedError!);
});

describe("point sources", () => {
  const pointSources = [{ at: [0.2, -0.3], strength: 2 }];
  const exact = "-log((x - 0.2)^2 + (y + 0.3)^2)/(2*pi) + sin(x)";

  test("keep the full order", async () => {
    const errorOn = async (cells: number) =>
      (await solve(spec({ box: square, pointSources, material: { exact } }), { method: "cut-cell", cells })).errors()
        .maxError;
    expect(Math.log2((await errorOn(6)) / (await errorOn(12)))).toBeGreaterThan(3.6);
  });

  test("leave through the boundary of a part with a corner", async () => {
    const result = await solve({ ...lShape, material: {}, pointSources });
    expect(result.method).toBe("cut-cell");
    expect(await totalFlux(result, "boundary")).toBeCloseTo(-2, 7);
  });

  test("stay subtracted in time", async () => {
    const problem = spec({ box: square, time: { end: 0.5 }, pointSources, material: { exact: `${exact}*exp(-t)` } });
    expect((await solve(problem, { method: "cut-cell", cells: 12, steps: 16 })).errors().maxError).toBeLessThan(1e-4);
  });
});

describe("time steps", () => {
  test("an insulated part keeps its heat on any grid, thin layers included", async () => {
    const problem = spec({
      box: square,
      time: { end: 0.3 },
      domain: { polygon: [[-0.9, -0.8], [0.8, -0.7], [0.1, 0], [0.7, 0.9], [-0.8, 0.6]] }, // prettier-ignore
      interface: { block: [[-0.5, -0.499], [-2, 2]] }, // prettier-ignore
      inside: { capacity: 300, diffusion: 0.01, initial: 5 },
      outside: { initial: "x*y" },
      boundary: { type: "neumann", value: 0 },
    });
    const heats: number[] = [];
    const integrand = ({ region, value }: { region: number; value: number }) => (region === 0 ? 300 : 1) * value;
    const onStep = async ({ step, solution }: { step: number; solution: Parameters<typeof integrate>[0] }) =>
      void (step > 0 && heats.push(await integrate(solution, { integrand })));
    await solve(problem, { method: "cut-cell", cells: 7, steps: 6, onStep });
    expect(heats).toHaveLength(6);
    for (const heat of heats) expect(heat / heats[0]).toBeCloseTo(1, 10);
  });

  test("a step in the initial data spreads as the error function, with steps and cells chosen to suit", async () => {
    const problem = spec({
      box: [[-1, 1]],
      time: { end: 0.01 },
      material: { initial: "sign(x - 0.013)" },
      boundary: { type: "dirichlet", value: "x" },
    });
    const result = await solve(problem);
    expect(result).toMatchObject({ method: "cut-cell", accuracyReached: true });
    // erf(1/2)
    expect(Math.abs(result.at([0.113]).value - 0.5204998778)).toBeLessThan(result.estimatedError!);
  });

  test("steps that were given are kept, and their error is owned up to", async () => {
    const problem = spec({ box: [[0, 1]], time: { end: 1 }, material: { exact: "sin(9*t)*sin(3*x)" } });
    const result = await solve(problem, { method: "cut-cell", steps: 6 });
    expect(result).toMatchObject({ steps: 6, accuracyReached: false });
    expect(result.warnings.at(-1)).toMatch(/6 time steps leave an estimated error/);
  });
});

describe("spectra and cells", () => {
  test("a complex, a convected and a weighted eigenvalue each reach their accuracy", async () => {
    const lowest = (material: object, complex = false) =>
      eigenvalues(spec({ box: [[0, 1]], complex, material, boundary: grounded }), { count: 2, accuracy: 1e-8 });
    const damped = await lowest({ reaction: "3*i" }, true);
    expect(damped.eigenvalues[1] / (4 * PI ** 2)).toBeCloseTo(1, 8);
    expect(damped.imaginaryParts![1]).toBeCloseTo(3, 7);
    expect((await lowest({ velocity: [6] })).eigenvalues[0] / (PI ** 2 + 9)).toBeCloseTo(1, 8);
    const { eigenvalues: values, modes } = await lowest({ capacity: 4 });
    expect(values[0] / (PI ** 2 / 4)).toBeCloseTo(1, 8);
    expect(modes[0].at([0.25]).value).toBeCloseTo(Math.SQRT1_2, 6);
  });

  test("an insulated square has the eigenvalue 0, and then a double one", async () => {
    const problem = spec({ box: unitSquare, material: {}, boundary: { type: "neumann", value: 0 } });
    const found = await eigenvalues(problem, { count: 3, accuracy: 1e-7 });
    expect(found.eigenvalues).toEqual([0, PI ** 2, PI ** 2].map((value) => expect.closeTo(value, 6)));
    expect(found.accuracyReached).toBe(true);
  });

  test("a uniform method reaches an accuracy in an eigenvalue and in a tensor too", async () => {
    const drum = spec({ box: unitSquare, material: {}, boundary: grounded });
    const found = await eigenvalues(drum, { count: 1, accuracy: 1e-5, method: "local-fit", cells: 12 });
    expect(Math.abs(found.eigenvalues[0] / (2 * PI ** 2) - 1)).toBeLessThan(found.estimatedError!);
    const cell = spec({ box: [[0, 1]], material: { diffusion: "1/(2 + sin(2*pi*x))" } });
    const { tensor, estimatedError, method } = await effective(cell, { accuracy: 1e-6, method: "local-fit" });
    expect([method, estimatedError! < 1e-6, Math.abs(2 * tensor[0][0] - 1) < 1e-6]).toEqual(["local-fit", true, true]);
  });

  test("a laminate with contact resistance has its harmonic and its arithmetic mean", async () => {
    const cell = spec({ box: unitSquare, interface: { block: [[0.13, 0.43], [-1, 2]] }, inside: { diffusion: 1e6 }, outside: {}, jump: { resistance: 0.25 } }); // prettier-ignore
    const { tensor, wienerBounds } = await effective(cell, { method: "cut-cell", cells: 5 });
    const [across, along] = [1 / (0.7 + 0.3e-6 + 0.5), 0.7 + 0.3e6];
    expect([tensor[0][0] / across, tensor[1][1] / along]).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
    expect([wienerBounds.lower / across, wienerBounds.upper / along]).toEqual([
      expect.closeTo(1, 12),
      expect.closeTo(1, 12),
    ]);
  });
});
