import { createSpace, inStages } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { cutCell } from "@jumpgrid/scheme-cut-cell";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { describe, expect, test } from "vitest";
import { assemble, solve } from "../src/index.js";

const square = [[-1, 1], [-1, 1]]; // prettier-ignore
const disc = { box: square, interface: { ball: { center: [0.05, 0], radius: 0.5 } } };
const boundary = { type: "dirichlet", value: "x" };
const heat = {
  ...disc,
  inside: { diffusion: 5, initial: "x" },
  outside: { initial: "x", source: "t" },
  boundary,
  time: { end: 0.1 },
};
const burgers = { ...disc, inside: { diffusion: 2 }, outside: { convectiveFlux: ["u^2/2", "0"] }, boundary };

/** The scheme, and how often each of its stages runs. */
function counted(scheme) {
  const counts = { spaces: 0, operators: 0, loads: 0 };
  const discretize = inStages(async (problem, grid, options) => {
    const space = await createSpace(scheme, problem, grid, options);
    counts.spaces++;
    const assemble = async (coefficients, own) => {
      const operator = await space.assemble(coefficients, own);
      counts.operators++;
      const load = (data) => {
        counts.loads++;
        return operator.load(data);
      };
      return { ...operator, load };
    };
    return { ...space, assemble };
  });
  return { method: { ...scheme, discretize }, counts };
}

/** The scheme as one that has no stages. */
function unstaged(scheme, { reloads }) {
  const discretize = async (...inputs) => {
    const discrete = await scheme.discretize(...inputs);
    return reloads ? discrete : { ...discrete, withData: undefined };
  };
  return { ...scheme, discretize };
}

describe("a step repeats only what changed", () => {
  test("linear time steps have one space, and an operator each for the start and the rest", async () => {
    const { method, counts } = counted(localFit(2));
    const { diagnostics } = await solve(heat, { method, cells: 16, steps: 8, stepper: "bdf2" });
    expect(counts).toEqual({ spaces: 1, operators: 2, loads: diagnostics.linearSolves });
    expect(diagnostics.assemblies).toBe(2);
  });

  test("Newton's steps have one space, and an operator each", async () => {
    const { method, counts } = counted(localFit(2));
    const { diagnostics } = await solve(burgers, { method, cells: 16 });
    expect(diagnostics.linearSolves).toBeGreaterThan(2);
    expect(counts).toEqual({ spaces: 1, operators: diagnostics.linearSolves, loads: diagnostics.linearSolves });
  });

  test("Newton's steps with cut-cell do not cut the cells again", async () => {
    const cuts = [];
    const { method } = counted(cutCell(2));
    const watched = inStages(async (problem, grid) => {
      const space = await createSpace(method, problem, grid);
      const assemble = (own) => {
        const stages = new Set();
        cuts.push(stages);
        return space.assemble(own, { monitor: async (stage) => void stages.add(stage) });
      };
      return { assemble };
    });
    await solve(burgers, { method: { ...method, discretize: watched }, cells: 4 });
    expect(cuts.length).toBeGreaterThan(3);
    expect(cuts.map((stages) => stages.has("faces"))).toEqual(cuts.map((_, step) => step === 0));
  });

  test.for([true, false])("a scheme without stages gives the same answers; withData: %s", async (reloads) => {
    for (const [problem, steps] of [[heat, 4], [burgers]]) {
      const staged = await solve(problem, { method: localFit(2), cells: 12, steps });
      const plain = await solve(problem, { method: unstaged(localFit(2), { reloads }), cells: 12, steps });
      expect(plain.at([0.7, 0.1]).value).toBeCloseTo(staged.at([0.7, 0.1]).value, 9);
    }
  });
});

describe("assemble", () => {
  const withData = (value, source = 0) => ({
    ...disc,
    inside: { diffusion: 5, source },
    outside: {},
    boundary: { type: "dirichlet", value },
  });

  test.for([localFit, finiteVolume, cutCell])("with $id, one operator serves each set of data", async (family) => {
    const { method, counts } = counted(family(2));
    const assembly = await assemble(withData("x"), { method, cells: 12 });
    const loads = [
      withData("x"),
      withData("y^2", 3),
      { ...withData(0), pointSources: [{ at: [0, 0.1], strength: 1 }] },
    ];
    for (const data of loads) {
      const { solution } = await assembly.solve(data);
      const alone = await solve(data, { method: family(2), cells: 12 });
      expect(solution.at([0.7, 0.1]).value).toBeCloseTo(alone.at([0.7, 0.1]).value, 7);
    }
    expect(counts).toEqual({ spaces: 1, operators: 1, loads: 3 });
  });

  test("refuses a problem that has no one operator", async () => {
    await expect(assemble(heat, { method: localFit })).rejects.toThrow(/linear, stationary/);
    const assembly = await assemble(compileProblem(withData("x")), { method: localFit, cells: 8 });
    await expect(assembly.solve(burgers)).rejects.toThrow(/linear, stationary/);
  });
});
