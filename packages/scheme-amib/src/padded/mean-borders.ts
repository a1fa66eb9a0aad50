import type { NullSpace } from "@jumpgrid/space";
import type { Lattice } from "../augmented/api.js";
import type { Border } from "../augmented/schur.js";

/**
 * A border of the Schur complement for each singular part: a uniform source, which takes up any imbalance of the
 * data, and the equation that the part's nodal values have zero mean.
 *
 * @param nullSpace numbered by grid node
 * @param cuts how many there are; a border gets as much say in a norm as all their jumps together
 * @returns the borders, and the source/diffusion that a unit amount of one stands for
 */
export function meanBorders(
  { unknowns, labels, parts }: NullSpace,
  lattice: Lattice,
  cuts: number,
): { borders: Border[]; unit: number } {
  const positionsByPart = parts.map((): number[] => []);
  for (let node = 0; node < labels.length; node++) {
    if (labels[node] >= 0) positionsByPart[labels[node]].push(lattice.positionOf(node));
  }
  const length = Math.max(...unknowns.problem.box.map(([low, high]) => high - low));
  const weight = Math.sqrt(cuts);
  const unit = (Math.PI / length) ** 2 / weight;
  const borders = positionsByPart.map((list): Border => {
    const positions = Int32Array.from(list);
    return {
      addSource: (amount, source) => positions.forEach((position) => (source[position] += unit * amount)),
      measure: (values) => (weight * positions.reduce((sum, position) => sum + values[position], 0)) / positions.length,
    };
  });
  return { borders, unit };
}
