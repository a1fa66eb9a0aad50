import type { Notice, Operator } from "@jumpgrid/core";
import { topicOf } from "@jumpgrid/core/internal";
import type { Window } from "./window.js";

export type Remarks = Pick<Operator, "diagnostics" | "notices">;

/** A scheme's remarks on a window, without notices about the halo, and with advice on cells made for the whole grid. */
export function innerRemarks({ whole, grid, inner }: Window, { diagnostics, notices }: Remarks): Remarks {
  const isInner = ({ at = [] }: Notice): boolean =>
    at.every((coordinate, axis) => {
      const layer = Math.round((coordinate - whole.coordinates[axis][0]) / whole.spacing[axis]);
      const nearest = Math.min(Math.max(layer, 0), whole.cells[axis]);
      return nearest >= inner[axis][0] && nearest < inner[axis][1];
    });
  const forWhole = (notice: Notice): Notice => {
    const cells = notice.cells?.map((count, axis) => Math.round((count * whole.cells[axis]) / grid.cells[axis]));
    return cells ? { ...notice, cells } : notice;
  };
  return {
    // PETSc builds the multigrid, not the scheme.
    diagnostics: Object.fromEntries(Object.entries(diagnostics).filter(([name]) => name !== "multigridLevels")),
    notices: notices.filter(isInner).map(forWhole),
  };
}

/** Sums the counts, and keeps one notice on each topic. A region is absent only if every window lacks it. */
export function mergeRemarks(all: readonly Remarks[]): Remarks {
  const diagnostics: Record<string, number> = {};
  const byTopic = new Map<string, Notice>();
  const isInAll = (topic: string): boolean => all.every(({ notices }) => notices.map(topicOf).includes(topic));
  for (const own of all) {
    for (const [name, count] of Object.entries(own.diagnostics)) diagnostics[name] = (diagnostics[name] ?? 0) + count;
    for (const notice of own.notices) {
      const topic = topicOf(notice);
      if (notice.code !== "absent-region" || isInAll(topic)) byTopic.set(topic, notice);
    }
  }
  return { diagnostics, notices: [...byTopic.values()] };
}
