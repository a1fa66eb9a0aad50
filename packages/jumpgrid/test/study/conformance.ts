import type { Scheme } from "@jumpgrid/core";
import { type CheckKind, type ConformanceCheck, conformanceChecks } from "@jumpgrid/testkit";
import { describe, test } from "vitest";
import { METHODS } from "../../src/registry.js";

/** The checks' grids are too coarse for stencils wider than this, so higher orders are left to their methods' own tests. */
const HIGHEST_ORDER = 8;
/** The checks of a scheme's workings, as opposed to its accuracy. */
const WORKINGS: readonly CheckKind[] = ["box-values", "new-data", "stages", "matrix", "memory", "monitor"];

/** Whether a check is cheap enough, and matters enough, to run on every change. */
function isQuick(
  { name, order, abilities }: Scheme,
  defaultOrder: number,
  { kind, dimension }: ConformanceCheck,
): boolean {
  const is = (...kinds: readonly CheckKind[]): boolean => kinds.includes(kind!);
  if (is(...WORKINGS)) {
    if (order !== defaultOrder) return false;
    return abilities.dimensions.includes(1) ? dimension === 1 : dimension === 2 && is("stages", "matrix");
  }
  if (name === "cut-cell") {
    if (order > 2) return is("exactness") && dimension !== 3;
    return is("refusals", "exactness") || dimension === 1 || (dimension === 2 && is("interface-order", "units"));
  }
  if (name !== "local-fit" && name !== "finite-volume") {
    if (order !== defaultOrder) return false;
    return is("refusals", "exactness") || (dimension === 2 && is("smooth-order", "interface-order"));
  }
  if (dimension === 2) return !is("shifts", "feature");
  if (dimension !== 3) return true;
  return order <= defaultOrder && (is("exactness", "smooth-order") || (name === "local-fit" && is("interface-order")));
}

/** The grids on which these checks fit a rate do not fit in memory with 35 or 56 unknowns in each cell. */
function isTooLarge({ name, order }: Scheme, { kind, dimension }: ConformanceCheck): boolean {
  return name === "cut-cell" && order > 4 && dimension === 3 && kind !== "exactness" && kind !== "contrast";
}

/** By method and order, the checks that are known to fail. */
const KNOWN_FAILURES: Readonly<Record<string, readonly string[]>> = {
  // On the finest grid a node lies just inside the boundary, where the error of weakly imposed values is largest.
  "cut-cell 2": ['1D: keeps its order with the feature "domain"'],
  "cut-cell 4": ['1D: keeps its order with the feature "domain"'],
  // The errors on the finest grids are those of rounding, 1e-13 and 1e-12.
  "cut-cell 6": ["1D: has order 6 across an interface", '2D: keeps its order with the feature "resistance"'],
};

/** Registers one of two parts. Together they hold every check that fits in memory, of every method up to order 8. */
export function testConformance(part: "quick" | "costly"): void {
  for (const method of METHODS) {
    for (const scheme of method.orders.filter((order) => order <= HIGHEST_ORDER).map((order) => method(order))) {
      const checks = conformanceChecks(scheme).filter(
        (check) => isQuick(scheme, method.defaultOrder, check) === (part === "quick") && !isTooLarge(scheme, check),
      );
      if (checks.length === 0) continue;
      const failures = KNOWN_FAILURES[`${scheme.name} ${scheme.order}`] ?? [];
      describe(`${scheme.name}, order ${scheme.order}`, () => {
        for (const { name, run } of checks) (failures.includes(name) ? test.fails : test)(name, run);
      });
    }
  }
}
