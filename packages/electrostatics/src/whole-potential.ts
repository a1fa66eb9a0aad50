import { nodeIndices, type Solution } from "@jumpgrid/core";
import { withGradients } from "@jumpgrid/relations";
import type { Charges } from "./charges.js";
import { coulombScale, SOLUTE } from "./regular-problem.js";
import type { Settings } from "./settings.js";

/** φ: the regular part, with the charges' own potential added back in the solute. */
export function wholePotential(regular: Solution, charges: Charges, settings: Settings): Solution {
  const { grid, regions } = regular;
  const scale = coulombScale(settings);
  const core = settings.spacing / 2;
  const eachSoluteNode = (visit: (node: number, x: number, y: number, z: number) => void): void => {
    const [xs, ys, zs] = grid.coordinates;
    for (let node = 0; node < grid.size; node++) {
      if (regions[node] !== SOLUTE) continue;
      const [i, j, k] = nodeIndices(grid, node);
      visit(node, xs[i], ys[j], zs[k]);
    }
  };

  const values = regular.values.slice();
  eachSoluteNode((node, x, y, z) => (values[node] += scale * charges.coulomb(x, y, z, core)));

  const at: Solution["at"] = (point, side) => {
    const sample = regular.at(point, side);
    if (sample.region !== SOLUTE) return sample;
    const [x, y, z] = point;
    const gradient = charges.coulombGradient(x, y, z, core).map((slope, axis) => sample.gradient[axis] + scale * slope);
    return {
      region: SOLUTE,
      value: sample.value + scale * charges.coulomb(x, y, z, core),
      gradient,
      flux: gradient.map((slope) => settings.soluteDielectric * slope),
    };
  };

  return withGradients({ ...regular, values, at }, () => {
    const gradients = regular.gradients().map((component) => component.slice());
    eachSoluteNode((node, x, y, z) =>
      charges.coulombGradient(x, y, z, core).forEach((slope, axis) => (gradients[axis][node] += scale * slope)),
    );
    return gradients;
  });
}
