import { InputError, type Shape } from "@jumpgrid/core";
import type { Charges } from "./charges.js";

const rounded = (value: number): number => Number(value.toPrecision(2));

/**
 * The reaction field of a charge varies over its distance from the surface, so the grid must resolve that distance.
 * @returns a warning if it does not
 * @throws InputError for a charge in the solvent, whose energy is infinite
 */
export function checkDepths(shape: Shape, charges: Charges, spacing: number): string[] {
  const depths = charges.atoms.map((_, index) => -shape.level.at(...charges.center(index)));
  const least = depths.reduce((a, b) => Math.min(a, b), Infinity);
  if (least >= spacing) return [];
  const index = depths.indexOf(least);
  const atom = `atom ${charges.atoms[index] + 1}, at (${charges.center(index).join(", ")})`;
  if (least <= 0) {
    throw new InputError(
      `${atom}, has a charge but lies in the solvent, where its energy is infinite; give it a radius`,
    );
  }
  const count = depths.filter((depth) => depth < spacing).length;
  return [
    `${count} of the charges ${count === 1 ? "is" : "are"} within one spacing of the surface, so the energy may be ` +
      `inaccurate; ${atom}, is only ${rounded(least)} Å deep`,
  ];
}
