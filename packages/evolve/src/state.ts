/** A solution as plain arrays. It refers to no other, so old steps can be collected. */
export interface State {
  /** At each grid node, or whatever else determines the solution linearly. */
  readonly values: Float64Array;
  readonly imaginary?: Float64Array;
  /** The scheme's own vector, which serves as a first guess. */
  readonly x?: Float64Array;
}

/** Σ weights·states. A member is present if all the states have it. */
export function combine(weights: readonly number[], states: readonly State[]): State {
  const member = (name: keyof State): Float64Array | undefined => {
    const arrays = weights.map((_, index) => states[index][name]);
    const length = arrays[0]?.length;
    if (!arrays.every((array): array is Float64Array => array !== undefined && array.length === length)) return;
    const sum = new Float64Array(arrays[0].length);
    for (const [index, array] of arrays.entries()) {
      const weight = weights[index];
      for (let i = 0; i < sum.length; i++) sum[i] += weight * array[i];
    }
    return sum;
  };
  return { values: member("values")!, imaginary: member("imaginary"), x: member("x") };
}

/** The next of some equally spaced states, newest first, by the polynomial through them all. */
export function extrapolate(states: readonly State[]): State {
  // The weights are binomial coefficients with alternating signs: 3, −3, 1 for three states.
  const weights = [states.length];
  for (let k = 1; k < states.length; k++) weights.push(weights[k - 1] * ((k - states.length) / (k + 1)));
  return combine(weights, states);
}

/** max |a − b| over the larger of max |a| and max |b|. The NaNs beyond the domain do not count. */
export function relativeChange(a: Float64Array, b: Float64Array): number {
  let change = 0;
  let size = 0;
  for (let node = 0; node < a.length; node++) {
    const difference = Math.abs(a[node] - b[node]);
    if (!(difference >= 0)) continue;
    change = Math.max(change, difference);
    size = Math.max(size, Math.abs(a[node]), Math.abs(b[node]));
  }
  return change === 0 ? 0 : change / size;
}
