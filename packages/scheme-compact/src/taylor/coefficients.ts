import { InputError, type Field, type Grid, taylorExponents } from "@jumpgrid/core";
import { taylorWeights } from "./weights.js";

/**
 * The coefficients ∂^α f / α! of a field's real part, in the order of `taylorExponents`. They are exact for a formula.
 * Otherwise they come from differences of at least fourth order over about a cell, which stay in the box, and lean to
 * one side where the field does not exist on the other.
 */
export function taylorCoefficients(field: Field, point: ArrayLike<number>, degree: number, grid: Grid): Float64Array {
  const [x, y, z] = [point[0], point[1] ?? 0, point[2] ?? 0];
  if (field.constant !== undefined || degree === 0) {
    return new Float64Array(taylorExponents(grid.dimension, degree).length).fill(field.at(x, y, z), 0, 1);
  }
  const exact = field.taylor?.(x, y, z, degree);
  if (exact?.every(Number.isFinite)) return exact;
  let fault: unknown;
  for (let leaning = 0; leaning < 3 ** grid.dimension; leaning++) {
    try {
      return byDifferences(field, [x, y, z], degree, grid, leaning);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault ??= error;
    }
  }
  throw fault;
}

/** Digit `axis` of `leaning`, in base 3, puts the point in the middle of the stencil, at its start or at its end. */
function byDifferences(field: Field, point: number[], degree: number, grid: Grid, leaning: number): Float64Array {
  const { dimension, spacing, coordinates, cells } = grid;
  const reach = Math.ceil(degree / 2) + 2;
  const size = 2 * reach + 1;
  const steps = spacing.map((width, axis) => Math.min(width / (degree > 2 ? 4 : 16), (width * cells[axis]) / size));
  const behind = point.map((position, axis) => {
    if (axis >= dimension) return 0;
    const wanted = [reach, 0, 2 * reach][Math.floor(leaning / 3 ** axis) % 3];
    const roomBehind = Math.max(0, Math.floor((position - coordinates[axis][0]) / steps[axis]));
    const roomAhead = Math.max(0, Math.floor((coordinates[axis][cells[axis]] - position) / steps[axis]));
    return Math.max(Math.min(wanted, roomBehind), 2 * reach - roomAhead);
  });

  const centre = field.at(point[0], point[1], point[2]);
  let values = new Float64Array(size ** dimension);
  for (let index = 0; index < values.length; index++) {
    const x = point[0] + ((index % size) - behind[0]) * steps[0];
    const y = point[1] + ((Math.floor(index / size) % size) - behind[1]) * steps[1];
    const z = point[2] + (Math.floor(index / size ** 2) - behind[2]) * steps[2];
    values[index] = field.at(x, y, z) - centre;
  }
  // Each pass turns the fastest index from a position into a power, and makes it the slowest.
  for (let axis = 0; axis < dimension; axis++) {
    const lines = values.length / size;
    const next = new Float64Array(lines * (degree + 1));
    for (let power = 0; power <= degree; power++) {
      const weights = taylorWeights(size, behind[axis], power);
      const scale = steps[axis] ** -power;
      for (let line = 0; line < lines; line++) {
        let sum = 0;
        for (let i = 0; i < size; i++) sum += weights[i] * values[i + size * line];
        next[line + lines * power] = sum * scale;
      }
    }
    values = next;
  }
  const placeOf = (powers: readonly number[]): number =>
    powers.reduceRight((place, power) => place * (degree + 1) + power);
  return Float64Array.from(taylorExponents(dimension, degree), (powers) => values[placeOf(powers)]).fill(centre, 0, 1);
}
