import type { Box, QuadratureRule, SurfaceRule, Triple } from "@jumpgrid/core";
import { gaussRule } from "../quadrature/gauss.js";

/** The Gauss points that integrate a polynomial of this degree. */
export function pointsFor(degree: number): number {
  return Math.floor(degree / 2) + 1;
}

/** Collects the points of one rule after another, in room that it keeps. */
export class RuleBuilder {
  /** The normal of the points that are added next. */
  normal: Triple = [0, 0, 0];
  /** x, y, z, the weight and the normal of each point. */
  #entries = new Float64Array(7 * 512);
  #length = 0;

  /** Points whose weight is not positive are left out. */
  add(x: number, y: number, z: number, weight: number): void {
    if (!(weight > 0 && weight < Infinity)) return;
    if (this.#length === this.#entries.length) {
      const larger = new Float64Array(2 * this.#length);
      larger.set(this.#entries);
      this.#entries = larger;
    }
    const entries = this.#entries;
    const at = this.#length;
    entries[at] = x;
    entries[at + 1] = y;
    entries[at + 2] = z;
    entries[at + 3] = weight;
    entries[at + 4] = this.normal[0];
    entries[at + 5] = this.normal[1];
    entries[at + 6] = this.normal[2];
    this.#length += 7;
  }

  /** The tensor Gauss rule of a box. A range without length counts as one point of weight 1. */
  addBox(box: Box, degree: number): void {
    const rule = gaussRule(pointsFor(degree));
    const [x, y, z] = [box[0], box[1] ?? ORIGIN, box[2] ?? ORIGIN];
    const [dx, dy, dz] = [x[1] - x[0], y[1] - y[0], z[1] - z[0]];
    const [alongX, alongY, alongZ] = [dx ? rule : POINT, dy ? rule : POINT, dz ? rule : POINT];
    const measure = (dx || 1) * (dy || 1) * (dz || 1);
    for (let k = 0; k < alongZ.nodes.length; k++) {
      for (let j = 0; j < alongY.nodes.length; j++) {
        const across = measure * alongZ.weights[k] * alongY.weights[j];
        const [atY, atZ] = [y[0] + dy * alongY.nodes[j], z[0] + dz * alongZ.nodes[k]];
        for (let i = 0; i < alongX.nodes.length; i++) {
          this.add(x[0] + dx * alongX.nodes[i], atY, atZ, across * alongX.weights[i]);
        }
      }
    }
  }

  /** Starts a rule, whatever became of the last. */
  start(): this {
    this.#length = 0;
    return this;
  }

  totalWeight(): number {
    let total = 0;
    for (let at = 3; at < this.#length; at += 7) total += this.#entries[at];
    return total;
  }

  volumeRule(): QuadratureRule {
    const count = this.#length / 7;
    const buffer = new ArrayBuffer(32 * count);
    return { points: this.#copy(buffer, 0, 3), weights: this.#copy(buffer, 3, 1) };
  }

  surfaceRule(): SurfaceRule {
    const count = this.#length / 7;
    const buffer = new ArrayBuffer(56 * count);
    return { points: this.#copy(buffer, 0, 3), weights: this.#copy(buffer, 3, 1), normals: this.#copy(buffer, 4, 3) };
  }

  /** `width` entries of each point from the `first` on. The arrays of a rule share a buffer, which is costly to make. */
  #copy(buffer: ArrayBuffer, first: number, width: number): Float64Array {
    const count = this.#length / 7;
    const entries = this.#entries;
    const copy = new Float64Array(buffer, 8 * first * count, width * count);
    for (let point = 0; point < count; point++) {
      for (let entry = 0; entry < width; entry++) copy[width * point + entry] = entries[7 * point + first + entry];
    }
    return copy;
  }
}

const ORIGIN = [0, 0];
const POINT = gaussRule(1);
