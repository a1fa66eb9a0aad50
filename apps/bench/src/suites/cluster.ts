import type { Contender, Suite } from "../api.js";
import { contest } from "../contest.js";
import { command, fixture } from "../ours.js";
import { hasPetsc } from "../peers.js";
import { CONTRAST, gridName } from "./standard.js";

interface Output {
  readonly iterations: number;
  readonly peakBytes: readonly number[];
  readonly errors: { readonly relativeMaxError: number };
}

function onPetsc(name: string, method: string, cells: number, ranks: number): Contender {
  const flags = { solver: "petsc", method, cells, ranks, tolerance: 1e-8, set: `betaOutside=${CONTRAST}` };
  const args = Object.entries(flags).flatMap(([flag, value]) => [`--${flag}`, value]);
  return command<Output>(name, ["solve", fixture("ellipsoid-3d"), ...args], ({ iterations, peakBytes, errors }) => ({
    iterations,
    "MB a rank": Math.round(Math.max(...peakBytes) / 1e6),
    error: errors.relativeMaxError,
  }));
}

export const petsc: Suite = {
  title: "On PETSc",
  method: "Whole processes on one machine: the ellipsoid at contrast 1000, to the tolerance 1e-8.",
  *contests({ quick }) {
    if (!hasPetsc()) return;
    const grids = (quick ? [16] : [64, 128, 192]).map((cells) => onPetsc(gridName(3, cells), "local-fit", cells, 2));
    yield contest("local-fit on 2 ranks", 1, grids);
    const cells = quick ? 16 : 128;
    const splits = [1, 2, 4].map((ranks) => onPetsc(`ranks: ${ranks}`, "finite-volume", cells, ranks));
    yield contest(`finite-volume on ${gridName(3, cells)}`, 1, splits);
  },
};
