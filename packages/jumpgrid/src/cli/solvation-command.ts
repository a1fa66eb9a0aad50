import { alternatives } from "@jumpgrid/core";
import { type Solvation, solvation, type SolvationOptions } from "@jumpgrid/electrostatics";
import { readPqr } from "@jumpgrid/io";
import type { Command } from "commander";
import { withDrafts } from "./drafts.js";
import { aboutFile, machineMemory } from "./flags.js";
import { table } from "./format.js";
import { checkSlice, planSnapshot, SNAPSHOTS, writeOutputs } from "./outputs.js";
import { parseCount, parseNumber, parseSlice, repeated, type Slice } from "./parse.js";
import { loadBytes } from "./problem-file.js";
import { withProgress } from "./progress.js";
import { THREADS } from "./shared-flags.js";
import { printJson, printLines, printWarnings, type Streams } from "./streams.js";

interface Flags extends SolvationOptions {
  readonly out?: readonly string[];
  readonly slice?: Slice;
  readonly json?: boolean;
}

/** In kT/e. Within the molecule the potential is hundreds of times this, and would leave the solvent blank. */
const PICTURE_RANGE = [-5, 5] as const;

export function addSolvationCommand(program: Command, streams: Streams): void {
  program
    .command("solvation")
    .description("find a molecule's electrostatic solvation energy and potential")
    .argument("<file>", "a PQR file")
    .option("--spacing <Å>", "distance between grid nodes (default: 0.5)", parseNumber)
    .option("--solute-dielectric <E>", "relative permittivity of the molecule (default: 1)", parseNumber)
    .option("--solvent-dielectric <E>", "relative permittivity of the solvent (default: 78.54)", parseNumber)
    .option("--ionic-strength <M>", "in mol/L (default: 0)", parseNumber)
    .option("--temperature <K>", "in kelvins (default: 298.15)", parseNumber)
    .option("--surface <kind>", "excluded, vdw or gaussian (default: excluded)")
    .option("--probe-radius <Å>", "of the probe that makes the excluded surface (default: 1.4)", parseNumber)
    .option("--margin <Å>", "least distance from the atoms to the box (default: 4 or 10, by the solvent)", parseNumber)
    .option("--order <P>", "2 or 4 (default: 4 for up to 50 atoms)", parseCount)
    .option(...THREADS)
    .option("--out <file>", `write the potential as ${alternatives(SNAPSHOTS)}; may repeat`, repeated(String))
    .option("--slice <axis=position>", "the plane that a .png shows, such as z=0", parseSlice)
    .option("--json", "print one JSON object")
    .action((file: string, flags: Flags) => aboutFile(file, () => solvationCommand(file, flags, streams)));
}

async function solvationCommand(file: string, flags: Flags, streams: Streams): Promise<void> {
  const { out = [], slice, json, ...options } = flags;
  const atoms = readPqr(loadBytes(file), file);
  const outputs = out.map((output) => planSnapshot(output, file));
  if (slice) checkSlice(slice, outputs);
  const result = await withProgress(streams, (onProgress) =>
    solvation(atoms, { ...options, memoryLimit: machineMemory(), onProgress }),
  );
  if (outputs.length > 0) {
    const picture = { slice, title: "Potential in kT/e", range: PICTURE_RANGE };
    await withDrafts((write) => writeOutputs(outputs, result.potential(), picture, write));
  }
  printWarnings(streams, result.warnings);
  if (json) printJson(streams, result);
  else printLines(streams, [file, ...describe(result, atoms.radii.length, out)]);
}

function describe(result: Solvation, atoms: number, files: readonly string[]): string[] {
  const rows = [
    ["atoms", `${atoms}, net charge ${Number(result.netCharge.toFixed(4))} e`],
    ["grid", `${result.cells.join("x")} cells of ${result.spacing} Å, order ${result.order}`],
    ["seconds", result.seconds.total.toFixed(3)],
    ["energy", `${result.energyKcalPerMol.toFixed(3)} kcal/mol, ${result.energyKJPerMol.toFixed(3)} kJ/mol`],
  ];
  if (files.length > 0) rows.push(["wrote", files.join(", ")]);
  return table(rows).map((line) => `  ${line}`);
}
