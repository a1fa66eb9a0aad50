// Blocked LU of a column-major matrix `a`, whose columns are `stride` bytes apart. The panel is the pivots
// from ≤ k < to. Work goes by whole tiles of 4 × 4, so three rows and columns of zeros must follow the matrix.

/** Rows of L that stay in the cache while all columns pass by. */
const BAND: usize = 256;

import { tile } from "./fit-parts/dense";

function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** Sets `column` to column `to` after the panel's steps. Returns its largest magnitude from row `to` on. */
export function updateColumn(a: usize, stride: usize, size: usize, from: usize, to: usize, column: usize): f64 {
  const source = a + to * stride;
  const panel = a + from * stride;
  for (let row = from << 3; row < to << 3; row += 8) store<f64>(column + row, load<f64>(source + row));
  for (let k = from; k < to; k++) {
    const u = load<f64>(column + (k << 3));
    const l = a + k * stride;
    for (let row = (k + 1) << 3; row < to << 3; row += 8) {
      store<f64>(column + row, load<f64>(column + row) - u * load<f64>(l + row));
    }
  }
  let largest = f64x2.splat(0);
  for (let row = to << 3; row < size << 3; row += 32) {
    let low = f64x2.splat(0);
    let high = low;
    for (let l = panel + row, u = column + (from << 3); l < source; l += stride, u += 8) {
      const factor = v128.load64_splat(u);
      low = multiplyAdd(low, factor, v128.load(l));
      high = multiplyAdd(high, factor, v128.load(l, 16));
    }
    low = f64x2.sub(v128.load(source + row), low);
    high = f64x2.sub(v128.load(source + row, 16), high);
    v128.store(column + row, low);
    v128.store(column + row, high, 16);
    largest = f64x2.pmax(largest, f64x2.pmax(f64x2.abs(low), f64x2.abs(high)));
  }
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}

/** Makes `column` the pivot column `to`: U down to the diagonal, and L below. */
export function storeColumn(a: usize, stride: usize, size: usize, from: usize, to: usize, column: usize): void {
  const target = a + to * stride;
  for (let row = from << 3; row <= to << 3; row += 8) store<f64>(target + row, load<f64>(column + row));
  const pivot = load<f64>(column + (to << 3));
  const pivots = f64x2.splat(pivot);
  let row = (to + 1) << 3;
  for (; row + 8 < size << 3; row += 16) v128.store(target + row, f64x2.div(v128.load(column + row), pivots));
  if (row < size << 3) store<f64>(target + row, load<f64>(column + row) / pivot);
}

/** Finishes the panel's rows of U, and subtracts L·U from everything after the panel. */
export function updateRest(
  a: usize,
  stride: usize,
  size: usize,
  from: usize,
  to: usize,
  lower: usize,
  upper: usize,
): void {
  const depth = to - from;
  const stripBytes = depth << 5;
  const panel = a + from * stride;
  for (let i: usize = 0, at = lower; i < depth; i++) {
    for (let k: usize = 0; k < i; k++, at += 8) store<f64>(at, load<f64>(panel + k * stride + ((from + i) << 3)));
  }
  for (let column = to, strip = upper; column < size; column += 4, strip += stripBytes) {
    solveStrip(a + column * stride + (from << 3), stride, depth, lower, strip);
  }
  for (let top = to; top < size; top += BAND) {
    const bottom = min(top + BAND, size);
    for (let row = top, at = lower; row < bottom; row += 4) {
      for (let l = panel + (row << 3), end = at + stripBytes; at < end; l += stride, at += 32) {
        v128.store(at, v128.load(l));
        v128.store(at, v128.load(l, 16), 16);
      }
    }
    for (let column = to, strip = upper; column < size; column += 4, strip += stripBytes) {
      const corner = a + column * stride;
      updateStrip(corner + (top << 3), corner + (bottom << 3), stride, lower, strip, stripBytes);
    }
  }
}

/** Forward substitution on four columns, with L's triangle packed by rows. Also leaves the result by rows in `strip`. */
function solveStrip(corner: usize, stride: usize, depth: usize, triangle: usize, strip: usize): void {
  for (let i: usize = 0; i < depth; i++) {
    const first = corner + (i << 3);
    const third = first + 2 * stride;
    let low = f64x2(load<f64>(first), load<f64>(first + stride));
    let high = f64x2(load<f64>(third), load<f64>(third + stride));
    const end = strip + (i << 5);
    for (let u = strip; u < end; u += 32, triangle += 8) {
      const l = v128.load64_splat(triangle);
      low = f64x2.sub(low, f64x2.mul(l, v128.load(u)));
      high = f64x2.sub(high, f64x2.mul(l, v128.load(u, 16)));
    }
    v128.store(end, low);
    v128.store(end, high, 16);
    v128.store64_lane(first, low, 0);
    v128.store64_lane(first + stride, low, 1);
    v128.store64_lane(third, high, 0);
    v128.store64_lane(third + stride, high, 1);
  }
}

/** Four columns from `top` to `bottom`, in tiles whose sums stay in registers. Nearly all the time is spent here. */
function updateStrip(top: usize, bottom: usize, stride: usize, l: usize, strip: usize, stripBytes: usize): void {
  for (let out = top; out < bottom; out += 32, l += stripBytes) {
    inline.always(tile(out, stride, strip, 8, 32, l, 32, stripBytes >> 5, true));
  }
}
