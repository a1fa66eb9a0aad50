import { mibGalerkin } from "@jumpgrid/scheme-mib";
import type { ProblemSpec } from "jumpgrid";
import { describe, expect, test } from "vitest";
import { box, errorOf, figures, mismatch, orderOf, rowsOf } from "../../../test/support/trials.js";

const method = "mib-galerkin";
const ball = (center: number[], radius: number) => ({ ball: { center, radius } });
const across = (shape: ProblemSpec["interface"], inner: string, outer: string, contrast = 4): ProblemSpec => ({
  box: box(3),
  interface: shape,
  inside: { diffusion: contrast, exact: inner },
  outside: { exact: outer },
});
const smooth = (shape: ProblemSpec["interface"]) =>
  across(shape, "sin(2*x + 1)*cos(y - z)/3", "exp(x/2 - z)*cos(2*y + x)");

describe.each([
  ["hex", 21],
  ["tet5", 19],
  ["tet6", 7],
] as const)("with the element %s", (element, mostEntries) => {
  const scheme = mibGalerkin(2, { element });

  test("the matrix is the symmetric finite-element one, and an interface changes only the rows beside it", async () => {
    const plain = await rowsOf(scheme, { box: box(3), material: { exact: "x" } }, 12);
    const inner = (node: number) =>
      [node % 13, Math.floor(node / 13) % 13, Math.floor(node / 169)].every((i) => i % 12);
    const entries = plain.flatMap((row, node) =>
      inner(node) ? [...row].map(([to, value]) => ({ node, to, value })) : [],
    );
    const largest = entries.reduce((most, { value }) => Math.max(most, Math.abs(value)), 0);
    const isZero = (value: number) => Math.abs(value) < 1e-12 * largest;
    expect(entries.every(({ node, to, value }) => !inner(to) || isZero(value - (plain[to].get(node) ?? 0)))).toBe(true);
    expect(
      Math.max(...plain.map((row) => [...row.values()].filter((value) => !isZero(value)).length)),
    ).toBeLessThanOrEqual(mostEntries);

    const cut = await rowsOf(scheme, across(ball([0.4, 0.4, 0.4], 0.35), "x", "y"), 12);
    expect(cut).toHaveLength(plain.length);
    expect(cut[3 * (1 + 13 + 169)]).toEqual(plain[3 * (1 + 13 + 169)]);
  });

  test.each([1e-4, 1e4])("linear pieces come out exactly across edges at contrast %f", async (contrast) => {
    const shape = { union: [ball([-0.25, 0, 0.02], 0.42), ball([0.3, 0.05, 0], 0.4)] };
    const spec = across(shape, "1 + x - 2*z", "y + 3*x", contrast);
    expect(await errorOf(spec, { method, options: { element }, cells: 12, tolerance: 1e-13 })).toBeLessThan(1e-8);
  });
});

test("Case 1(a) has the published gradient error with bricks", async () => {
  const [bricks] = await figures("xia-wei-galerkin/example-1a.yaml", "gradientMaxError", [20]);
  expect(mismatch([bricks])).toBeLessThan(0.05);
});

test("touching spheres converge at about second order", async () => {
  const touching = { union: [ball([-0.4, 0.01, 0.02], 0.4), ball([0.4, 0.01, 0.02], 0.4)] };
  expect(await orderOf(smooth(touching), { method }, [12, 18, 28])).toBeGreaterThan(1.6);
});

test("a surface of many overlapping balls converges at about second order", async () => {
  const helix = Array.from({ length: 14 }, (_, k) =>
    ball([0.38 * Math.cos(k), 0.38 * Math.sin(k), 0.07 * k - 0.45], 0.27 + 0.03 * Math.sin(5 * k)),
  );
  expect(await orderOf(smooth({ union: helix }), { method }, [12, 18, 28])).toBeGreaterThan(1.6);
});
