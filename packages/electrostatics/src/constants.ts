const ELEMENTARY_CHARGE = 1.602176634e-19;
const AVOGADRO = 6.02214076e23;
const BOLTZMANN = 1.380649e-23;
const VACUUM_PERMITTIVITY = 8.8541878128e-12;
const ANGSTROM = 1e-10;
const LITRE = 1e-3;

export const KJ_PER_KCAL = 4.184;

/** kT in kJ/mol. */
export function thermalEnergy(temperature: number): number {
  return (AVOGADRO * BOLTZMANN * temperature) / 1000;
}

/** e²/(4πε₀·kT) in ångströms: in a vacuum, a unit charge has the potential kT/e at this distance. */
export function bjerrumLength(temperature: number): number {
  return ELEMENTARY_CHARGE ** 2 / (4 * Math.PI * VACUUM_PERMITTIVITY * BOLTZMANN * temperature * ANGSTROM);
}

/** κ, the inverse of the Debye length, in 1/Å: κ² = 8π·(Bjerrum length)·(ionic strength)/ε. */
export function screening(ionicStrength: number, dielectric: number, temperature: number): number {
  const density = (ionicStrength * AVOGADRO * ANGSTROM ** 3) / LITRE;
  return Math.sqrt((8 * Math.PI * bjerrumLength(temperature) * density) / dielectric);
}
