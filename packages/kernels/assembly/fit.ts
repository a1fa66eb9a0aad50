// Dense least squares for polynomial fits. Matrices are stored by rows, `stride` bytes apart.
// Column ranges are in bytes and are multiples of four entries.

/** out[k] = out[parent]·point[axis]·factor, from records (parent: i32, axis: i32, factor: f64) in byte offsets. */
function monomials(out: usize, recipe: usize, count: i32, point: usize): void {
  store<f64>(out, 1);
  for (let k: usize = 1; k < <usize>count; k++) {
    const record = recipe + (k << 4);
    const step = load<f64>(point + load<u32>(record, 4)) * load<f64>(record, 8);
    store<f64>(out + (k << 3), load<f64>(out + load<u32>(record)) * step);
  }
}

/** row[to] += a·values[from], for `count` pairs (to, from) of byte offsets. */
function scatter(row: usize, a: f64, values: usize, pairs: usize, count: i32): void {
  for (let pair = pairs, end = pairs + ((<usize>count) << 3); pair < end; pair += 8) {
    const to = row + load<u32>(pair);
    store<f64>(to, load<f64>(to) + a * load<f64>(values + load<u32>(pair, 4)));
  }
}

export function clear(start: usize, bytes: usize): void {
  for (let at = start, end = start + bytes; at < end; at += 16) v128.store(at, f64x2.splat(0));
}

/**
 * Runs commands of 40 bytes, since a call from JavaScript costs more than most of them do. Each has four integers and
 * three doubles: (0; x, y, z) moves to a point, (1, start, bytes) clears, and (2, row, pairs, count; a) scatters.
 */
export function run(commands: usize, count: i32, values: usize, recipe: usize, basisSize: i32): void {
  for (let at = commands, end = commands + 40 * <usize>count; at < end; at += 40) {
    const kind = load<i32>(at);
    if (kind == 2) scatter(load<u32>(at, 4), load<f64>(at, 16), values, load<u32>(at, 8), load<i32>(at, 12));
    else if (kind == 1) clear(load<u32>(at, 4), load<u32>(at, 8));
    else monomials(values, recipe, basisSize, at + 16);
  }
}

function addFour(to: usize, low: v128, high: v128): void {
  v128.store(to, f64x2.add(v128.load(to), low));
  v128.store(to, f64x2.add(v128.load(to, 16), high), 16);
}

