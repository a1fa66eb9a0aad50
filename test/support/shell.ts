import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../../scripts/workspace.js";

const NOT_SOURCE = /^(\.git|\.turbo|\.cache|node_modules|dist|generated|standalone|tarballs)$/;

/** Runs a program and gives its standard output. It rejects with all the output if the status is not 0. */
export async function run(cwd: string, program: string, ...argv: string[]): Promise<string> {
  // A copy of the repository reuses this one's build where its sources are the same.
  const env = {
    ...process.env,
    CI: "true",
    NODE_ENV: undefined,
    npm_config_loglevel: undefined,
    TURBO_CACHE_DIR: join(ROOT, ".turbo/cache"),
  };
  try {
    return (await promisify(execFile)(program, argv, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

/** A new folder outside the checkout, where none of its packages can be found by accident. */
export const emptyFolder = (): string => realpathSync(mkdtempSync(join(tmpdir(), "jumpgrid-")));
export const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true });

/** An empty project that has installed these with npm. */
export async function projectWith(...specifiers: string[]): Promise<string> {
  const project = emptyFolder();
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specifiers);
  return project;
}

/** A git repository whose one commit holds the sources as they are now. */
export async function repositoryCopy(): Promise<string> {
  const copy = emptyFolder();
  cpSync(ROOT, copy, { recursive: true, filter: (path) => path === ROOT || !NOT_SOURCE.test(basename(path)) });
  await run(copy, "git", "init", "--initial-branch=main");
  await run(copy, "git", "add", ".");
  await run(
    copy,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--no-gpg-sign",
    "-qm",
    "Copy",
  );
  return copy;
}
