import type { Writable } from "node:stream";

export interface Streams {
  readonly stdout: Writable;
  readonly stderr: Writable & { readonly isTTY?: boolean };
}

export function printLines({ stdout }: Streams, lines: readonly string[]): void {
  stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(streams: Streams, value: object): void {
  printLines(streams, [JSON.stringify(value, undefined, 2)]);
}

export function printWarnings({ stderr }: Streams, warnings: readonly string[]): void {
  for (const warning of warnings) stderr.write(`warning: ${warning}\n`);
}
