import type { TableReport } from "../../packages/verify/src/api.js";

export const OUTCOMES = ["smaller", "level", "larger", "failed", "not compared"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** The default method's errors against the published ones: the geometric mean over a table's rows and columns. */
export function outcomeOf({ rows, columns }: TableReport): Outcome {
  const ratios = columns.flatMap(({ ratio }) => (typeof ratio === "number" ? [ratio] : []));
  if (rows.some(({ failure }) => failure)) return "failed";
  if (ratios.length > 0) return ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) < 0 ? "smaller" : "larger";
  const atRounding = rows.some(({ figures }) => Object.values(figures).some((pair) => pair.atRounding));
  return atRounding ? "level" : "not compared";
}

export function describeOutcome(table: TableReport): string {
  const words: Record<Outcome, string> = {
    smaller: "smaller errors than the published ones",
    level: "at rounding level, like the published errors",
    larger: "larger errors than the published ones",
    failed: `failed ${table.reason}`,
    "not compared": `not compared: ${table.reason}`,
  };
  return `default method: ${words[outcomeOf(table)]}`;
}
