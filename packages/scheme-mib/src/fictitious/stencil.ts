import type { Field } from "@jumpgrid/core";
import { createStencil, type StencilTerm, type Workspace } from "@jumpgrid/kernels";
import { sampleUnknowns, type Unknowns } from "@jumpgrid/space";

/** A difference form of −∇·(β∇u), one axis at a time. */
export interface Stencil {
  /** The weights on u − u[node] at 1, 2, … steps of ±1 from a node along an axis. */
  arm(node: number, axis: number, step: number): readonly number[];
  /** The same weights for all the nodes of some regular runs. */
  terms(workspace: Workspace, runs: readonly number[]): StencilTerm[];
}

/** Applies a stencil and the reaction on regular runs. */
export function regularRows(
  unknowns: Unknowns,
  stencil: Stencil,
  workspace: Workspace,
  runs: readonly number[],
): (x: Float64Array, y: Float64Array) => void {
  const reactions = unknowns.problem.regions.map(({ material }) => material.reaction);
  const reaction = reactions.every(({ constant }) => constant === 0)
    ? undefined
    : sampled(unknowns, reactions, workspace);
  return createStencil(workspace, runs, stencil.terms(workspace, runs), reaction);
}

/** Each region's field at its own unknowns. */
export function sampled(unknowns: Unknowns, fields: readonly Field[], workspace: Workspace): Float64Array {
  const values = workspace.vector(unknowns.size);
  sampleUnknowns(unknowns, fields, values);
  return values;
}
