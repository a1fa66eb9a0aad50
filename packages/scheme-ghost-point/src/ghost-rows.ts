import { type BoundaryCondition, DOMAIN_SIDE, InputError, placeOf, type Problem, type Triple } from "@jumpgrid/core";
import { largestDiffusion, timesDiffusion } from "./diffusion.js";
import type { EquationBuilder } from "./equations.js";
import type { FluxSide } from "./flux-side.js";
import type { Ghost } from "./ghosts.js";
import { Interpolant, type Stencil } from "./interpolant.js";
import { inCells, mirrored, nodeAt, normalInCells, scaled } from "./lattice.js";
import type { Numbering } from "./numbering.js";

/** What a ghost's equation imposes at its foot. */
export type Condition = "value" | "flux" | BoundaryCondition["type"];

/** The share that relaxation takes of the largest stable step (Section 4.1.2). */
const DAMPING = 0.9;
const NO_GRADIENT: Triple = [0, 0, 0];

export function boundaryAt(problem: Problem, { face, region, foot, outward }: Ghost): BoundaryCondition {
  return problem.boundary(face ?? DOMAIN_SIDE, region, ...foot, ...outward);
}

/**
 * The equations of ghosts. A jump is written as the ghost's own side less the other, along the normal out of its own.
 * A step of relaxation never divides by the diagonal, which can be 0, but by the bound on it of (55).
 */
export class GhostRows {
  readonly conditions: Condition[] = [];
  /** For each kind of stencil but the standard one, a node beside each use. */
  readonly fallbacks: Record<Exclude<Stencil, "standard">, number[]> = { moved: [], linear: [] };
  private readonly interpolant: Interpolant;
  /** The bound on a ghost's weight in a derivative along a unit vector: 3√d / 2h on square cells. */
  private readonly steepest: number;
  private readonly h: number;

  constructor(
    private readonly numbering: Numbering,
    private readonly fluxSide: FluxSide,
    private readonly builder: EquationBuilder,
  ) {
    const spacing = numbering.grid.spacing.slice(0, numbering.grid.dimension);
    this.interpolant = new Interpolant(numbering);
    this.steepest = 1.5 * Math.hypot(...spacing.map((h) => 1 / h));
    this.h = Math.min(...spacing);
  }

  add(ghost: Ghost): void {
    const isBoundary = ghost.across === this.numbering.problem.regions.length;
    this.conditions.push(isBoundary ? this.addBoundary(ghost) : this.addJump(ghost));
  }

  /** (13), and by Remark 1 the same interpolant's gradient for Neumann and Robin conditions. */
  private addBoundary(ghost: Ghost): Condition {
    const { numbering, builder } = this;
    const { region, foot, outward, face, at, inner } = ghost;
    const { a, b, type } = boundaryAt(numbering.problem, ghost);
    let steepest = this.steepest;
    if (face === undefined) this.addOwnSide(ghost, a, scaled(outward, b));
    else {
      // The foot is the middle node of a line of three, where the interpolant's slope is the central difference.
      steepest = 0.5 / numbering.grid.spacing[face >> 1];
      builder.add(numbering.at(region, inner), a);
      builder.add(numbering.at(region, mirrored(at, inner)), -b * steepest);
    }
    const [sign, h] = [Math.sign(b || a), this.h];
    const beta = largestDiffusion(numbering.problem.regions[region].material, foot);
    const step = (sign * DAMPING) / (Math.abs(a) + Math.abs(b) * steepest);
    builder.close(a, step, (sign * beta) / (h * (Math.abs(a) * h + Math.abs(b))));
    return type;
  }

  /** (7) or (8). */
  private addJump(ghost: Ghost): Condition {
    const { builder } = this;
    const { region, across, foot, outward } = ghost;
    const [own, other] = [region, across].map((side) => this.numbering.problem.regions[side].material);
    const betas = [largestDiffusion(own, foot), largestDiffusion(other, foot)];
    if (this.fluxSide(region, across, betas[0], betas[1]) !== region) {
      this.addOwnSide(ghost, 1, NO_GRADIENT);
      this.addOtherSide(ghost, -1, NO_GRADIENT);
      builder.close(0, DAMPING, Math.min(...betas) / this.h ** 2);
      return "value";
    }
    this.addOwnSide(ghost, 0, timesDiffusion(own, foot, outward));
    this.addOtherSide(ghost, 0, timesDiffusion(other, foot, scaled(outward, -1)));
    // A conormal may lean away from the block, and turn the diagonal's sign (Section 5).
    const sign = own.diffusionMatrix && builder.diagonal(0) < 0 ? -1 : 1;
    builder.close(0, (sign * DAMPING) / (this.steepest * Math.max(...betas)), 1 / this.h);
    return "flux";
  }

  private addOwnSide(ghost: Ghost, ofValue: number, ofGradient: Triple): void {
    const { grid } = this.numbering;
    const { region, at, foot, outward, inner } = ghost;
    const inward = normalInCells(grid, scaled(outward, -1));
    const stencil = this.interpolant.upwind(region, at, inCells(grid, foot), inward, inner);
    this.addWeights(ghost, stencil, ofValue, ofGradient);
  }

  private addOtherSide(ghost: Ghost, ofValue: number, ofGradient: Triple): void {
    const { grid, problem } = this.numbering;
    const { across, at, foot, outward } = ghost;
    const stencil = this.interpolant.central(across, at, inCells(grid, foot), normalInCells(grid, outward));
    if (!stencil) {
      throw new InputError(
        `region "${problem.regions[across].name}" holds no node near ${placeOf(grid, nodeAt(grid, at))}, and ` +
          "ghost-point needs nodes on both sides of an interface; use more cells, or the method local-fit",
        { key: "cells" },
      );
    }
    this.addWeights(ghost, stencil, ofValue, ofGradient);
  }

  private addWeights({ inner }: Ghost, stencil: Stencil, ofValue: number, [x, y, z]: Triple): void {
    if (stencil !== "standard") this.fallbacks[stencil].push(nodeAt(this.numbering.grid, inner));
    const { count, unknowns, values, slopes } = this.interpolant;
    for (let e = 0; e < count; e++) {
      this.builder.add(unknowns[e], ofValue * values[e] + x * slopes[0][e] + y * slopes[1][e] + z * slopes[2][e]);
    }
  }
}
