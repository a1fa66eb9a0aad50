import type { Scheme } from "@jumpgrid/core";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { conformanceChecks } from "@jumpgrid/testkit";
import { describe, test } from "vitest";

const DEFAULT = localFit();
const SCHEMES = [finiteVolume(), localFit(2), DEFAULT, localFit(6), localFit(8)];

function isQuick(scheme: Scheme, check: string): boolean {
  if (check.startsWith("2D")) return !/shifts|feature/.test(check);
  if (!check.startsWith("3D")) return true;
  return scheme.order <= DEFAULT.order && (/exact|without/.test(check) || (scheme === DEFAULT && /across/.test(check)));
}

/** Registers one of two parts, which together hold every check of every scheme. */
export function testConformance(part: "quick" | "costly"): void {
  for (const scheme of SCHEMES) {
    describe(`${scheme.name}, order ${scheme.order}`, () => {
      for (const { name, run } of conformanceChecks(scheme)) {
        if (isQuick(scheme, name) === (part === "quick")) test(name, run);
      }
    });
  }
}
