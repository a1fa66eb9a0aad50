import type { PointSource, Problem } from "@jumpgrid/core";
import type { Formula } from "@jumpgrid/expression";
import type { PointSourceSpec } from "./api.js";
import { compileParts } from "./complex.js";
import { compileFormula, compilePoint } from "./formulas.js";
import type { Context } from "./formulas.js";
import type { Site } from "./site.js";

export interface CompiledPointSource {
  readonly position: readonly number[];
  /** Throws unless the source lies where the equation holds. */
  requireInside(problem: Problem): void;
  at(time: number): PointSource;
}

export function compilePointSource(spec: PointSourceSpec, site: Site, context: Context): CompiledPointSource {
  const position = compilePoint(spec.at, site.child("at"), context);
  const strength = compileParts(
    spec.strength,
    site.child("strength"),
    context,
    (part: number | string, site, context) => compileFormula(part, [], site, context),
  );
  const evaluate = (part: Formula, t: number): number => {
    const value = part.evaluate(t);
    if (Number.isFinite(value)) return value;
    throw site.child("strength").error(`must be finite, but is ${value} at t = ${t}`);
  };
  return {
    position,
    requireInside({ box, periodic, domain }) {
      const [x, y = 0, z = 0] = position;
      const inBox = box.every(([low, high], axis) => {
        const coordinate = position[axis];
        return periodic?.[axis] ? low <= coordinate && coordinate <= high : low < coordinate && coordinate < high;
      });
      if (inBox && (!domain || domain.level.at(x, y, z) < 0)) return;
      const reason = `must lie inside the ${inBox ? "domain" : "box"} and off its boundary, but is [${position.join(", ")}]`;
      throw site.child("at").error(reason);
    },
    at: (t) => ({
      at: position,
      strength: evaluate(strength, t),
      ...(strength.imaginary && { imaginaryStrength: evaluate(strength.imaginary, t) }),
    }),
  };
}
