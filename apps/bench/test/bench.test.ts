import { expect, test, vi } from "vitest";
import type { Measurement } from "../src/api.js";
import { run } from "../src/child.js";
import { readPlan } from "../src/options.js";
import { besidePeer } from "../src/report.js";

const taking = (total: number): Measurement => ({
  solver: "any",
  seconds: { total, setup: total / 4, solve: (3 * total) / 4 },
  iterations: 10,
  peakBytes: 1e8,
});

test("by default both methods run at 1024² and 128³ with contrast 1000", () => {
  expect(readPlan([])).toMatchObject({
    cases: [
      { dimension: 2, cells: 1024 },
      { dimension: 3, cells: 128 },
    ],
    methods: [{ method: "local-fit", order: 4 }, { method: "finite-volume" }],
    settings: { contrast: 1000 },
    hypre: true,
  });
});

test("flags choose the cases, sizes and methods", () => {
  const plan = readPlan("--case ellipsoid-3d --cells 16,24 --method local-fit --order 6 --no-hypre".split(" "));
  expect(plan.cases.map(({ name, cells }) => `${name} ${cells}`)).toEqual(["ellipsoid-3d 16", "ellipsoid-3d 24"]);
  expect(plan).toMatchObject({ methods: [{ method: "local-fit", order: 6 }], hypre: false });
});

test.each(["--cells 64,x", "--repeat 0", "--contrast 0", "--case cube"])("%s is refused", (flags) => {
  const complaint = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  expect(() => readPlan(flags.split(" "))).toThrow(/is invalid/);
  complaint.mockRestore();
});

test("ratios are of total times, and there are none without a peer", () => {
  expect(besidePeer([taking(6), taking(1)], taking(2)).map((each) => each.ratioToHypre)).toEqual([3, 0.5, 1]);
  expect(besidePeer([taking(6)]).map((each) => each.ratioToHypre)).toEqual([undefined]);
});

test("a child that fails gives its message, not a measurement", () => {
  const script = "console.log('{}'); console.error('no convergence'); process.exitCode = 3";
  expect(() => run(process.execPath, ["-e", script])).toThrow("no convergence");
});
