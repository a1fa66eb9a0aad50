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

/** Registers one of two parts, which together hold every check of every method. */
export function testConformance(part: "quick" | "costly"): void {
  for (const method of METHODS) {
    for (const scheme of method.orders.filter((order) => order <= HIGHEST_ORDER).map((order) => method(order))) {
      const checks = conformanceChecks(scheme).filter(
        ({ name }) => isQuick(scheme, method.defaultOrder, name) === (part === "quick"),
      );
      if (checks.length === 0) continue;
      describe(`${scheme.name}, order ${scheme.order}`, () => checks.forEach(({ name, run }) => test(name, run)));
    }
  }
}
