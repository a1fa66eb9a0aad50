import { type Atoms, InputError, requireMemory, warned } from "@jumpgrid/core";
import { molecule } from "@jumpgrid/geometry";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { solve } from "@jumpgrid/solve";
import type { Solvation, SolvationOptions } from "./api.js";
import { Charges } from "./charges.js";
import { checkDepths } from "./check-depths.js";
import { KJ_PER_KCAL, thermalEnergy } from "./constants.js";
import { enclose } from "./enclose.js";
import { regularProblem, SOLUTE } from "./regular-problem.js";
import { settingsOf } from "./settings.js";
import { wholePotential } from "./whole-potential.js";

/**
 * Solves the linearised Poisson-Boltzmann equation of a molecule, whose lengths are in ångströms and charges in e.
 * The energy is ½·Σ qᵢ·u(xᵢ), with u the reaction potential: the whole less that of the charges in unbounded solute.
 */
export async function solvation(atoms: Atoms, options: SolvationOptions = {}): Promise<Solvation> {
  const started = performance.now();
  if (!atoms?.centers || !atoms.radii || !atoms.charges) {
    throw new InputError("the atoms must have centers, radii and charges, as readPqr gives them");
  }
  const settings = settingsOf(options, atoms.radii.length);
  const { spacing, order, surface, temperature } = settings;
  const shape = molecule(atoms, { surface, probe: options.probeRadius });
  const charges = new Charges(atoms);
  const shallow = checkDepths(shape, charges, spacing);
  const { box, cells } = enclose(atoms, settings);
  const problem = regularProblem(shape, charges, box, settings);
  const scheme = localFit(order);
  const advice = "choose a larger spacing or a smaller margin";
  requireMemory(scheme.memory(cells, problem), options.memoryLimit, { cells, key: "spacing", advice });

  const { threads, memoryLimit, signal, onProgress } = options;
  const regular = await solve({ problem }, { method: scheme, cells, threads, memoryLimit, signal, onProgress });
  if (!regular.regions.includes(SOLUTE)) {
    throw new InputError(`no node lies within the molecule at ${spacing} Å; choose a smaller one`, { key: "spacing" });
  }
  const energy = (thermalEnergy(temperature) / 2) * charges.weigh((center) => regular.at(center, SOLUTE).value);
  const total = (performance.now() - started) / 1000;

  return {
    energyKcalPerMol: energy / KJ_PER_KCAL,
    energyKJPerMol: energy,
    netCharge: charges.weigh(() => 1),
    spacing,
    order,
    cells,
    iterations: regular.iterations,
    seconds: { total, setup: total - regular.seconds.solve, solve: regular.seconds.solve },
    diagnostics: regular.diagnostics,
    ...warned([...shallow, ...regular.notices]),
    potential: () => wholePotential(regular, charges, settings),
  };
}
