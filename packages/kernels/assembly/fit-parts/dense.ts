// Small dense factorisations. Square matrices are stored by rows, and their sizes are multiples of four.

export const LANES: usize = 4;

function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

function update(to: usize, low: v128, high: v128, subtract: bool): void {
  v128.store(to, subtract ? f64x2.sub(v128.load(to), low) : f64x2.add(v128.load(to), low));
  v128.store(to, subtract ? f64x2.sub(v128.load(to, 16), high) : f64x2.add(v128.load(to, 16), high), 16);
}

/**
 * out[i][j] ±= Σₖ a[i][k]·b[k][j] for i, j < 4 and k < count, with steps in bytes. The sixteen sums stay in registers.
 * Callers inline it, so that constant steps fold.
 */
export function tile(
  out: usize,
  outStep: usize,
  a: usize,
  aStep: usize,
  aInnerStep: usize,
  b: usize,
  bStep: usize,
  count: usize,
  subtract: bool,
): void {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let t0 = s0;
  let t1 = s0;
  let t2 = s0;
  let t3 = s0;
  for (let left = a, right = b, end = b + count * bStep; right < end; right += bStep, left += aInnerStep) {
    const low = v128.load(right);
    const high = v128.load(right, 16);
    let entry = v128.load64_splat(left);
    s0 = multiplyAdd(s0, entry, low);
    t0 = multiplyAdd(t0, entry, high);
    entry = aStep == 8 ? v128.load64_splat(left, 8) : v128.load64_splat(left + aStep);
    s1 = multiplyAdd(s1, entry, low);
    t1 = multiplyAdd(t1, entry, high);
    entry = aStep == 8 ? v128.load64_splat(left, 16) : v128.load64_splat(left + 2 * aStep);
    s2 = multiplyAdd(s2, entry, low);
    t2 = multiplyAdd(t2, entry, high);
    entry = aStep == 8 ? v128.load64_splat(left, 24) : v128.load64_splat(left + 3 * aStep);
    s3 = multiplyAdd(s3, entry, low);
    t3 = multiplyAdd(t3, entry, high);
  }
  inline.always(update(out, s0, t0, subtract));
  inline.always(update(out + outStep, s1, t1, subtract));
  inline.always(update(out + 2 * outStep, s2, t2, subtract));
  inline.always(update(out + 3 * outStep, s3, t3, subtract));
}

function dot(x: usize, y: usize, bytes: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let at: usize = 0;
  for (; at + 32 <= bytes; at += 32) {
    low = multiplyAdd(low, v128.load(x + at), v128.load(y + at));
    high = multiplyAdd(high, v128.load(x + at, 16), v128.load(y + at, 16));
  }
  low = f64x2.add(low, high);
  let sum = f64x2.extract_lane(low, 0) + f64x2.extract_lane(low, 1);
  for (; at < bytes; at += 8) sum += load<f64>(x + at) * load<f64>(y + at);
  return sum;
}

/** y += a·x */
export function addMultiple(y: usize, a: f64, x: usize, bytes: usize): void {
  const as = f64x2.splat(a);
  let at: usize = 0;
  for (; at + 32 <= bytes; at += 32) {
    inline.always(update(y + at, f64x2.mul(as, v128.load(x + at)), f64x2.mul(as, v128.load(x + at, 16)), false));
  }
  for (; at < bytes; at += 8) store<f64>(y + at, load<f64>(y + at) + a * load<f64>(x + at));
}

function scale(x: usize, a: f64, bytes: usize): void {
  const as = f64x2.splat(a);
  for (let at = x, end = x + bytes; at < end; at += 16) v128.store(at, f64x2.mul(as, v128.load(at)));
}

/**
 * Overwrites the upper triangle of G by U, with Uᵀ·U = G + ridge·diag(G) and the diagonal of U stored inverted.
 * A column that depends on earlier ones is left out: its row of U is 0.
 */
