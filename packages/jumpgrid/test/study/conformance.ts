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
  return (
    order <= defaultOrder &&
    (is("exactness", "smooth-order") || (name === "local-fit" && order === 4 && is("interface-order")))
  );
}

/** The grids on which these checks fit a rate do not fit in memory with 35 or 56 unknowns in each cell. */
function isTooLarge({ name, order }: Scheme, { kind, dimension }: ConformanceCheck): boolean {
  return name === "cut-cell" && order > 4 && dimension === 3 && kind !== "exactness" && kind !== "contrast";
}

const withFeature = (dimension: number, feature: string): string =>
  `${dimension}D: keeps its order with the feature "${feature}"`;

/** On 14 cells accurate fits stand in for most rays. The error rises a hundredfold as rays take over, by 28 cells. */
const raysIn3D = (order: number): string[] => [
  `3D: has order ${order} on a curved domain`,
  "3D: keeps its accuracy with nodes on the boundary",
  ...["domain", "neumann", "robin"].map((feature) => withFeature(3, feature)),
];

/** By method and order, the checks that are known to fail. docs/measurements.md gives the figures. */
const KNOWN_FAILURES: Readonly<Record<string, readonly string[]>> = {
  // The 3D grids are coarse: the fitted orders are 1.52 and 5.47.
  "local-fit 2": [withFeature(3, "resistance")],
  "local-fit 6": [withFeature(3, "matrix")],
  // Long one-sided stencils make the error depend on the interface's place.
  "mib 8": ["2D: keeps its accuracy under random shifts", "2D: keeps its accuracy with nodes on the interface"],
  // Rounding reaches 5e-10 in extreme units, where the error is otherwise 3e-11.
  "amib-box 8": ["1D: does not depend on the units"],
  "amib-fft 6": raysIn3D(6),
  "amib-fft 8": [
    ...raysIn3D(8),
    // On 24 cells the error is erratic: the worst shift gives 24 times the median.
    "2D: keeps its accuracy under random shifts",
    // The error nears rounding on the finest grids, which brings the fitted order down to 7.1.
    withFeature(2, "neumann"),
  ],
  // Nodal values have their order, but on these three coarse grids gradients and values between nodes lack one.
  "amib-multigrid 4": ["3D: has order 4 across an interface"],
  // On the finest grid a node lies just inside the boundary, where the error of weakly imposed values is largest.
  "cut-cell 2": [withFeature(1, "domain")],
  "cut-cell 4": [withFeature(1, "domain")],
  // The errors on the finest grids are those of rounding, 1e-13 and 1e-12.
  "cut-cell 6": ["1D: has order 6 across an interface", withFeature(2, "resistance")],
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
