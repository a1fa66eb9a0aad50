import { constantField, type Field, type Instant, type Monitor } from "@jumpgrid/core";
import { sampleUnknowns } from "@jumpgrid/space";
import { assemble, type Equations } from "../assembly/assemble.js";
import type { Mesh, Recipe } from "../assembly/mesh.js";
import { jetPlaces } from "../jets/index.js";

/**
 * The operators at one time. In the relations, the jump of the source gives way to [source − capacity·∂u/∂t], which is
 * [source] − capacity_far·∂w/∂t − [capacity]·∂u/∂t with u from the node's own side. For equal capacities this is Adams
 * and Li's (2.14); otherwise the last term joins the node's own ∂u/∂t.
 */
export interface Operators extends Equations {
  /** The factor of ∂u/∂t in each row. */
  readonly mass: Float64Array;
  /** For each site, the factor of ∂w/∂t in its row. */
  readonly jumpMass: Float64Array;
}

export function capacitiesOf({ problem, capacity }: Instant): readonly Field[] {
  return capacity ?? problem.regions.map(() => constantField(1));
}

export async function operatorsAt(instant: Instant, mesh: Mesh, recipe: Recipe, monitor?: Monitor): Promise<Operators> {
  const equations = await assemble(instant.problem, mesh, recipe, monitor);
  const capacities = capacitiesOf(instant);
  const { normalNormal } = jetPlaces(instant.problem.dimension);
  const mass = new Float64Array(mesh.layout.grid.size);
  sampleUnknowns(mesh.unknowns, capacities, mass);
  const jumpMass = Float64Array.from(mesh.sites, ([node, { patch, inside, outside, far }], k) => {
    const capacityOf = (region: number): number => capacities[region].at(...patch.point);
    const weight = equations.diffusion.corrections[k][normalNormal];
    mass[node] += weight * (capacityOf(outside) - capacityOf(inside));
    return weight * capacityOf(far);
  });
  return { ...equations, mass, jumpMass };
}
