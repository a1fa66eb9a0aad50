import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import { expect, inject, test } from "vitest";
import { type Hosting, useChromium } from "./support/browser.js";

const open = useChromium();

/** Builds a page with an unconfigured Vite from the installed tarballs, and gives what its script sets `result` to. */
async function inPage(script: string, hosting?: Hosting) {
  const root = mkdtempSync(join(inject("project"), "page-"));
  writeFileSync(
    join(root, "index.html"),
    '<link rel="icon" href="data:,"><script type="module" src="./main.js"></script>',
  );
  writeFileSync(join(root, "main.js"), script);
  const { output } = (await build({ root, configFile: false, logLevel: "error" })) as Rolldown.RolldownOutput;
  const modules = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
  const packages = modules.flatMap((id) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []);
  const page = await open(join(root, "dist"), "", hosting);
  const result = await (await page.waitForFunction("globalThis.result")).jsonValue();
  const gzipped = output.reduce((bytes, file) => bytes + (file.type === "chunk" ? gzipSync(file.code).length : 0), 0);
  return { result, gzipped, ours: [...new Set(packages)].filter((name) => name.includes("jumpgrid")).sort() };
}

test("krylov brings only core into a page", async () => {
  const { result, ours } = await inPage(`
    import { cg } from "@jumpgrid/krylov";
    const operator = { size: 2, apply: (x, y) => y.set([2 * x[0] + x[1], x[0] + 3 * x[1]]) };
    globalThis.result = [...(await cg({ operator, rightSide: Float64Array.of(4, 7) })).x];`);
  expect(result).toEqual([expect.closeTo(1, 10), expect.closeTo(2, 10)]);
  expect(ours).toEqual(["@jumpgrid/core", "@jumpgrid/krylov"]);
});

test("fft brings only core, the kernels and linalg into a page", async () => {
  const { result, ours } = await inPage(`
    import { createPoissonSolver } from "@jumpgrid/fft";
    const solver = createPoissonSolver({ cells: [10], spacing: 0.1 });
    solver.apply(solver.values.fill(1), solver.values);
    globalThis.result = solver.values[5];`);
  expect(result).toBeCloseTo(1 / 8, 12);
  expect(ours).toEqual(["@jumpgrid/core", "@jumpgrid/fft", "@jumpgrid/kernels", "@jumpgrid/linalg"]);
});

test("solve brings only the method that it is given into a page, in under 170 kB", async () => {
  const { result, ours, gzipped } = await inPage(`
    import { localFit } from "@jumpgrid/scheme-local-fit";
    import { solve } from "@jumpgrid/solve";
    const rod = { box: [[0, 1]], material: { source: 1 }, boundary: { type: "dirichlet", value: 0 } };
    globalThis.result = (await solve(rod, { method: localFit })).at([0.5]).value;`);
  expect(result).toBeCloseTo(1 / 8, 9);
  expect(ours.filter((name) => name.includes("scheme"))).toEqual(["@jumpgrid/scheme-local-fit"]);
  expect(gzipped).toBeLessThan(170_000);
});

test.each([
  { isolated: false, workers: 0 },
  { isolated: true, workers: 1 },
])("two threads in a page are exact for cubics: %j", async ({ isolated, workers }) => {
  const script = `
    import { solve } from "jumpgrid";
    let workers = 0;
    globalThis.Worker = new Proxy(Worker, { construct: (Real, inputs) => (workers++, new Real(...inputs)) });
    const solution = await solve({
      box: [[-1, 1], [-1, 1]],
      interface: { ball: { center: [0, 0], radius: 0.5 } },
      inside: { diffusion: 10, exact: "x^3 - y" },
      outside: { exact: "x*y^2" },
    }, { cells: 128, threads: 2 });
    globalThis.result = { crossOriginIsolated, workers, error: solution.errors().maxError };`;
  const { result } = await inPage(script, { isolated });
  expect(result).toEqual({ crossOriginIsolated: isolated, workers, error: expect.closeTo(0, 7) });
});
