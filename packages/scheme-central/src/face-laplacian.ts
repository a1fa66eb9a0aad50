import { type BoxOperator, stencil } from "./box.js";
import type { Face } from "./faces.js";

/** Adds factor·Δ of `values` within a face to `out`. */
export type FaceLaplacian = (factor: number, values: Float64Array, out: Float64Array) => void;

/** Differences of the scheme's order: central where they fit, and otherwise on the order + 2 nodes nearest the rim. */
export function faceLaplacian({ grid, order, boundaries }: BoxOperator, { tangents }: Face): FaceLaplacian {
  const reach = order / 2;
  const central = stencil(-reach, order + 1, 2);
  const [width, height] = tangents.map((axis) => grid.nodes[axis]);
  const directions = tangents.flatMap((axis, which) => {
    if (axis >= grid.dimension) return [];
    const cells = grid.cells[axis];
    const [step, lines, across] = which === 0 ? [1, height, width] : [width, width, 1];
    const points = Math.min(order + 2, cells + 1);
    const rows = Array.from({ length: cells + 1 }, (_, i) => {
      if (boundaries[axis] === "periodic") {
        return {
          weights: central,
          places: Int32Array.from(central, (_, n) => step * ((i + n - reach + order * cells) % cells)),
        };
      }
      const fits = i >= reach && i + reach <= cells;
      const first = fits ? i - reach : i < reach ? 0 : cells + 1 - points;
      const weights = fits ? central : stencil(first - i, points, 2);
      return { weights, places: Int32Array.from(weights, (_, n) => step * (first + n)) };
    });
    return [{ rows, step, lines, across, scale: grid.spacing[axis] ** -2 }];
  });
  return (factor, values, out) => {
    for (const { rows, step, lines, across, scale } of directions) {
      for (let i = 0; i < rows.length; i++) {
        const { weights, places } = rows[i];
        for (let start = 0, at = i * step; start < lines * across; start += across, at += across) {
          let sum = 0;
          for (let n = 0; n < weights.length; n++) sum += weights[n] * (values[start + places[n]] - values[at]);
          out[at] += factor * scale * sum;
        }
      }
    }
  };
}
