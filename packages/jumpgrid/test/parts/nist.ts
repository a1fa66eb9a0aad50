import { readFileSync } from "node:fs";
import type { CompiledProblem } from "@jumpgrid/core";
import { readProblem } from "@jumpgrid/io";
import type { SolveResult } from "@jumpgrid/solve";
import { solve } from "jumpgrid";
import { expect, test } from "vitest";

export function example(name: string): CompiledProblem {
  return readProblem(readFileSync(new URL(`../../../../examples/${name}.yaml`, import.meta.url), "utf8"));
}

/** The relative maximum error just within the corners of every element, where it peaks, and not only at the nodes. */
export function trueError({ elements, problem }: SolveResult, { exact }: CompiledProblem): number {
  let [error, size] = [0, 0];
  for (const element of elements!.list()) {
    const corners = element.simplices();
    const stride = 3 * (problem.dimension + 1);
    for (let at = 0; at < corners.length; at += 3) {
      const next = at - (at % stride) + ((at + 3) % stride);
      const last = at - (at % stride) + ((at + 6) % stride);
      const [x, y, z] = [0, 1, 2].map(
        (a) => corners[at + a] + 1e-4 * (corners[next + a] + corners[last + a] - 2 * corners[at + a]),
      );
      const known = exact![element.region].at(x, y, z);
      error = Math.max(error, Math.abs(element.at([x, y, z].slice(0, problem.dimension)).value - known));
      size = Math.max(size, Math.abs(known));
    }
  }
  return error / size;
}

export function testNist(names: string[], accuracy?: number): void {
  test.each(names)(`%s reaches a true ${accuracy ?? "1e-3 with no option"}, and knows it`, async (name) => {
    const source = example(`nist/${name}`);
    const result = await solve(source, { accuracy });
    expect(result).toMatchObject({ method: "cut-cell", accuracyReached: true, estimatedNorm: "max" });
    expect(result.estimatedError).toBeLessThanOrEqual(accuracy ?? 1e-3);
    expect(trueError(result, source)).toBeLessThan(result.estimatedError!);
    expect(result.errors().relativeMaxError).toBeLessThan(result.estimatedError!);
    expect(result.diagnostics.mostSteps).toBeLessThanOrEqual(50);
  });
}
