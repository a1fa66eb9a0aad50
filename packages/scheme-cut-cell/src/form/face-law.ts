// The weighted symmetric interior penalty form, one point of a face at a time.
//
// Side 0 is the inside, n points to side 1, and p is the flux along n. The conditions are
//     u₁ − u₀ = g + R·p₀,    p₁ − p₀ = f.
// A side whose trace constant is c and whose diffusion across the face is β has the compliance s = 1/(c·β). The mean
// weighs it by w = s/(s₀ + s₁), and the penalty is σ = 2/(s₀ + s₁), which makes the form coercive at any contrast. Then
//     p̄ = w₀·p₀ + w₁·(p₁ − f),    δ = u₁ − u₀ − g − R·p̄,    p̂ = p̄ + σ·δ/(1 + σR),
// and the face adds
//     p̂·(v₁ − v₀) + f·v₁ + (w₀·p₀(v) + w₁·p₁(v))·δ/(1 + σR).
// That is Nitsche's method for R = 0, and Juntunen and Stenberg's (2009) for a small R. Where σR > 1 the condition is
// imposed naturally, as p̂ = p̄ + δ/R. A boundary is the same with one side, and δ = value − a·u − b·∂u/∂n.
import { isConstant, type Material, type Problem, type SurfaceField, type SurfaceRule } from "@jumpgrid/core";
import { type Complex, isZero, modulus, ONE, over, plus, scaled, times } from "@jumpgrid/core/complex";
import { type Face, WALLS } from "../mesh/api.js";
import { FaceData } from "./face-data.js";
import { FaceSide } from "./face-side.js";
import { CONSTANT, Functional } from "./functional.js";

const NO_SHIFT = [0, 0, 0];

export class FaceLaw {
  readonly sides: readonly FaceSide[];
  /** The scheme's β∇u·n on each side. */
  readonly fluxes: readonly Functional[];
  /** On each side, what multiplies the test function's value. */
  readonly valueTerms: readonly Functional[];
  /** δ/(1 + σR), or 0 for a natural condition. Times w, it multiplies the test function's flux. */
  readonly defect: Functional;
  /** p̂ − p̄ and p₁ − p₀ − f, which both vanish for the exact solution. */
  readonly correction: Functional;
  readonly fluxJump: Functional;
  readonly weights = new Float64Array(2);
  readonly compliances = new Float64Array(2);
  /** Whether the condition is imposed naturally, and the flux that it lets pass for each unit of the gap in u. */
  isNatural = false;
  conductance = Infinity;
  /** Whether every point so far has had a symmetric term, and one that cannot be negative. */
  isSymmetric = true;
  isDefinite = true;
  readonly #mean: Functional;
  readonly #gap: Functional;
  /** Coordinates and normal of the present point, as a `SurfaceField` takes them. */
  readonly #place: Parameters<SurfaceField> = [0, 0, 0, 0, 0, 0];
  readonly #traceConstants = new Float64Array(2);
  #face!: Face;
  readonly #data: FaceData;
  /** For each region, whether its diffusion and velocity are the same everywhere. */
  readonly #isUniform: readonly boolean[];
  #hasUniformSides = false;
  /** Whether the face is flat and has no data either, so that one law serves all its points. */
  #isPlain = false;

