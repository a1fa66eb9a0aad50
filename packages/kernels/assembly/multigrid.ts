// Smoothing and grid transfers, one line along x at a time. src/multigrid.ts documents and fills the two records.

@unmanaged
class Stencil {
  width: usize;
  lineCount: usize;
  lines: usize;
  rowSums: usize;
  inverseDiagonal: usize;
  scratch: usize;
  zeros: usize;
  directionCount: usize;
  /** Pairs: the couplings' address, and the distance to the neighbour in bytes. */
  directions: usize;
}

@unmanaged
class Transfer {
  width: usize;
  coarseWidth: usize;
  kept: usize;
  parentStarts: usize;
  parents: usize;
  weights: usize;
}

function entry(table: usize, index: usize): usize {
  return load<u32>(table + (index << 2));
}

/** c₊(u − u₊) + c₋(u − u₋) at two nodes. */
function outflow(u: v128, x: usize, couplings: usize, stride: usize): v128 {
  return f64x2.add(
    f64x2.mul(v128.load(couplings), f64x2.sub(u, v128.load(x + stride))),
    f64x2.mul(v128.load(couplings - stride), f64x2.sub(u, v128.load(x - stride))),
  );
}

/** Sums `count` ≤ 4 directions into `out`, on top of `out` or, if `first`, of rowSums·x. Both flags fold on inlining. */
function sumDirections(
  count: i32,
  first: bool,
  s: Stencil,
  table: usize,
  line: usize,
  x: usize,
  out: usize,
  backward: bool,
): void {
  const rowSums = s.rowSums ? s.rowSums + line : s.zeros;
  const c0 = entry(table, 0) + line;
  const s0 = entry(table, 1);
  const c1 = count > 1 ? entry(table, 2) + line : 0;
  const s1 = count > 1 ? entry(table, 3) : 0;
  const c2 = count > 2 ? entry(table, 4) + line : 0;
  const s2 = count > 2 ? entry(table, 5) : 0;
  const c3 = count > 3 ? entry(table, 6) + line : 0;
  const s3 = count > 3 ? entry(table, 7) : 0;
  const pairs = (s.width - 1) >> 1;
  const step: usize = backward ? <usize>-16 : <usize>16;
  const start: usize = backward ? (pairs << 4) - 8 : 8;
  const end = start + pairs * step;
  for (let at = start; at != end; at += step) {
    const here = x + at;
    const u = v128.load(here);
    let sum = first ? f64x2.mul(v128.load(rowSums + at), u) : v128.load(out + at);
    sum = f64x2.add(sum, inline.always(outflow(u, here, c0 + at, first ? 8 : s0)));
    if (count > 1) sum = f64x2.add(sum, inline.always(outflow(u, here, c1 + at, s1)));
    if (count > 2) sum = f64x2.add(sum, inline.always(outflow(u, here, c2 + at, s2)));
    if (count > 3) sum = f64x2.add(sum, inline.always(outflow(u, here, c3 + at, s3)));
    v128.store(out + at, sum);
  }
}

/**
 * Writes A·x on the line that starts `line` bytes into the grid, with 0 at both ends. A backward sweep reads
 * each line backward too, which keeps the processor's prefetching on track.
 */
function multiplyLine(s: Stencil, line: usize, vector: usize, out: usize, backward: bool = false): void {
  const x = vector + line;
  const table = s.directions;
  const count = s.directionCount;
  if (count == 1) inline.always(sumDirections(1, true, s, table, line, x, out, backward));
  else if (count == 2) inline.always(sumDirections(2, true, s, table, line, x, out, backward));
  else if (count == 3) inline.always(sumDirections(3, true, s, table, line, x, out, backward));
  else inline.always(sumDirections(4, true, s, table, line, x, out, backward));
  for (let done: usize = 4; done < count; done += 3)
    inline.always(sumDirections(3, false, s, table + (done << 3), line, x, out, backward));
  store<f64>(out, 0);
  store<f64>(out + ((s.width - 1) << 3), 0);
}

export function multiply(s: Stencil, x: usize, y: usize): void {
  for (let n: usize = 0; n < s.lineCount; n++) {
    const line = (entry(s.lines, n) * s.width) << 3;
    multiplyLine(s, line, x, y + line);
  }
}

/**
 * Gauss-Seidel along a line whose A·x is in the scratch: δᵢ = gᵢ + mᵢ δᵢ₋₁, with g = (b − A·x)/diagonal and
 * m = coupling/diagonal. Two steps are taken at once, which halves the chain of dependent operations.
 */
function relaxLine(backward: bool, s: Stencil, line: usize, x: usize, b: usize): void {
  const product = s.scratch;
  const inverse = s.inverseDiagonal + line;
  const couplings = entry(s.directions, 0) + line - (backward ? 0 : 8);
  const unknowns = s.width - 2;
  let at: usize = backward ? (unknowns - 1) << 3 : 8;
  let change: f64 = 0;
  for (let pairs = unknowns >> 1; pairs > 0; pairs--) {
    const scale = v128.load(inverse + at);
    const g = f64x2.mul(f64x2.sub(v128.load(b + at), v128.load(product + at)), scale);
    const m = f64x2.mul(v128.load(couplings + at), scale);
    const g0 = backward ? f64x2.extract_lane(g, 1) : f64x2.extract_lane(g, 0);
    const g1 = backward ? f64x2.extract_lane(g, 0) : f64x2.extract_lane(g, 1);
    const m0 = backward ? f64x2.extract_lane(m, 1) : f64x2.extract_lane(m, 0);
    const m1 = backward ? f64x2.extract_lane(m, 0) : f64x2.extract_lane(m, 1);
    const first = x + at + (backward ? 8 : 0);
    const second = x + at + (backward ? 0 : 8);
    store<f64>(first, load<f64>(first) + (g0 + m0 * change));
    change = g1 + m1 * g0 + m1 * m0 * change;
    store<f64>(second, load<f64>(second) + change);
    at = backward ? at - 16 : at + 16;
  }
  if (unknowns & 1) {
    if (backward) at = 8;
    const residual = load<f64>(b + at) - load<f64>(product + at) + load<f64>(couplings + at) * change;
    store<f64>(x + at, load<f64>(x + at) + residual * load<f64>(inverse + at));
  }
}

