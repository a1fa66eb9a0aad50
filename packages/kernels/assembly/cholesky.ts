// Right-looking supernodal Cholesky factorisation, in place. See cholesky-parts/panel.ts for the storage.
import { borderSlot, borderStrips, ROW, stripAt, Supernode, supernodeAt, TILE } from "./cholesky-parts/panel";
import { tile } from "./fit-parts/dense";

export { substitute } from "./cholesky-parts/substitution";

/** Strips that stay in the cache while the others pass by. `SupernodalCholesky` sizes the scratch rows by it. */
const BAND: usize = 8;
/** Below these multiples of its entry of A, a pivot is lost to rounding, or shows that A is indefinite. */
const LOST: f64 = 2e-15;
const NEGATIVE: f64 = -1e-6;

/**
 * Overwrites A by U, and returns false if A is indefinite. `owners` gives the supernode of every fourth slot.
 * `diagonal` is scratch for a number a slot, `places` for an address a border column, and `rows` for 4·BAND border rows.
 */
export function factor(table: usize, count: usize, owners: usize, diagonal: usize, places: usize, rows: usize): bool {
  for (let index: usize = 0; index < count; index++) saveDiagonal(supernodeAt(table, index), diagonal);
  for (let index: usize = 0; index < count; index++) {
    const node = supernodeAt(table, index);
    if (!factorPanel(node, diagonal + (node.firstSlot << 3))) return false;
    updateAncestors(node, table, owners, places, rows);
  }
  return true;
}

function saveDiagonal(node: Supernode, diagonal: usize): void {
  for (let k: usize = 0; k < node.pivotStrips << 2; k++) {
    store<f64>(diagonal + ((node.firstSlot + k) << 3), load<f64>(stripAt(node, k >> 2) + k * ROW + ((k & 3) << 3)));
  }
}

/** out −= leftᵀ·right, over the first rows of two strips. Nearly all the time is spent here. */
function subtractProduct(out: usize, outStep: usize, left: usize, right: usize, rows: usize): void {
  inline.always(tile(out, outStep, left, 8, ROW, right, ROW, rows, true));
}

function factorPanel(node: Supernode, diagonal: usize): bool {
  const strips = node.pivotStrips + borderStrips(node);
  for (let first: usize = 0; first < strips; first += BAND) {
    const end = min(first + BAND, strips);
    for (let i: usize = 0; i < min(end, node.pivotStrips); i++) {
      const left = stripAt(node, i);
      for (let j = max(i, first); j < end; j++) {
        const right = stripAt(node, j);
        subtractProduct(right + i * TILE, ROW, left, right, i << 2);
        if (j > i) solveTile(left + i * TILE, right + i * TILE);
        else if (!factorTile(left + i * TILE, diagonal + i * ROW)) return false;
      }
    }
  }
  return true;
}

function factorTile(corner: usize, diagonal: usize): bool {
  for (let k: usize = 0; k < 4; k++) {
    const row = corner + k * ROW;
    const original = load<f64>(diagonal + (k << 3));
    const pivot = load<f64>(row + (k << 3));
    if (!(pivot >= NEGATIVE * original)) return false;
    // A row of zeros, as in the padding, becomes a row of the identity.
    const inverse = original == 0 ? 1 : 1 / Math.sqrt(max(abs(pivot), LOST * original));
    store<f64>(row + (k << 3), inverse);
    for (let j = k + 1; j < 4; j++) store<f64>(row + (j << 3), inverse * load<f64>(row + (j << 3)));
    for (let i = k + 1; i < 4; i++) {
      for (let j = i; j < 4; j++) {
        const at = corner + i * ROW + (j << 3);
        store<f64>(at, load<f64>(at) - load<f64>(row + (i << 3)) * load<f64>(row + (j << 3)));
      }
    }
  }
  return true;
}

function minusMultiple(from: v128, factorAt: usize, row: v128): v128 {
  return f64x2.sub(from, f64x2.mul(v128.load64_splat(factorAt), row));
}

/** X = U⁻ᵀ·X for a tile X and a diagonal tile U, two columns at a time. */
function solveTile(u: usize, x: usize): void {
  for (let at = x; at < x + ROW; at += 16) {
    const x0 = f64x2.mul(v128.load(at), v128.load64_splat(u));
    const x1 = f64x2.mul(minusMultiple(v128.load(at, 32), u + 8, x0), v128.load64_splat(u, 40));
    let x2 = minusMultiple(v128.load(at, 64), u + 16, x0);
    x2 = f64x2.mul(minusMultiple(x2, u + 48, x1), v128.load64_splat(u, 80));
    let x3 = minusMultiple(v128.load(at, 96), u + 24, x0);
    x3 = minusMultiple(x3, u + 56, x1);
    x3 = f64x2.mul(minusMultiple(x3, u + 88, x2), v128.load64_splat(u, 120));
    v128.store(at, x0);
    v128.store(at, x1, 32);
    v128.store(at, x2, 64);
    v128.store(at, x3, 96);
  }
}

/** Subtracts Bᵀ·B, where B is the border part of the panel, from the panels that own its rows. */
function updateAncestors(node: Supernode, table: usize, owners: usize, places: usize, rows: usize): void {
  const size = node.borderSize;
  const rowBytes = borderStrips(node) * ROW;
  let target = node;
  for (let top: usize = 0; top < size; top += 4 * BAND) {
    multiplyBand(node, top >> 2, rows);
    for (let i = top; i < min(top + 4 * BAND, size); i++) {
      const slot = borderSlot(node, i);
      const owner = supernodeAt(table, load<u32>(owners + (slot & ~3)));
      if (owner != target) locateColumns(node, i, owner, places);
      target = owner;
      const source = rows + (i - top) * rowBytes;
      const offset = (slot - target.firstSlot) * ROW;
      for (let j = i; j < size; j++) {
        const at = load<usize>(places + (j << 2)) + offset;
        store<f64>(at, load<f64>(at) + load<f64>(source + (j << 3)));
      }
    }
  }
}

/** Sets `rows` to a band of rows of −Bᵀ·B, from the diagonal on. */
function multiplyBand(node: Supernode, first: usize, rows: usize): void {
  const strips = borderStrips(node);
  const rowBytes = strips * ROW;
  const border = stripAt(node, node.pivotStrips);
  const stripBytes = node.pivotStrips * TILE;
  for (let j = first; j < strips; j++) {
    for (let i = first; i < min(first + BAND, j + 1); i++) {
      const out = rows + 4 * (i - first) * rowBytes + j * ROW;
      for (let at = out; at < out + 4 * rowBytes; at += rowBytes) {
        v128.store(at, f64x2.splat(0));
        v128.store(at, f64x2.splat(0), 16);
      }
      subtractProduct(out, rowBytes, border + i * stripBytes, border + j * stripBytes, node.pivotStrips << 2);
    }
  }
}

/** Finds where the border's columns, from `first` on, begin in the panel of an ancestor, which has them all. */
function locateColumns(node: Supernode, first: usize, target: Supernode, places: usize): void {
  const pivots = target.pivotStrips << 2;
  let inBorder: usize = 0;
  for (let j = first; j < node.borderSize; j++) {
    const slot = borderSlot(node, j);
    let column = slot - target.firstSlot;
    if (column >= pivots) {
      while (borderSlot(target, inBorder) < slot) inBorder++;
      column = pivots + inBorder;
    }
    store<usize>(places + (j << 2), stripAt(target, column >> 2) + ((column & 3) << 3));
  }
}
