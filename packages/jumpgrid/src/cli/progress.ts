import type { Progress } from "@jumpgrid/core";
import cliProgress from "cli-progress";
import type { Streams } from "./streams.js";

const QUIET_MILLISECONDS = 1000;

/** Runs `work` with a progress bar, which shows only on a terminal and once the run has proved long. */
export async function withProgress<T>(
  { stderr }: Streams,
  work: (onProgress?: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  if (!stderr.isTTY) return work();
  const started = performance.now();
  const bar = new cliProgress.SingleBar({
    stream: stderr,
    format: "[{bar}] {percentage}% {stage}",
    barsize: 24,
    clearOnComplete: true,
    // Leaves the terminal's modes alone, so that Ctrl-C has nothing to restore.
    linewrap: null,
  });
  try {
    return await work(({ stage, fraction }) => {
      if (bar.isActive) bar.update(fraction, { stage });
      else if (performance.now() - started > QUIET_MILLISECONDS) bar.start(1, fraction, { stage });
    });
  } finally {
    bar.stop();
  }
}