  /**
   * @param offset how far within its side a coefficient is read, so that a step along the face is seen from each side
   * @param rises what u gains across the box along each periodic axis
   */
  constructor(
    private readonly problem: Problem,
    private readonly offset: number,
    private readonly rises?: readonly number[],
  ) {
    const isComplex = problem.complex === true;
    const create = (): Functional => new Functional(isComplex);
    this.sides = [0, 1].map((side) => new FaceSide(side, problem.dimension, isComplex));
    this.#data = new FaceData(problem);
    this.#isUniform = problem.regions.map(({ material }) => hasUniformTransport(material));
    this.fluxes = [create(), create()];
    this.valueTerms = [create(), create()];
    [this.defect, this.correction, this.fluxJump] = [create(), create(), create()];
    [this.#mean, this.#gap] = [create(), create()];
  }

  /** Whether a face has sources, jump data or boundary values. */
  hasData({ inside, outside, contact }: Face): boolean {
    return inside.region !== outside?.region || Boolean(contact.shift && this.rises);
  }

  /** @param inside the trace constants of the inside element, by side of its cell; and `outside` the same */
  begin(face: Face, inside: Float64Array, outside?: Float64Array): void {
    const { cellSide } = face.contact;
    const [first, second] = [face.inside.region, face.outside?.region];
    this.#face = face;
    this.#data.begin(face);
    this.#traceConstants[0] = inside[cellSide];
    this.#traceConstants[1] = outside?.[cellSide === WALLS ? WALLS : cellSide ^ 1] ?? 0;
    this.#hasUniformSides = this.#isUniform[first] && this.#isUniform[second ?? first];
    this.#isPlain = this.#hasUniformSides && first === second && cellSide !== WALLS;
    this.isSymmetric = this.isDefinite = true;
  }

  /** Points are visited in order, from the first. Returns whether the law differs from that at the point before. */
  moveTo({ points, normals }: SurfaceRule, point: number): boolean {
    if (point > 0 && this.#isPlain) return false;
    const place = this.#place;
    let isSame = point > 0 && this.#hasUniformSides;
    for (let axis = 0; axis < 3; axis++) {
      isSame &&= place[3 + axis] === normals[3 * point + axis];
      place[axis] = points[3 * point + axis];
      place[3 + axis] = normals[3 * point + axis];
    }
    const hasNewData = this.#data.moveTo(place);
    if (isSame && !hasNewData) return false;

    const [x, y, z, nx, ny, nz] = place;
    const { offset, sides, fluxes, valueTerms } = this;
    const { inside, outside, contact } = this.#face;
    const { regions } = this.problem;
    const count = outside ? 2 : 1;
    sides[0].moveTo(regions[inside.region].material, x - offset * nx, y - offset * ny, z - offset * nz, nx, ny, nz);
    if (outside) {
      const [dx, dy, dz] = contact.shift ?? NO_SHIFT;
      const { material } = regions[outside.region];
      sides[1].moveTo(material, x + dx + offset * nx, y + dy + offset * ny, z + dz + offset * nz, nx, ny, nz);
    }
    if (count === 2) this.#betweenElements();
    else this.#onBoundary();
    // Upwinding: where the flow enters, it brings the other side's value.
    for (let side = 0; side < count; side++) {
      const sign = side ? 1 : -1;
      valueTerms[side].clear().add(fluxes[side], sign);
      if (sides[side].inflow > 0) valueTerms[side].add(this.defect, sign * sides[side].inflow);
    }
    return true;
  }

  #betweenElements(): void {
    const { weights, compliances, fluxes } = this;
    const [inside, outside] = this.sides;
    const [mean, gap, constants] = [this.#mean, this.#gap, this.#traceConstants];
    const { value, flux, resistance, insideWeight, outsideWeight } = this.#data;
    if (!isZero(insideWeight)) {
      inside.stateNormalSlope(insideWeight);
      outside.stateNormalSlope(outsideWeight);
      this.isSymmetric = false;
    }
    compliances[0] = 1 / (constants[0] * modulus(inside.coefficient));
    compliances[1] = 1 / (constants[1] * modulus(outside.coefficient));
    weights[0] = compliances[0] / (compliances[0] + compliances[1]);
    weights[1] = compliances[1] / (compliances[0] + compliances[1]);
    // For real coefficients this is 2/(s₀ + s₁). For complex ones it has their phase.
    const penalty = plus(
      scaled(inside.coefficient, 2 * constants[0] * weights[0] ** 2),
      scaled(outside.coefficient, 2 * constants[1] * weights[1] ** 2),
    );

    this.fluxJump.clear().add(outside.stated, 1).add(inside.stated, -1).addEntry(CONSTANT, -flux.re, -flux.im);
    mean.clear().add(inside.stated, weights[0]).add(outside.stated, weights[1]);
    mean.addEntry(CONSTANT, -weights[1] * flux.re, -weights[1] * flux.im);
    gap
      .clear()
      .addEntry(4, 1, 0)
      .addEntry(0, -1, 0)
      .addEntry(CONSTANT, this.#seamRise() - value.re, -value.im);
    if (!isZero(resistance)) gap.addTimes(inside.fluxFrom(mean, fluxes[0]), scaled(resistance, -1));
    this.#impose(ONE, times(resistance, inside.ratio), penalty);

    inside.fluxFrom(mean.add(this.correction, 1), fluxes[0]);
    outside.fluxFrom(mean.addEntry(CONSTANT, flux.re, flux.im), fluxes[1]);
  }

  #onBoundary(): void {
    const [side] = this.sides;
    const { a: byValue, b, value } = this.#data;
    side.stateNormalSlope();
    const byFlux = over(b, side.coefficient);
    if (side.isOblique && !isZero(byFlux)) this.isSymmetric = false;
    this.weights[0] = 1;
    this.compliances[0] = 1 / (this.#traceConstants[0] * modulus(side.coefficient));
    this.compliances[1] = this.weights[1] = 0;

    this.fluxJump.clear();
    this.#gap.clear().addTimes(side.stated, scaled(byFlux, -1));
    this.#gap.addEntry(0, -byValue.re, -byValue.im).addEntry(CONSTANT, value.re, value.im);
    this.#impose(byValue, byFlux, scaled(side.coefficient, 2 * this.#traceConstants[0]));
    this.fluxes[0].clear().add(side.flux, 1).add(this.correction, 1);
  }

  /** Sets the correction and the defect, for a gap δ that falls by `byValue` with u₀ and by `byFlux` with p. */
  #impose(byValue: Complex, byFlux: Complex, penalty: Complex): void {
    const penalised = times(penalty, byFlux);
    const gains = byValue.re * byFlux.re + byValue.im * byFlux.im < 0;
    if (gains) this.isDefinite = false;
    this.defect.clear();
    this.correction.clear();
    this.conductance = modulus(byValue) / modulus(byFlux);
    this.isNatural = gains || modulus(penalised) > modulus(byValue);
    if (this.isNatural) {
      this.correction.addTimes(this.#gap, over(ONE, byFlux));
    } else {
      this.defect.addTimes(this.#gap, over(ONE, plus(byValue, penalised)));
      this.correction.addTimes(this.defect, penalty);
    }
  }

  /** What the outside's u lacks for lying at the other end of a periodic box. */
  #seamRise(): number {
    const { shift, cellSide } = this.#face.contact;
    if (!shift || !this.rises) return 0;
    return (cellSide & 1 ? 1 : -1) * this.rises[cellSide >> 1];
  }
}

/** Whether the diffusion and the velocity are the same everywhere. */
export function hasUniformTransport({ diffusion, diffusionMatrix, velocity }: Material): boolean {
  const isUniform = diffusionMatrix ? diffusionMatrix.every((row) => row.every(isConstant)) : isConstant(diffusion);
  return isUniform && (!velocity || velocity.every(isConstant));
}
