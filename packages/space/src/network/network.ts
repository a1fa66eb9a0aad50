import { type BoundaryCondition, DOMAIN_SIDE, pointOf } from "@jumpgrid/core";
import { forEachStretch } from "../sample-unknowns.js";
import type { Unknowns } from "../unknowns.js";
import {
  diffusionAlong,
  bernoulli,
  modulusAt,
  modulusSampler,
  normalDiffusion,
  surfaceModulus,
  vanishes,
} from "./coefficients.js";
import { cellShare, cutPaths, isUnknown, neighbour, type Path } from "./edges.js";
import { bridgesOf } from "./parts.js";
import { regionScales } from "./region-scales.js";

/**
 * The symmetric, positive part of a problem's finite-volume form, by position:
 * scaleᵢ·(A·u)ᵢ = Σⱼ cᵢⱼ (uᵢ − uⱼ) + reactionᵢ·uᵢ. Complex and negative coefficients enter by their moduli.
 */
export interface Network {
  /** For each axis, the conductance from a node to the next. It is 0 unless one of the two is an unknown. */
  readonly conductances: readonly Float64Array[];
  /** The reaction, and the conductances to Robin faces and curved boundaries. */
  readonly reaction?: Float64Array;
  /** By node: the conductances that follow no grid edge. */
  readonly links: ReadonlyMap<number, readonly Link[]>;
  /** The factor on the rows of each region. */
  readonly scales: readonly number[];
  /** The parts of `reaction` that lead to complex Robin conditions, whose phases `extractWaves` restores. */
  readonly complexRobins: readonly ComplexRobin[];
}

/** A conductance to a complex Robin condition, which makes up `share` of its resistance; `phase` is that of b/a. */
interface ComplexRobin {
  readonly node: number;
  readonly conductance: number;
  readonly phase: number;
  readonly share: number;
}

interface Link {
  readonly to: number;
  readonly conductance: number;
}

export interface NetworkOptions {
  readonly allocate: (size: number) => Float64Array;
  /** A boundary nearer to a node than this share of a cell is moved away to it. */
  readonly nearest: number;
  /** Whether the conductances to curved boundaries are fitted to the flow. */
  readonly upwind: boolean;
  /** Whether the network may have links. */
  readonly algebraic: boolean;
}

/** Conductance β/h² along each edge, with β taken at the midpoint, and the parts of a cut edge in series. */
export function buildNetwork(unknowns: Unknowns, { allocate, nearest, upwind, algebraic }: NetworkOptions): Network {
  const { problem, layout, size } = unknowns;
  const { grid, regions } = layout;
  const scales = regionScales(unknowns);
  const conductances = Array.from({ length: grid.dimension }, () => allocate(size));
  conductances.forEach((out, axis) => fillUncutEdges(unknowns, scales, axis, out));
  let reaction = problem.regions.every(({ material }) => vanishes(material.reaction)) ? undefined : allocate(size);
  if (reaction) fillReaction(unknowns, scales, reaction);
  const complexRobins: ComplexRobin[] = [];
  /**
   * Adds a conductance from a node to the value 0.
   * @param depth the distance from the node to the condition, along the normal
   */
  const ground = (node: number, conductance: number, condition?: BoundaryCondition, depth = 0): void => {
    if (!(conductance > 0)) return;
    reaction ??= allocate(size);
    reaction[unknowns.positionOf(node)] += conductance;
    if (!condition?.imaginary || (condition.imaginary.a === 0 && condition.imaginary.b === 0)) return;
    const phase = Math.atan2(condition.imaginary.b, condition.b) - Math.atan2(condition.imaginary.a, condition.a);
    const length = robinLength(condition);
    if (length > 0) complexRobins.push({ node, conductance, phase, share: length / (length + depth) });
  };

  for (const [node, faces] of unknowns.faceConditions) {
    const { material } = problem.regions[regions[node]];
    for (const { side, condition } of faces) {
      const axis = side >> 1;
      const diffusion = scales[regions[node]] * modulusAt(diffusionAlong(material, axis), ...pointOf(grid, node));
      ground(
        node,
        (cellShare(unknowns, node, axis) * diffusion) / (grid.spacing[axis] * robinLength(condition)),
        condition,
      );
    }
  }
  const paths = cutPaths(unknowns);
  const links = new Map<number, Link[]>();
  for (const { node, target, length, toLargePart } of bridgesOf(unknowns, paths)) {
    const { diffusion } = problem.regions[regions[node]].material;
    const conductance = (scales[regions[node]] * modulusAt(diffusion, ...pointOf(grid, node))) / length ** 2;
    const link = (from: number, to: number): unknown =>
      links.set(from, [...(links.get(from) ?? []), { to, conductance }]);
    if (algebraic) {
      link(node, target);
      link(target, node);
    } else {
      // A grid has no place for a bridge, so its ends are grounded instead.
      ground(node, conductance);
      if (!toLargePart && isUnknown(unknowns, target)) ground(target, conductance);
    }
  }
  for (const path of paths) {
    const { node, axis, step, target } = path;
    if (step < 0 && isUnknown(unknowns, target)) continue;
    const spacing = grid.spacing[axis];
    const share = cellShare(unknowns, node, axis) / spacing;
    const resistance = seriesResistance(unknowns, scales, path);
    if (target >= 0) {
      conductances[axis][unknowns.positionOf(step > 0 ? node : target)] = share / resistance;
      continue;
    }
    const { material } = problem.regions[regions[node]];
    const point = pointOf(grid, node);
    const perVelocity = spacing / modulusAt(diffusionAlong(material, axis), ...point);
    const peclet = upwind ? step * perVelocity * (material.velocity?.[axis].at(...point) ?? 0) : 0;
    const least = (nearest * perVelocity) / scales[regions[node]];
    const { region, length, end } = path.segments[path.segments.length - 1];
    const condition = !problem.complex
      ? undefined
      : end && problem.boundary(DOMAIN_SIDE, region, end.x, end.y, end.z, end.nx, end.ny, end.nz);
    const depth = end && length * Math.abs([end.nx, end.ny, end.nz][axis]);
    ground(node, (share * bernoulli(peclet)) / Math.max(resistance, least), condition, depth);
  }
  return { conductances, reaction, links, scales, complexRobins };
}

