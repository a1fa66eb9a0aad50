import { spawnSync } from "node:child_process";

/** Runs a program to its end and returns its output, or throws what it wrote to standard error. */
export function run(command: string, args: readonly (string | number)[], env: NodeJS.ProcessEnv = {}): string {
  const child = spawnSync(command, args.map(String), { encoding: "utf8", env: { ...process.env, ...env } });
  if (child.error) throw child.error;
  if (child.status !== 0)
    throw new Error(child.stderr.trim() || `${command} ended with ${child.signal ?? child.status}`);
  return child.stdout;
}
