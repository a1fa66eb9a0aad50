/** Repeatable values in (−1, 1). */
export function noise(length: number): Float64Array {
  let state = 12345 + length;
  return Float64Array.from({ length }, () => (2 * (state = (state * 48271) % 2147483647)) / 2147483647 - 1);
}

export function largestDifference(a: Float64Array, b: Float64Array): number {
  return a.reduce((largest, value, i) => Math.max(largest, Math.abs(value - b[i])), 0);
}
