import type { Grid } from "@jumpgrid/core";
import type { Transfer } from "./sparse-level.js";

/** Along one axis, fine node i lies between coarse nodes lows[i] and lows[i] + 1, at the fraction shares[i]. */
interface AxisWeights {
  readonly lows: Int32Array;
  readonly shares: Float64Array;
  /** For each coarse node, 1 over the sum of its weights; 0 on the box. */
  readonly scales: Float64Array;
}

/**
 * Multilinear interpolation and full weighting, without matrices, between any two grids on one box; they need not be
 * nested. Vectors hold all nodes. Those on the box are fixed: they take no correction, and their residual is ignored.
 */
export function multilinearTransfer(fine: Grid, coarse: Grid): Transfer {
  const [x, y, z] = [0, 1, 2].map((axis) => axisWeights(fine.coordinates[axis], coarse.coordinates[axis]));
  const [width, fineWidth] = [coarse.nodes[0], fine.nodes[0]];
  const line = new Float64Array(width);

  /** Calls `open` and `close` round each inner fine line, and `pair` for each coarse line that it draws on. */
  function eachLine(
    open: (start: number) => void,
    pair: (start: number, weight: number, scale: number) => void,
    close?: (start: number) => void,
  ): void {
    const [marginY, marginZ] = [1, 2].map((axis) => (axis < fine.dimension ? 1 : 0));
    for (let k = marginZ; k < fine.nodes[2] - marginZ; k++) {
      for (let j = marginY; j < fine.nodes[1] - marginY; j++) {
        const start = j * fine.strides[1] + k * fine.strides[2];
        line.fill(0);
        open(start);
        for (let corner = 0; corner < 4; corner++) {
          const row = y.lows[j] + (corner & 1);
          const plane = z.lows[k] + (corner >> 1);
          const weight = (corner & 1 ? y.shares[j] : 1 - y.shares[j]) * (corner >> 1 ? z.shares[k] : 1 - z.shares[k]);
          if (weight === 0) continue;
          pair(row * coarse.strides[1] + plane * coarse.strides[2], weight, y.scales[row] * z.scales[plane]);
        }
        close?.(start);
      }
    }
  }

  const { lows, shares, scales } = x;
  return {
    restrict(residual, result) {
      result.fill(0);
      eachLine(
        (start) => {
          for (let i = 1; i < fineWidth - 1; i++) {
            const upper = shares[i] * residual[start + i];
            line[lows[i]] += residual[start + i] - upper;
            line[lows[i] + 1] += upper;
          }
        },
        (start, weight, scale) => {
          for (let i = 0; i < width; i++) result[start + i] += weight * scale * scales[i] * line[i];
        },
      );
    },
    prolong(correction, result) {
      eachLine(
        () => undefined,
        (start, weight) => {
          for (let i = 0; i < width; i++) line[i] += weight * correction[start + i];
        },
        (start) => {
          for (let i = 1; i < fineWidth - 1; i++) {
            result[start + i] += line[lows[i]] + shares[i] * (line[lows[i] + 1] - line[lows[i]]);
          }
        },
      );
    },
  };
}

function axisWeights(fine: Float64Array, coarse: Float64Array): AxisWeights {
  const lows = new Int32Array(fine.length);
  const shares = new Float64Array(fine.length);
  const last = coarse.length - 1;
  if (last === 0) return { lows, shares, scales: Float64Array.of(1) };
  const sums = new Float64Array(coarse.length);
  for (let i = 0, low = 0; i < fine.length; i++) {
    while (low + 1 < last && coarse[low + 1] <= fine[i]) low++;
    lows[i] = low;
    shares[i] = (fine[i] - coarse[low]) / (coarse[low + 1] - coarse[low]);
    sums[low] += 1 - shares[i];
    sums[low + 1] += shares[i];
  }
  return { lows, shares, scales: sums.map((sum, i) => (i === 0 || i === last || sum === 0 ? 0 : 1 / sum)) };
}
