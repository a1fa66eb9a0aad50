import type { VectorSpace } from "./linear.js";

/** Ordinary arrays and plain loops. */
export const plainSpace: VectorSpace = {
  vector: (size) => new Float64Array(size),
  // The garbage collector frees them.
  release: () => {},
  dot(x, y) {
    let sum = 0;
    for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
    return sum;
  },
  combine(a, x, b, y) {
    for (let i = 0; i < x.length; i++) y[i] = a * x[i] + b * y[i];
  },
};
