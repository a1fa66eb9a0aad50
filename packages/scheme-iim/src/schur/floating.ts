import { constantField, type Problem, type Solution } from "@jumpgrid/core";
import { complex } from "@jumpgrid/core/complex";
import { reconstruct } from "@jumpgrid/relations";
import { dataSizes, type NullSpace, zeroMeanSolution } from "@jumpgrid/space";
import type { Border } from "./api.js";
import type { Box } from "./box.js";

export const lengthOf = ({ box }: Problem): number => Math.max(...box.map(([low, high]) => high - low));

/** Parts of the domain on which u is fixed only up to a constant. Each gets a uniform source, and u = 0 at one node. */
export class FloatingParts {
  readonly borders: Border[];
  private readonly unitSource: Float64Array;

  constructor(
    private readonly box: Box,
    private readonly nullSpace: NullSpace,
  ) {
    const { problem, unknowns } = box;
    const length = lengthOf(problem);
    const unit = box.overDiffusion(problem.regions.map(() => constantField(1)));
    this.unitSource = unit;
    this.borders = nullSpace.parts.map(({ pin, sourceScale }, part) => ({
      addSource(amount, source) {
        for (const { from, to, node } of unknowns.runs) {
          for (let i = 0; i < to - from; i++) {
            if (nullSpace.labels[node + i] === part) source[node + i] -= amount * length * sourceScale * unit[node + i];
          }
        }
      },
      residual: (_, values) => -values[pin] / length,
    }));
  }

  /** The solution with zero means, given the borders' unknowns and the right side of the difference equations. */
  solution(problem: Problem, values: Float64Array, amounts: readonly number[], source: Float64Array): Solution {
    const { nullSpace, unitSource, box } = this;
    const sources = nullSpace.parts.map(({ sourceScale }, part) =>
      complex(sourceScale * amounts[part] * lengthOf(problem)),
    );
    const found = { values, sources, dataSizes: dataSizes(nullSpace, source, unitSource), order: 2 };
    for (let node = 0; node < values.length; node++) {
      values[node] = box.layout.regions[node] < problem.regions.length ? values[box.unknowns.original(node)] : NaN;
    }
    return zeroMeanSolution(nullSpace, found, (shifted) => reconstruct(problem, box.layout, shifted, 2));
  }
}
