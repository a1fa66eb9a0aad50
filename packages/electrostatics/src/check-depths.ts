import { InputError, type Notice, type Shape } from "@jumpgrid/core";
import type { Charges } from "./charges.js";

/**
 * The reaction field of a charge varies over its distance from the surface, so the grid must resolve that distance.
 * @returns a notice if it does not
 * @throws InputError for a charge in the solvent, whose energy is infinite
 */
export function checkDepths(shape: Shape, charges: Charges, spacing: number): Notice[] {
  const depths = charges.atoms.map((_, index) => -shape.level.at(...charges.center(index)));
  const least = depths.reduce((a, b) => Math.min(a, b), Infinity);
  if (least >= spacing) return [];
  const index = depths.indexOf(least);
  const [atom, at] = [charges.atoms[index] + 1, charges.center(index)];
  if (least <= 0) {
    throw new InputError(
      `atom ${atom}, at (${at.join(", ")}), has a charge but lies in the solvent, where its energy is infinite; give it a radius`,
    );
  }
  const count = depths.filter((depth) => depth < spacing).length;
  const wording =
    "{count} of the charges {count|is|are} within one spacing of the surface, so the energy may be inaccurate; " +
    "atom {atom}, at {at}, is only {depth:2} Å deep";
  return [{ code: "shallow-charge", wording, at, figures: { count, atom, depth: least } }];
}
