import type { Scheme } from "@jumpgrid/core";
import { conformanceChecks } from "@jumpgrid/testkit";
import { describe, test } from "vitest";
import { METHODS } from "../../src/registry.js";

/** The checks' grids are too coarse for stencils wider than this. */
const HIGHEST_ORDER = 8;

function isQuick({ name, order }: Scheme, defaultOrder: number, check: string): boolean {
  if (name === "cut-cell")
    return order === 2
      ? /^refuses|^1D|exact|^2D: (has order . across|does not)/.test(check)
      : /^[12]D: is exact/.test(check);
  const isPapers = name !== "local-fit" && name !== "finite-volume";
  if (isPapers) return order === defaultOrder && /^refuses|^2D: (is exact|has order)|^[13]D: is exact/.test(check);
  if (check.startsWith("2D")) return !/shifts|feature/.test(check);
  if (!check.startsWith("3D")) return true;
  return order <= defaultOrder && (/exact|without/.test(check) || (name === "local-fit" && /across/.test(check)));
}

/** The grids on which these checks fit a rate do not fit in memory with 35 or 56 unknowns in each cell. */
function isTooLarge({ name, order }: Scheme, check: string): boolean {
  return name === "cut-cell" && order > 4 && check.startsWith("3D") && !/exact|contrast/.test(check);
}

/** By method and order, the checks that are known to fail. */
const KNOWN_FAILURES: Readonly<Record<string, readonly string[]>> = {
  // On the finest grid a node lies just inside the boundary, where the error of weakly imposed values is largest.
  "cut-cell 2": ['1D: keeps its order with the feature "domain"'],
  "cut-cell 4": ['1D: keeps its order with the feature "domain"'],
  // The errors on the finest grids are those of rounding, 1e-13 and 1e-12.
  "cut-cell 6": ["1D: has order 6 across an interface", '2D: keeps its order with the feature "resistance"'],
};

/** Registers one of two parts, which together hold every check of every method that fits in memory. */
export function testConformance(part: "quick" | "costly"): void {
  for (const method of METHODS) {
    for (const scheme of method.orders.filter((order) => order <= HIGHEST_ORDER).map((order) => method(order))) {
      const checks = conformanceChecks(scheme).filter(
        ({ name }) => isQuick(scheme, method.defaultOrder, name) === (part === "quick") && !isTooLarge(scheme, name),
      );
      if (checks.length === 0) continue;
      const failures = KNOWN_FAILURES[`${scheme.name} ${scheme.order}`] ?? [];
      describe(`${scheme.name}, order ${scheme.order}`, () => {
        for (const { name, run } of checks) (failures.includes(name) ? test.fails : test)(name, run);
      });
    }
  }
}
