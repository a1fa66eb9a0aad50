// Shapes in 3D that take so long to cut that a method on cut cells is not chosen for them.
import type { Box, Problem } from "@jumpgrid/core";
import { createCutter } from "@jumpgrid/geometry";
import type { Solid } from "@jumpgrid/geometry/internal";
import { simpleShapes } from "../roughness/corners.js";

/** Parts of the box along each axis in the search for a kink. */
const PARTS = 5;

/** A molecule, or a level set from samples. */
export function hasIntricateShape(problem: Problem): boolean {
  const isIntricate = ({ form }: Solid): boolean =>
    form?.kind === "level" || (form?.kind === "balls" && form.balls.length > 4);
  return problem.dimension === 3 && simpleShapes(problem).some(isIntricate);
}

/** A level set with an edge that no set operation accounts for. Each cell along it is subdivided to the limit. */
export function hasKinkedLevelSet(problem: Problem): boolean {
  if (problem.dimension < 3) return false;
  const shapes = simpleShapes(problem).filter(({ form, branches }) => !form && !branches?.());
  const parts = Array.from({ length: PARTS ** 3 }, (_, number): Box =>
    problem.box.map(([low, high], axis) => {
      const index = Math.floor(number / PARTS ** axis) % PARTS;
      return [low + ((high - low) * index) / PARTS, low + ((high - low) * (index + 1)) / PARTS];
    }),
  );
  return shapes.some((domain) => {
    const cutter = createCutter({ ...problem, domain, regions: problem.regions.slice(-1) }, { tolerance: 1e-2 });
    return parts.some((box) => cutter.cut(box).doubts.length > 0);
  });
}
