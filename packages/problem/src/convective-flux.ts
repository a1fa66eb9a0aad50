import type { ConvectiveFlux } from "@jumpgrid/core";
import { compose, type Formula } from "@jumpgrid/expression";
import { substitute } from "@jumpgrid/expression/internal";
import { COORDINATES, type Datum, formulaDatum, functionDatum } from "./datum.js";
import { compileFormula, type Context, requireOnePerAxis } from "./formulas.js";
import { formatPoint } from "./points.js";
import type { Site } from "./site.js";
import { timed, type Timed } from "./timed.js";

/** ∇·F(u, x) = speed·∇u + spread. */
export interface CompiledFlux extends Timed<ConvectiveFlux> {
  /** Speed and spread as functions of position, for a known u. */
  along(u: Datum): { speed: Datum[]; spread: Datum };
}

export function compileConvectiveFlux(spec: readonly (number | string)[], site: Site, context: Context): CompiledFlux {
  if (context.complex) throw site.error(`must be real, so it cannot be used with "complex: true"`);
  requireOnePerAxis(spec, "component", site, context);
  const components = spec.map((text, axis) => compileFormula(text, ["u", ...COORDINATES], site.child(axis), context));
  const { variables } = components[0];
  const speed = COORDINATES.map((_, axis) => components[axis]?.derivative("u") ?? compose("0", {}, variables));
  const partials = Object.fromEntries(components.map((part, axis) => [`d${axis}`, part.derivative(COORDINATES[axis])]));
  const spread = compose(Object.keys(partials).join(" + "), partials, variables);
  const outputs = [...speed, spread, ...[...speed, spread].map((formula) => formula.derivative("u"))];

  const bind =
    (t: number): ConvectiveFlux =>
    (out, u, x, y, z) => {
      for (let k = 0; k < outputs.length; k++) {
        out[k] = outputs[k].constant ?? outputs[k].evaluate(u, x, y, z, t);
        // An iteration that has diverged is not the formula's fault.
        if (Number.isNaN(out[k]) && Number.isFinite(u)) {
          throw site.error(
            `must be twice differentiable, but is not for u = ${u} at ${formatPoint(context, x, y, z, t)}`,
          );
        }
      }
    };
  return {
    ...timed(
      components.some((component) => component.uses("t")),
      bind,
    ),
    along(u) {
      const insert = (formula: Formula): Datum =>
        u.formula
          ? formulaDatum(substitute(formula, "u", u.formula))
          : functionDatum((x, y, z, t) => formula.evaluate(u.at(x, y, z, t), x, y, z, t), context);
      return { speed: speed.slice(0, spec.length).map(insert), spread: insert(spread) };
    },
  };
}
