import { createGrid, type Field, type Solution } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { Unknowns } from "@jumpgrid/space";
import { describe, expect, test } from "vitest";
import { fitReach, fitShapes } from "../src/local-fit/fit-shapes.js";
import { LocalFit } from "../src/local-fit/local-fit.js";
import { nodalValues } from "../src/nodal/nodal-fields.js";
import { reconstruct } from "../src/nodal/reconstruct.js";

/** Cells are of width 1, so that a node's coordinates are its indices. */
const CELLS = 16;
const box: ProblemSpec["box"] = [
  [0, CELLS],
  [0, CELLS],
];
const [INNER, OUTER] = ["(x/8)^5 - (x/8)^2*(y/8)^3 + 1", "(y/8)^5 + x*y/50"];
const disc = (radius: number): ProblemSpec["interface"] => ({ ball: { center: [8.1, 7.9], radius } });
const twoSided = (shape: ProblemSpec["interface"], inside = {}): ProblemSpec => ({
  box,
  interface: shape,
  inside: { diffusion: 7, exact: INNER, ...inside },
  outside: { exact: OUTER },
});

async function setUp(
  spec: ProblemSpec,
): Promise<{ unknowns: Unknowns; exact: readonly Field[]; values: Float64Array }> {
  const { problem, exact } = compileProblem(spec);
  const layout = await layOut(problem, createGrid(problem.box, CELLS));
  return { unknowns: new Unknowns(problem, layout), exact: exact!, values: nodalValues(layout, exact!) };
}

async function fitAt(spec: ProblemSpec, i: number, j: number): Promise<LocalFit> {
  const fit = new LocalFit((await setUp(spec)).unknowns, 4);
  fit.fit(fitShapes(2, 4)[0], i, j, 0);
  return fit;
}

describe("LocalFit", () => {
  test.each([
    ["a moderate contrast", {}],
    ["a contrast of 1e-6", { diffusion: 1e-6 }],
    ["variable diffusion and a flow", { diffusion: "2 + x/9", velocity: [0.3, "x/20"] }],
    ["a reaction on nodal values", { reaction: 50 }],
    ["a dominant reaction", { reaction: 1e4 }],
  ])("is exact on piecewise quintics with %s", async (_, inside) => {
    const { unknowns, exact, values } = await setUp(twoSided(disc(4.5), inside));
    const fit = new LocalFit(unknowns, 4);
    fit.fit(fitShapes(2, 4)[0], 12, 8, 0);
    expect(fit.outlines().map(({ region }) => region)).toEqual([0, 1]);
    for (const piece of [0, 1]) {
      const { count, nodes, weights, constant, defect } = fit.formula(piece, 0, 0, 0.6, -0.3, 0);
      const value = weights.subarray(0, count).reduce((sum, weight, k) => sum + weight * values[nodes[k]], constant);
      expect(defect).toBeLessThan(1e-9);
      expect(value).toBeCloseTo(exact[piece].at(12.6, 7.7, 0), 8);
    }
  });

  test("gives no weight to the value that it leaves out, and reproduces constants", async () => {
    const { unknowns } = await setUp(twoSided(disc(4.5), { reaction: 0.2 }));
    const fit = new LocalFit(unknowns, 4);
    fit.fit(fitShapes(2, 4)[0], 12, 8, 0, true);
    const node = 12 + 8 * (CELLS + 1);
    const { count, nodes, weights, constantOfOne } = fit.formula(fit.pieceOfNode(node), 0, 0, 0, 0, 0);
    expect(Math.abs(weights[nodes.indexOf(node)])).toBe(0);
    expect(weights.subarray(0, count).reduce((sum, weight) => sum + weight, constantOfOne)).toBeCloseTo(1, 11);
  });

  test("reaches further along a finer axis", () => {
    expect(fitReach(createGrid(box, 16), 4)).toEqual([8, 8]);
    expect(fitReach(createGrid(box, [16, 64]), 4)).toEqual([8, 12]);
  });
});

describe("a small body", () => {
  test("of one node has four crossings, which leave it a quadratic", async () => {
    const fit = await fitAt(twoSided(disc(0.5)), 8, 8);
    expect(fit.smallBody).toMatchObject({ nodes: 1, crossings: 4, degree: 2 });
    expect([0, 1].map((piece) => fit.degreeOf(piece))).toEqual([2, 5]);
    expect([0, 1].map((piece) => fit.isLimited(piece))).toEqual([true, false]);
  });

  test("bears a higher degree at a low contrast, where both jump conditions count", async () => {
    expect((await fitAt(twoSided(disc(0.5), { diffusion: 2 }), 8, 8)).degreeOf(0)).toBe(3);
  });

  test("may be a hole, which limits no polynomial", async () => {
    const fit = await fitAt(
      { box, domain: { levelSet: "0.25 - (x - 8.1)^2 - (y - 8)^2" }, material: { exact: OUTER } },
      9,
      8,
    );
    expect(fit.smallBody).toMatchObject({ nodes: 1 });
    expect(fit.degreeOf(0)).toBe(5);
  });

  test("is neither a wide body nor a node of a slanting layer", async () => {
    expect((await fitAt(twoSided(disc(4.5)), 12, 8)).smallBody).toBeUndefined();
    expect((await fitAt(twoSided({ levelSet: "abs(x - y - 0.05) - 0.2" }), 8, 8)).smallBody).toBeUndefined();
  });
});

describe("a sample", () => {
  const solutionOf = async (spec: ProblemSpec): Promise<{ solution: Solution; exact: readonly Field[] }> => {
    const { unknowns, exact, values } = await setUp(spec);
    return { solution: reconstruct(unknowns.problem, unknowns.layout, values, 4), exact };
  };

  test.each([0, 1])("on an interface is exact on quintics from side %i, and has no notice", async (region) => {
    const { solution, exact } = await solutionOf(twoSided(disc(4.5)));
    const [x, y] = [8.1 + 4.5 * 0.6, 7.9 + 4.5 * 0.8];
    const gradient = new Float64Array(3);
    exact[region].gradient(gradient, x, y, 0);
    const sample = solution.at([x, y], region);
    expect(sample.value).toBeCloseTo(exact[region].at(x, y, 0), 9);
    expect(sample.gradient).toEqual([expect.closeTo(gradient[0], 9), expect.closeTo(gradient[1], 9)]);
    expect(sample.notices).toBeUndefined();
  });

  test("in a body of one node says that its degree is lower", async () => {
    const { solution } = await solutionOf(twoSided(disc(0.5)));
    expect(solution.at([8.2, 7.8]).notices).toMatchObject([
      { code: "lowered-order", at: [8.2, 7.8], figures: { degree: 2 } },
    ]);
  });

  test("in a domain of one node says that its fit had to be lowered", async () => {
    const { solution } = await solutionOf({ box, domain: disc(0.3), material: { exact: OUTER } });
    const [notice] = solution.at([8.15, 7.85]).notices!;
    expect(notice.figures!.degree).toBeLessThan(4);
  });
});
