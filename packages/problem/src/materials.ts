import type { Box, Field, Material } from "@jumpgrid/core";
import { compose } from "@jumpgrid/expression";
import type { Formula } from "@jumpgrid/expression";
import type { FieldSpec, MaterialSpec } from "./api.js";
import { compileDatum, COORDINATES, formulaDatum, functionDatum } from "./datum.js";
import type { Datum } from "./datum.js";
import { checkedField } from "./fields.js";
import type { Context } from "./formulas.js";
import type { Site } from "./site.js";

export interface CompiledMaterial {
  readonly material: Material;
  readonly exact?: Field;
}

export function compileMaterial(spec: MaterialSpec, site: Site, context: Context): CompiledMaterial {
  const { box } = context;
  const read = (key: keyof MaterialSpec, fallback: FieldSpec): { datum: Datum; field: Field } => {
    const datum = compileDatum(spec[key] ?? fallback, site.child(key), context);
    return { datum, field: checkedField(datum, site.child(key), box, key === "diffusion" ? key : "data") };
  };
  const diffusion = read("diffusion", 1);
  const reaction = read("reaction", 0);
  const exact = spec.exact === undefined ? undefined : read("exact", spec.exact);
  const source =
    exact && spec.source === undefined
      ? checkedField(
          deriveSource(diffusion.datum, reaction.datum, exact.datum, box),
          site.child("exact"),
          box,
          "derivedSource",
          [diffusion.field, reaction.field, exact.field],
        )
      : read("source", 0).field;
  return { material: { diffusion: diffusion.field, reaction: reaction.field, source }, exact: exact?.field };
}

/** source = reaction·u − Σ (∂β·∂u + β·∂²u) over the axes: one formula if every factor is one. */
function deriveSource(diffusion: Datum, reaction: Datum, u: Datum, box: Box): Datum {
  const terms = [
    { sign: 1, left: reaction, right: u },
    ...box.flatMap((_, axis) => [
      { sign: -1, left: diffusion.derivative(axis, 1), right: u.derivative(axis, 1) },
      { sign: -1, left: diffusion, right: u.derivative(axis, 2) },
    ]),
  ].filter(({ left }) => left.formula?.constant !== 0);

  const parts: Record<string, Formula> = {};
  let template = "0";
  for (const [i, { sign, left, right }] of terms.entries()) {
    if (!left.formula || !right.formula) {
      return functionDatum((x, y, z) => {
        let sum = 0;
        for (const term of terms) sum += term.sign * term.left.at(x, y, z) * term.right.at(x, y, z);
        return sum;
      }, box);
    }
    parts[`left${i}`] = left.formula;
    parts[`right${i}`] = right.formula;
    template += ` ${sign > 0 ? "+" : "-"} left${i}*right${i}`;
  }
  return formulaDatum(compose(template, parts, COORDINATES));
}
