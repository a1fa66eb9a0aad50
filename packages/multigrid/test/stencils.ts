import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { assembleSparse } from "@jumpgrid/linalg";

type Point = readonly number[];

/** −∇·(β∇u) + v·∇u on the unit square or cube, upwinded. */
export interface Transport {
  readonly cells: readonly number[];
  readonly inside?: (point: Point) => boolean;
  readonly diffusion?: (point: Point) => number;
  readonly velocity?: (point: Point) => Point;
  readonly insulated?: boolean;
}

export interface Discretised {
  readonly matrix: SparseMatrix;
  readonly rowSums: Float64Array;
  /** The matrix in difference form. */
  readonly operator: LinearOperator;
}

export function discretise({ cells, inside, diffusion = () => 1, velocity, insulated }: Transport): Discretised {
  const strides = [1, cells[0], cells[0] * cells[1]];
  const indicesOf = (cell: number): number[] => cells.map((count, axis) => Math.floor(cell / strides[axis]) % count);
  const centre = (cell: number): Point => indicesOf(cell).map((index, axis) => (index + 0.5) / cells[axis]);
  const rowOf = new Int32Array(cells.reduce((product, count) => product * count)).fill(-1);
  const kept = [...rowOf.keys()].filter((cell) => inside?.(centre(cell)) ?? true);
  kept.forEach((cell, row) => (rowOf[cell] = row));
  const beta = kept.map((cell) => diffusion(centre(cell)));
  const rowSums = new Float64Array(kept.length);
  const matrix = assembleSparse(kept.length, (row, add) => {
    const flow = velocity?.(centre(kept[row]));
    indicesOf(kept[row]).forEach((index, axis) => {
      for (const step of [-1, 1]) {
        const other = index + step >= 0 && index + step < cells[axis] ? rowOf[kept[row] + step * strides[axis]] : -1;
        if (other < 0 && insulated) continue;
        const mean = other < 0 ? beta[row] : 2 / (1 / beta[row] + 1 / beta[other]);
        const coupling = mean * cells[axis] ** 2 + Math.max(0, -step * (flow?.[axis] ?? 0)) * cells[axis];
        add(row, coupling);
        if (other < 0) rowSums[row] += coupling;
        else add(other, -coupling);
      }
    });
  });
  const { size, rowStarts, columns, values } = matrix;
  const apply = (x: Float64Array, y: Float64Array): void => {
    for (let i = 0; i < size; i++) {
      y[i] = rowSums[i] * x[i];
      for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) y[i] += values[e] * (x[columns[e]] - x[i]);
    }
  };
  return { matrix, rowSums, operator: { size, apply } };
}

export const radius = (point: Point): number => Math.hypot(...point.map((x) => x - 0.5));
export const shell = (point: Point): boolean => Math.abs(radius(point) - 0.42) < 0.06;
export const vortex = ([x, y]: Point): Point => [
  Math.sin(Math.PI * x) * Math.cos(Math.PI * y),
  -Math.cos(Math.PI * x) * Math.sin(Math.PI * y),
  0,
];
