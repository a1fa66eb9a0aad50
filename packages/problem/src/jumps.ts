import type { Field, Jump, Material, Problem, SurfaceField } from "@jumpgrid/core";
import type { JumpSpec } from "./api.js";
import type { Product } from "./complex.js";
import type { Context } from "./formulas.js";
import type { Part } from "./regions.js";
import type { Site } from "./site.js";
import { compileSurfaceField, crossSlope, normalSlope, surfaceSum, trace } from "./surface-fields.js";
import type { SurfaceDatum } from "./surface-fields.js";
import { anyVaries } from "./timed.js";

export interface CompiledJumps {
  readonly operatorVaries: boolean;
  at(time: number): Problem["jump"];
}

/** What a region states about its jump towards every later one. */
interface Stated {
  readonly value?: SurfaceDatum;
  readonly flux?: SurfaceDatum;
  readonly resistance?: SurfaceDatum;
  /** Inside, then outside. */
  readonly weights?: readonly SurfaceDatum[];
}

export function compileJumps(parts: readonly Part[], context: Context): CompiledJumps {
  const stated = parts.flatMap((inside, index) => {
    if (!inside.jump) return [];
    const { spec, site } = inside.jump;
    const derived = (["value", "flux"] as const).find((key) => spec[key] === undefined);
    const other = parts.slice(index + 1).find(({ exact }) => !exact !== !inside.exact);
    if (derived && other) {
      const { name } = inside.exact ? other : inside;
      throw site.child(derived).error(`is missing, and cannot be derived because "${name}" has no "exact"`);
    }
    return [compileStated(spec, site, context)];
  });

  return {
    operatorVaries: stated.some(({ resistance, weights = [] }) => anyVaries([resistance, ...weights])),
    at(time) {
      const bound: Jump[][] = stated.map(() => []);
      return (inside, outside) => {
        if (!stated[inside] || !parts[outside] || outside <= inside) {
          throw new RangeError(`no jump from region ${inside} to ${outside}: the inside is the earlier region`);
        }
        return (bound[inside][outside] ??= bind(stated[inside], parts[inside], parts[outside], time));
      };
    },
  };
}

function compileStated(spec: JumpSpec, site: Site, context: Context): Stated {
  const [value, flux] = (["value", "flux"] as const).map((key) =>
    spec[key] === undefined ? undefined : compileSurfaceField(spec[key], site.child(key), context),
  );
  const resistance = compileSurfaceField(spec.resistance ?? 0, site.child("resistance"), context, "positive or 0");
  const { fluxWeights } = spec;
  const weights =
    fluxWeights &&
    (["inside", "outside"] as const).map((key) =>
      compileSurfaceField(fluxWeights[key], site.child("fluxWeights", key), context, "positive"),
    );
  return { value, flux, resistance: resistance.zero ? undefined : resistance, weights };
}

function bind(stated: Stated, inside: Part, outside: Part, t: number): Jump {
  const resistance = stated.resistance?.at(t);
  const weights = stated.weights?.map((weight) => weight.at(t));
  const value: Product<SurfaceField>[] = [];
  const flux: Product<SurfaceField>[] = [];
  for (const [side, { exact, material }] of [inside, outside].entries()) {
    if (!exact) continue;
    const [u, sign] = [exact.at(t), 2 * side - 1];
    const diffusive = conormalSlope(material.at(t), u);
    value.push({ sign, factors: [trace(u)] });
    if (resistance && side === 0) value.push({ sign, factors: [resistance, diffusive] });
    flux.push({ sign, factors: weights ? [weights[side], normalSlope(u)] : [diffusive] });
  }
  return {
    value: stated.value?.at(t) ?? surfaceSum(value),
    flux: stated.flux?.at(t) ?? surfaceSum(flux),
    resistance,
    fluxWeights: weights && { inside: weights[0], outside: weights[1] },
  };
}

/** diffusion ∇u · n */
function conormalSlope({ diffusion, diffusionMatrix }: Material, u: Field): SurfaceField {
  const terms = diffusionMatrix?.flatMap((row, i) => row.map((entry, j) => [trace(entry), crossSlope(u, i, j)]));
  return surfaceSum((terms ?? [[trace(diffusion), normalSlope(u)]]).map((factors) => ({ sign: 1, factors })));
}
