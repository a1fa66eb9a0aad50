import { fileFault } from "./file-fault.js";
import { run } from "./run.js";
import type { Streams } from "./streams.js";

interface Host extends Streams {
  readonly argv: readonly string[];
  exitCode?: number | string | null;
}

/** Runs a process's command line and sets its exit status. Standard output may fail before or after the run ends. */
export async function runOnProcess(host: Host): Promise<void> {
  host.stderr.on("error", () => {}); // There is nowhere left to report it.
  host.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return; // The reader, such as `head`, has all that it wants.
    host.stderr.write(`error: ${fileFault(error, "standard output", "write").message}\n`);
    host.exitCode = 2;
  });
  const status = await run(host.argv.slice(2), host);
  if (status !== 0) host.exitCode = status;
}
