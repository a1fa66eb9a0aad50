// Steps of the multigrid setup on one line. src/multigrid-lines.ts documents them.

export function add(out: usize, source: usize, width: usize): void {
  const end = (width - 1) << 3;
  let at: usize = 8;
  for (; at + 16 <= end; at += 16) v128.store(out + at, f64x2.add(v128.load(out + at), v128.load(source + at)));
  if (at < end) store<f64>(out + at, load<f64>(out + at) + load<f64>(source + at));
}

export function addMagnitudes(values: usize, totals: usize, width: usize): void {
  const end = width << 3;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    const magnitudes = f64x2.abs(v128.load(values + at));
    v128.store(values + at, magnitudes);
    v128.store(totals + at, f64x2.add(v128.load(totals + at), magnitudes));
  }
  if (at == end) return;
  const last = abs<f64>(load<f64>(values + at));
  store<f64>(values + at, last);
  store<f64>(totals + at, load<f64>(totals + at) + last);
}

export function inherit(
  target: usize,
  source: usize,
  swap: bool,
  positions: usize,
  count: usize,
  shares: usize,
  scales: usize,
): void {
  for (let n: usize = 0; n < count; n++) {
    const i = <usize>load<u32>(positions + (n << 2));
    const share = f64x2.splat(load<f64>(shares + (i << 3)) * load<f64>(scales + (i << 3)));
    let pair = v128.load(source + (i << 4));
    if (swap) pair = v128.shuffle<f64>(pair, pair, 1, 0);
    v128.store(target + (i << 4), f64x2.add(v128.load(target + (i << 4)), f64x2.mul(share, pair)));
  }
}
