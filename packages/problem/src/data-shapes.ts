import { type Box, InputError, type Raster, type Shape } from "@jumpgrid/core";
import * as geometry from "@jumpgrid/geometry";
import type { DataFiles, ShapeSpec } from "./api.js";
import { compileConstant, type Context } from "./formulas.js";
import type { Site } from "./site.js";

type Kinds = Required<ShapeSpec>;

const MOST_VALUES_SHOWN = 8;

export function meshShape(spec: Kinds["mesh"], site: Site, context: Context): Shape {
  if (context.box.length !== 3) throw site.error(`a mesh exists only in 3D, but the box is ${context.box.length}D`);
  const data = load(spec, site, context, (files, name) => files.mesh(name));
  const shape = geometry.mesh(data);
  requireOverlap(data.vertices, 0, site, context.box);
  return shape;
}

export function moleculeShape(spec: Kinds["molecule"], site: Site, context: Context): Shape {
  if (context.box.length !== 3) throw site.error(`a molecule exists only in 3D, but the box is ${context.box.length}D`);
  const isBare = typeof spec === "string" || "centers" in spec;
  const { file, surface, probe } = isBare ? { file: spec } : spec;
  const atoms = load(file, isBare ? site : site.child("file"), context, (files, name) => files.molecule(name));
  const shape = geometry.molecule(atoms, {
    surface,
    probe: probe === undefined ? undefined : compileConstant(probe, site.child("probe"), context.formula),
  });
  const largestRadius = Array.from(atoms.radii).reduce((most, radius) => Math.max(most, radius));
  requireOverlap(atoms.centers, largestRadius, site, context.box);
  return shape;
}

export function samplesShape(spec: Kinds["samples"], site: Site, context: Context): Shape {
  const raster = load(spec, site, context, (files, name) => files.samples(name));
  return geometry.samples(fitted(raster, context.box), context.box);
}

export function imageShape({ file, label, above }: Kinds["image"], site: Site, context: Context): Shape {
  if ((label === undefined) === (above === undefined)) throw site.error("needs either label or above");
  const key = label === undefined ? "above" : "label";
  const level = compileConstant(label ?? above ?? 0, site.child(key), context.formula);
  const selects = (value: number): boolean => (label === undefined ? value > level : value === level);
  const raster = fitted(
    load(file, site.child("file"), context, (files, name) => files.image(name, selects)),
    context.box,
  );
  const shape = geometry.image(raster, context.box, selects);
  if (Array.prototype.some.call(raster.values, selects)) return shape;
  throw site
    .child(key)
    .error(`no pixel ${label === undefined ? "is above" : "equals"} ${level}; ${describeValues(raster)}`);
}

/** Data given as they are, or read from the file of that name. A fault in the file names both places. */
export function load<T>(
  spec: T | string,
  site: Site,
  { files }: Context,
  read: (files: DataFiles, name: string) => T,
): T {
  if (typeof spec !== "string") return spec;
  if (!files)
    throw site.error(
      `"${spec}" cannot be opened from here: pass readFile to readProblem, or give the data in place of the name`,
    );
  try {
    return read(files, spec);
  } catch (error) {
    throw error instanceof InputError ? site.error(error.message) : error;
  }
}

/** Refuses points, given as x, y, z in turn, that all lie more than `margin` beyond one face of the box. */
export function requireOverlap(points: ArrayLike<number>, margin: number, site: Site, box: Box): void {
  const spans = box.map((_, axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < points.length; at += 3)
      [low, high] = [Math.min(low, points[at]), Math.max(high, points[at])];
    return [low - margin, high + margin];
  });
  if (spans.every(([low, high], axis) => low < box[axis][1] && high > box[axis][0])) return;
  const text = (ranges: readonly (readonly number[])[]): string =>
    ranges.map((range) => `[${range.map((end) => Number(end.toPrecision(4))).join(", ")}]`).join(" × ");
  throw site.error(
    `lies wholly outside the box: it spans ${text(spans)}, and the box ${text(box)}; check the units and the origin`,
  );
}

/** Drops axes of length 1 from the end while the array has more than the box, as one row or page has. */
function fitted({ shape, values }: Raster, box: Box): Raster {
  const isSpare = shape.slice(box.length).every((count) => count === 1);
  return { shape: isSpare ? shape.slice(0, box.length) : shape, values };
}

function describeValues({ values }: Raster): string {
  const found = new Set<number>();
  let [least, most] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    if (found.size <= MOST_VALUES_SHOWN) found.add(values[index]);
    least = Math.min(least, values[index]);
    most = Math.max(most, values[index]);
  }
  return found.size > MOST_VALUES_SHOWN
    ? `the values run from ${least} to ${most}`
    : `the values are ${[...found].sort((a, b) => a - b).join(", ")}`;
}
