import type { Crossing } from "@jumpgrid/geometry";
import { LinearForm } from "@jumpgrid/linalg";
import type { SurfaceData } from "../system/surface-data.js";
import { type AuxiliaryLine, AuxiliaryLines } from "./auxiliary-line.js";
import { Continuation } from "./continuation.js";
import { stretchLength } from "./grid-lines.js";

export interface MatchOptions {
  readonly order: number;
  /** Real nodes on each side. */
  readonly L: number;
  /** Whether every surface is normal to an axis. Then a side with fewer than L nodes uses those that it has. */
  readonly straight: boolean;
}

/** Each side's continuation, by its end of the cut edge. Beyond the domain there is none. */
export interface Match {
  readonly sides: readonly (Continuation | undefined)[];
  readonly shortened: boolean;
}

/** A transverse derivative whose error matters this many times more than usual is not used. */
const WORST_ERROR = 30;
/** A value that is prescribed this near a node, in cells, takes that node's place in the polynomial. */
export const NEAR = 1e-3;
/** The conditions are singular where their determinant is under this share of its terms, or under `SMALLEST`. */
const CANCELLED = 0.25;
const SMALLEST = 1e-4;
const NEGLIGIBLE = 1e-14;

/** Finds the fictitious values that the conditions at one crossing give along its own grid line. */
export class Matcher {
  readonly #lines: AuxiliaryLines;

  constructor(
    readonly surface: SurfaceData,
    readonly options: MatchOptions,
  ) {
    this.#lines = new AuxiliaryLines(surface.layout, options.order);
  }

  /**
   * Undefined if a side has too few nodes along the line or beside it.
   * @param lent the end whose side also takes the node after its last, for which the caller will substitute a value
   */
  match(crossing: Crossing, lent?: number): Match | undefined {
    const onBoundary = Math.max(crossing.before, crossing.after) === this.surface.problem.regions.length;
    return onBoundary ? this.#boundary(crossing, lent) : this.#interface(crossing, lent);
  }

  /**
   * With τ = ∇_Γ[u], the gradient's jump is τ + n·[u_n]. That eliminates one side's derivative along each transverse
   * axis t; let β'_t be that side's diffusion, u_t the derivative kept, and S = Σ β'_t·n_t². Along the line's axis a,
   *   [(S + n_a²·β)·u_a] + n_a·[β]·Σ n_t·u_t = n_a·[β·u_n] + S·τ_a − n_a·Σ β'_t·n_t·τ_t,
   * which is (31)-(34) of Zhou et al. and (23) of Cao et al. It is solved together with the condition on [u].
   */
  #interface(crossing: Crossing, lent?: number): Match | undefined {
    const { axis, fraction, before, after } = crossing;
    const { spacing } = this.surface.grid;
    const jump = this.surface.jump(crossing, Math.min(before, after), Math.max(before, after));
    const stiffest = Math.max(...jump.diffusions);
    const signs = before < after ? [-1, 1] : [1, -1];
    const betas = signs.map((sign) => jump.diffusions[sign < 0 ? 0 : 1] / stiffest);
    const [low, high] = [0, 1].map((end) => this.#side(crossing, end, betas[end], end === lent));
    if (!low || !high) return undefined;
    const sides = [low.continuation, high.continuation];

    const normal = this.#normal(crossing);
    const coupling = normal[axis] * (signs[0] * betas[0] + signs[1] * betas[1]);
    const values = new LinearForm().add(jump.value, -1);
    const slopes = new LinearForm().add(jump.flux, (-normal[axis] * spacing[axis]) / stiffest);
    const onValues = sides.map((side, end) => side.addTo(values, fraction, 0, signs[end]));
    const onSlopes = [0, 0];
    let S = 0;
    for (const [across, component] of normal.entries()) {
      if (across === axis || component === 0) continue;
      let kept = betas[0] > betas[1] ? 0 : 1;
      if (coupling !== 0) {
        const choice = this.#keptSide(crossing, across, betas, normal);
        if (!choice) return undefined;
        kept = choice.end;
        const own = choice.line.addTo(slopes, (coupling * component * spacing[axis]) / spacing[across]);
        onSlopes[kept] += sides[kept].addTo(slopes, fraction, 0, own);
      }
      const share = betas[1 - kept] * component;
      S += share * component;
      slopes.add(jump.slopes + axis, -share * component * spacing[axis]);
      slopes.add(jump.slopes + across, normal[axis] * share * spacing[axis]);
    }
    const along = sides.map((side, end) =>
      side.addTo(slopes, fraction, 1, signs[end] * (S + normal[axis] ** 2 * betas[end])),
    );

    const [p, q] = along.map((weight, end) => weight + onSlopes[end]);
    const determinant = onValues[0] * q - onValues[1] * p;
    const terms = [0, 1].map((end) => Math.abs(onValues[1 - end]) * (Math.abs(along[end]) + Math.abs(onSlopes[end])));
    if (!(Math.abs(determinant) > CANCELLED * (terms[0] + terms[1]))) return undefined;
    const solved = (ofValues: number, ofSlopes: number): LinearForm =>
      new LinearForm().addScaled(values, ofValues / determinant).addScaled(slopes, ofSlopes / determinant);
    sides[0].settle(solved(-q, onValues[1]));
    sides[1].settle(solved(p, -onValues[0]));
    return { sides, shortened: low.shortened || high.shortened };
  }

