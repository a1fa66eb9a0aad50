import { Writable } from "node:stream";
import { run } from "../src/cli/run.js";

/** A stream that keeps what is written to it. */
export class Recorder extends Writable {
  text = "";
  isTTY = false;

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.text += chunk.toString();
    done();
  }
}

export async function jumpgrid(...argv: string[]): Promise<{ status: number; stdout: string; stderr: string }> {
  const streams = { stdout: new Recorder(), stderr: new Recorder() };
  const status = await run(argv, streams);
  return { status, stdout: streams.stdout.text, stderr: streams.stderr.text };
}

export const words = (text: string): string[] => text.split(" ");