/** |b/a|: how far beyond the boundary a Dirichlet condition would have the same effect. */
function robinLength({ a, b, imaginary }: BoundaryCondition): number {
  return Math.hypot(b, imaginary?.b ?? 0) / Math.hypot(a, imaginary?.a ?? 0);
}

/**
 * Σ length/β along a path, with those of contacts and of a Robin boundary. An edge stands for the share |n| of a
 * cell's cross-section on the surface, n being the normal's component along it, so these two are divided by |n|.
 * Nothing divides by a length, so a crossing at a node needs no special case.
 *
 * For real, positive coefficients this is γ/α of finite-volume's `EdgeRelation`. Here only moduli count, and no data.
 */
function seriesResistance({ problem }: Unknowns, scales: readonly number[], { axis, segments }: Path): number {
  let sum = 0;
  for (const { region, length, middle, end } of segments) {
    const { material } = problem.regions[region];
    if (length > 0) sum += length / (scales[region] * modulusAt(diffusionAlong(material, axis), ...middle));
    if (!end) continue;
    const { x, y, z, nx, ny, nz, before, after } = end;
    const [inside, outside] = [Math.min(before, after), Math.max(before, after)];
    let surface: number;
    if (outside === problem.regions.length) {
      surface = robinLength(problem.boundary(DOMAIN_SIDE, region, x, y, z, nx, ny, nz));
      if (surface > 0) surface /= normalDiffusion(material, end);
    } else {
      const { resistance } = problem.jump(inside, outside);
      surface = resistance ? surfaceModulus(resistance, end) : 0;
    }
    if (surface > 0) sum += surface / (scales[inside] * Math.abs([nx, ny, nz][axis]));
  }
  return sum;
}

function fillUncutEdges(unknowns: Unknowns, scales: readonly number[], axis: number, out: Float64Array): void {
  const { problem, layout, faceConditions } = unknowns;
  const { grid, regions, cuts } = layout;
  const spacing = grid.spacing[axis];
  const [xs, ys, zs] = grid.coordinates.map((ts, other) =>
    other === axis ? ts.subarray(1).map((t, index) => (ts[index] + t) / 2) : ts,
  );
  const fields = problem.regions.map(({ material }) => diffusionAlong(material, axis));
  const sample = modulusSampler(xs);
  const bit = 1 << axis;
  for (const run of unknowns.runs) {
    if (run.j === ys.length || run.k === zs.length) continue;
    const start = run.node - run.from;
    const end = Math.min(run.to, xs.length);
    for (let from = run.from, to = from + 1; from < end; from = to++) {
      if (cuts[start + from] & bit) continue;
      const region = regions[start + from];
      while (to < end && regions[start + to] === region && !(cuts[start + to] & bit)) to++;
      const factor = scales[region] / spacing ** 2;
      sample(fields[region], factor, out, run.position - run.from, from, to, ys[run.j], zs[run.k]);
    }
  }
  for (const node of faceConditions.keys()) out[unknowns.positionOf(node)] *= cellShare(unknowns, node, axis);
  for (const [node, side] of unknowns.dirichletSides) {
    if (faceConditions.size === 0 && side !== 2 * axis) continue;
    if (cuts[node] & bit || !isUnknown(unknowns, neighbour(unknowns, node, axis, 1))) continue;
    const middle = pointOf(grid, node);
    middle[axis] += spacing / 2;
    const diffusion = scales[regions[node]] * modulusAt(fields[regions[node]], middle[0], middle[1], middle[2]);
    out[unknowns.positionOf(node)] = (cellShare(unknowns, node, axis) * diffusion) / spacing ** 2;
  }
}

function fillReaction(unknowns: Unknowns, scales: readonly number[], out: Float64Array): void {
  const [xs, ys, zs] = unknowns.layout.grid.coordinates;
  const sample = modulusSampler(xs);
  forEachStretch(unknowns, (run, region, from, to) => {
    const { reaction } = unknowns.problem.regions[region].material;
    sample(reaction, scales[region], out, run.position - run.from, from, to, ys[run.j], zs[run.k]);
  });
  for (const node of unknowns.faceConditions.keys()) out[unknowns.positionOf(node)] *= cellShare(unknowns, node);
}
