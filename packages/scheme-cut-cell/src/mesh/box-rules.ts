import type { Box, QuadratureRule, SurfaceRule } from "@jumpgrid/core";
import { gaussRule } from "@jumpgrid/geometry";

/** Products of Gauss rules on boxes and their sides. Each call overwrites the rule that the last of its kind gave. */
export class BoxRules {
  readonly #nodes: readonly number[];
  readonly #weights: readonly number[];
  readonly #volume: QuadratureRule;
  readonly #side: SurfaceRule;

  constructor(dimension: number, degree: number) {
    const count = Math.ceil((degree + 1) / 2);
    ({ nodes: this.#nodes, weights: this.#weights } = gaussRule(count));
    const [inVolume, onSide] = [count ** dimension, count ** (dimension - 1)];
    this.#volume = { points: new Float64Array(3 * inVolume), weights: new Float64Array(inVolume) };
    this.#side = {
      points: new Float64Array(3 * onSide),
      weights: new Float64Array(onSide),
      normals: new Float64Array(3 * onSide),
    };
  }

  volume(box: Box): QuadratureRule {
    this.#fill(this.#volume, box, -1);
    return this.#volume;
  }

  /** The section of a box at a position along an axis, with normals along (`direction` = 1) or against (−1) it. */
  section(box: Box, axis: number, position: number, direction: number): SurfaceRule {
    const { points, normals } = this.#side;
    this.#fill(this.#side, box, axis);
    normals.fill(0);
    for (let at = axis; at < points.length; at += 3) {
      points[at] = position;
      normals[at] = direction;
    }
    return this.#side;
  }

  #fill({ points, weights }: QuadratureRule, box: Box, skipped: number): void {
    const count = this.#nodes.length;
    weights.fill(1);
    for (let axis = 0, run = 1; axis < box.length; axis++) {
      if (axis === skipped) continue;
      const low = box[axis][0];
      const length = box[axis][1] - low;
      for (let p = 0; p < weights.length; p++) {
        const index = ((p / run) | 0) % count;
        points[3 * p + axis] = low + length * this.#nodes[index];
        weights[p] *= length * this.#weights[index];
      }
      run *= count;
    }
  }
}
