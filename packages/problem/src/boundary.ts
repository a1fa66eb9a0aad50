import type { Problem, SurfaceField } from "@jumpgrid/core";
import type { BoundarySpec, ProblemSpec } from "./api.js";
import { compileSurfaceField, formatPoint } from "./fields.js";
import type { Context } from "./formulas.js";
import type { Part } from "./regions.js";
import { SIDES } from "./schema.js";
import type { Site } from "./site.js";

/** The outward normal of each side. */
const NORMALS = SIDES.map((_, side) => [0, 1, 2].map((axis) => (axis === side >> 1 ? 2 * (side & 1) - 1 : 0)));

interface Rule {
  readonly site: Site;
  /** Indices into `SIDES`. */
  readonly sides: readonly number[];
  readonly where?: SurfaceField;
  /** Absent where the exact solution supplies it. */
  readonly value?: SurfaceField;
}

export function compileBoundary(
  spec: ProblemSpec["boundary"],
  site: Site,
  parts: readonly Part[],
  context: Context,
): Problem["boundary"] {
  const { box } = context;
  const rules = [spec ?? ({ type: "dirichlet" } as const)]
    .flat()
    .map((condition, i) => compileRule(condition, Array.isArray(spec) ? site.child(i) : site, context));

  const valueless = rules.find(({ value }) => !value);
  if (valueless && !parts.some(({ exact }) => exact)) {
    if (!spec) throw site.error(`is missing; without "exact", give a condition such as { type: dirichlet, value: 0 }`);
    throw valueless.site.child("value").error(`is missing, and there is no "exact" to derive it from`);
  }
  const bare = SIDES.slice(0, 2 * box.length).filter((_, side) => !rules.some(({ sides }) => sides.includes(side)));
  if (bare.length > 0) throw site.error(`no condition covers ${bare.join(", ")}`);

  return (face, region, x, y, z) => {
    for (const rule of rules) {
      for (const side of rule.sides) {
        if (side !== face) continue;
        const [nx, ny, nz] = NORMALS[side];
        if (rule.where?.(x, y, z, nx, ny, nz) === 0) continue;
        const value = rule.value ? rule.value(x, y, z, nx, ny, nz) : parts[region].exact?.at(x, y, z);
        if (value !== undefined) return { type: "dirichlet", a: 1, b: 0, value, rank: rules.indexOf(rule) };
        const reason = `is needed at ${formatPoint(box, x, y, z)}, where "${parts[region].region.name}" has no "exact"`;
        throw rule.site.child("value").error(reason);
      }
    }
    throw site.error(`no condition covers ${formatPoint(box, x, y, z)}; end the list with one that has no "where"`);
  };
}

function compileRule({ side, where, value }: BoundarySpec, site: Site, context: Context): Rule {
  const present = SIDES.slice(0, 2 * context.box.length);
  const sides = [side ?? present].flat().map((name) => {
    if (!present.includes(name)) throw site.child("side").error(`a ${context.box.length}D box has no side ${name}`);
    return present.indexOf(name);
  });
  const test: SurfaceField | string | number | undefined =
    typeof where === "function" ? (...at) => Number(where(...at)) : where;
  return {
    site,
    sides,
    where: test === undefined ? undefined : compileSurfaceField(test, site.child("where"), context),
    value: value === undefined ? undefined : compileSurfaceField(value, site.child("value"), context),
  };
}
