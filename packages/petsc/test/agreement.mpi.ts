import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { jumpgrid, words } from "../../jumpgrid/test/terminal.js";
import { fileOf, gap, json, scratch, solved } from "./harness.js";
import { problems } from "./problems.js";

test.each([
  ["dirichlet", "--cells 30x47 --probe 0.2,0.4", 1],
  ["dirichlet", "--cells 30x47 --probe 0.2,0.4", 2],
  ["dirichlet", "--cells 30x47 --probe 0.2,0.4", 3],
  ["ball", "--cells 8x9x23 --probe 0,0,1", 2],
  ["ball", "--cells 12x13x23 --probe 0,0,1 --method finite-volume", 3],
  ["periodic", "--cells 40x61 --probe 0.2,0.97", 2],
  ["domain", "--cells 40x100 --probe 0.3,0.3", 3],
])("the %s problem, %s, is the same on %d ranks", async (name, flags, ranks) => {
  const file = fileOf(problems[name]);
  const [alone, shared] = [await solved(file, flags), await solved(file, `${flags} --solver petsc --ranks ${ranks}`)];
  expect([shared.shape, shared.unknowns, shared.peakBytes.length]).toEqual([alone.shape, alone.unknowns, ranks]);
  expect(gap(shared.values, alone.values)).toBeLessThan(1e-7);
  expect(gap(shared.probes[0].gradient, alone.probes[0].gradient)).toBeLessThan(1e-7);
  for (const norm in alone.errors) expect(shared.errors[norm] / alone.errors[norm]).toBeCloseTo(1, 3);
  expect(shared.warnings).toHaveLength(alone.warnings.length);
});

function arrayIn(file, name) {
  const encoded = new RegExp(`Name="${name}"[^>]*>([^<]*)<`).exec(readFileSync(scratch.path(file), "utf8"))[1];
  return new Float64Array(Uint8Array.from(Buffer.from(encoded, "base64")).buffer, 8);
}

test("pieces tile the grid, and PETSc's options pass through", async () => {
  const file = fileOf(problems.dirichlet);
  const flags = words("--cells 10x23 --method finite-volume --tolerance 1e-11 --out");
  await jumpgrid("solve", file, ...flags, scratch.path("whole.vti"));
  const cluster = [...words("--solver petsc --ranks 2 --petsc-options"), "-pc_type gamg -ksp_view"];
  const { stderr } = await jumpgrid("solve", file, ...flags, scratch.path("u.pvti"), ...cluster);
  expect(stderr).toMatch(/type: gamg/);
  expect(readFileSync(scratch.path("u.pvti"), "utf8")).toMatch(
    /WholeExtent="0 10 0 23 0 0".*"0 10 0 11 0 0" Source="u-0.vti".*"0 10 11 23 0 0" Source="u-1.vti"/s,
  );
  for (const [name, layer] of [
    ["u", 11],
    ["flux", 33],
  ]) {
    const whole = arrayIn("whole.vti", name);
    expect(gap(arrayIn("u-0.vti", name), whole.subarray(0, 12 * layer))).toBeLessThan(1e-7);
    expect(gap(arrayIn("u-1.vti", name), whole.subarray(11 * layer))).toBeLessThan(1e-7);
  }
});

test.each([
  ["local-fit", "0.1 * cos(2*pi*x) + y - 0.4", 10, 1e-5],
  ["finite-volume", "sin(1e4*x*y + 777*x) + 0.4", 1e6, 1e-8],
])("effective with %s is the same on 2 ranks", async (method, levelSet, diffusion, tolerance) => {
  const file = fileOf({
    box: [
      [0, 1],
      [0, 1],
    ],
    interface: { levelSet },
    inside: { diffusion },
    outside: {},
  });
  const flags = `--cells 32x47 --method ${method}`;
  const [alone, shared] = [
    await json("effective", file, flags),
    await json("effective", file, `${flags} --solver petsc --ranks 2`),
  ];
  expect(gap(shared.tensor.flat(), alone.tensor.flat())).toBeLessThan(tolerance);
  expect(gap(Object.values(shared.wienerBounds), Object.values(alone.wienerBounds))).toBeLessThan(1e-9);
});
