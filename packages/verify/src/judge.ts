import { fittedOrder } from "@jumpgrid/analysis";
import { resolution } from "@jumpgrid/solve/internal";
import type { ColumnReport, RowReport, TableReport } from "./api.js";
import { isEffort, isError } from "./columns.js";

const MOST_RATIO = 1.5;
const ORDER_SLACK = 0.3;

export interface Allowances {
  /** The words of the notes which say that digits cannot be matched. */
  readonly caveat?: string;
  unknownRule(column: string): string | undefined;
}

type Judgement = Pick<TableReport, "verdict" | "reason" | "columns">;

export function judge(rows: readonly RowReport[], allowances: Allowances): Judgement {
  const names = [...new Set(rows.flatMap(({ figures }) => Object.keys(figures)))];
  const solved = rows.filter(({ notRun, failure }) => !notRun && !failure);
  const columns = names
    .filter((name) => isError(name) || isEffort(name))
    .map((name) => compare(name, solved, allowances));
  const failed = rows.find(({ failure }) => failure);
  if (failed)
    return { verdict: "falls short", reason: `on ${failed.cells.join("x")} cells: ${failed.failure}`, columns };
  if (solved.length === 0) return { verdict: "not run", reason: rows[0].notRun, columns: [] };

  const judged = columns.filter(({ notJudged }) => !notJudged);
  if (judged.length === 0) {
    const atRounding = solved.some(({ figures }) => Object.values(figures).some((pair) => pair.atRounding));
    if (atRounding) return { verdict: "reproduced", reason: "both are at rounding level", columns };
    return { verdict: "not run", reason: "these rows hold no figure that can be judged", columns };
  }
  // NaN is a miss too.
  const misses = judged.filter(({ ratio = NaN }) => !(ratio <= MOST_RATIO));
  if (misses.length === 0) return { verdict: "reproduced", columns };
  const { caveat } = allowances;
  const keepsOrder = ({ order }: ColumnReport): boolean => !!order && order.ours >= order.published - ORDER_SLACK;
  const reason = misses.map((column) => describeMiss(column, caveat !== undefined)).join("; ");
  if (caveat === undefined || !misses.every(keepsOrder)) return { verdict: "falls short", reason, columns };
  return { verdict: "order only", reason: `${reason}; the notes say "${caveat}"`, columns };
}

function compare(name: string, rows: readonly RowReport[], { unknownRule }: Allowances): ColumnReport {
  const present = rows.flatMap(({ cells, figures }) => (figures[name] ? [{ cells, ...figures[name] }] : []));
  const measured = present.flatMap(({ ours, ...rest }) => (ours === undefined ? [] : [{ ours, ...rest }]));
  const pairs = measured.filter(({ atRounding }) => !atRounding);
  if (pairs.length === 0) return { name, notJudged: measured.length > 0 ? "at rounding level" : "not measured" };

  const logarithms = pairs.map(({ ours, published }) => (ours === published ? 0 : Math.log(ours / published)));
  const ratio = Math.exp(logarithms.reduce((sum, term) => sum + term) / pairs.length);
  if (isEffort(name)) return { name, ratio, notJudged: unknownRule(name) };
  const sizes = pairs.map(({ cells }) => resolution(cells));
  if (new Set(sizes).size < 2) return { name, ratio };
  const orderOf = (side: "ours" | "published"): number =>
    fittedOrder(
      sizes,
      pairs.map((pair) => pair[side]),
    );
  return { name, ratio, order: { published: orderOf("published"), ours: orderOf("ours") } };
}

function describeMiss({ name, ratio = NaN, order }: ColumnReport, withOrder: boolean): string {
  const size = `${name} is ${Number(ratio.toPrecision(3))} times the published`;
  return withOrder && order ? `${size}, at order ${order.ours.toFixed(2)} against ${order.published.toFixed(2)}` : size;
}
