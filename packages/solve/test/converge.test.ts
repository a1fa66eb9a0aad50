import fc from "fast-check";
import { converge } from "jumpgrid";
import { expect, test, vi } from "vitest";
import { disc, sineBump } from "../../jumpgrid/test/problems.js";
import { orderFromDifferences } from "../src/observed-order.js";

test.each([2, 4])("errors against `exact` show order %i", async (order) => {
  const study = await converge(disc, { cells: [24, 48, 96], order });
  expect(study.fittedOrder).toBeGreaterThan(order - 0.4);
  const [first, second] = study.rows;
  expect(first.observedOrder).toBeUndefined();
  expect(second.observedOrder).toBeCloseTo(Math.log2(first.errors!.maxError / second.errors!.maxError), 12);
});

test("without `exact`, differences show the order", async () => {
  const { rows, fittedOrder } = await converge(sineBump, { cells: [8, 16, 64], method: "finite-volume" });
  expect(rows.map(({ differences }) => differences !== undefined)).toEqual([true, true, false]);
  expect(rows[1].observedOrder).toBeCloseTo(2, 1);
  expect([rows[0].observedOrder, rows[2].observedOrder, fittedOrder]).toEqual([undefined, undefined, undefined]);
});

test("three grids in any ratios recover the order of a power law", () => {
  const ratio = fc.double({ min: 1.1, max: 4, noNaN: true });
  fc.assert(
    fc.property(ratio, ratio, fc.double({ min: 0.2, max: 8, noNaN: true }), (first, second, order) => {
      const resolutions = [10, 10 * first, 10 * first * second];
      const [e0, e1, e2] = resolutions.map((n) => n ** -order);
      expect(orderFromDifferences(resolutions, [e0 - e1, e1 - e2])).toBeCloseTo(order, 8);
    }),
    { seed: 1 },
  );
});

test.each([
  [[16], /two or more grids/],
  [[32, 16], /16x16 follows 32x32/],
  [[16, 16], /finer/],
  [[16, 1e6], /of memory/],
])("the grids %j are refused before the first is solved", async (cells, message) => {
  const onProgress = vi.fn();
  await expect(converge(disc, { cells, onProgress })).rejects.toThrow(message);
  expect(onProgress).not.toHaveBeenCalled();
});
