import type { BoundaryCondition, Jump, Material, Problem } from "@jumpgrid/core";
import {
  type Complex,
  complex,
  ONE,
  over,
  plus,
  scaled,
  type SurfacePoint,
  times,
  valueAt,
  valueOn,
  ZERO,
} from "@jumpgrid/core/complex";

/** A weight on the value at a node, on a datum of the problem, or on a derivative along a surface near a node. */
export type Term = { weight: Complex } & (
  | { readonly kind: "value"; readonly node: number }
  | { readonly kind: "datum"; readonly read: (problem: Problem) => Complex }
  | { readonly kind: "slope"; readonly node: number; readonly at: SurfacePoint; readonly direction: readonly Complex[] }
);

/** One side of a surface: its region, and the node that the edge reaches there without another crossing, or −1. */
export interface Side {
  readonly region: number;
  readonly node: number;
  /** Where the region's coefficients are taken. The two sides differ on a periodic seam. */
  readonly at: SurfacePoint;
}

/** The least component of a normal along an edge that crosses its surface. */
const GRAZING = 1e-12;

/**
 * A relation α·u + γ·F = Σ terms at a point of an edge, where F = diffusion·∂u/∂s is the flux towards the edge's far
 * end. It starts there and is carried back, segment by segment, to the node whose balance needs F.
 *
 * On a surface F stands for |n|·q, with q the conormal flux and n the normal's component along the edge; so the steps
 * of a staircase add up to the true area. The tangential flux is left out, which keeps the matrix symmetric and costs
 * one order of accuracy (Liu, Fedkiw and Kang's boundary condition capturing method).
 *
 * `networkPreconditioner` sums the same resistances by their moduli. Where the two agree, its network is the operator.
 */
export class EdgeRelation {
  alpha = ONE;
  gamma = ZERO;
  readonly terms: Term[] = [];
  /** False once a resistance has been negative. */
  passive = true;

  constructor(
    readonly problem: Problem,
    readonly axis: number,
  ) {}

  startAtNode(node: number): void {
    this.terms.push({ kind: "value", node, weight: ONE });
  }

  /** a·u + b·∂u/∂n = value. */
  startAtBoundary(side: number, near: Side): void {
    const { at } = near;
    const conditionOf = (problem: Problem): BoundaryCondition =>
      problem.boundary(side, near.region, at.x, at.y, at.z, at.nx, at.ny, at.nz);
    const { type, a, b, imaginary } = conditionOf(this.problem);
    const share = complex(type === "dirichlet" ? 1 : this.#share(at));
    const read = (problem: Problem): Complex => {
      const condition = conditionOf(problem);
      return complex(condition.value, condition.imaginary?.value);
    };
    this.terms.push({ kind: "datum", read, weight: share });
    if (type === "dirichlet") return;
    this.alpha = times(share, complex(a, imaginary?.a));
    this.gamma = this.#perConormalFlux(complex(b, imaginary?.b), near, share);
    this.passive = a * b >= 0;
  }

  /** Goes back through a resistance: u falls by resistance·F. */
  resist(resistance: Complex): void {
    this.gamma = plus(this.gamma, times(this.alpha, resistance));
    this.passive &&= resistance.re >= 0;
  }

  /** Goes back across an interface. A value jump is a battery in series, and a flux jump a current drawn. */
  cross(near: Side, far: Side, at: SurfacePoint): void {
    const outwards = near.region < far.region;
    const jumpOf = (problem: Problem): Jump =>
      problem.jump(Math.min(near.region, far.region), Math.max(near.region, far.region));
    const { resistance, fluxWeights } = jumpOf(this.problem);
    const share = this.#share(at);
    const contact = resistance ? scaled(valueOn(resistance, at), 1 / share) : ZERO;
    const battery = scaled(this.alpha, outwards ? -1 : 1);
    this.terms.push({ kind: "datum", read: (problem) => valueOn(jumpOf(problem).value, at), weight: battery });

    // The contact carries the flux of the inside.
    if (!outwards) this.resist(contact);
    const current = scaled(this.gamma, -share);
    if (fluxWeights) {
      const { inside, outside } = fluxWeights;
      const [nearWeight, farWeight] = (outwards ? [inside, outside] : [outside, inside]).map((w) => valueOn(w, at));
      const earlier = [...this.terms];
      const farFactor = this.#perConormalFlux(farWeight, far, scaled(current, outwards ? 1 : -1));
      const nearFactor = this.#perConormalFlux(nearWeight, near, scaled(current, outwards ? -1 : 1));
      for (const term of earlier) term.weight = times(term.weight, farFactor);
      this.alpha = times(this.alpha, farFactor);
      this.gamma = times(this.gamma, nearFactor);
    }
    this.terms.push({ kind: "datum", read: (problem) => valueOn(jumpOf(problem).flux, at), weight: current });
    if (outwards) this.resist(contact);
  }

  #share({ nx, ny, nz }: SurfacePoint): number {
    return Math.max(Math.abs([nx, ny, nz][this.axis]), GRAZING);
  }

  /**
   * Writes factor·∂u/∂n as k·(q − τ·∇u), where τ is the tangential part of diffusion·n. Returns k, and adds
   * weight·k·τ·∇u to the terms.
   */
  #perConormalFlux(factor: Complex, { region, node, at }: Side, weight: Complex): Complex {
    const { normal, tangential } = splitConormal(this.problem.regions[region].material, at);
    const k = over(factor, normal);
    if (tangential && node >= 0) {
      this.terms.push({ kind: "slope", node, at, direction: tangential, weight: times(weight, k) });
    }
    return k;
  }
}

function splitConormal(
  { diffusion, diffusionMatrix }: Material,
  { x, y, z, nx, ny, nz }: SurfacePoint,
): { normal: Complex; tangential?: Complex[] } {
  if (!diffusionMatrix) return { normal: valueAt(diffusion, [x, y, z]) };
  const n = [nx, ny, nz];
  const alongNormal = (vector: Complex[]): Complex => vector.map((entry, axis) => scaled(entry, n[axis])).reduce(plus);
  const conormal = diffusionMatrix.map((row) => alongNormal(row.map((entry) => valueAt(entry, [x, y, z]))));
  const normal = alongNormal(conormal);
  const tangential = conormal.map((entry, axis) => plus(entry, scaled(normal, -n[axis])));
  return tangential.some(({ re, im }) => re !== 0 || im !== 0) ? { normal, tangential } : { normal };
}
