import { constantField, type Problem, type Solution } from "@jumpgrid/core";
import { reconstruct } from "@jumpgrid/relations";
import { type Floating, floatingSolution } from "@jumpgrid/space";
import type { Border } from "./api.js";
import type { Box } from "./box.js";

export const lengthOf = ({ box }: Problem): number => Math.max(...box.map(([low, high]) => high - low));

/** Parts of the domain on which u is fixed only up to a constant. Each gets a uniform source, and u = 0 at one node. */
export class FloatingParts {
  readonly borders: Border[];
  private readonly unitSource: Float64Array;

  constructor(
    private readonly box: Box,
    private readonly floating: Floating,
  ) {
    const { problem, unknowns } = box;
    const length = lengthOf(problem);
    const unit = box.overDiffusion(problem.regions.map(() => constantField(1)));
    this.unitSource = this.byPosition(unit);
    this.borders = floating.parts.map(({ node: pin, stiffness }, part) => ({
      addSource(amount, source) {
        for (const { from, to, node, position } of unknowns.runs) {
          for (let i = 0; i < to - from; i++) {
            if (floating.labels[position + i] === part)
              source[node + i] -= amount * length * stiffness * unit[node + i];
          }
        }
      },
      residual: (_, values) => -values[pin] / length,
    }));
  }

  /** The solution with zero means, given the borders' unknowns and the right side of the difference equations. */
  solution(problem: Problem, values: Float64Array, amounts: readonly number[], source: Float64Array): Solution {
    const { floating, unitSource, box } = this;
    const x = this.byPosition(values);
    floating.parts.forEach(({ pin }, part) => (x[pin] = amounts[part] * lengthOf(problem)));
    const scheme = { rightSide: this.byPosition(source), unitSource, order: 2 };
    return floatingSolution(floating, x, scheme, (vector) =>
      reconstruct(problem, box.layout, box.unknowns.toGrid(vector), 2),
    );
  }

  private byPosition(values: Float64Array): Float64Array {
    const { unknowns, layout, problem } = this.box;
    const vector = new Float64Array(unknowns.size);
    for (let node = 0; node < values.length; node++) {
      if (layout.regions[node] < problem.regions.length) vector[unknowns.positionOf(node)] = values[node];
    }
    return vector;
  }
}