  /** The side whose derivative is the more accurate, given that the solution varies like 1/β. */
  #keptSide(
    crossing: Crossing,
    across: number,
    betas: readonly number[],
    normal: readonly number[],
  ): { end: number; line: AuxiliaryLine } | undefined {
    const [na, nt] = [normal[crossing.axis], normal[across]];
    let [best, least] = [undefined as { end: number; line: AuxiliaryLine } | undefined, Infinity];
    for (const end of [0, 1]) {
      const line = this.#auxiliary(crossing, end, across, nt);
      if (!line) continue;
      const error = line.error / betas[end];
      const influence = Math.abs(na * nt * (betas[0] - betas[1])) / (betas[1 - end] * (1 - na * na) + na * na);
      if (error < least && error * Math.min(influence, 1) <= WORST_ERROR) [best, least] = [{ end, line }, error];
    }
    return best;
  }

  /** a·u + b·(n_a·u_a + Σ n_t·u_t) = value fixes the one fictitious value. */
  #boundary(crossing: Crossing, lent?: number): Match | undefined {
    const { axis, fraction, before, after } = crossing;
    const { spacing } = this.surface.grid;
    const end = before < after ? 0 : 1;
    const { a, b, value } = this.surface.boundary(crossing, Math.min(before, after));
    const slope = b / spacing[axis];
    const side = this.#side(crossing, end, Math.abs(slope / a), end === lent);
    if (!side) return undefined;
    const { continuation, shortened } = side;
    const normal = this.#normal(crossing);
    const condition = new LinearForm().add(value, -1);
    const weights = [a, slope * normal[axis]].map((factor, d) => continuation.addTo(condition, fraction, d, factor));
    for (const [across, component] of normal.entries()) {
      if (across === axis || component * b === 0) continue;
      const line = this.#auxiliary(crossing, end, across, component);
      if (!line || line.error * Math.abs(component) > WORST_ERROR) return undefined;
      const own = line.addTo(condition, (b * component) / spacing[across]);
      weights.push(continuation.addTo(condition, fraction, 0, own));
    }
    const pivot = weights.reduce((sum, weight) => sum + weight);
    const terms = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
    const isWeak = Math.abs(pivot) <= Math.max(CANCELLED * terms, SMALLEST * Math.abs(slope));
    if (isWeak && (!this.options.straight || pivot === 0)) return undefined;
    continuation.settle(condition.scale(-1 / pivot));
    return { sides: end === 0 ? [continuation, undefined] : [undefined, continuation], shortened };
  }

  /** @param freedom 0 if the side's value at the crossing is prescribed, as it nearly is beside a much stiffer side */
  #side(
    { node, axis, fraction }: Crossing,
    end: number,
    freedom: number,
    isLent: boolean,
  ): { continuation: Continuation; shortened: boolean } | undefined {
    const { order, L, straight } = this.options;
    const stride = this.surface.grid.strides[axis];
    const length = stretchLength(this.surface.layout, node + end * stride, axis, 2 * end - 1, L + 1) + Number(isLent);
    const skip = Math.abs(end - fraction) + freedom < NEAR && (length > 1 || freedom === 0) ? 1 : 0;
    const count = Math.min(L, length - skip);
    if (count < L && !straight) return undefined;
    return { continuation: new Continuation(node, stride, end, count, skip), shortened: count < Math.min(L, order) };
  }

  #auxiliary(crossing: Crossing, end: number, across: number, component: number): AuxiliaryLine | undefined {
    const isInside = crossing.before < crossing.after === (end === 0);
    return this.#lines.find(crossing, end, across, (isInside ? -1 : 1) * Math.sign(component));
  }

  #normal({ nx, ny, nz, axis }: Crossing): number[] {
    return [nx, ny, nz].map((component, other) =>
      Math.abs(component) < NEGLIGIBLE || (this.options.straight && other !== axis) ? 0 : component,
    );
  }
}
