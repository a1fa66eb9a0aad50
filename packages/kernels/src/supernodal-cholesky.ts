import choleskyBytes from "./generated/cholesky.js";
import type { Workspace } from "./workspace.js";

interface CholeskyExports {
  factor(table: number, count: number, owners: number, diagonal: number, places: number, rows: number): number;
  substitute(table: number, count: number, x: number, local: number): void;
}

/** Rows of a Cholesky factor that share their later columns, the border. */
export interface SupernodeShape {
  readonly pivots: number;
  readonly borderSize: number;
}

/** The integers in a supernode's record, and the rows that the kernel updates at a time. */
const [RECORD, BAND_ROWS] = [5, 32];
/** Covers the alignment of every array. */
const SPARE_BYTES = 1024;

/**
 * The storage and arithmetic of A = Uᵀ·U by supernodes. The caller writes the borders and the upper triangle of A.
 * Unknowns go by slots: those of each supernode in turn, padded to a multiple of four.
 */
export class SupernodalCholesky {
  /** The first slot of each supernode. */
  readonly firstSlots: Int32Array;
  /** The slots of each supernode's border, ascending, one supernode after another. */
  readonly borders: Int32Array;
  readonly entries: Float64Array;
  /** By slot, the right side before `substitute` and the solution after it. */
  readonly vector: Float64Array;
  readonly #shapes: readonly SupernodeShape[];
  readonly #panelStarts: Int32Array;
  readonly #kernel: CholeskyExports;
  readonly #addresses: Record<"table" | "owners" | "places" | "rows", number>;

  /** The room that a factor takes in its workspace. */
  static bytes(shapes: readonly SupernodeShape[]): number {
    const { entries, slots, borders, widest } = totalSizes(shapes);
    const numbers = entries + slots + BAND_ROWS * widest;
    const integers = RECORD * shapes.length + slots / 4 + borders + widest;
    // A workspace with threads also keeps a copy of the module.
    return 8 * numbers + 4 * integers + choleskyBytes.length + SPARE_BYTES;
  }

  constructor(shapes: readonly SupernodeShape[], workspace: Workspace) {
    const { entries, slots, borders, widest } = totalSizes(shapes);
    this.#shapes = shapes;
    this.#panelStarts = new Int32Array(shapes.length);
    this.firstSlots = new Int32Array(shapes.length);
    this.borders = workspace.integers(borders);
    this.entries = workspace.vector(entries);
    this.vector = workspace.vector(slots);
    const table = workspace.integers(RECORD * shapes.length);
    const owners = workspace.integers(slots / 4);
    this.#writeRecords(table, owners);
    this.#addresses = {
      table: table.byteOffset,
      owners: owners.byteOffset,
      places: workspace.integers(widest).byteOffset,
      rows: workspace.vector(BAND_ROWS * widest).byteOffset,
    };
    this.#kernel = workspace.link<CholeskyExports>(choleskyBytes);
  }

  /** The column of a supernode's panel at which its border begins. */
  firstBorderColumn(supernode: number): number {
    return padded(this.#shapes[supernode].pivots);
  }

  /** Row i of a column of a supernode's panel is at this index of `entries`, plus 4·i. */
  columnStart(supernode: number, column: number): number {
    const tiles = tilesBefore(column >> 2, (this.#shapes[supernode].pivots + 3) >> 2);
    return this.#panelStarts[supernode] + 16 * tiles + (column & 3);
  }

  /** Overwrites A by U. Returns false if a pivot is clearly negative; one that is lost to rounding is made positive. */
  factor(): boolean {
    const { table, owners, places, rows } = this.#addresses;
    const isDefinite = this.#kernel.factor(table, this.#shapes.length, owners, this.vector.byteOffset, places, rows);
    return isDefinite !== 0;
  }

  substitute(): void {
    const { table, rows } = this.#addresses;
    this.#kernel.substitute(table, this.#shapes.length, this.vector.byteOffset, rows);
  }

  #writeRecords(table: Int32Array, owners: Int32Array): void {
    let [panel, slot, border] = [0, 0, this.borders.byteOffset];
    this.#shapes.forEach((shape, index) => {
      const slots = padded(shape.pivots);
      this.#panelStarts[index] = panel;
      this.firstSlots[index] = slot;
      table.set([this.entries.byteOffset + 8 * panel, slot, slots / 4, border, shape.borderSize], RECORD * index);
      owners.fill(index, slot / 4, (slot + slots) / 4);
      panel += panelEntries(shape);
      slot += slots;
      border += 4 * shape.borderSize;
    });
  }
}

function padded(count: number): number {
  return (count + 3) & ~3;
}

/** A panel is stored in strips of 4 × 4 tiles, each down to the diagonal or to the last pivot. */
function tilesBefore(strip: number, pivotStrips: number): number {
  const inTriangle = Math.min(strip, pivotStrips);
  return (inTriangle * (inTriangle + 1)) / 2 + (strip - inTriangle) * pivotStrips;
}

function panelEntries({ pivots, borderSize }: SupernodeShape): number {
  return 16 * tilesBefore((padded(pivots) + padded(borderSize)) / 4, padded(pivots) / 4);
}

function totalSizes(shapes: readonly SupernodeShape[]): Record<"entries" | "slots" | "borders" | "widest", number> {
  const total = { entries: 0, slots: 0, borders: 0, widest: 0 };
  for (const shape of shapes) {
    total.entries += panelEntries(shape);
    total.slots += padded(shape.pivots);
    total.borders += shape.borderSize;
    total.widest = Math.max(total.widest, padded(shape.borderSize));
  }
  return total;
}
