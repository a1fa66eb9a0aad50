type Lists = readonly (readonly number[])[];

/** A row-major matrix from its rows. `flat` would take longer than factoring it. */
export function fromRows(rows: Lists): number[] {
  const entries: number[] = [];
  for (const row of rows) for (const entry of row) entries.push(entry);
  return entries;
}

/** A row-major matrix from its columns, with each row multiplied by its scale. */
export function fromColumns(columns: Lists, scales?: readonly number[]): number[] {
  const entries: number[] = [];
  for (let k = 0; k < columns[0].length; k++)
    for (const column of columns) entries.push(column[k] * (scales?.[k] ?? 1));
  return entries;
}
