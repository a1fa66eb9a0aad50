import type { Box, Field, Triple } from "@jumpgrid/core";
import { finiteValue } from "../field-search.js";
import { dot, minus, norm, toTriple, unit } from "../surface/vectors.js";
import { centreOf } from "./boxes.js";
import type { Plane } from "./loop.js";

/** The points along each axis at which a function is compared with a linear one, by dimension. */
const SAMPLES = [1024, 128, 24];
/** A formula's bounds show any bump, so a few points are enough. */
const FORMULA_SAMPLES = 5;

/** The plane on which a field is 0, if the field is linear throughout a box as far as the distance `contact` shows. */
export function planeOfField(field: Field, box: Box, contact: number): Plane | undefined {
  const centre = centreOf(box);
  const central = finiteValue(field, centre);
  const gradient = toTriple(
    box.map(([low, high], axis) => {
      const rise = finiteValue(field, centre.with(axis, high)) - finiteValue(field, centre.with(axis, low));
      return rise / (high - low);
    }),
  );
  const noise = (contact / 4) * norm(gradient);
  if (!(noise > 0)) return undefined;

  const count = field.bounds ? FORMULA_SAMPLES : SAMPLES[box.length - 1];
  for (let index = 0; index < count ** box.length; index++) {
    const share = (axis: number): number => (Math.floor(index / count ** axis) % count) / (count - 1);
    const point: Triple = toTriple(box.map(([low, high], axis) => low + (high - low) * share(axis)));
    if (!(Math.abs(finiteValue(field, point) - central - dot(gradient, minus(point, centre))) <= noise))
      return undefined;
  }
  if (field.bounds) {
    const [least, most] = field.bounds(box);
    const swing = box.reduce((sum, [low, high], axis) => sum + (Math.abs(gradient[axis]) * (high - low)) / 2, 0);
    if (!(Math.max(central - least, most - central) <= swing + 16 * noise)) return undefined;
  }
  const normal = unit(gradient);
  return { normal, offset: dot(normal, centre) - central / norm(gradient) };
}
