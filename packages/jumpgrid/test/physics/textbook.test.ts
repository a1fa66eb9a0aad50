import type { ProblemSpec } from "@jumpgrid/problem";
import type { SolveResult } from "@jumpgrid/solve";
import { solve } from "jumpgrid";
import { describe, expect, test } from "vitest";
import { expectFullOrder, expectRate, relativeError } from "./orders.js";
import { ball, dielectric, SQUARE } from "./problems.js";

const CENTER = [0.03, -0.02];
const POLAR = { along: "x - 0.03", r: "sqrt(along^2 + (y + 0.02)^2)" };

/** The largest error of the flux at the nodes of region 0, relative to the true flux, which is uniform and along x. */
function innerFluxError(result: SolveResult, flux: number): number {
  let worst = 0;
  result.fluxes().forEach((component, axis) =>
    component.forEach((value, node) => {
      if (result.regions[node] === 0) worst = Math.max(worst, Math.abs(value / flux - (axis === 0 ? 1 : 0)));
    }),
  );
  return worst;
}

describe.each([1e-9, 0.2, 80, 1e9])("a cylinder of permittivity %d in a uniform field", (k) => {
  test("has its potential at full order, and the flux 2k/(k + 1) inside", async () => {
    const results = await expectFullOrder(dielectric(k, 0.5, CENTER));
    const errors = results.map((result) => innerFluxError(result, (2 * k) / (k + 1)));
    expectRate(
      "the inner flux",
      results.map(({ cells }) => cells[0]),
      errors,
      3,
    );
    expect(errors.at(-1)).toBeLessThan(1e-4);
  });
});

test.each([4, 1e9])("a sphere of permittivity %d in a uniform field has the flux 3k/(k + 2) inside", async (k) => {
  const result = await solve(dielectric(k, 0.5, [0.03, -0.02, 0.01]), { cells: 28 });
  expect(relativeError(result)).toBeLessThan(1e-3);
  expect(innerFluxError(result, (3 * k) / (k + 2))).toBeLessThan(1e-2);
});

test("a stiff cylinder keeps its inner flux when it floats at a potential far above its own variation", async () => {
  const plain = dielectric(1e9, 0.5, CENTER);
  const raised: ProblemSpec = {
    ...plain,
    inside: { ...plain.inside, exact: `1 + ${plain.inside!.exact}` },
    outside: { ...plain.outside, exact: `1 + ${plain.outside!.exact}` },
  };
  const result = await solve(raised, { cells: 96 });
  expect(innerFluxError(result, 2)).toBeLessThan(1e-4);
  expect(Math.abs(result.at([0.53, -0.02], "inside").flux[0] / 2 - 1)).toBeLessThan(1e-4);
});

test.each([
  { core: 10, coat: 0.1, outer: 0.7 },
  { core: 1, coat: 50, outer: 0.41 },
])("a cylinder of $core coated with $coat out to radius $outer", async ({ core, coat, outer }) => {
  // In each layer u = (A + B/r²)·x, and both A + B/r² and β(A − B/r²) are continuous.
  const next = ([a, b]: number[], ratio: number, radius: number): number[] => {
    const [value, flux] = [a + b / radius ** 2, ratio * (a - b / radius ** 2)];
    return [(value + flux) / 2, ((value - flux) / 2) * radius ** 2];
  };
  const inCoat = next([1, 0], core / coat, 0.4);
  const layer = (diffusion: number, [a, b]: number[]) => ({ diffusion, source: 0, exact: `along*(${a} + (${b})/r^2)` });
  const jump = { value: 0, flux: 0 };
  await expectFullOrder({
    box: SQUARE,
    let: POLAR,
    regions: [
      { name: "core", shape: ball(0.4), material: { diffusion: core, source: 0, exact: "along" }, jump },
      { name: "coat", shape: ball(outer), material: layer(coat, inCoat), jump },
    ],
    material: layer(1, next(inCoat, coat, outer)),
  });
});

test.each([1e-6, 0.3, 1e3])("a heated rod behind a contact resistance of %d", async (resistance) => {
  // A source of 4 in a rod of radius 1/2 sends a unit flux through its surface, so u drops there by the resistance.
  const results = await expectFullOrder({
    box: SQUARE,
    let: POLAR,
    interface: ball(0.5),
    inside: { diffusion: 5, source: 4, exact: `${resistance} + (0.25 - along^2 - (y + 0.02)^2)/5` },
    outside: { source: 0, exact: "-log(2*r)/2" },
    jump: { value: 0, flux: 0, resistance },
  });
  const finest = results.at(-1)!;
  const [inside, outside] = ["inside", "outside"].map((side) => finest.at([0.33, 0.38], side).value);
  expect(Math.abs(inside - outside - resistance)).toBeLessThan(1e-5 * Math.max(resistance, 1));
});
