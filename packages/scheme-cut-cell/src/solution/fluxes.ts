import type { FaceFlux, SurfaceRule } from "@jumpgrid/core";
import { beginFace, type Penalties } from "../form/form.js";
import type { FaceLaw } from "../form/face-law.js";
import type { Expansion } from "./expansion.js";

/** ∫ of the scheme's flux along a face's normal, on its inside and its outside, for the real or the imaginary part. */
function fluxesOn(
  terms: Penalties,
  law: FaceLaw,
  expansion: Expansion,
  face: number,
  component: number,
): [number, number] {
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

/** The faces on the boundary and on interfaces. */
export function* surfaceFluxes(
  terms: Penalties,
  law: FaceLaw,
  expansion: Expansion,
  component: number,
): Iterable<FaceFlux> {
  const { faces, mesh } = terms.space;
  for (const [number, { inside, outside, contact }] of faces.entries()) {
    if (inside.region === outside?.region) continue;
    yield {
      inside: inside.region,
      outside: outside?.region ?? mesh.problem.regions.length,
      side: contact.boundary,
      rule: () => structuredClone(mesh.rules.face(contact)),
      flux: fluxesOn(terms, law, expansion, number, component),
    };
  }
}

/** The faces on a periodic side of the box, as seen from within the box there. */
export function* periodicFluxes(
  terms: Penalties,
  law: FaceLaw,
  expansion: Expansion,
  component: number,
  side: number,
): Iterable<FaceFlux> {
  const { faces, mesh } = terms.space;
  for (const [number, { inside, outside, contact }] of faces.entries()) {
    const { shift, cellSide } = contact;
    if (!shift || cellSide >> 1 !== side >> 1) continue;
    const isOwnSide = cellSide === side;
    const [within, beyond] = fluxesOn(terms, law, expansion, number, component);
    const flux = isOwnSide ? within : -beyond;
    const rule = (): SurfaceRule => {
      const { points, weights, normals } = structuredClone(mesh.rules.face(contact));
      if (isOwnSide) return { points, weights, normals };
      return {
        points: points.map((along, at) => along + shift[at % 3]),
        weights,
        normals: normals.map((along) => -along),
      };
    };
    yield {
      inside: (isOwnSide ? inside : outside!).region,
      outside: mesh.problem.regions.length,
      side,
      rule,
      flux: [flux, flux],
    };
  }
}
