// Rows in difference form, Σ w·(x[j] − x[i]), so that constants cancel exactly.

/**
 * Sets y[i] to, or with `add` increases it by, coefficient[i]·Σ weights[k]·(x[i + offsets[k]] − x[i]), on runs of
 * nodes given as (first, end) pairs.
 */
export function applyStencil(
  runs: usize,
  runCount: i32,
  offsets: usize,
  weights: usize,
  points: i32,
  coefficient: usize,
  x: usize,
  y: usize,
  add: bool,
): void {
  for (let run: usize = 0; run < <usize>runCount; run++) {
    let at = (<usize>load<u32>(runs + (run << 3))) << 3;
    const end = (<usize>load<u32>(runs + (run << 3), 4)) << 3;
    for (; at + 64 <= end; at += 64) {
      const centre = x + at;
      const c0 = v128.load(centre);
      const c1 = v128.load(centre, 16);
      const c2 = v128.load(centre, 32);
      const c3 = v128.load(centre, 48);
      let s0 = f64x2.splat(0);
      let s1 = s0;
      let s2 = s0;
      let s3 = s0;
      for (let k: usize = 0; k < <usize>points; k++) {
        const other = centre + (load<i32>(offsets + (k << 2)) << 3);
        const weight = v128.load64_splat(weights + (k << 3));
        s0 = f64x2.add(s0, f64x2.mul(weight, f64x2.sub(v128.load(other), c0)));
        s1 = f64x2.add(s1, f64x2.mul(weight, f64x2.sub(v128.load(other, 16), c1)));
        s2 = f64x2.add(s2, f64x2.mul(weight, f64x2.sub(v128.load(other, 32), c2)));
        s3 = f64x2.add(s3, f64x2.mul(weight, f64x2.sub(v128.load(other, 48), c3)));
      }
      const out = y + at;
      const scale = coefficient + at;
      s0 = f64x2.mul(s0, v128.load(scale));
      s1 = f64x2.mul(s1, v128.load(scale, 16));
      s2 = f64x2.mul(s2, v128.load(scale, 32));
      s3 = f64x2.mul(s3, v128.load(scale, 48));
      if (add) {
        s0 = f64x2.add(s0, v128.load(out));
        s1 = f64x2.add(s1, v128.load(out, 16));
        s2 = f64x2.add(s2, v128.load(out, 32));
        s3 = f64x2.add(s3, v128.load(out, 48));
      }
      v128.store(out, s0);
      v128.store(out, s1, 16);
      v128.store(out, s2, 32);
      v128.store(out, s3, 48);
    }
    for (; at < end; at += 8) {
      const centre = load<f64>(x + at);
      let sum: f64 = 0;
      for (let k: usize = 0; k < <usize>points; k++) {
        sum += load<f64>(weights + (k << 3)) * (load<f64>(x + at + (load<i32>(offsets + (k << 2)) << 3)) - centre);
      }
      store<f64>(y + at, sum * load<f64>(coefficient + at) + (add ? load<f64>(y + at) : 0));
    }
  }
}

/** y[i] += a[i]·x[i] on runs of nodes. */
export function addProduct(runs: usize, runCount: i32, a: usize, x: usize, y: usize): void {
  for (let run: usize = 0; run < <usize>runCount; run++) {
    const end = (<usize>load<u32>(runs + (run << 3), 4)) << 3;
    for (let at = (<usize>load<u32>(runs + (run << 3))) << 3; at < end; at += 8) {
      store<f64>(y + at, load<f64>(y + at) + load<f64>(a + at) * load<f64>(x + at));
    }
  }
}
