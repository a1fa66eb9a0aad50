// The two halves of PᵀAP on one fine line. src/multigrid-galerkin.ts documents the layout.

/** Adds sign·couplings[i]·weights[i], a pair, at the byte offset targets[i] of `window`, for i < count. */
export function gather(window: usize, targets: usize, couplings: usize, weights: usize, sign: f64, count: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const at = window + load<u32>(targets + (i << 2));
    const coupling = f64x2.splat(sign * load<f64>(couplings + (i << 3)));
    v128.store(at, f64x2.add(v128.load(at), f64x2.mul(coupling, v128.load(weights + (i << 4)))));
  }
}

function add(at: usize, value: f64): void {
  store<f64>(at, load<f64>(at) + value);
}

/** Adds weightsᵀ·window, over the fine nodes from ≤ i < to, to the couplings of a coarse line with the steps −1, 0, 1. */
export function scatter(
  window: usize,
  weights: usize,
  cells: usize,
  from: usize,
  to: usize,
  behind: usize,
  level: usize,
  ahead: usize,
): void {
  // The sums for the cell's first node, at steps (−1, 0) and 1, and for its second node, at steps (−1, 0).
  let first = f64x2.splat(0);
  let firstAhead: f64 = 0;
  let second = f64x2.splat(0);
  let at: usize = 0;
  for (let i = from; i < to; i++) {
    const entries = window + (i << 5);
    const pair = weights + (i << 4);
    at = (<usize>load<u32>(cells + (i << 2))) << 3;
    first = f64x2.add(first, f64x2.mul(v128.load64_splat(pair), v128.load(entries)));
    firstAhead += load<f64>(pair) * load<f64>(entries, 16);
    second = f64x2.add(second, f64x2.mul(v128.load64_splat(pair, 8), v128.load(entries, 8)));
    if (i + 1 < to && (<usize>load<u32>(cells + (i << 2), 4)) << 3 == at) continue;
    inline.always(add(behind + at, f64x2.extract_lane(first, 0)));
    inline.always(add(level + at, f64x2.extract_lane(first, 1)));
    inline.always(add(ahead + at, firstAhead));
    first = second;
    firstAhead = 0;
    second = f64x2.splat(0);
  }
}
