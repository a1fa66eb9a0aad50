import { indexAlong, type Material, pointOf } from "@jumpgrid/core";
import { type Complex, plus, scaled, times, valueAt } from "@jumpgrid/core/complex";
import { bridgesOf, cellShare, diffusionAlong, type Path, type Unknowns } from "@jumpgrid/space";
import type { Term } from "./edge-relation.js";
import { slopeFormula, uncutNeighbour } from "./slopes.js";
import { flowFactor, surfaceTerms } from "./surface-terms.js";

/** Receives weight·u(node). */
export type Sink = (node: number, weight: Complex) => void;

/** The balance of each unknown's cell, per volume of a whole cell: outflow + convection + reaction = source. */
export class Balances {
  /** The terms of the nodes that have a cut edge, a bridge or a face of the box. */
  readonly irregular: ReadonlyMap<number, readonly Term[]>;
  /** Whether no contact or Robin condition has a negative resistance. */
  readonly passive: boolean;
  /** How many extra edges join nodes that no chain of grid edges does. */
  readonly bridges: number;

  constructor(
    readonly unknowns: Unknowns,
    paths: readonly Path[],
  ) {
    const { problem, layout } = unknowns;
    const { byNode, passive } = surfaceTerms(unknowns, paths);
    const irregular = new Map(byNode);
    const bridges = bridgesOf(unknowns, paths);
    for (const { node, target, length } of bridges) {
      const { diffusion } = problem.regions[layout.regions[node]].material;
      const weight = scaled(valueAt(diffusion, pointOf(layout.grid, node)), 1 / length ** 2);
      const link = (from: number, to: number): unknown =>
        irregular.set(from, [
          ...(irregular.get(from) ?? []),
          { kind: "value", node: from, weight },
          { kind: "value", node: to, weight: scaled(weight, -1) },
        ]);
      link(node, target);
      if (!unknowns.dirichletSides.has(target)) link(target, node);
    }
    this.irregular = irregular;
    this.passive = passive;
    this.bridges = bridges.length;
  }

  /** Sends a row's weights on nodal values, Dirichlet ones included, to `add`. */
  row(node: number, add: Sink): void {
    const { unknowns } = this;
    const { grid, regions } = unknowns.layout;
    const { material } = unknowns.problem.regions[regions[node]];
    const point = pointOf(grid, node);
    add(node, scaled(valueAt(material.reaction, point), cellShare(unknowns, node)));
    for (let axis = 0; axis < grid.dimension; axis++) {
      const spacing = grid.spacing[axis];
      const area = cellShare(unknowns, node, axis);
      for (let step = -1; step <= 1; step += 2) {
        const other = uncutNeighbour(unknowns, node, axis, step);
        if (other < 0) continue;
        const middle = [...point];
        const index = indexAlong(grid, step > 0 ? node : other, axis);
        middle[axis] = (grid.coordinates[axis][index] + grid.coordinates[axis][index + 1]) / 2;
        const conductance = scaled(valueAt(diffusionAlong(material, axis), middle), area / spacing ** 2);
        const weight = times(conductance, flowFactor(material, point, axis, step * spacing));
        add(node, weight);
        add(other, scaled(weight, -1));
        if (!material.diffusionMatrix) continue;
        for (const end of [node, other]) this.#addCrossFlux(material, end, axis, (-step * area) / (2 * spacing), add);
      }
    }
    for (const term of this.irregular.get(node) ?? []) {
      if (term.kind === "value") add(term.node, term.weight);
      if (term.kind !== "slope") continue;
      for (const { node: other, weights } of slopeFormula(unknowns, term.node, term.at)) {
        add(other, times(term.weight, term.direction.map((entry, axis) => scaled(entry, weights[axis])).reduce(plus)));
      }
    }
  }

  /**
   * Adds factor·Σ diffusion[axis][b]·∂u/∂x_b at a node, over the other axes b. Each pair of uncut edges that meet
   * at a node thus holds a share of the energy ∇u·diffusion·∇u, which keeps the matrix symmetric and definite.
   */
  #addCrossFlux({ diffusionMatrix = [] }: Material, node: number, axis: number, factor: number, add: Sink): void {
    const { unknowns } = this;
    const { grid } = unknowns.layout;
    for (const [across, entry] of diffusionMatrix[axis].entries()) {
      if (across === axis || (entry.constant === 0 && !entry.imaginary)) continue;
      const diffusion = valueAt(entry, pointOf(grid, node));
      // Two edges make a central difference; on a face of the box, one does it alone.
      const edges = (2 * cellShare(unknowns, node)) / cellShare(unknowns, node, across);
      for (let step = -1; step <= 1; step += 2) {
        const other = uncutNeighbour(unknowns, node, across, step);
        if (other < 0) continue;
        const weight = scaled(diffusion, (factor * step) / (edges * grid.spacing[across]));
        add(other, weight);
        add(node, scaled(weight, -1));
      }
    }
  }
}
