import type { LinearSystem, Solution } from "@jumpgrid/core";
import { borderedSystem, dataSizes, findNullSpace, splitBordered, zeroMeanSolution } from "@jumpgrid/space";
import { nodeAt } from "./lattice.js";
import type { Numbering } from "./numbering.js";

export interface Pinned {
  readonly system: LinearSystem;
  /** The unknowns that are held at 0, whose places in a vector are put to another use. */
  readonly pins: readonly number[];
  solution(x: Float64Array, solutionOf: (u: Float64Array) => Solution): Solution;
}

/** Makes a singular system regular, as every scheme does. A ghost floats with the real node next to it. */
export function pinIfFloating(system: LinearSystem, numbering: Numbering): Pinned | undefined {
  const { grid, ghosts, real, nodes, size, firstInterior } = numbering;
  const nodeOf = new Int32Array(size);
  ghosts.forEach(({ inner }, ghost) => (nodeOf[ghost] = nodeAt(grid, inner)));
  for (let node = 0; node < grid.size; node++) if (real[node] >= 0) nodeOf[real[node]] = node;
  const nullSpace = findNullSpace(nodes, { size, nodeOf: (entry) => nodeOf[entry], entryOf: (node) => real[node] });
  if (!nullSpace) return undefined;
  const unitSource = new Float64Array(size).fill(1, firstInterior);
  return {
    system: borderedSystem(system, nullSpace, unitSource),
    pins: nullSpace.parts.map(({ pin }) => pin),
    solution(x, solutionOf) {
      const sizes = dataSizes(nullSpace, system.rightSide, unitSource);
      return zeroMeanSolution(nullSpace, { ...splitBordered(nullSpace, x), dataSizes: sizes, order: 2 }, solutionOf);
    },
  };
}
