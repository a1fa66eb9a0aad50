import type { Layout } from "@jumpgrid/geometry";

/**
 * The mean over each cell, stored at its lowest node, of a function known at the nodes; NaN where nodes do not suffice.
 * Axis by axis, each interval takes the mean of the polynomial through order + 2 nodes (at least `order`) of its uncut
 * stretch of grid line, as central as they can be. With a `flat` axis, the means are over the faces normal to it.
 */
export function cellMeans({ grid, cuts }: Layout, values: Float64Array, order: number, flat = -1): Float64Array {
  const formulas = Array.from({ length: order + 3 }, (_, width) => (width < order ? [] : meanWeights(width)));
  const means = Float64Array.from(values);
  for (let axis = 0; axis < grid.dimension; axis++) {
    if (axis === flat) continue;
    const [stride, length] = [grid.strides[axis], grid.nodes[axis]];
    const row = new Float64Array(length);
    for (let line = 0; line < grid.size / length; line++) {
      const start = (line % stride) + Math.floor(line / stride) * stride * length;
      for (let index = 0; index < length; index++) {
        row[index] = means[start + index * stride];
        means[start + index * stride] = NaN;
      }
      for (let from = 0, to = 0; from < length; from = ++to) {
        if (!Number.isFinite(row[from])) continue;
        while (to < length - 1 && Number.isFinite(row[to + 1]) && !(cuts[start + to * stride] & (1 << axis))) to++;
        const width = Math.min(to - from + 1, order + 2);
        if (width < order) continue;
        for (let index = from; index < to; index++) {
          const first = Math.min(Math.max(index + 1 - (width >> 1), from), to + 1 - width);
          const weights = formulas[width][index - first];
          let sum = 0;
          for (let k = 0; k < width; k++) sum += weights[k] * (row[first + k] - row[index]);
          means[start + index * stride] = row[index] + sum;
        }
      }
    }
  }
  return means;
}

/** For each interval between the nodes 0 … width − 1, the integrals over it of their Lagrange polynomials. */
function meanWeights(width: number): Float64Array[] {
  return Array.from({ length: Math.max(width - 1, 0) }, (_, interval) =>
    Float64Array.from({ length: width }, (_, node) => {
      // Coefficients in powers of t − interval.
      let powers = [1];
      for (let other = 0; other < width; other++) {
        if (other === node) continue;
        powers = [...powers, 0].map((own, k, all) => ((all[k - 1] ?? 0) + (interval - other) * own) / (node - other));
      }
      return powers.reduce((sum, coefficient, k) => sum + coefficient / (k + 1), 0);
    }),
  );
}
