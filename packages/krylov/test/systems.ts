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

/** The larger of ‖r‖ / ‖b‖ and ‖M·r‖ / ‖x‖, with r = b − A·x. */
export function trueResidual({ operator, preconditioner, rightSide }: LinearSystem, x: Float64Array): number {
  const residual = image(operator, x).map((value, i) => rightSide[i] - value);
  const error = preconditioner ? Math.hypot(...image(preconditioner, residual)) / Math.hypot(...x) : 0;
  return Math.max(Math.hypot(...residual) / Math.hypot(...rightSide), error);
}

/** The inverse for a chain in which links[i] joins nodes i − 1 and i, and each node leaks by `shift`. */
function chainInverse(links: number[], shift = 0): LinearOperator {
  const size = links.length - 1;
  const pivots: number[] = [];
  for (let i = 0, leak = links[0] + shift; i < size; i++) {
    pivots.push(leak + links[i + 1]);
    leak = shift + (links[i + 1] * leak) / pivots[i];
  }
  return {
    size,
    apply(b, x) {
      for (let i = 0; i < size; i++) x[i] = (b[i] + links[i] * (x[i - 1] ?? 0)) / pivots[i];
      for (let i = size - 2; i >= 0; i--) x[i] += (links[i + 1] * x[i + 1]) / pivots[i];
    },
  };
}

/** A chain from 0 to 1 with a stiff middle, in difference form, preconditioned by a chain of slightly other links. */
export function stiffInclusion(contrast: number): { system: LinearSystem; exact: number[] } {
  const links = Array.from({ length: 61 }, (_, i) => (i >= 20 && i < 40 ? contrast : 1) * (2 + Math.sin(i)));
  const resistanceTo = (end: number): number => links.slice(0, end).reduce((sum, link) => sum + 1 / link, 0);
  const apply = (x: Float64Array, y: Float64Array): void =>
    x.forEach((u, i) => (y[i] = links[i] * (u - (x[i - 1] ?? 0)) + links[i + 1] * (u - (x[i + 1] ?? 0))));
  return {
    system: {
      operator: { size: 60, apply },
      preconditioner: chainInverse(links.map((link, i) => link * (1 + 0.2 * Math.cos(i * i)))),
      rightSide: new Float64Array(60).fill(links[60], 59),
    },
    exact: Array.from({ length: 60 }, (_, i) => resistanceTo(i + 1) / resistanceTo(61)),
  };
}

/** A singular chain with rounded diagonal entries. Its right side has the mean `imbalance`, and M inverts A + shift. */
export function insulatedChain(size: number, imbalance: number, shift: number): LinearSystem {
  const links = Array.from({ length: size + 1 }, (_, i) => (i % size === 0 ? 0 : 2 + Math.sin(i)));
  const apply = (x: Float64Array, y: Float64Array): void =>
    x.forEach(
      (u, i) => (y[i] = (links[i] + links[i + 1]) * u - links[i] * (x[i - 1] ?? 0) - links[i + 1] * (x[i + 1] ?? 0)),
    );
  const operator = { size, apply };
  const rightSide = image(operator, wave(size)).map((value) => value + imbalance);
  return { operator, preconditioner: chainInverse(links, shift), rightSide };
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
