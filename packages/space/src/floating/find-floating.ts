import { type BoundaryCondition, DOMAIN_SIDE, pointOf } from "@jumpgrid/core";
import { modulusAt, vanishes } from "../network/coefficients.js";
import { cutPaths } from "../network/edges.js";
import { connectedParts } from "../network/parts.js";
import { sampleUnknowns } from "../sample-unknowns.js";
import type { Unknowns } from "../unknowns.js";

/** The connected parts of a domain on which the problem fixes the solution only up to a constant. */
export interface Floating {
  readonly unknowns: Unknowns;
  /** By position: the number of an unknown's part, or −1. */
  readonly labels: Int32Array;
  readonly parts: readonly FloatingPart[];
}

export interface FloatingPart {
  /** A node in the part's stiffest region, and its position. */
  readonly node: number;
  readonly pin: number;
  /** diffusion/length², which turns a value into a source. */
  readonly stiffness: number;
}

function anchors({ a, imaginary }: BoundaryCondition): boolean {
  return a !== 0 || (imaginary?.a ?? 0) !== 0;
}

/** The parts that have no Dirichlet or Robin condition and no reaction; undefined if there are none. */
export function findFloating(unknowns: Unknowns): Floating | undefined {
  const { problem, size, dirichletSides } = unknowns;
  if (!problem.domain && dirichletSides.size > 0) return undefined;
  if (!problem.periodic?.includes(true) && problem.boundaryTypes.every((type) => type === "dirichlet"))
    return undefined;
  const reactions = problem.regions.map(({ material }) => material.reaction);
  if (reactions.every(({ constant }) => constant)) return undefined;

  const paths = problem.domain ? cutPaths(unknowns) : [];
  const roots = problem.domain ? connectedParts(unknowns, paths).roots : new Int32Array(size);
  const anchored = new Uint8Array(size);
  const anchor = (node: number): void => void (anchored[roots[unknowns.positionOf(node)]] = 1);
  for (const node of dirichletSides.keys()) anchor(node);
  for (const [node, faces] of unknowns.faceConditions)
    if (faces.some(({ condition }) => anchors(condition))) anchor(node);
  for (const { node, target, segments } of paths) {
    const { region, end } = segments[segments.length - 1];
    if (target >= 0 || !end) continue;
    if (anchors(problem.boundary(DOMAIN_SIDE, region, end.x, end.y, end.z, end.nx, end.ny, end.nz))) anchor(node);
  }
  if (!reactions.every(vanishes)) {
    const values = new Float64Array(size);
    for (const fields of [reactions, reactions.map(({ imaginary }) => imaginary)]) {
      sampleUnknowns(unknowns, fields, values);
      for (let position = 0; position < size; position++) if (values[position] !== 0) anchored[roots[position]] = 1;
    }
  }
  return labelParts(unknowns, roots, anchored);
}

function labelParts(unknowns: Unknowns, roots: Int32Array, anchored: Uint8Array): Floating | undefined {
  const { problem, layout } = unknowns;
  const { grid, regions } = layout;
  const length = Math.max(...problem.box.map(([low, high]) => high - low));
  const labels = new Int32Array(unknowns.size).fill(-1);
  const labelOfRoot = new Map<number, number>();
  const parts: FloatingPart[] = [];
  for (const run of unknowns.runs) {
    for (let node = run.node, pin = run.position; node < run.node + run.to - run.from; node++, pin++) {
      const root = roots[pin];
      if (anchored[root]) continue;
      if (node > run.node && root === roots[pin - 1] && regions[node] === regions[node - 1]) {
        labels[pin] = labels[pin - 1];
        continue;
      }
      const label = (labels[pin] = labelOfRoot.get(root) ?? parts.length);
      labelOfRoot.set(root, label);
      const { diffusion } = problem.regions[regions[node]].material;
      const stiffness = modulusAt(diffusion, ...pointOf(grid, node)) / length ** 2;
      if (label === parts.length || stiffness > parts[label].stiffness) parts[label] = { node, pin, stiffness };
    }
  }
  return parts.length > 0 ? { unknowns, labels, parts } : undefined;
}
