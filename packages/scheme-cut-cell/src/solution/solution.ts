import {
  type Element,
  type Elements,
  type Grid,
  once,
  type Problem,
  type Sample,
  type Solution,
  warned,
} from "@jumpgrid/core";
import { fluxAt, nodalFluxes } from "@jumpgrid/space";
import type { FaceLaw } from "../form/face-law.js";
import type { Penalties } from "../form/form.js";
import { IMAGINARY } from "../form/functional.js";
import type { Load } from "../form/load.js";
import type { Solved, System } from "../system/system.js";
import { Expansion } from "./expansion.js";
import { periodicFluxes, surfaceFluxes } from "./fluxes.js";
import { forEachNode, locateNodes, locatePoint, type NodeHolders } from "./locate.js";
import { zeroMeanNotices } from "./remarks.js";

/** The solution that a vector stands for, sampled on a grid. On a face between elements of one region, it is their mean. */
export function solutionOf(
  system: Pick<System, "terms" | "floating">,
  { problem, law }: Load,
  { x, imbalances }: Solved,
  grid: Grid,
): Solution {
  const { space } = system.terms;
  // A kept solution should not keep the blocks.
  const penalties: Penalties = {
    space,
    elements: system.terms.elements.map(({ traceConstants }) => ({ traceConstants })),
  };
  const floating = imbalances.length > 0 ? system.floating.labels : undefined;
  const notices = zeroMeanNotices(space, system.floating, imbalances);
  const expansion = new Expansion(space, x);
  const nodes = locateNodes(space, grid);
  const components = problem.complex ? [0, 1] : [0];
  const values = sampleNodes(
    expansion,
    grid,
    nodes,
    components.map((component) => IMAGINARY * component),
  );
  const gradients = once(() =>
    components.map((component) => {
      const entries = problem.box.map((_, axis) => IMAGINARY * component + 1 + axis);
      return sampleNodes(expansion, grid, nodes, entries);
    }),
  );
  const fluxes = once(() => nodalFluxes(problem, { grid, regions: nodes.regions }, gradients()));
  const nodeLabels =
    floating &&
    nodes.starts
      .subarray(0, -1)
      .map((start, node) => (start < nodes.starts[node + 1] ? floating[nodes.elements[start]] : -1));

  const [real, imaginary] = components.map((component): Solution => ({
    problem,
    grid,
    values: values[component],
    regions: nodes.regions,
    ...(nodeLabels && { floating: nodeLabels }),
    elements: elementsOf(problem, penalties, law, expansion, component),
    gradients: () => gradients()[component],
    fluxes: () => fluxes()[component],
    at: (point, side) => sample(problem, expansion, locatePoint(space, point, side).elements, point, component),
  }));
  return { ...real, ...(imaginary && { imaginary }), ...warned(notices) };
}

/** Some entries of the jets at every node; NaN beyond the domain. */
function sampleNodes(
  expansion: Expansion,
  grid: Grid,
  { starts, elements }: NodeHolders,
  entries: number[],
): Float64Array[] {
  const arrays = entries.map(() => new Float64Array(grid.size));
  forEachNode(grid, (node, x, y, z) => {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      expansion.evaluate(elements[at], x, y, z);
      for (let i = 0; i < entries.length; i++) arrays[i][node] += expansion.jets[entries[i]];
    }
    for (const array of arrays) array[node] /= starts[node + 1] - starts[node];
  });
  return arrays;
}

function sample(
  problem: Problem,
  expansion: Expansion,
  holders: readonly number[],
  [x, y = 0, z = 0]: readonly number[],
  component: number,
): Sample {
  const { components, elements } = expansion.space;
  const { region } = elements[holders[0]];
  const gradient = Array.from({ length: components }, () => problem.box.map(() => 0));
  let value = 0;
  for (const holder of holders) {
    expansion.evaluate(holder, x, y, z);
    value += expansion.jets[IMAGINARY * component] / holders.length;
    gradient.forEach((slopes, own) =>
      slopes.forEach((_, axis) => (slopes[axis] += expansion.jets[IMAGINARY * own + 1 + axis] / holders.length)),
    );
  }
  const flux = fluxAt(problem.regions[region].material, gradient, x, y, z);
  return { region, value, gradient: gradient[component], flux: flux[component] };
}

function elementsOf(
  problem: Problem,
  terms: Penalties,
  law: FaceLaw,
  expansion: Expansion,
  component: number,
): Elements {
  const { space } = terms;
  return {
    degree: space.mesh.bases.degree,
    *list(): Iterable<Element> {
      for (const [number, { parts }] of space.elements.entries()) {
        for (const { cell, piece, region } of parts) {
          yield {
            region,
            cell: cell.cut.box,
            level: cell.level,
            fillsCell: cell.cut.isWhole,
            rule: (degree) => cell.cut.volumeRule(piece, degree),
            simplices: () => cell.cut.simplices(piece),
            at: (point) => sample(problem, expansion, [number], point, component),
          };
        }
      }
    },
    faceFluxes: () => surfaceFluxes(terms, law, expansion, component),
    periodicFluxes: (side) => periodicFluxes(terms, law, expansion, component, side),
  };
}
