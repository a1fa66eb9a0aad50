import type { CompiledProblem, Raster } from "@jumpgrid/core";
import { type Identification, type IdentifyOptions, identifyShape as identify } from "@jumpgrid/inverse";
import type { ProblemSpec } from "@jumpgrid/problem";
import { compiled } from "@jumpgrid/solve";

/**
 * Finds a cavity, on which u is constant, from values of u near the box. The problem's `domain` is the box less a first guess.
 * @param data values at the nodes of a grid on the problem's box; NaN where there is no measurement
 */
export async function identifyShape(
  input: ProblemSpec | CompiledProblem,
  data: Raster,
  options?: IdentifyOptions,
): Promise<Identification> {
  return identify(compiled(input), data, options);
}
