import { DOMAIN_SIDE } from "@jumpgrid/core";
import type { BoundarySpec, SurfaceFieldSpec } from "./api.js";
import type { Context } from "./formulas.js";
import { SIDES } from "./schema.js";
import type { Site } from "./site.js";
import { compileSurfaceField } from "./surface-fields.js";
import type { SurfaceDatum } from "./surface-fields.js";

/** One entry of `boundary`, as a·u + b·∂u/∂n = value unless it is periodic. */
export interface Rule {
  readonly site: Site;
  readonly type: BoundarySpec["type"];
  /** Indices into `SIDES`. */
  readonly sides: readonly number[];
  /** Whether the sides are named, and not all by default. */
  readonly named: boolean;
  readonly where?: SurfaceDatum;
  readonly a: SurfaceDatum;
  readonly b: SurfaceDatum;
  /** Absent where the exact solution supplies it. */
  readonly value?: SurfaceDatum;
}

export const NO_CONDITION = "a and b are both 0, which is no condition";

/** `present` lists the sides that the problem has. */
export function compileRule(spec: BoundarySpec, site: Site, present: readonly number[], context: Context): Rule {
  const { type, side, where, value } = spec;
  const named = [side ?? []].flat().map((name) => {
    const index = SIDES.indexOf(name);
    if (present.includes(index)) return index;
    const reason =
      name === "domain" ? `the problem has no "domain"` : `a ${context.box.length}D box has no side ${name}`;
    throw site.child("side").error(reason);
  });
  const a = compileSurfaceField(spec.a ?? Number(type !== "neumann"), site.child("a"), context);
  const b = compileSurfaceField(spec.b ?? Number(type === "neumann"), site.child("b"), context);
  if (a.zero && b.zero) throw site.error(NO_CONDITION);
  const test: SurfaceFieldSpec | undefined = typeof where === "function" ? (...at) => Number(where(...at)) : where;
  return {
    site,
    type,
    sides: side ? named : present.filter((index) => type !== "periodic" || index !== DOMAIN_SIDE),
    named: side !== undefined,
    where:
      test === undefined ? undefined : compileSurfaceField(test, site.child("where"), { ...context, complex: false }),
    a,
    b,
    value: value === undefined ? undefined : compileSurfaceField(value, site.child("value"), context),
  };
}

/** One flag for each axis. A periodic rule without `side` takes the axes that earlier rules leave wholly to it. */
export function periodicAxes(rules: readonly Rule[], dimension: number): boolean[] {
  for (const { type, sides, site } of rules) {
    if (type !== "periodic") continue;
    if (sides.includes(DOMAIN_SIDE)) throw site.child("side").error("only sides of the box can be periodic");
    const lone = sides.find((side) => !sides.includes(side ^ 1));
    if (lone !== undefined) {
      throw site.child("side").error(`a periodic condition names both sides of an axis; add ${SIDES[lone ^ 1]}`);
    }
  }
  return Array.from({ length: dimension }, (_, axis) => {
    const ends = [2 * axis, 2 * axis + 1];
    const touching = rules.filter(({ sides }) => ends.some((end) => sides.includes(end)));
    const first = touching.findIndex(({ type }) => type === "periodic");
    if (first < 0) return false;
    const earlier = touching.slice(0, first);
    const taken = ends.every((end) => earlier.some(({ sides, where }) => !where && sides.includes(end)));
    if (taken && !touching[first].named) return false;
    const rival = earlier[0] ?? touching.find(({ type, named }) => type !== "periodic" && named);
    if (!rival) return true;
    const pair = ends.map((end) => SIDES[end]).join(" and ");
    throw rival.site.error(
      `cannot hold on ${pair}, which ${touching[first].site.key} makes periodic; give each its own "side"`,
    );
  });
}
