import { beginFace, type Penalties } from "../form/form.js";
import type { FaceLaw } from "../form/face-law.js";
import type { Expansion } from "./expansion.js";

/** ∫ of the scheme's flux along a face's normal, on its inside and its outside, for the real or the imaginary part. */
export function faceFlux(terms: Penalties, law: FaceLaw, expansion: Expansion, face: number, component: number): [number, number] {
  const { faces, mesh } = terms.space;
  const { contact, outside } = faces[face];
  const rule = mesh.rules.face(contact);
  const totals: [number, number] = [0, 0];
  beginFace(law, terms, face);
  for (let p = 0; p < rule.weights.length; p++) {
    law.moveTo(rule, p);
    expansion.evaluateFace(face, rule, p);
    totals[0] += rule.weights[p] * law.fluxes[0].at(expansion.jets, component);
    totals[1] += rule.weights[p] * law.fluxes[outside ? 1 : 0].at(expansion.jets, component);
  }
  return totals;
}

/** The faces on a periodic side of the box. Each comes with its own side there, and the sign that turns its normal outwards. */
export function seamFaces({ space }: Penalties, side: number): { face: number; end: number; sign: number }[] {
  return space.faces.flatMap(({ contact: { shift, cellSide } }, face) => {
    if (!shift || cellSide >> 1 !== side >> 1) return [];
    return [cellSide === side ? { face, end: 0, sign: 1 } : { face, end: 1, sign: -1 }];
  });
}

/** ∫ diffusion ∇u·n over a periodic side of the box, with n pointing out of the box. */
export function seamFlux(terms: Penalties, law: FaceLaw, expansion: Expansion, side: number, component: number): number {
  return seamFaces(terms, side).reduce(
    (sum, { face, end, sign }) => sum + sign * faceFlux(terms, law, expansion, face, component)[end],
    0,
  );
}
