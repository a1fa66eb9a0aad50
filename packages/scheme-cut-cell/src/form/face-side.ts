import type { Material } from "@jumpgrid/core";
import { type Complex, complex, ONE, over, scaled, ZERO } from "@jumpgrid/core/complex";
import { conormal, Diffusion } from "./diffusion.js";
import { Functional } from "./functional.js";

/** A conormal this near the normal, in relative terms, is the normal. */
const ROUNDING = 1e-14;

/** One side of a face at one point. The normal n points from side 0 to side 1, for both. */
export class FaceSide {
  /** q = β∇u·n */
  readonly flux: Functional;
  /** p, the flux of which the face's condition speaks: q itself, or a multiple of ∂u/∂n. */
  readonly stated: Functional;
  /** q − ratio·p: what the condition leaves open, where β·n is not along n. */
  readonly oblique: Functional;
  /** The factor of ∂u/∂n in p, and that in q divided by it. */
  coefficient = ZERO;
  ratio = ONE;
  isOblique = false;
  /** The speed at which the flow enters this side, or 0. */
  inflow = 0;
  readonly #diffusion: Diffusion;
  readonly #real = new Float64Array(3);
  readonly #imaginary = new Float64Array(3);
  readonly #normal = new Float64Array(3);

  constructor(
    private readonly side: number,
    dimension: number,
    isComplex: boolean,
  ) {
    [this.flux, this.stated, this.oblique] = [0, 1, 2].map(() => new Functional(isComplex));
    this.#diffusion = new Diffusion(dimension, isComplex);
  }

  /** Takes p = q. */
  moveTo(material: Material, x: number, y: number, z: number, nx: number, ny: number, nz: number): void {
    const diffusion = this.#diffusion;
    const normal = this.#normal;
    normal[0] = nx;
    normal[1] = ny;
    normal[2] = nz;
    diffusion.moveTo(material, x, y, z);
    this.coefficient = complex(
      conormal(diffusion.real, nx, ny, nz, this.#real),
      conormal(diffusion.imaginary, nx, ny, nz, this.#imaginary),
    );
    this.flux.clear();
    for (let a = 0; a < 3; a++) this.flux.addEntry(4 * this.side + 1 + a, this.#real[a], this.#imaginary[a]);
    this.stated.clear().add(this.flux, 1);
    this.ratio = ONE;
    this.isOblique = false;

    let speed = 0;
    const { velocity = [] } = material;
    for (let a = 0; a < velocity.length; a++) speed += velocity[a].at(x, y, z) * normal[a];
    this.inflow = Math.max(this.side ? speed : -speed, 0);
  }

  /** Takes p = weight·∂u/∂n instead. The default weight is n·β·n. */
  stateNormalSlope(weight: Complex = this.coefficient): void {
    const { re, im } = this.coefficient;
    const normal = this.#normal;
    this.stated.clear();
    this.oblique.clear();
    let aside = 0;
    for (let a = 0; a < 3; a++) {
      const index = 4 * this.side + 1 + a;
      const rest = complex(this.#real[a] - re * normal[a], this.#imaginary[a] - im * normal[a]);
      const along = scaled(weight, normal[a]);
      this.stated.addEntry(index, along.re, along.im);
      this.oblique.addEntry(index, rest.re, rest.im);
      aside += Math.abs(rest.re) + Math.abs(rest.im);
    }
    this.isOblique = aside > ROUNDING * (Math.abs(re) + Math.abs(im));
    if (weight !== this.coefficient) this.ratio = over(this.coefficient, weight);
    this.coefficient = weight;
  }

  /** Sets `out` to the q that goes with a value of p. */
  fluxFrom(stated: Functional, out: Functional): Functional {
    out.clear().addTimes(stated, this.ratio);
    return this.isOblique ? out.add(this.oblique, 1) : out;
  }
}
