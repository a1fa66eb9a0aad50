import { effective, type EffectiveOptions, type EffectiveResult } from "@jumpgrid/composites";
import { shapesAlone } from "@jumpgrid/composites/internal";
import { InputError } from "@jumpgrid/core";
import type { Command } from "commander";
import { type ClusterFlags, clusterOptions, describeRanks, loadPetsc, usesPetsc, withClusterFlags } from "./cluster.js";
import { aboutFile, type AccuracyFlags, accuracyOptions, methodOptions } from "./flags.js";
import { decimal, table } from "./format.js";
import { loadCell } from "./problem-file.js";
import { withProgress } from "./progress.js";
import { withAccuracyFlags, withMethodFlags } from "./shared-flags.js";
import { printJson, printLines, printWarnings, type Streams } from "./streams.js";
import { describeChoice, describeEstimate, describeMethod } from "./summary.js";

export function addEffectiveCommand(program: Command, streams: Streams): void {
  const command = program
    .command("effective")
    .description("find the effective diffusion tensor of a box taken as a periodic cell")
    .argument("<file>", "a problem, in YAML or JSON; it needs no `boundary`");
  withClusterFlags(withMethodFlags(withAccuracyFlags(command, "error of the tensor"))).action((file, flags) =>
    effectiveCommand(file, flags, streams),
  );
}

function effectiveCommand(file: string, flags: ClusterFlags & AccuracyFlags, streams: Streams): Promise<void> {
  return aboutFile(file, async () => {
    const source = loadCell(file, flags);
    const options = { ...methodOptions(flags), ...accuracyOptions(flags) } as EffectiveOptions;
    if (usesPetsc(flags) && flags.accuracy !== undefined) {
      throw new InputError("petsc solves on one grid; give --cells instead", { key: "accuracy" });
    }
    // A cluster plans the network of pixels as it would that of finite-volume.
    const onCluster = options.method === "pixels" ? { ...flags, method: "finite-volume" as const } : flags;
    const result = usesPetsc(flags)
      ? await (await loadPetsc()).effectiveOnPetsc(file, clusterOptions(shapesAlone(source), onCluster, streams))
      : await withProgress(streams, (onProgress) => effective(source, { ...options, onProgress }));
    printWarnings(streams, result.warnings);
    if (flags.json) printJson(streams, result);
    else printLines(streams, [source.title ?? file, ...describe(result)]);
  });
}

function describe(result: EffectiveResult & { peakBytes?: readonly number[] }): string[] {
  const { tensor, phases, wienerBounds, iterations, seconds } = result;
  const entries = tensor.map((row) => row.map(decimal));
  return table([
    ["method", describeMethod(result)],
    ...describeChoice(result),
    ["iterations", String(iterations)],
    ["seconds", seconds.total.toFixed(3)],
    ...(result.peakBytes ? [describeRanks(result.peakBytes)] : []),
    ...describeEstimate(result),
    ["fractions", phases.map(({ name, volumeFraction }) => `${name} ${decimal(volumeFraction)}`).join(", ")],
    ["Wiener bounds", `${decimal(wienerBounds.lower)} to ${decimal(wienerBounds.upper)}`],
    ...table(entries, "right").map((line, row) => [row === 0 ? "tensor" : "", line]),
  ]).map((line) => `  ${line}`);
}
