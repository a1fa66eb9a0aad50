import type { Field, Jump, Problem, SurfaceField } from "@jumpgrid/core";
import { compileSurfaceField } from "./fields.js";
import type { Context } from "./formulas.js";
import type { Part } from "./regions.js";

const zero: SurfaceField = () => 0;

/** What each jump is the difference of, on one side. */
const traces: Record<keyof Jump, (exact: Field, diffusion: Field) => SurfaceField> = {
  value: (exact) => (x, y, z) => exact.at(x, y, z),
  flux(exact, diffusion) {
    const slope = new Float64Array(3);
    return (x, y, z, nx, ny, nz) => {
      exact.gradient(slope, x, y, z);
      return diffusion.at(x, y, z) * (slope[0] * nx + slope[1] * ny + slope[2] * nz);
    };
  },
};

export function compileJumps(parts: readonly Part[], context: Context): Problem["jump"] {
  const table = parts.map((inside, index) => {
    if (!inside.jump) return [];
    const { spec, site } = inside.jump;
    const towards = (key: keyof Jump): ((outside: Part) => SurfaceField) => {
      if (spec[key] !== undefined) {
        const given = compileSurfaceField(spec[key], site.child(key), context);
        return () => given;
      }
      return (outside) => {
        if (!inside.exact && !outside.exact) return zero;
        const [inner, outer] = [inside, outside].map(({ exact, region }) => {
          if (exact) return traces[key](exact, region.material.diffusion);
          throw site.child(key).error(`is missing, and cannot be derived because "${region.name}" has no "exact"`);
        });
        return (x, y, z, nx, ny, nz) => outer(x, y, z, nx, ny, nz) - inner(x, y, z, nx, ny, nz);
      };
    };
    const [value, flux] = [towards("value"), towards("flux")];
    return parts.slice(index + 1).map((outside): Jump => ({ value: value(outside), flux: flux(outside) }));
  });

  return (inside, outside) => {
    const jump = table[inside]?.[outside - inside - 1];
    if (!jump) throw new RangeError(`no jump from region ${inside} to ${outside}: the inside is the earlier region`);
    return jump;
  };
}
