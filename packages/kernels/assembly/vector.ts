/** Stores x·y at `out`. */
export function dot(x: usize, y: usize, size: i32, out: usize): void {
  const end = (<usize>size) << 3;
  let even = f64x2.splat(0);
  let odd = f64x2.splat(0);
  let at: usize = 0;
  for (; at + 32 <= end; at += 32) {
    even = f64x2.add(even, f64x2.mul(v128.load(x + at), v128.load(y + at)));
    odd = f64x2.add(odd, f64x2.mul(v128.load(x + at, 16), v128.load(y + at, 16)));
  }
  even = f64x2.add(even, odd);
  let sum = f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1);
  for (; at < end; at += 8) sum += load<f64>(x + at) * load<f64>(y + at);
  store<f64>(out, sum);
}

/** y = a·x + b·y */
export function combine(a: f64, x: usize, b: f64, y: usize, size: i32): void {
  const end = (<usize>size) << 3;
  const as = f64x2.splat(a);
  const bs = f64x2.splat(b);
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    v128.store(y + at, f64x2.add(f64x2.mul(as, v128.load(x + at)), f64x2.mul(bs, v128.load(y + at))));
  }
  if (at < end) store<f64>(y + at, a * load<f64>(x + at) + b * load<f64>(y + at));
}

/** z = x·y, entry by entry */
export function multiply(x: usize, y: usize, z: usize, size: i32): void {
  const end = (<usize>size) << 3;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) v128.store(z + at, f64x2.mul(v128.load(x + at), v128.load(y + at)));
  if (at < end) store<f64>(z + at, load<f64>(x + at) * load<f64>(y + at));
}
