import { nodeIndices } from "@jumpgrid/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ball, block, difference, levelSet, polar, union } from "../src/index.js";
import { cube, field, lay, sphereLevel, worst, type Laid } from "./support.js";

const { abs, cos, hypot, PI, sin, SQRT1_2 } = Math;
const below = (edge: number) =>
  levelSet(
    field(
      (x) => x - edge,
      () => [1, 0, 0],
    ),
  );

test("an interface ends where it meets the boundary, whose normals point outwards", async () => {
  const { all } = await lay([below(0.13)], cube(3), 12, { domain: ball([0, 0, 0], 0.8) });
  const boundary = all.filter(({ before, after }) => Math.max(before, after) === 2);
  expect(worst(boundary, ({ x, y, z, nx, ny, nz }) => x * nx + y * ny + z * nz - 0.8)).toBeLessThan(1e-14);
  const rest = all.filter((crossing) => !boundary.includes(crossing));
  expect(worst(rest, ({ x, nx }) => hypot(x - 0.13, nx - 1))).toBeLessThan(1e-15);
  expect(worst(rest, ({ x, y, z }) => hypot(x, y, z))).toBeLessThan(0.8);
});

test("an interface that follows the boundary leaves nothing between them", async () => {
  const { all, regions } = await lay([polar(() => 0.5)], cube(2), 20, { domain: ball([0, 0], 0.5) });
  expect(regions.includes(1)).toBe(false);
  expect(worst(all, ({ before, after }) => before + after - 2)).toBe(0);
});

test("a domain holds the nodes where it is flush with the box, and not those where it only touches", async () => {
  const flush = await lay([], cube(2), 4, { domain: block(cube(2)) });
  expect([flush.all, flush.regions.includes(1)]).toEqual([[], false]);
  for (const domain of [ball([0, 0], 1), ball([0, 0], 1 + 2e-16), levelSet(sphereLevel([0, 0], 1)), polar(() => 1)]) {
    const { regions, all } = await lay([], cube(2), 4, { domain });
    expect([2, 10, 14, 22].map((node) => regions[node])).toEqual([1, 1, 1, 1]);
    expect(all.length).toBe(12);
  }
});

test("slabs leave no mark on a thin ring", async () => {
  const exact = await lay([], cube(2), [1023, 601], { domain: difference([ball([0, 0], 0.9), ball([0, 0], 0.899)]) });
  const circle = sphereLevel([0, 0], 0.8995);
  const ring = field(
    (x, y) => (Math.sqrt(x * x + y * y) - 0.8995) ** 2 - 0.0005 ** 2,
    (x, y) => [x, y, 0].map((part) => part * circle.at(x, y, 0)),
  );
  const { all } = await lay([], cube(2), [1023, 601], { domain: levelSet(ring) });
  expect(all.map(({ node }) => node)).toEqual(exact.all.map(({ node }) => node));
});

test("a domain that holds no node is refused, with a grid that would do", async () => {
  await expect(lay([], cube(2), 4, { domain: ball([0.125, 0.125], 0.01) })).rejects.toThrow("use 16 × 16 cells");
  await expect(lay([], cube(3), 100, { domain: ball([3, 0, 0], 1) })).rejects.toThrow("lies in the box");
});

test("there are at most 255 regions", async () => {
  await expect(lay(new Array(255).fill(ball([0], 1)), cube(1), 4)).rejects.toThrow("at most 255");
});

function expectCopies({ grid, regions, crossings }: Laid, axis: number): void {
  const edgesOf = (node: number) =>
    (crossings.get(node) ?? []).filter((c) => c.axis !== axis).map((c) => [c.axis, c.fraction, c.nx, c.ny, c.after]);
  for (let node = 0; node < grid.size; node++) {
    if (nodeIndices(grid, node)[axis] > 0) continue;
    const last = node + grid.cells[axis] * grid.strides[axis];
    expect([regions[last], edgesOf(last)]).toEqual([regions[node], edgesOf(node)]);
  }
}

test("a laminate has an interface on the seam, and a domain may end there", async () => {
  const periodic = [true, true];
  for (const laid of [
    await lay([below(0.1)], cube(2), 4, { periodic }),
    await lay([], cube(2), 4, { periodic, domain: below(0.1) }),
  ]) {
    const seam = laid.all.filter(({ x }) => x === 1);
    expect(seam.map((c) => [c.fraction, c.before, c.after, c.nx])).toEqual(new Array(5).fill([1, 1, 0, -1]));
    expect(laid.all.length).toBe(10);
  }
});

test("stripes that pass through nodes of the seam keep their normals", async () => {
  const stripes = field(
    (x, y) => sin(PI * (x + y)),
    (x, y) => [1, 1, 0].map((part) => part * cos(PI * (x + y))),
  );
  const { all } = await lay([levelSet(stripes)], cube(2), 8, { periodic: [true, true] });
  expect(worst(all, ({ nx, ny }) => hypot(abs(nx) - SQRT1_2, nx - ny))).toBeLessThan(1e-14);
});

test("the last layer copies the first, whatever lies across the seams", async () => {
  const place = fc.integer({ min: -9, max: 9 }).map((n) => n / 8);
  const shape = fc
    .tuple(fc.boolean(), place, place, fc.constantFrom(0.25, 0.4, 1))
    .map(([round, x, y, a]) => (round ? ball([x, y], a) : block([x, y].map((t) => [t - a, t + a] as const))));
  await fc.assert(
    fc.asyncProperty(fc.array(shape, { maxLength: 3 }), shape, async (shapes, more) => {
      const domain = union([ball([0, 0], 0.9), more]);
      const laid = await lay(shapes, cube(2), 8, { periodic: [true, true], domain });
      for (const axis of [0, 1]) expectCopies(laid, axis);
    }),
    { seed: 3, numRuns: 100, endOnFailure: true },
  );
});
