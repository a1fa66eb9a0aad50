import { randomUUID } from "node:crypto";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { tryFile } from "./file-fault.js";

export interface Destination {
  /** As the user wrote it. */
  readonly file: string;
  /** With links followed, so that a link is written through and not replaced. */
  readonly target: string;
}

/** Returns the path of the draft, which other processes may go on to fill. */
export type Write = (destination: Destination, content: Uint8Array | string) => string;

const INTERRUPTS = ["SIGINT", "SIGTERM"] as const;

/**
 * Runs `work`, whose files are written beside their targets and renamed only once it has succeeded. So a failure or an
 * interrupt leaves the targets as they were, and nothing else behind.
 */
export async function withDrafts<T>(work: (write: Write) => T | Promise<T>): Promise<T> {
  const drafts = new Map<string, Destination>();
  const discard = (): void => {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
    for (const signal of INTERRUPTS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  try {
    const result = await work((destination, content) => {
      // A listener delays an interrupt until the event loop runs, so there is none until there is something to remove.
      if (drafts.size === 0) for (const signal of INTERRUPTS) process.on(signal, interrupt);
      const draft = join(dirname(destination.target), `.jumpgrid-${randomUUID()}.tmp`);
      drafts.set(draft, destination);
      tryFile(destination.file, "write", () => writeFileSync(draft, content, { flag: "wx" }));
      return draft;
    });
    for (const [draft, { file, target }] of drafts) tryFile(file, "write", () => renameSync(draft, target));
    return result;
  } finally {
    discard();
  }
}
