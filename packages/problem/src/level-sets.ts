import type { Field, Shape } from "@jumpgrid/core";
import { type Branches, splitAtKinks } from "@jumpgrid/expression/internal";
import { intersection, levelSet, union } from "@jumpgrid/geometry";
import { branchedLevelSet } from "@jumpgrid/geometry/internal";
import type { FieldSpec } from "./api.js";
import { compileDatum, type Datum, formulaDatum } from "./datum.js";
import { checkedField } from "./fields.js";
import type { Context } from "./formulas.js";
import type { Site } from "./site.js";

/** Where a formula is a min or max of smooth ones, its shape also knows itself as their union or intersection. */
export function levelSetShape(spec: FieldSpec, site: Site, context: Context): Shape {
  const asLevel = (datum: Datum): Field => checkedField(datum, site, context, "level").at(0);
  const combine = (branches: Branches): Shape => {
    if ("leaf" in branches) return levelSet(asLevel(formulaDatum(branches.leaf)));
    const operands = branches.operands.map(combine);
    return branches.pick === "min" ? union(operands) : intersection(operands);
  };
  const datum = compileDatum(spec, site, context);
  return branchedLevelSet(asLevel(datum), () => {
    const branches = datum.formula && splitAtKinks(datum.formula);
    return branches && combine(branches);
  });
}
