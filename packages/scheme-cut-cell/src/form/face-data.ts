import type { Jump, Problem, SurfaceField } from "@jumpgrid/core";
import { type Complex, complex, ZERO } from "@jumpgrid/core/complex";
import type { Face } from "../mesh/api.js";

type Place = Parameters<SurfaceField>;

/** The numbers in the conditions of a face, at one point. Those that the face does not have are 0. */
export class FaceData {
  /** The jump in u, or the right side of a·u + b·∂u/∂n = value. */
  value = ZERO;
  flux = ZERO;
  resistance = ZERO;
  insideWeight = ZERO;
  outsideWeight = ZERO;
  a = ZERO;
  b = ZERO;
  #face!: Face;
  #jump?: Jump;
  #hasChanged = false;

  constructor(private readonly problem: Problem) {}

  begin(face: Face): void {
    const { inside, outside } = face;
    this.#face = face;
    this.#jump =
      outside && inside.region < outside.region ? this.problem.jump(inside.region, outside.region) : undefined;
    this.value = this.flux = this.resistance = this.insideWeight = this.outsideWeight = ZERO;
  }

  /** Returns whether any number has changed. */
  moveTo(place: Place): boolean {
    const jump = this.#jump;
    const { inside, contact } = this.#face;
    this.#hasChanged = false;
    if (jump) {
      this.value = this.#read(this.value, jump.value, place);
      this.flux = this.#read(this.flux, jump.flux, place);
      this.resistance = this.#read(this.resistance, jump.resistance, place);
      this.insideWeight = this.#read(this.insideWeight, jump.fluxWeights?.inside, place);
      this.outsideWeight = this.#read(this.outsideWeight, jump.fluxWeights?.outside, place);
    } else if (contact.boundary !== undefined) {
      const [x, y, z, nx, ny, nz] = place;
      const { a, b, value, imaginary } = this.problem.boundary(contact.boundary, inside.region, x, y, z, nx, ny, nz);
      this.a = this.#updated(this.a, a, imaginary?.a ?? 0);
      this.b = this.#updated(this.b, b, imaginary?.b ?? 0);
      this.value = this.#updated(this.value, value, imaginary?.value ?? 0);
    }
    return this.#hasChanged;
  }

  #read(known: Complex, field: SurfaceField | undefined, [x, y, z, nx, ny, nz]: Place): Complex {
    return field ? this.#updated(known, field(x, y, z, nx, ny, nz), field.imaginary?.(x, y, z, nx, ny, nz) ?? 0) : ZERO;
  }

  #updated(known: Complex, re: number, im: number): Complex {
    if (known.re === re && known.im === im) return known;
    this.#hasChanged = true;
    return complex(re, im);
  }
}
