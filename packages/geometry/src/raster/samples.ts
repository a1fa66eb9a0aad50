import type { Box, Field, Raster } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "../api.js";
import { levelSearch } from "../line-search.js";
import type { OwnShape } from "../solid.js";
import { checkRaster } from "./check-raster.js";

/** Degree 5. A wider window would reach the kinks that a distance function has inside thin parts. */
const POINTS = 6;
/** The gradient jumps a little where the window moves on, so a rule gains nothing by aiming below this error. */
const ROUGHNESS = 1e-6;

/** The Lagrange weights of the samples round a position on one axis. */
class Window {
  readonly width: number;
  readonly weights: Float64Array;
  readonly slopes: Float64Array;
  first = 0;
  #position = NaN;
  readonly #divisors: Float64Array;

  constructor(
    private readonly count: number,
    private readonly range: readonly [number, number],
  ) {
    this.width = Math.min(POINTS, count);
    this.weights = new Float64Array(this.width).fill(1);
    this.slopes = new Float64Array(this.width);
    this.#divisors = this.weights.map((_, own, all) =>
      all.reduce((product, _, other) => (other === own ? product : product * (own - other)), 1),
    );
  }

  moveTo(position: number): void {
    const { count, width, range } = this;
    if (count === 1 || position === this.#position) return;
    this.#position = position;
    const density = (count - 1) / (range[1] - range[0]);
    const index = (position - range[0]) * density;
    this.first = Math.min(Math.max(Math.floor(index) - POINTS / 2 + 1, 0), count - width);
    // A weight is the product of the offsets from the samples before it and from those after it, times a constant.
    const { weights, slopes } = this;
    for (let own = 0, product = 1, slope = 0; own < width; own++) {
      weights[own] = product;
      slopes[own] = slope;
      slope = slope * (index - this.first - own) + product;
      product *= index - this.first - own;
    }
    for (let own = width - 1, product = 1, slope = 0; own >= 0; own--) {
      slopes[own] = (density * (slopes[own] * product + weights[own] * slope)) / this.#divisors[own];
      weights[own] = (weights[own] * product) / this.#divisors[own];
      slope = slope * (index - this.first - own) + product;
      product *= index - this.first - own;
    }
  }
}

/** The points where a sampled level set is negative. The samples run evenly from face to face of the box. */
export function samples(raster: Raster, box: Box): ShapeWithCrossings {
  checkRaster(raster, box, 2);
  const { values } = raster;
  const [nx, ny = 1, nz = 1] = raster.shape;
  const [wx, wy, wz] = [nx, ny, nz].map((count, axis) => new Window(count, box[axis]));
  const spacings = box.map(([low, high], axis) => (high - low) / (raster.shape[axis] - 1));
  const moveTo = (x: number, y: number, z: number): void => {
    wx.moveTo(x);
    wy.moveTo(y);
    wz.moveTo(z);
  };
  const at = (x: number, y: number, z: number): number => {
    moveTo(x, y, z);
    const { width, weights } = wx;
    let total = 0;
    for (let k = 0; k < wz.width; k++) {
      for (let j = 0; j < wy.width; j++) {
        const weight = wy.weights[j] * wz.weights[k];
        if (weight === 0) continue;
        const start = wx.first + nx * (wy.first + j + ny * (wz.first + k));
        let row = 0;
        for (let i = 0; i < width; i++) row += weights[i] * values[start + i];
        total += weight * row;
      }
    }
    return total;
  };
  const level: Field = {
    at,
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
    },
    gradient(out, x, y, z) {
      moveTo(x, y, z);
      const { width, weights, slopes } = wx;
      out[0] = out[1] = out[2] = 0;
      for (let k = 0; k < wz.width; k++) {
        for (let j = 0; j < wy.width; j++) {
          const start = wx.first + nx * (wy.first + j + ny * (wz.first + k));
          let row = 0;
          let rowSlope = 0;
          for (let i = 0; i < width; i++) {
            row += weights[i] * values[start + i];
            rowSlope += slopes[i] * values[start + i];
          }
          out[0] += wy.weights[j] * wz.weights[k] * rowSlope;
          out[1] += wy.slopes[j] * wz.weights[k] * row;
          out[2] += wy.weights[j] * wz.slopes[k] * row;
        }
      }
    },
  };
  const shape: OwnShape = {
    dimension: box.length,
    form: { kind: "level", roughness: ROUGHNESS, grain: 2 * Math.min(...spacings) },
    level,
    crossings: levelSearch(level),
  };
  return shape;
}
