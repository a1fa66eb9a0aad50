// A sparse matrix of dense blocks, in difference form; src/block-rows.ts says what that means. A block is stored by
// columns of an even length. The matrix is known by a header of seven integers:
// the addresses of its row starts, its columns (as byte offsets into a vector), its blocks' addresses and its inverse
// diagonal blocks' addresses; then the bytes of a vector's block, of a block's column, and of the constant entries.

function multiplyAdd(sum: v128, column: usize, entry: v128): v128 {
  return f64x2.add(sum, f64x2.mul(v128.load(column), entry));
}

/** 2·pairs rows, from byte `top` on, of the product of some blocks side by side with a vector. The sums stay in registers. */
function strip(
  pairs: usize,
  out: usize,
  blocks: usize,
  end: usize,
  top: usize,
  x: usize,
  size: usize,
  step: usize,
): void {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  for (let at = x, block = blocks; block < end; block += 4) {
    for (let column = load<usize>(block) + top, last = at + size; at < last; at += 8, column += step) {
      const entry = v128.load64_splat(at);
      s0 = multiplyAdd(s0, column, entry);
      if (pairs > 1) s1 = multiplyAdd(s1, column + 16, entry);
      if (pairs > 2) s2 = multiplyAdd(s2, column + 32, entry);
      if (pairs > 3) s3 = multiplyAdd(s3, column + 48, entry);
      if (pairs > 4) s4 = multiplyAdd(s4, column + 64, entry);
      if (pairs > 5) s5 = multiplyAdd(s5, column + 80, entry);
    }
  }
  v128.store(out + top, s0);
  if (pairs > 1) v128.store(out + top, s1, 16);
  if (pairs > 2) v128.store(out + top, s2, 32);
  if (pairs > 3) v128.store(out + top, s3, 48);
  if (pairs > 4) v128.store(out + top, s4, 64);
  if (pairs > 5) v128.store(out + top, s5, 80);
}

/** The first `height` bytes of the product of the blocks listed from `blocks` to `end` with x. */
function product(out: usize, height: usize, blocks: usize, end: usize, x: usize, size: usize, step: usize): void {
  for (let top: usize = 0; top < height; top += 96) {
    const pairs = (height - top + 15) >> 4;
    if (pairs == 1) inline.always(strip(1, out, blocks, end, top, x, size, step));
    else if (pairs == 2) inline.always(strip(2, out, blocks, end, top, x, size, step));
    else if (pairs == 3) inline.always(strip(3, out, blocks, end, top, x, size, step));
    else if (pairs == 4) inline.always(strip(4, out, blocks, end, top, x, size, step));
    else if (pairs == 5) inline.always(strip(5, out, blocks, end, top, x, size, step));
    else inline.always(strip(6, out, blocks, end, top, x, size, step));
  }
}

/** The first `height` bytes of one block row of A·x, at the start of `scratch`. */
function rowProduct(matrix: usize, row: usize, x: usize, height: usize, scratch: usize): void {
  const first = load<usize>(load<usize>(matrix) + (row << 2)) << 2;
  const last = load<usize>(load<usize>(matrix) + (row << 2), 4) << 2;
  const size = load<usize>(matrix, 16);
  const step = load<usize>(matrix, 20);
  const constants = load<usize>(matrix, 24);
  const own = x + row * size;
  const gathered = scratch + 2 * step;
  for (let entry = first, to = gathered; entry < last; entry += 4, to += size) {
    const from = x + load<usize>(load<usize>(matrix, 4) + entry);
    for (let at: usize = 0; at < size; at += 16) v128.store(to + at, v128.load(from + at));
    if (entry == first) continue;
    for (let at: usize = 0; at < constants; at += 8) store<f64>(to + at, load<f64>(from + at) - load<f64>(own + at));
  }
  const blocks = load<usize>(matrix, 8);
  product(scratch, height, blocks + first, blocks + last, gathered, size, step);
}

/** y = A·x on some block rows. */
export function apply(matrix: usize, from: usize, to: usize, scratch: usize, x: usize, y: usize): void {
  const size = load<usize>(matrix, 16);
  for (let row = from; row < to; row++) {
    rowProduct(matrix, row, x, size, scratch);
    for (let at: usize = 0; at < size; at += 8) store<f64>(y + row * size + at, load<f64>(scratch + at));
  }
}

/** The first `height` bytes of each block of b − A·x, packed into r. */
export function residual(
  matrix: usize,
  from: usize,
  to: usize,
  scratch: usize,
  b: usize,
  x: usize,
  r: usize,
  height: usize,
): void {
  const size = load<usize>(matrix, 16);
  for (let row = from; row < to; row++) {
    rowProduct(matrix, row, x, height, scratch);
    for (let at: usize = 0; at < height; at += 8) {
      store<f64>(r + row * height + at, load<f64>(b + row * size + at) - load<f64>(scratch + at));
    }
  }
}

/** One sweep of block Gauss-Seidel. */
export function relax(
  matrix: usize,
  from: usize,
  to: usize,
  scratch: usize,
  b: usize,
  x: usize,
  backwards: bool,
): void {
  const size = load<usize>(matrix, 16);
  const step = load<usize>(matrix, 20);
  const change = scratch + step;
  for (let count = from; count < to; count++) {
    const row = backwards ? from + to - 1 - count : count;
    rowProduct(matrix, row, x, size, scratch);
    for (let at: usize = 0; at < size; at += 8) {
      store<f64>(scratch + at, load<f64>(b + row * size + at) - load<f64>(scratch + at));
    }
    const inverse = load<usize>(matrix, 12) + (row << 2);
    product(change, size, inverse, inverse + 4, scratch, size, step);
    const own = x + row * size;
    for (let at: usize = 0; at < size; at += 8) store<f64>(own + at, load<f64>(own + at) + load<f64>(change + at));
  }
}

/**
 * Inverts a block in place, by Gauss-Jordan elimination on its diagonal. Blocks of an elliptic form need no pivoting.
 * An unknown whose pivot is lost to rounding is left out, as a row and column of zeros. `scratch` holds a column.
 */
export function invert(block: usize, size: usize, step: usize, scratch: usize): void {
  for (let k: usize = 0; k < size; k++) store<f64>(scratch + (k << 3), load<f64>(block + k * step + (k << 3)));
  for (let k: usize = 0; k < size; k++) {
    const column = block + k * step;
    const pivot = load<f64>(column + (k << 3));
    const inverse = Math.abs(pivot) > 1e-15 * Math.abs(load<f64>(scratch + (k << 3))) ? 1 / pivot : 0;
    store<f64>(column + (k << 3), 1);
    for (let at = column; at < column + step; at += 16) v128.store(at, f64x2.mul(f64x2.splat(inverse), v128.load(at)));
    for (let other = block; other < block + size * step; other += step) {
      if (other == column) continue;
      const factor = f64x2.splat(-load<f64>(other + (k << 3)));
      store<f64>(other + (k << 3), 0);
      for (let at: usize = 0; at < step; at += 16) {
        v128.store(other + at, multiplyAdd(v128.load(other + at), column + at, factor));
      }
    }
  }
}
