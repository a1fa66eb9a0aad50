/** Rows as lines, with each column padded to its widest entry. */
export function table(rows: readonly (readonly string[])[], align: "left" | "right" = "left"): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (entry: string, column: number): string =>
    align === "left" ? entry.padEnd(widths[column]) : entry.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

/** Three digits, or a dash where there is no figure. */
export function scientific(value: number | undefined): string {
  return value === undefined || Number.isNaN(value) ? "-" : value.toExponential(2);
}

export function tuple(values: readonly number[]): string {
  return `(${values.map(decimal).join(", ")})`;
}

export function decimal(value: number): string {
  return String(Number(value.toPrecision(10)));
}

/** "1.5", or with an imaginary part "1.5 - 2i". */
export function complex(real: number, imaginary?: number): string {
  if (imaginary === undefined) return decimal(real);
  return `${decimal(real)} ${imaginary < 0 ? "-" : "+"} ${decimal(Math.abs(imaginary))}i`;
}
