import type { LinearSystem, Solution } from "@jumpgrid/core";
import { findFloating, floatingSolution, pinFloating } from "@jumpgrid/space";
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
  const floating = findFloating(nodes);
  if (!floating) return undefined;
  // `floating` counts by the positions of nodes, and knows no ghosts.
  const positions = new Int32Array(size);
  ghosts.forEach(({ inner }, ghost) => (positions[ghost] = nodes.positionOf(nodeAt(grid, inner))));
  for (let node = 0; node < grid.size; node++) if (real[node] >= 0) positions[real[node]] = nodes.positionOf(node);
  const labels = positions.map((position) => floating.labels[position]);
  const parts = floating.parts.map((part) => ({ ...part, pin: real[part.node] }));
  const unitSource = new Float64Array(size).fill(1, firstInterior);

  const byPosition = (vector: Float64Array, from: number): Float64Array => {
    const out = new Float64Array(nodes.size);
    for (let unknown = from; unknown < size; unknown++) out[positions[unknown]] += vector[unknown];
    return out;
  };
  return {
    system: pinFloating(system, { ...floating, labels, parts }, unitSource),
    pins: parts.map(({ pin }) => pin),
    solution(x, solutionOf) {
      const scheme = {
        rightSide: byPosition(system.rightSide.map(Math.abs), 0),
        unitSource: byPosition(unitSource, 0),
        order: 2,
      };
      return floatingSolution(floating, byPosition(x, ghosts.length), scheme, (shifted) => {
        const u = x.slice();
        for (const { pin } of parts) u[pin] = 0;
        // The pins were 0, so they show how far each part has been shifted.
        return solutionOf(
          u.map((value, i) => (labels[i] < 0 ? value : value + shifted[floating.parts[labels[i]].pin])),
        );
      });
    },
  };
}
