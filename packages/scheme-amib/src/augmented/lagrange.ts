/**
 * Sets out[k·count + j], for k < terms, to the k-th Taylor coefficient at x of the polynomial that is 1 at node j and
 * 0 at the others of 0, 1, …, count − 1. Unlike `differenceWeights` it allocates nothing, for it runs millions of times.
 */
export function lagrangeSeries(count: number, x: number, terms: number, out: Float64Array): Float64Array {
  for (let j = 0; j < count; j++) {
    for (let k = 0; k < terms; k++) out[k * count + j] = k === 0 ? 1 : 0;
    let denominator = 1;
    for (let other = 0; other < count; other++) {
      if (other === j) continue;
      for (let at = (terms - 1) * count + j; at > j; at -= count) out[at] = out[at - count] + (x - other) * out[at];
      out[j] *= x - other;
      denominator *= j - other;
    }
    for (let k = 0; k < terms; k++) out[k * count + j] /= denominator;
  }
  return out;
}
