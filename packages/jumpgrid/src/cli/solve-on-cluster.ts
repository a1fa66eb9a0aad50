import { basename } from "node:path";
import { type CompiledProblem, createGrid, InputError } from "@jumpgrid/core";
import { toPvti } from "@jumpgrid/io/internal";
import type { Cells } from "@jumpgrid/solve";
import { type ClusterFlags, clusterOptions, loadPetsc } from "./cluster.js";
import type { Write } from "./drafts.js";
import { companionOf, type Output, PIECES, planOutput } from "./outputs.js";
import { probedRegion } from "./probes.js";
import type { Streams } from "./streams.js";
import type { Summary } from "./summary.js";

interface Request {
  readonly file: string;
  readonly dataFiles: readonly string[];
  readonly source: CompiledProblem;
  readonly flags: ClusterFlags & { accuracy?: number; repeat?: number; steps?: number; probe?: readonly number[][] };
  readonly outputs: readonly Output[];
  readonly write: Write;
}

/** `solve --solver petsc`. The drafts are made here, empty, and the ranks fill them. */
export async function solveOnCluster(request: Request, streams: Streams): Promise<Summary> {
  const { file, source, flags, outputs, write } = request;
  for (const key of ["accuracy", "repeat", "steps"] as const) {
    if (flags[key] !== undefined) throw new InputError("cannot be used with --solver petsc", { key: `--${key}` });
  }
  for (const { file, extension } of outputs) {
    if (extension === ".npy" || extension === PIECES) continue;
    throw new InputError(`no rank holds the whole grid, so write a .npy or ${PIECES} file`, { file, key: "--out" });
  }
  const options = clusterOptions(source, flags, streams);
  const { slabBorders, solveOnPetsc } = await loadPetsc();
  const borders = slabBorders(createGrid(source.problem.box, options.cells), flags.ranks ?? 1);
  const report = await solveOnPetsc(file, {
    ...options,
    probes: flags.probe?.map((at) => ({ at, region: probedRegion(at, source.problem) })),
    npy: outputs.filter(({ extension }) => extension === ".npy").map((output) => write(output, "")),
    pieces: outputs
      .filter(({ extension }) => extension === PIECES)
      .map((output) => draftPieces(output, options.cells, borders, request)),
  });
  return { ...report, converged: true };
}

/** Writes the index NAME.pvti, and returns the drafts of NAME-RANK.vti. */
function draftPieces(index: Output, cells: Cells, borders: readonly number[], request: Request): string[] {
  const { file: problemFile, dataFiles, source, write } = request;
  const pieces = borders.slice(1).map((last, rank) => {
    const output = planOutput(companionOf(index, `-${rank}.vti`), problemFile, dataFiles);
    return { file: basename(output.file), first: borders[rank], last, draft: write(output, "") };
  });
  write(index, toPvti(createGrid(source.problem.box, cells), pieces));
  return pieces.map(({ draft }) => draft);
}
