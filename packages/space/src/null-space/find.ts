import { type BoundaryCondition, DOMAIN_SIDE, pointOf } from "@jumpgrid/core";
import { modulusAt, vanishes } from "../network/coefficients.js";
import { cutPaths } from "../network/edges.js";
import { connectedParts } from "../network/parts.js";
import { sampleUnknowns } from "../sample-unknowns.js";
import type { Unknowns } from "../unknowns.js";

/**
 * The null space of a problem: a constant on each singular part, which is a connected part of the domain with no
 * Dirichlet or Robin condition and no reaction.
 */
export interface NullSpace {
  readonly unknowns: Unknowns;
  /** For each entry of a real vector: the number of its singular part, or −1. */
  readonly labels: Int32Array;
  readonly parts: readonly SingularPart[];
  /** The number of each grid node's singular part, or −1. */
  nodeLabels(): Int32Array;
}

export interface SingularPart {
  /** A node in the part's region of largest diffusion. */
  readonly node: number;
  /** That node's entry in vectors. */
  readonly pin: number;
  /** diffusion/length² there, which turns a value into a source. */
  readonly sourceScale: number;
}

/** How a scheme's vectors are laid out, if not by the positions of `Unknowns`. */
export interface Numbering {
  /** The entries of a real vector. */
  readonly size: number;
  /** The grid node that an entry stands for or, for a ghost value, one beside it in the domain. */
  nodeOf(entry: number): number;
  entryOf(node: number): number;
}

/**
 * The null space of a problem; undefined if it has none.
 *
 * @param numbering that of the scheme's vectors, or "nodes" for one entry at each grid node. Default: by position.
 */
export function findNullSpace(unknowns: Unknowns, numbering?: Numbering | "nodes"): NullSpace | undefined {
  const found = nullSpaceByPosition(unknowns);
  if (!found || !numbering) return found;
  const byNode = found.nodeLabels();
  const isByNode = numbering === "nodes";
  return {
    ...found,
    labels: isByNode ? byNode : Int32Array.from({ length: numbering.size }, (_, at) => byNode[numbering.nodeOf(at)]),
    parts: found.parts.map((part) => ({ ...part, pin: isByNode ? part.node : numbering.entryOf(part.node) })),
  };
}

function anchors({ a, imaginary }: BoundaryCondition): boolean {
  return a !== 0 || (imaginary?.a ?? 0) !== 0;
}

function nullSpaceByPosition(unknowns: Unknowns): NullSpace | undefined {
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

function labelParts(unknowns: Unknowns, roots: Int32Array, anchored: Uint8Array): NullSpace | undefined {
  const { problem, layout } = unknowns;
  const { grid, regions } = layout;
  const length = Math.max(...problem.box.map(([low, high]) => high - low));
  const labels = new Int32Array(unknowns.size).fill(-1);
  const labelOfRoot = new Map<number, number>();
  const parts: SingularPart[] = [];
  for (const run of unknowns.runs) {
    for (let node = run.node, pin = run.position; node < run.node + run.to - run.from; node++, pin++) {
      const root = roots[pin];
      if (anchored[root]) continue;
      if (node > run.node && root === roots[pin - 1] && regions[node] === regions[node - 1]) {
        labels[pin] = labels[pin - 1];
        continue;
      }
      const label = labelOfRoot.get(root) ?? parts.length;
      labels[pin] = label;
      labelOfRoot.set(root, label);
      const { diffusion } = problem.regions[regions[node]].material;
      const sourceScale = modulusAt(diffusion, ...pointOf(grid, node)) / length ** 2;
      if (label === parts.length || sourceScale > parts[label].sourceScale) parts[label] = { node, pin, sourceScale };
    }
  }
  if (parts.length === 0) return undefined;
  const nodeLabels = (): Int32Array =>
    Int32Array.from(unknowns.toGrid(Float64Array.from(labels)), (label) => (label >= 0 ? label : -1));
  return { unknowns, labels, parts, nodeLabels };
}
