import { Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import { runOnProcess } from "../src/cli/process.js";
import { withProgress } from "../src/cli/progress.js";
import { Recorder } from "./terminal.js";

afterEach(() => void vi.useRealTimers());

test.each([
  ["EPIPE", 0, ""],
  ["ENOSPC", 2, "error: standard output: cannot write: the disk is full\n"],
])("%s on standard output ends in status %i", async (code, status, message) => {
  const stdout = new Writable({ write: (_chunk, _encoding, done) => done(Object.assign(new Error(code), { code })) });
  const host = { argv: ["node", "jumpgrid", "methods"], stdout, stderr: new Recorder(), exitCode: 0 };
  await runOnProcess(host);
  await setImmediate();
  expect([host.exitCode, host.stderr.text]).toEqual([status, message]);
});

test.each([
  { isTTY: true, milliseconds: 5000, shown: true },
  { isTTY: true, milliseconds: 100, shown: false },
  { isTTY: false, milliseconds: 5000, shown: false },
])("the progress bar needs a terminal and a long run: %j", async ({ isTTY, milliseconds, shown }) => {
  vi.useFakeTimers();
  const streams = { stdout: new Recorder(), stderr: Object.assign(new Recorder(), { isTTY, columns: 80 }) };
  await withProgress(streams, async (onProgress) => {
    vi.advanceTimersByTime(milliseconds);
    onProgress?.({ stage: "fitting", fraction: 0.5 });
  });
  expect(streams.stderr.text).toEqual(shown ? expect.stringContaining("50% fitting") : "");
  expect([streams.stdout.text, vi.getTimerCount()]).toEqual(["", 0]);
});
