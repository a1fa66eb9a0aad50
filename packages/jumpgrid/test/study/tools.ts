import { readFileSync } from "node:fs";
import type { CompiledProblem } from "@jumpgrid/core";
import { readProblem } from "@jumpgrid/io";
import type { ProblemSpec } from "@jumpgrid/problem";
import { solve } from "jumpgrid";

export function fixture(name: string, set?: Record<string, number | string>): CompiledProblem {
  const text = readFileSync(new URL(`../../../../test-fixtures/${name}.yaml`, import.meta.url), "utf8");
  return readProblem(text, { file: `${name}.yaml`, set });
}

/** Solves with `local-fit` on default settings. The error is the relative maximum error. */
export async function measure(
  problem: CompiledProblem | ProblemSpec,
  cells: number,
  order: number,
): Promise<{ error: number; iterations: number }> {
  const result = await solve(problem, { method: "local-fit", cells, order });
  return { error: result.errors({ gradients: false }).relativeMaxError, iterations: result.iterations };
}

export const figure = (value: number): string => value.toExponential(1);

/** Prints rows as a Markdown table, ready for the documentation. */
export function printTable(title: string, rows: readonly Record<string, string | number>[]): void {
  const heads = Object.keys(rows[0]);
  const body = rows.map((row) => heads.map((head) => String(row[head])));
  const widths = heads.map((head, column) => Math.max(3, head.length, ...body.map((row) => row[column].length)));
  const lines = [heads, widths.map((width) => "-".repeat(width)), ...body].map(
    (row) => `| ${row.map((entry, column) => entry.padStart(widths[column])).join(" | ")} |`,
  );
  process.stdout.write(`\n${title}\n\n${lines.join("\n")}\n`);
}