export function relax(s: Stencil, x: usize, b: usize, backward: bool): void {
  for (let n: usize = 0; n < s.lineCount; n++) {
    const line = (entry(s.lines, backward ? s.lineCount - 1 - n : n) * s.width) << 3;
    multiplyLine(s, line, x, s.scratch, backward);
    if (backward) inline.always(relaxLine(true, s, line, x + line, b + line));
    else inline.always(relaxLine(false, s, line, x + line, b + line));
  }
}

/** A forward sweep from x = 0, in which only the lines already swept add to A·x. */
export function relaxFromZero(s: Stencil, x: usize, b: usize): void {
  const product = s.scratch;
  const bytes = s.width << 3;
  for (let n: usize = 0; n < s.lineCount; n++) {
    const line = entry(s.lines, n) * bytes;
    memory.fill(x + line, 0, bytes);
    let previous = s.zeros;
    for (let d: usize = 1; d < s.directionCount; d++) {
      const behind = line - entry(s.directions, 2 * d + 1);
      const couplings = entry(s.directions, 2 * d) + behind;
      const neighbors = x + behind;
      for (let at: usize = 8; at + 8 < bytes; at += 16) {
        const inflow = f64x2.mul(v128.load(couplings + at), v128.load(neighbors + at));
        v128.store(product + at, f64x2.sub(v128.load(previous + at), inflow));
      }
      previous = product;
    }
    if (s.directionCount == 1) memory.fill(product, 0, bytes);
    inline.always(relaxLine(false, s, line, x + line, b + line));
  }
}

/** Adds Pᵀ·residual for one fine line. */
function restrictLine(t: Transfer, index: usize, residual: usize, coarse: usize): void {
  const kept = t.kept;
  const cells = t.coarseWidth - 1;
  for (let p = entry(t.parentStarts, index); p < entry(t.parentStarts, index + 1); p++) {
    const weights = t.weights + ((p * t.width) << 4);
    let out = coarse + (entry(t.parents, p) << 3);
    let carried: f64 = 0;
    let i: usize = 0;
    for (let cell: usize = 1; cell <= cells; cell++) {
      const next = entry(kept, cell);
      let sum = f64x2.mul(v128.load(weights + (i << 4)), v128.load64_splat(residual + (i << 3)));
      if (i + 1 < next) {
        sum = f64x2.add(sum, f64x2.mul(v128.load(weights + (i << 4), 16), v128.load64_splat(residual + (i << 3), 8)));
      }
      store<f64>(out, load<f64>(out) + carried + f64x2.extract_lane(sum, 0));
      carried = f64x2.extract_lane(sum, 1);
      out += 8;
      i = next;
    }
    store<f64>(out, load<f64>(out) + carried);
  }
}

/** coarse += Pᵀ(b − A·x), where a null x stands for zeros. */
export function restrictResidual(s: Stencil, t: Transfer, x: usize, b: usize, coarse: usize): void {
  const residual = s.scratch;
  const end = (s.width - 1) << 3;
  const product = x ? residual : s.zeros;
  for (let n: usize = 0; n < s.lineCount; n++) {
    const index = entry(s.lines, n);
    const line = (index * s.width) << 3;
    const given = b + line;
    if (x) multiplyLine(s, line, x, residual);
    for (let at: usize = 8; at < end; at += 16) {
      v128.store(residual + at, f64x2.sub(v128.load(given + at), v128.load(product + at)));
    }
    store<f64>(residual + end, 0);
    restrictLine(t, index, residual, coarse);
  }
}

/** fine += P·coarse, on the lines from ≤ index < to. */
export function prolong(t: Transfer, coarse: usize, fine: usize, from: usize, to: usize): void {
  const kept = t.kept;
  const cells = t.coarseWidth - 1;
  for (let index = from; index < to; index++) {
    const out = fine + ((index * t.width) << 3);
    for (let p = entry(t.parentStarts, index); p < entry(t.parentStarts, index + 1); p++) {
      const weights = t.weights + ((p * t.width) << 4);
      let ends = coarse + (entry(t.parents, p) << 3);
      let i: usize = 0;
      for (let cell: usize = 1; cell <= cells; cell++) {
        const next = entry(kept, cell);
        const values = v128.load(ends);
        const first = f64x2.mul(v128.load(weights + (i << 4)), values);
        const at = out + (i << 3);
        if (i + 1 < next) {
          const second = f64x2.mul(v128.load(weights + (i << 4), 16), values);
          const sums = f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
          v128.store(at, f64x2.add(v128.load(at), sums));
        } else {
          store<f64>(at, load<f64>(at) + f64x2.extract_lane(first, 0));
        }
        ends += 8;
        i = next;
      }
      store<f64>(out + (i << 3), load<f64>(out + (i << 3)) + load<f64>(weights + (i << 4)) * load<f64>(ends));
    }
  }
}
