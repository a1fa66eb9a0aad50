import type { Shape } from "@jumpgrid/core";
import type { JumpSpec, MaterialSpec, ProblemSpec, ShapeSpec } from "./api.js";
import type { Context } from "./formulas.js";
import { compileMaterial } from "./materials.js";
import type { CompiledMaterial } from "./materials.js";
import { compileShape } from "./shapes.js";
import type { Site } from "./site.js";

/** A region, with what its jumps and boundary values are made from. */
export interface Part extends CompiledMaterial {
  readonly name: string;
  readonly shape?: Shape;
  /** The jump towards every later region. The last region has none. */
  readonly jump?: Written<JumpSpec>;
}

interface Written<Spec> {
  readonly spec: Spec;
  readonly site: Site;
}

/** Brings the three ways to describe materials (`material`, `interface`, `regions`) to one list. `poles` are the point sources. */
export function compileRegions(
  spec: ProblemSpec,
  root: Site,
  context: Context,
  poles: readonly (readonly number[])[],
): Part[] {
  requireOneForm(spec, root);
  const part = (name: string, data: Written<MaterialSpec>, outline?: Written<ShapeSpec>): Part => {
    const shape = outline && compileShape(outline.spec, outline.site, context);
    return { name, shape, ...compileMaterial(data.spec, data.site, context, poles) };
  };

  if (spec.interface) {
    const outline = { spec: spec.interface, site: root.child("interface") };
    return [
      { ...part("inside", written(spec, "inside", root), outline), jump: written(spec, "jump", root) },
      part("outside", written(spec, "outside", root)),
    ];
  }

  const names = new Set(["material"]);
  const shaped = (spec.regions ?? []).map((region, i) => {
    const site = root.child("regions", i);
    const name = region.name ?? site.key;
    if (names.has(name)) throw site.child("name").error(`"${name}" is already the name of another region`);
    names.add(name);
    const outline = { spec: region.shape, site: site.child("shape") };
    return { ...part(name, written(region, "material", site), outline), jump: written(region, "jump", site) };
  });
  return [...shaped, part("material", written(spec, "material", root))];
}

/** The mapping under `key`, empty if it is left out. */
function written<Owner, Key extends keyof Owner & string>(
  owner: Owner,
  key: Key,
  site: Site,
): Written<Partial<NonNullable<Owner[Key]>>> {
  return { spec: owner[key] ?? {}, site: site.child(key) };
}

function requireOneForm(spec: ProblemSpec, root: Site): void {
  const forbid = (keys: (keyof ProblemSpec)[], reason: string): void => {
    for (const key of keys) if (spec[key] !== undefined) throw root.child(key).error(reason);
  };
  const demand = (keys: (keyof ProblemSpec)[], reason: string): void => {
    for (const key of keys) if (spec[key] === undefined) throw root.child(key).error(`is missing; ${reason}`);
  };
  if (spec.regions) {
    forbid(
      ["interface", "inside", "outside", "jump"],
      `cannot be used with "regions", where each has its own shape, material and jump`,
    );
    demand(["material"], `it fills what "regions" leave of the box`);
  } else if (spec.interface) {
    forbid(["material"], `cannot be used with "interface"; give "inside" and "outside"`);
    demand(["inside", "outside"], `an interface needs a material on each side`);
  } else {
    forbid(["inside", "outside", "jump"], `needs an "interface"; without one, "material" fills the box`);
  }
}
