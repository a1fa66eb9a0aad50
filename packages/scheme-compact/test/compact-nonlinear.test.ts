import { compactNonlinear } from "@jumpgrid/scheme-compact";
import { expect, test } from "vitest";
import { box, figures, mismatch, orderOf, rowsOf } from "../../../test/support/trials.js";

const method = "compact-nonlinear";
const STENCILS = ["basic", "basic-equal", "reduced-pollution"] as const;
const CENTRE = 4 * 9 + 4;

test.each(STENCILS)(
  "%s is the nine-point Laplacian for Poisson's equation, and never has more points",
  async (stencil) => {
    const scheme = compactNonlinear(4, { stencil });
    const row = (await rowsOf(scheme, { box: box(2), material: { exact: "x" } }, 8))[CENTRE];
    const weights = [-10, -9, -8, -1, 0, 1, 8, 9, 10].map(
      (offset) => (-20 * row.get(CENTRE + offset)!) / row.get(CENTRE)!,
    );
    expect(weights).toEqual([1, 4, 1, 4, -20, 4, 1, 4, 1].map((weight) => expect.closeTo(weight, 12)));

    const material = { diffusion: "2 + x*y", velocity: ["y", "sin(x)"], reaction: 1, exact: "x" };
    const rows = await rowsOf(scheme, { box: box(2), material }, 8);
    expect(Math.max(...rows.map(({ size }) => size))).toBe(9);
  },
);

test("where the drift is a gradient, reduced pollution gives order 6 and the basic stencil order 4", async () => {
  const spec = { box: box(2), material: { diffusion: "exp(x*y/2 + x)", exact: "sin(3*x + 1)*cos(2*y)" } };
  const order = (stencil: string) => orderOf(spec, { method, options: { stencil }, tolerance: 1e-14 }, [12, 24, 48]);
  expect(await order("basic")).toBeCloseTo(4, 0);
  expect(await order("reduced-pollution")).toBeGreaterThan(5.6);
});

test("Example 4.1 has the published errors with each stencil", async () => {
  expect(mismatch(await figures("feng-trenchea-nonlinear/example-4.1.yaml", "maxError", [32]))).toBeLessThan(0.05);
});

test("Example 4.5 has the published errors, which also checks the start of BDF3 and BDF4", async () => {
  expect(
    mismatch(await figures("feng-trenchea-nonlinear/example-4.5.yaml", "maxError", [16, 32], "Table 7")),
  ).toBeLessThan(0.05);
});

test("holds order 4 with a flux that the paper does not use", async () => {
  const material = { diffusion: "1 + x^2", convectiveFlux: ["sin(u)", "u^3/3"], exact: "exp(x - y/2)*cos(y + x)" };
  expect(await orderOf({ box: box(2), material }, { method }, [12, 24, 48])).toBeGreaterThan(3.7);
});
