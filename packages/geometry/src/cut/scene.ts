import type { Box, Triple } from "@jumpgrid/core";
import type { Sampler } from "../solid.js";
import { centreOf } from "./boxes.js";
import { type Facet, mayMeet } from "./facets.js";
import type { ImageForm } from "./form.js";
import type { Wall } from "./level.js";
import { imageContains } from "./pixels.js";

/** A simple shape, with those of its facets that matter in some part of space. */
export interface FlatBody {
  readonly kind: "flat";
  readonly sides: Pick<Sampler, "at">;
  readonly facets: readonly Facet[];
}

export type Body =
  | FlatBody
  | { readonly kind: "smooth"; readonly wall: Wall }
  | { readonly kind: "image"; readonly sides: Pick<Sampler, "at">; readonly image: ImageForm };

/** A set of points, as far as some part of space shows: `true` is all of that part, and `false` none. */
export type Term =
  | boolean
  | Body
  | { readonly kind: "not"; readonly operand: Term }
  | { readonly kind: "set"; readonly isUnion: boolean; readonly operands: readonly Term[] };

/** The shapes that decide the regions within some part of space. Those that are far away or hidden have dropped out. */
export interface Scene {
  /** A point belongs to the first claim that holds it. The first of all is that of the void beyond the domain. */
  readonly claims: readonly { readonly region: number; readonly term: Term }[];
  /** The region of the points that no claim holds. */
  readonly rest: number;
}

/** The region beyond the domain. It comes after every other. */
export const VOID = 2 ** 29;

export function not(operand: Term): Term {
  return typeof operand === "boolean" ? !operand : { kind: "not", operand };
}

/** The scene with each body replaced, and simplified. A body that turns out to be hidden is not visited. */
export function mapScene(scene: Scene, replace: (body: Body) => Body | boolean): Scene {
  const claims: Scene["claims"][number][] = [];
  let { rest } = scene;
  for (const { region, term: old } of scene.claims) {
    const term = mapTerm(old, replace);
    if (term === true) {
      rest = region;
      break;
    }
    if (term !== false) claims.push({ region, term });
  }
  return { claims, rest };
}

function mapTerm(term: Term, replace: (body: Body) => Body | boolean): Term {
  if (typeof term === "boolean") return term;
  if (term.kind === "not") return not(mapTerm(term.operand, replace));
  if (term.kind !== "set") return replace(term);
  const { isUnion } = term;
  const operands: Term[] = [];
  for (const old of term.operands) {
    const operand = mapTerm(old, replace);
    if (operand === isUnion) return isUnion;
    if (operand !== !isUnion) operands.push(operand);
  }
  return operands.length > 1 ? { kind: "set", isUnion, operands } : (operands[0] ?? !isUnion);
}

export function bodiesOf({ claims }: Scene): Body[] {
  const bodies: Body[] = [];
  const collect = (term: Term): void => {
    if (typeof term === "boolean") return;
    if (term.kind === "not") collect(term.operand);
    else if (term.kind === "set") term.operands.forEach(collect);
    else bodies.push(term);
  };
  for (const { term } of claims) collect(term);
  return bodies;
}

export function facetsOf(scene: Scene): Facet[] {
  const facets: Facet[] = [];
  for (const body of bodiesOf(scene)) if (body.kind === "flat") for (const facet of body.facets) facets.push(facet);
  return facets;
}

export function wallsOf(scene: Scene): Wall[] {
  const walls = new Set<Wall>();
  for (const body of bodiesOf(scene)) if (body.kind === "smooth") walls.add(body.wall);
  return [...walls];
}

export function isInside({ sides }: Pick<FlatBody, "sides">, point: Triple): boolean {
  return sides.at(point[0], point[1], point[2]) < 0;
}

/** What is left of a scene within a box. */
export function sceneWithin(scene: Scene, box: Box): Scene {
  if (scene.claims.length === 0) return scene;
  return mapScene(scene, (body) => {
    if (body.kind === "smooth") return body.wall.contains(box) ?? body;
    if (body.kind === "image") return imageContains(body.image, box) ?? body;
    const facets = body.facets.filter((facet) => mayMeet(facet, box));
    if (facets.length === 0) return isInside(body, centreOf(box));
    return facets.length === body.facets.length ? body : { kind: "flat", sides: body.sides, facets };
  });
}