export function cholesky(gram: usize, size: usize, ridge: f64): void {
  const stride = size << 3;
  for (let block: usize = 0; block < size; block += 4) {
    const above = gram + (block << 3);
    const corner = above + block * stride;
    const bytes = stride - (block << 3);
    const d0 = load<f64>(corner);
    const d1 = load<f64>(corner + stride, 8);
    const d2 = load<f64>(corner + 2 * stride, 16);
    const d3 = load<f64>(corner + 3 * stride, 24);
    for (let j: usize = 0; j < bytes; j += 32) {
      inline.always(tile(corner + j, stride, above, 8, stride, above + j, stride, block, true));
    }
    for (let i: usize = 0; i < 4; i++) {
      const row = corner + i * stride;
      const column = i << 3;
      for (let k = corner; k < row; k += stride) addMultiple(row, -load<f64>(k + column), k, bytes);
      const added = ridge * (i == 0 ? d0 : i == 1 ? d1 : i == 2 ? d2 : d3);
      const pivot = load<f64>(row + column) + added;
      const inverse = pivot > 0.25 * added ? 1 / Math.sqrt(pivot) : 0;
      scale(row, inverse, bytes);
      store<f64>(row + column, inverse);
      // What lies left of the diagonal is never read, but must stay finite and normal.
      for (let at = row; at < row + column; at += 8) store<f64>(at, 0);
    }
  }
}

/**
 * The same factor as `cholesky` without squaring the condition number: Householder reflections of A, given as `size`
 * columns of `height` bytes. A column whose new part is below `floor` times its norm is left out.
 */
export function householder(factor: usize, size: usize, columns: usize, height: usize, norms: usize, floor: f64): void {
  let top: usize = 0;
  for (let j: usize = 0; j < size; j++) {
    const row = factor + ((j * size) << 3);
    const v = columns + j * height + top;
    const length = height - top;
    const norm = Math.sqrt(dot(v, v, length));
    const kept = norm > floor * load<f64>(norms + (j << 3));
    const head = kept ? load<f64>(v) : 0;
    const diagonal = head > 0 ? -norm : norm;
    store<f64>(row + (j << 3), kept ? 1 / diagonal : 0);
    if (kept) store<f64>(v, head - diagonal);
    for (let i = j + 1; i < size; i++) {
      const other = columns + i * height + top;
      if (kept) addMultiple(other, dot(v, other, length) / (diagonal * (head - diagonal)), v, length);
      store<f64>(row + (i << 3), kept ? load<f64>(other) : 0);
    }
    if (kept) top += 8;
  }
}

/** x = (Uᵀ·U)⁻¹·x, for x in rows of four lanes. */
export function solveFactored(factor: usize, size: usize, x: usize): void {
  const stride = size << 3;
  for (let block: usize = 0; block < size; block += 4) {
    inline.always(tile(x + (block << 5), 32, factor + (block << 3), 8, stride, x, 32, block, true));
    for (let i = block; i < block + 4; i++) substitute(x, i, block, i, factor + (i << 3), stride);
  }
  for (let end = size; end > 0; end -= 4) {
    const rows = factor + (end - 4) * stride;
    inline.always(tile(x + ((end - 4) << 5), 32, rows + (end << 3), stride, 8, x + (end << 5), 32, size - end, true));
    for (let i = end; i > end - 4; i--) substitute(x, i - 1, i, end, factor + (i - 1) * stride, 8);
  }
}

/** x[i] = (x[i] − Σ line[k]·x[k])·line[i], over from ≤ k < to, for a line of entries `step` bytes apart. */
function substitute(x: usize, i: usize, from: usize, to: usize, line: usize, step: usize): void {
  const own = x + (i << 5);
  let low = v128.load(own);
  let high = v128.load(own, 16);
  for (let k = from; k < to; k++) {
    const entry = v128.load64_splat(line + k * step);
    low = f64x2.sub(low, f64x2.mul(entry, v128.load(x + (k << 5))));
    high = f64x2.sub(high, f64x2.mul(entry, v128.load(x + (k << 5), 16)));
  }
  const inverse = v128.load64_splat(line + i * step);
  v128.store(own, f64x2.mul(low, inverse));
  v128.store(own, f64x2.mul(high, inverse), 16);
}
