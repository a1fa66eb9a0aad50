import { type ProblemSpec, solve } from "jumpgrid";
import { describe, expect, test } from "vitest";
import { box, errorOf, figures, mismatch, orderOf } from "../../../test/support/trials.js";

const SMOOTH = "exp(x/2 - y)*cos(2*x + y) + x*y";
const TREFOIL = { polar: { radius: "0.6 + 0.1*cos(3*theta + 0.4)" } };
const ELLIPSE = { levelSet: "((0.8*x + 0.6*y - 0.03)/0.75)^2 + ((0.8*y - 0.6*x + 0.05)/0.5)^2 - 1" };
const ROBIN = { type: "robin", a: 2, b: 1 } as const;

describe("amib-box", () => {
  const method = "amib-box";
  const inBox = (exact: string, boundary?: ProblemSpec["boundary"]) => ({ box: box(2), material: { exact }, boundary });

  test("the bare transform has order 4 only for an odd solution, and padding restores it", async () => {
    const [bare, cells] = [{ method, options: { padding: false } } as const, [16, 32, 64]];
    expect(await orderOf(inBox("sin(pi*x)*sin(2*pi*y)"), bare, cells)).toBeCloseTo(4, 0);
    expect(await orderOf(inBox(SMOOTH), bare, cells)).toBeCloseTo(2, 0);
    expect(await orderOf(inBox(SMOOTH), { method }, cells)).toBeGreaterThan(3.7);
  });

  test.each([4, 6])("with Robin faces, order %i is mib-boundary with L = order − 1", async (order) => {
    const spec = inBox(SMOOTH, ROBIN);
    const augmented = await solve(spec, { method, order, cells: 20 });
    const plain = await solve(spec, {
      method: "mib-boundary",
      order,
      cells: 20,
      options: { L: order - 1 },
      tolerance: 1e-13,
    });
    const gap = Math.max(...augmented.values.map((value, node) => Math.abs(value - plain.values[node])));
    expect(gap).toBeLessThan(1e-3 * plain.errors().maxError);
  });

  test("iterations stay level with Dirichlet faces, also for a prime cell count", async () => {
    const coarse = await solve(inBox(SMOOTH), { method, cells: 16 });
    const fine = await solve(inBox(SMOOTH), { method, cells: 251 });
    expect(fine.iterations).toBeLessThanOrEqual(coarse.iterations + 4);
  });

  test("a tolerance at rounding level does not stall GMRES", async () => {
    const [rows] = await figures("feng-zhao-fft-box/example-5.yaml", "iterations", [58]);
    expect(rows[0].ours).toBeLessThan(1.5 * rows[0].published);
  });

  test("has order + 1 jumps at each end of each line", async () => {
    const { diagnostics } = await solve(
      { box: box(1), material: { exact: "exp(x)" } },
      { method, order: 6, cells: 20 },
    );
    expect(diagnostics.jumps).toBe(2 * 7);
  });
});

describe("amib-fft", () => {
  const method = "amib-fft";
  const conditions = [{ type: "dirichlet" }, { type: "neumann" }, ROBIN] as const;

  test.each([4, 6, 8].flatMap((order) => conditions.map((boundary) => [order, boundary] as const)))(
    "order %i is exact for its degree with %o",
    async (order, boundary) => {
      const material = { reaction: 1, exact: `(0.3 + 0.6*x - 0.5*y)^${order} + x*y^${order - 1}` };
      expect(
        await errorOf({ box: box(2), domain: ELLIPSE, material, boundary }, { method, order, cells: 48 }),
      ).toBeLessThan(1e-9);
    },
  );

  test.each([4, 6])("holds order %i on a trefoil", async (order) => {
    const spec = { box: box(2), domain: TREFOIL, material: { exact: "sin(5*x + 1)*cos(4*y)" }, boundary: ROBIN };
    expect(await orderOf(spec, { method, order }, [40, 56, 80, 112, 160])).toBeGreaterThan(order - 0.4);
  });

  test("gives the errors of Example 2b", async () => {
    expect(mismatch(await figures("ren-feng-zhao-amib-fft/example-2b.yaml", "maxError", [128]))).toBeLessThan(0.1);
  });

  test("in Example 1a, iterations less than double over an eightfold refinement", async () => {
    for (const [coarse, fine] of await figures("ren-feng-zhao-amib-fft/example-1a.yaml", "iterations", [64, 512])) {
      expect(fine.ours).toBeLessThan(2 * coarse.ours);
    }
  });
});

describe("amib-multigrid", () => {
  const method = "amib-multigrid";
  const across = (shape: ProblemSpec["interface"], inner: string, outer: string): ProblemSpec => ({
    box: box(2),
    interface: shape,
    inside: { diffusion: "5 + sin(x*y)", exact: inner },
    outside: { diffusion: "exp(x/2 - y/3)", reaction: 1, exact: outer },
  });

  test.each([
    ["a trefoil", TREFOIL],
    ["a circle that cuts off single nodes", { ball: { center: [0, 0], radius: 0.502 } }],
  ])("is exact for quartics with any smooth diffusion across %s", async (_, shape) => {
    const spec = across(shape, "x^4 - 2*x*y^3 + y", "(1 + x - y)^4/8 + x^2*y^2");
    expect(await errorOf(spec, { method, cells: 32 })).toBeLessThan(1e-9);
  });

  test("has five jumps at each crossing", async () => {
    // The circle meets 9 lines of each direction twice.
    const spec = across({ ball: { center: [0, 0], radius: 0.45 } }, "x", "y");
    expect((await solve(spec, { method, cells: 20 })).diagnostics.jumps).toBe(5 * 36);
  });

  test("gives the errors of Example 1b, which are twice those of plain MIB", async () => {
    const [augmented] = await figures("ren-zhao-amib-multigrid/example-1b.yaml", "maxError", [32, 64]);
    expect(mismatch([augmented])).toBeLessThan(0.25);
  });

  test("holds order 4 in u and its gradient, and its iterations less than double", async () => {
    const spec = across(TREFOIL, "sin(3*x + 1)*cos(2*y)", SMOOTH);
    const [coarse, fine] = [await solve(spec, { method, cells: 32 }), await solve(spec, { method, cells: 128 })];
    for (const norm of ["maxError", "gradientL2Error"] as const) {
      expect(Math.log2(coarse.errors()[norm] / fine.errors()[norm]) / 2).toBeGreaterThan(3.7);
    }
    expect(fine.iterations).toBeLessThan(2 * coarse.iterations);
  });
});