function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** Adds AᵀA to the lower triangle of `gram`, for `rows` rows that vanish outside the columns [from, to). */
export function addGram(gram: usize, a: usize, stride: usize, rows: i32, from: usize, to: usize): void {
  const end = a + stride * rows;
  for (let i = from; i < to; i += 32) {
    for (let j = from; j <= i; j += 32) {
      let s0 = f64x2.splat(0);
      let s1 = s0;
      let s2 = s0;
      let s3 = s0;
      let t0 = s0;
      let t1 = s0;
      let t2 = s0;
      let t3 = s0;
      for (let row = a; row < end; row += stride) {
        const low = v128.load(row + j);
        const high = v128.load(row + j, 16);
        const left = row + i;
        let entry = v128.load64_splat(left);
        s0 = multiplyAdd(s0, entry, low);
        t0 = multiplyAdd(t0, entry, high);
        entry = v128.load64_splat(left, 8);
        s1 = multiplyAdd(s1, entry, low);
        t1 = multiplyAdd(t1, entry, high);
        entry = v128.load64_splat(left, 16);
        s2 = multiplyAdd(s2, entry, low);
        t2 = multiplyAdd(t2, entry, high);
        entry = v128.load64_splat(left, 24);
        s3 = multiplyAdd(s3, entry, low);
        t3 = multiplyAdd(t3, entry, high);
      }
      const corner = gram + (i >> 3) * stride + j;
      addFour(corner, s0, t0);
      addFour(corner + stride, s1, t1);
      addFour(corner + 2 * stride, s2, t2);
      addFour(corner + 3 * stride, s3, t3);
    }
  }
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
function addMultiple(y: usize, a: f64, x: usize, bytes: usize): void {
  const as = f64x2.splat(a);
  let at: usize = 0;
  for (; at + 32 <= bytes; at += 32) {
    addFour(y + at, f64x2.mul(as, v128.load(x + at)), f64x2.mul(as, v128.load(x + at, 16)));
  }
  for (; at < bytes; at += 8) store<f64>(y + at, load<f64>(y + at) + a * load<f64>(x + at));
}

/**
 * Overwrites the lower triangle of G by L, with L·Lᵀ = G + ridge·diag(G) and the diagonal of L stored inverted.
 * A column that depends on earlier ones is left out: its inverted diagonal is 0.
 */
export function cholesky(gram: usize, stride: usize, size: i32, ridge: f64): void {
  for (let j: usize = 0; j < <usize>size; j++) {
    const pivotRow = gram + j * stride;
    const column = j << 3;
    const diagonal = load<f64>(pivotRow + column);
    const pivot = diagonal * (1 + ridge) - dot(pivotRow, pivotRow, column);
    const inverse = pivot > 0.25 * ridge * diagonal ? 1 / Math.sqrt(pivot) : 0;
    store<f64>(pivotRow + column, inverse);
    for (let row = pivotRow + stride, end = gram + stride * size; row < end; row += stride) {
      store<f64>(row + column, (load<f64>(row + column) - dot(row, pivotRow, column)) * inverse);
    }
  }
}

/**
 * The same factor as `cholesky` without squaring the condition number: Householder reflections of Aᵀ, given as `size`
 * columns of `height` bytes. A column whose new part is below `floor` times its norm is left out.
 */
export function householder(
  factor: usize,
  stride: usize,
  size: i32,
  columns: usize,
  height: usize,
  norms: usize,
  floor: f64,
): void {
  let top: usize = 0;
  for (let j: usize = 0; j < <usize>size; j++) {
    const v = columns + j * height + top;
    const length = height - top;
    const norm = Math.sqrt(dot(v, v, length));
    const kept = norm > floor * load<f64>(norms + (j << 3));
    const head = kept ? load<f64>(v) : 0;
    const diagonal = head > 0 ? -norm : norm;
    store<f64>(factor + j * stride + (j << 3), kept ? 1 / diagonal : 0);
    if (kept) store<f64>(v, head - diagonal);
    for (let i = j + 1; i < <usize>size; i++) {
      const other = columns + i * height + top;
      if (kept) addMultiple(other, dot(v, other, length) / (diagonal * (head - diagonal)), v, length);
      store<f64>(factor + i * stride + (j << 3), kept ? load<f64>(other) : 0);
    }
    if (kept) top += 8;
  }
}

/** x = (L·Lᵀ)⁻¹·x */
export function solve(factor: usize, stride: usize, size: i32, x: usize): void {
  for (let i: usize = 0; i < <usize>size; i++) {
    const row = factor + i * stride;
    const at = i << 3;
    store<f64>(x + at, (load<f64>(x + at) - dot(row, x, at)) * load<f64>(row + at));
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = factor + stride * i;
    const at = (<usize>i) << 3;
    const value = load<f64>(x + at) * load<f64>(row + at);
    store<f64>(x + at, value);
    addMultiple(x, -value, row, at);
  }
}

/** With v = A·z: weights += v and defect −= Aᵀ·v. `ranges` holds each row's columns (from, to). */
export function project(
  a: usize,
  stride: usize,
  rows: i32,
  ranges: usize,
  z: usize,
  weights: usize,
  defect: usize,
): void {
  for (let r: usize = 0; r < <usize>rows; r++) {
    const from = <usize>load<u32>(ranges + (r << 3));
    const bytes = <usize>load<u32>(ranges + (r << 3), 4) - from;
    const row = a + r * stride + from;
    const value = dot(row, z + from, bytes);
    store<f64>(weights + (r << 3), load<f64>(weights + (r << 3)) + value);
    addMultiple(defect + from, -value, row, bytes);
  }
}

/** out += Aᵀ·(data − A·c) */
export function addDescent(a: usize, stride: usize, rows: i32, ranges: usize, c: usize, data: usize, out: usize): void {
  for (let r: usize = 0; r < <usize>rows; r++) {
    const from = <usize>load<u32>(ranges + (r << 3));
    const bytes = <usize>load<u32>(ranges + (r << 3), 4) - from;
    const row = a + r * stride + from;
    addMultiple(out + from, load<f64>(data + (r << 3)) - dot(row, c + from, bytes), row, bytes);
  }
}
