// npm runs this when it installs the repository from git. It cannot read a pnpm workspace, so the root package stands
// in for packages/jumpgrid: it ships standalone/, a built copy of that package with all that it depends on.
// The build takes place in a copy of the sources, and leaves the checkout's own node_modules alone.
import { execSync } from "node:child_process";
import { copyFileSync, cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, sep } from "node:path";

const NOT_SOURCE = /^(\.git|\.turbo|\.cache|node_modules|dist|standalone|tarballs)$/;

const root = process.cwd();
const { npm_execpath: packageManager = "", npm_command: command, INIT_CWD: calledFrom = root } = process.env;
// An install that starts here wants only the tools. That is so in a checkout, and in the first of npm's two calls in its
// own clone. The second call comes from the project that asked for the package.
const isOwnInstall = command !== "pack" && (realpathSync(calledFrom) + sep).startsWith(root + sep);

if (packageManager.includes("pnpm")) process.exit();
if (isOwnInstall) console.error('This is a pnpm workspace: "npm run setup" installs and builds its packages.');
else buildStandalone();

function buildStandalone() {
  const copy = mkdtempSync(join(tmpdir(), "jumpgrid-"));
  try {
    cpSync(root, copy, { recursive: true, filter: (path) => path === root || !NOT_SOURCE.test(basename(path)) });
    run("npm run setup", copy);
    const deploy = "--filter ./packages/jumpgrid --config.node-linker=hoisted deploy --prod --legacy --ignore-scripts";
    run(`node node_modules/pnpm/bin/pnpm.cjs ${deploy} standalone`, copy);
    rmSync("standalone", { recursive: true, force: true });
    // Copying also undoes pnpm's hard links, on which npm's packing stalls.
    cpSync(join(copy, "standalone"), "standalone", { recursive: true });
    copyFileSync("standalone/problem.schema.json", "problem.schema.json");
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function run(line, cwd) {
  // npm hands down its own settings, such as --force or --global, which are not meant for pnpm.
  const isKept = ([name]) => !/^npm_config_(force|global|prefix|local_prefix|omit)$/i.test(name);
  const env = { ...Object.fromEntries(Object.entries(process.env).filter(isKept)), CI: "true" };
  execSync(line, { cwd, stdio: ["ignore", 2, 2], env });
}
