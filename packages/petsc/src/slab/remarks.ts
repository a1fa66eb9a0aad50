import type { Discretization } from "@jumpgrid/core";
import type { Window } from "./window.js";

export type Remarks = Pick<Discretization, "diagnostics" | "warnings">;

const PLACE = /near \(([^)]*)\)/;
const CELLS = /\d+( ?[x×] ?\d+)*(?= cells(?! a ))/g;
/** True of the whole grid only if it is true of every window. */
const ABSENCE = /plays no part/;

/** A scheme's remarks on a window, without warnings about the halo, and with advice on cells made for the whole grid. */
export function innerRemarks({ whole, grid, inner }: Window, { diagnostics, warnings }: Remarks): Remarks {
  const isInner = (warning: string): boolean =>
    (PLACE.exec(warning)?.[1].split(", ") ?? []).every((coordinate, axis) => {
      const layer = Math.round((Number(coordinate) - whole.coordinates[axis][0]) / whole.spacing[axis]);
      const nearest = Math.min(Math.max(layer, 0), whole.cells[axis]);
      return nearest >= inner[axis][0] && nearest < inner[axis][1];
    });
  const scaled = (counts: string): string => {
    const ratios = whole.cells.map((count, axis) => count / grid.cells[axis]);
    return counts.replace(/\d+/g, (count) => String(Math.round(Number(count) * ratios.shift()!)));
  };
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
