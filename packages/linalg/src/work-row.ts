/** The row that an incomplete factorisation is eliminating, and the order of the columns so far. */
export class WorkRow {
  /** By column; valid only where the open row has an entry. */
  readonly entries: Float64Array;
  /** The column in each place of the pivot order, and the reverse. */
  readonly columnAt: Int32Array;
  readonly placeOf: Int32Array;
  /** The columns of the entries on and after the diagonal. */
  upper: number[] = [];
  /** The places of the entries before it that are still to be eliminated, falling. */
  private readonly pending: number[] = [];
  private readonly latestRow: Int32Array;
  private row = 0;

  constructor(size: number) {
    this.entries = new Float64Array(size);
    this.columnAt = new Int32Array(size).map((_, place) => place);
    this.placeOf = this.columnAt.slice();
    this.latestRow = new Int32Array(size).fill(-1);
  }

  open(row: number): void {
    this.row = row;
    this.upper = [];
    this.add(this.columnAt[row], 0);
  }

  add(column: number, value: number): void {
    if (this.latestRow[column] === this.row) {
      this.entries[column] += value;
      return;
    }
    this.latestRow[column] = this.row;
    this.entries[column] = value;
    const { pending } = this;
    const place = this.placeOf[column];
    if (place >= this.row) this.upper.push(column);
    else {
      let at = pending.length;
      for (; at > 0 && pending[at - 1] < place; at--) pending[at] = pending[at - 1];
      pending[at] = place;
    }
  }

  /** The earliest place still to be eliminated, or −1. */
  nextLower(): number {
    return this.pending.pop() ?? -1;
  }

  /** Swaps the largest upper entry onto the diagonal if that is under `share` of it, and returns the diagonal. */
  choosePivot(share: number): number {
    const { entries, columnAt, placeOf, row } = this;
    const own = columnAt[row];
    let best = own;
    for (const column of this.upper) if (Math.abs(entries[column]) > Math.abs(entries[best])) best = column;
    if (Math.abs(entries[own]) >= share * Math.abs(entries[best])) return entries[own];
    columnAt[(placeOf[own] = placeOf[best])] = own;
    columnAt[(placeOf[best] = row)] = best;
    return entries[best];
  }

  /** The `limit` largest entries among these columns. */
  largest(columns: number[], limit: number): number[] {
    if (columns.length <= limit) return columns;
    return columns.sort((a, b) => Math.abs(this.entries[b]) - Math.abs(this.entries[a])).slice(0, limit);
  }
}
