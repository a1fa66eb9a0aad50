import { type Box, InputError, type Raster } from "@jumpgrid/core";

export function checkRaster({ shape, values }: Raster, box: Box, least: number): void {
  const size = shape.join(" × ");
  if (shape.length !== box.length) throw new InputError(`the array is ${size}, but the box is ${box.length}D`);
  if (!shape.every((count) => Number.isInteger(count) && count >= least)) {
    throw new InputError(`the array is ${size}, but needs at least ${least} entries along each axis`);
  }
  if (shape.reduce((product, count) => product * count) !== values.length) {
    throw new InputError(`an array of ${size} cannot have ${values.length} values`);
  }
  for (let index = 0; index < values.length; index++) {
    if (Number.isFinite(values[index])) continue;
    const entry = shape.map(
      (count, axis) => Math.floor(index / shape.slice(0, axis).reduce((a, b) => a * b, 1)) % count,
    );
    throw new InputError(`entry [${entry.join(", ")}] of the array is ${values[index]}, but must be finite`);
  }
}
