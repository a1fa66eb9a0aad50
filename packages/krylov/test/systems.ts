import { plainSpace, type LinearOperator, type LinearSystem, type VectorSpace } from "@jumpgrid/core";

/** The stencil scale·(−1 − drift, 2 + shiftᵢ, −1 + drift), with shifts that vary from row to row. */
export function chain(size: number, { drift = 0, shift = 0.5, scale = 1 } = {}): LinearOperator {
  return {
    size,
    apply(x, y) {
      for (let i = 0; i < size; i++) {
        const neighbours = (1 + drift) * (x[i - 1] ?? 0) + (1 - drift) * (x[i + 1] ?? 0);
        y[i] = scale * ((2 + shift * (1 + (i % 3))) * x[i] - neighbours);
      }
    },
  };
}

export function diagonal(size: number, entry: (i: number) => number): LinearOperator {
  return { size, apply: (x, y) => x.forEach((value, i) => (y[i] = entry(i) * value)) };
}

export function image(operator: LinearOperator | undefined, x: Float64Array): Float64Array {
  const y = x.slice();
  operator?.apply(x, y);
  return y;
}

export const wave = (size: number, scale = 1): Float64Array =>
  Float64Array.from({ length: size }, (_, i) => scale * Math.sin(1 + i * i));

/** A Jacobi-preconditioned chain, on which every method converges, with the solution `wave(size, unit)`. */
export function easySystem({ size = 40, drift = 0, scale = 1, unit = 1 } = {}): LinearSystem {
  const operator = chain(size, { drift, scale });
  const preconditioner = diagonal(size, (i) => 1 / (scale * (2 + 0.5 * (1 + (i % 3)))));
  return { operator, preconditioner, rightSide: image(operator, wave(size, unit)) };
}

/** ‖M(b − A·x)‖ / ‖M·b‖ */
export function trueResidual({ operator, preconditioner, rightSide }: LinearSystem, x: Float64Array): number {
  const residual = image(operator, x).map((value, i) => rightSide[i] - value);
  return Math.hypot(...image(preconditioner, residual)) / Math.hypot(...image(preconditioner, rightSide));
}

/** A space that, like a workspace, remembers its vectors and refuses all others. */
export function strictSpace(): VectorSpace & { owned: Set<Float64Array> } {
  const owned = new Set<Float64Array>();
  const own = (vector: Float64Array): Float64Array => {
    if (!owned.has(vector)) throw new TypeError("foreign vector");
    return vector;
  };
  return {
    owned,
    vector(size) {
      const vector = new Float64Array(size);
      owned.add(vector);
      return vector;
    },
    dot: (x, y) => plainSpace.dot(own(x), own(y)),
    combine: (a, x, b, y) => plainSpace.combine(a, own(x), b, own(y)),
  };
}
