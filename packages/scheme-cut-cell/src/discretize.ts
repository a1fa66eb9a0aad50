import type { Grid, Space } from "@jumpgrid/core";
import { Form } from "./form/form.js";
import { Load } from "./form/load.js";
import { hasConstantFields, Mesh } from "./mesh/mesh.js";
import type { Space as ElementSpace } from "./mesh/space.js";
import { remarksOn } from "./solution/remarks.js";
import { solutionOf } from "./solution/solution.js";
import { System } from "./system/system.js";

/** The scheme on the cells of one grid, with no refinement. */
export function cutSpace(grid: Grid, order: number): Space {
  // The rules depend on whether coefficients vary, so the cells are cut for the first operator, and again if that changes.
  let kept: { readonly elements: ElementSpace; readonly isUniform: boolean } | undefined;
  return {
    async assemble(problem, { monitor, threads } = {}) {
      const isUniform = hasConstantFields(problem);
      if (kept?.isUniform !== isUniform) {
        const mesh = await Mesh.create(problem, grid, { degree: order - 1, monitor });
        kept = { elements: await mesh.space(monitor), isUniform };
      }
      const { elements } = kept;
      const terms = await new Form(elements.mesh, problem).on(elements, monitor);
      const system = new System(terms, { threads });
      const { diagnostics, notices } = remarksOn(elements);
      return {
        system: system.linear,
        unknowns: elements.size / elements.components,
        tolerance: gridTolerance(grid, order),
        diagnostics: { ...diagnostics, ...system.diagnostics },
        notices,
        async load(data) {
          const load = new Load(elements.mesh, data);
          system.setLoad(await load.vector(terms, monitor));
          return { solution: (answer) => solutionOf(system, load, system.finish(answer), grid) };
        },
      };
    },
  };
}

/** A linear tolerance well below the error of a smooth solution on a grid, and one that makes fluxes balance. */
export function gridTolerance({ cells }: Grid, order: number): number {
  return Math.min(Math.max(1e-3 * Math.max(...cells) ** -order, 1e-13), 1e-10);
}
