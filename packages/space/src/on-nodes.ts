import { inStages, type Operator, type Problem, type Scheme, type Space, type StageOptions } from "@jumpgrid/core";
import { type Layout, layOut } from "@jumpgrid/geometry";
import { beginAssembly } from "./kept.js";

/** The space of a scheme whose unknowns are at the nodes of the grid. */
export interface NodalSpace extends Space {
  readonly layout: Layout;
}

/** The `discretize` of such a scheme. The shapes are laid out once, and `assemble` runs for each set of coefficients. */
export function onNodes(
  assemble: (problem: Problem, layout: Layout, options: StageOptions) => Promise<Operator>,
): Scheme["discretize"] {
  return inStages(async (shapes, grid, { monitor }): Promise<NodalSpace> => {
    const layout = await layOut(shapes, grid, monitor);
    return {
      layout,
      assemble(problem, options = {}) {
        beginAssembly(problem, layout);
        return assemble(problem, layout, options);
      },
    };
  });
}
