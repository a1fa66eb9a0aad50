import type { Discretization } from "@jumpgrid/core";
import type { Window } from "./window.js";

export type Remarks = Pick<Discretization, "diagnostics" | "warnings">;

const PLACE = /near \(([^)]*)\)/;
const CELLS = /(\d+(?: ?[x×] ?))*(\d+)(?= cells(?! a ))/g;
/** True of the whole grid only if it is true of every window. */
const ABSENCE = /plays no part/;

/** A scheme's remarks on a window, without warnings about the halo, and with advice on cells made for the whole grid. */
export function innerRemarks({ whole, grid, inner }: Window, { diagnostics, warnings }: Remarks): Remarks {
  const last = whole.dimension - 1;
  const isInner = (warning: string): boolean => {
    const place = PLACE.exec(warning)?.[1].split(", ").map(Number);
    const layer = place ? Math.round((place[last] - whole.coordinates[last][0]) / whole.spacing[last]) : inner[0];
    return layer >= inner[0] && layer < inner[1];
  };
  const scaled = (counts: string, _: string, count: string): string =>
    counts.slice(0, -count.length) + Math.round((Number(count) * whole.cells[last]) / grid.cells[last]);
  return {
    // PETSc builds the multigrid, not the scheme.
    diagnostics: Object.fromEntries(Object.entries(diagnostics).filter(([name]) => name !== "multigridLevels")),
    warnings: warnings.filter(isInner).map((warning) => warning.replace(CELLS, scaled)),
  };
}

/** Sums the counts, and keeps one of the warnings that differ only in their figures. */
export function mergeRemarks(all: readonly Remarks[]): Remarks {
  const diagnostics: Record<string, number> = {};
  const warnings = new Map<string, string>();
  for (const own of all) {
    for (const [name, count] of Object.entries(own.diagnostics)) diagnostics[name] = (diagnostics[name] ?? 0) + count;
    for (const warning of own.warnings) {
      if (!ABSENCE.test(warning)) warnings.set(warning.replace(/-?\d[\d.]*(e[+-]?\d+)?/g, "#"), warning);
      else if (all.every((other) => other.warnings.includes(warning))) warnings.set(warning, warning);
    }
  }
  return { diagnostics, warnings: [...warnings.values()] };
}
