import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { example } from "./ours.js";
import { sinkStl } from "./sink-stl.js";

/** The inner union of the example's domain, which lists the sink's blocks. */
const SINK_BLOCKS = /- union:\n( +- block: .*\n)+/;

/** Writes the heat sink's problem, with an STL in place of the sink's blocks. The files last until `use` returns. */
export function withMeshedSink<T>(use: (problemFile: string) => T): T {
  const fromBlocks = readFileSync(example("parts/heat-sink"), "utf8").replaceAll("\r\n", "\n");
  if (!SINK_BLOCKS.test(fromBlocks)) throw new Error("The heat sink's example has no union of blocks to replace.");
  const folder = mkdtempSync(join(tmpdir(), "jumpgrid-sink-"));
  try {
    const problemFile = join(folder, "heat-sink.yaml");
    writeFileSync(join(folder, "sink.stl"), sinkStl());
    writeFileSync(problemFile, fromBlocks.replace(SINK_BLOCKS, "- mesh: sink.stl\n"));
    return use(problemFile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
