import { DOMAIN_SIDE, type Material, pointOf } from "@jumpgrid/core";
import { type Complex, complex, modulus, ONE, over, scaled, times, valueAt } from "@jumpgrid/core/complex";
import { cellShare, diffusionAlong, bernoulli, type Path, seenFrom, type Unknowns } from "@jumpgrid/space";
import { EdgeRelation, type Side, type Term } from "./edge-relation.js";

/** A Dirichlet boundary counts as at least this share of a cell away from any node. */
export const NEAREST = 1e-6;

/** What flows out of each node's cell along cut edges and through faces of the box. */
export interface SurfaceTerms {
  readonly byNode: ReadonlyMap<number, readonly Term[]>;
  /** Whether no contact or Robin condition has a negative resistance. */
  readonly passive: boolean;
}

/** The factor that convection puts on the flux from a point in one direction: P/(eᴾ − 1), and central for Im P. */
export function flowFactor(material: Material, point: readonly number[], axis: number, step: number): Complex {
  if (!material.velocity) return ONE;
  const { re, im } = over(valueAt(material.velocity[axis], point), valueAt(diffusionAlong(material, axis), point));
  return complex(bernoulli(re * step), (-im * step) / 2);
}

export function surfaceTerms(unknowns: Unknowns, paths: readonly Path[]): SurfaceTerms {
  const { problem, layout } = unknowns;
  const { grid, regions } = layout;
  const byNode = new Map<number, Term[]>();
  let passive = true;
  /** Adds −factor·F, for F = (Σ terms − α·u)/γ. */
  const addOutflow = (node: number, relation: EdgeRelation, factor: Complex): void => {
    const { axis, alpha, gamma } = relation;
    const conductance = over(scaled(factor, cellShare(unknowns, node, axis) / grid.spacing[axis]), gamma);
    for (const term of relation.terms) term.weight = scaled(times(term.weight, conductance), -1);
    const own: Term = { kind: "value", node, weight: times(alpha, conductance) };
    byNode.set(node, [...(byNode.get(node) ?? []), own, ...relation.terms]);
    passive &&= relation.passive;
  };

  for (const [node, faces] of unknowns.faceConditions) {
    const [x, y, z] = pointOf(grid, node);
    for (const { side } of faces) {
      const relation = new EdgeRelation(problem, side >> 1);
      const [nx, ny, nz] = [0, 1, 2].map((axis) => (axis === relation.axis ? 2 * (side & 1) - 1 : 0));
      relation.startAtBoundary(side, { region: regions[node], node, at: { x, y, z, nx, ny, nz } });
      addOutflow(node, relation, ONE);
    }
  }
  for (const path of paths) {
    const { node, axis, step, target } = path;
    const { material } = problem.regions[regions[node]];
    const [point, spacing] = [pointOf(grid, node), grid.spacing[axis]];
    const relation = relationAlong(unknowns, path);
    if (target < 0) {
      const least = over(scaled(relation.alpha, NEAREST * spacing), valueAt(diffusionAlong(material, axis), point));
      if (modulus(relation.gamma) < modulus(least)) relation.gamma = least;
    }
    addOutflow(node, relation, flowFactor(material, point, axis, step * spacing));
  }
  return { byNode, passive };
}

function relationAlong({ problem }: Unknowns, { node, axis, target, segments }: Path): EdgeRelation {
  const relation = new EdgeRelation(problem, axis);
  const last = segments.length - 1;
  for (let index = last; index >= 0; index--) {
    const { region, length, middle, end } = segments[index];
    if (end) {
      const sideOf = (region: number, node: number): Side => ({ region, node, at: seenFrom(problem, end, region) });
      const near = sideOf(region, index === 0 ? node : -1);
      if (index === last) relation.startAtBoundary(DOMAIN_SIDE, near);
      else relation.cross(near, sideOf(segments[index + 1].region, index + 1 === last ? target : -1), end);
    } else {
      relation.startAtNode(target);
    }
    const diffusion = diffusionAlong(problem.regions[region].material, axis);
    if (length > 0) relation.resist(over(complex(length), valueAt(diffusion, middle)));
  }
  return relation;
}
