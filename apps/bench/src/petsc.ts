// How `solve --solver petsc` scales: its iterations as the grid grows, and a rank's memory as the ranks multiply.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface PetscCase {
  readonly method: "local-fit" | "finite-volume";
  readonly cells: number;
  readonly ranks: number;
}

export interface PetscMeasurement extends PetscCase {
  readonly iterations: number;
  readonly seconds: { readonly total: number; readonly setup: number; readonly solve: number };
  /** The peak resident memory of the largest rank. */
  readonly peakBytes: number;
  readonly relativeMaxError: number;
}

const inCheckout = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const PETSC_CASES: readonly PetscCase[] = [
  ...[64, 128, 192].map((cells) => ({ method: "local-fit", cells, ranks: 2 }) as const),
  ...[1, 2, 4].map((ranks) => ({ method: "finite-volume", cells: 128, ranks }) as const),
];

/** Solves the ellipsoid at contrast 1000 to the tolerance 1e-8. It throws if PETSc is missing, after saying what to install. */
export function measurePetsc({ method, cells, ranks }: PetscCase): PetscMeasurement {
  const flags = { solver: "petsc", method, cells, ranks, tolerance: 1e-8, set: "betaOutside=1000" };
  const argv = ["solve", inCheckout("test-fixtures/ellipsoid-3d.yaml"), "--json"];
  for (const [name, value] of Object.entries(flags)) argv.push(`--${name}`, String(value));
  const output = execFileSync(process.execPath, [inCheckout("packages/jumpgrid/dist/bin.js"), ...argv], {
    encoding: "utf8",
  });
  const { iterations, seconds, peakBytes, errors } = JSON.parse(output) as Pick<
    PetscMeasurement,
    "iterations" | "seconds"
  > & {
    peakBytes: number[];
    errors: Pick<PetscMeasurement, "relativeMaxError">;
  };
  const { relativeMaxError } = errors;
  return { method, cells, ranks, iterations, seconds, peakBytes: Math.max(...peakBytes), relativeMaxError };
}

/** A Markdown table. */
export function describePetsc(measurements: readonly PetscMeasurement[]): string {
  const rows = measurements.map(({ method, cells, ranks, iterations, seconds, peakBytes, relativeMaxError }) => [
    ...[method, `${cells}³`, ranks, iterations, (peakBytes / 1e9).toFixed(2)],
    ...[seconds.setup.toFixed(0), seconds.solve.toFixed(0), relativeMaxError.toExponential(1)],
  ]);
  const heads = ["Method", "Cells", "Ranks", "Iterations", "GB a rank", "Setup, s", "Solve, s", "Relative max error"];
  return [heads, heads.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
