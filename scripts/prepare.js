// npm runs this when it installs the repository from git. It cannot read a pnpm workspace, so the root package stands
// in for packages/jumpgrid: it ships standalone/, a built copy of that package with all that it depends on.
import { execSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, rmSync } from "node:fs";

const LINKED = ".cache/standalone";
// In a checkout, pnpm runs this after each install.
const isPnpm = process.env.npm_execpath?.includes("pnpm");
// npm calls twice: after it has installed the root's tools, and again before it packs.
const isDone = existsSync("standalone") && !existsSync("node_modules/.package-lock.json");

if (!isPnpm && !isDone) {
  for (const folder of ["node_modules", LINKED, "standalone"]) rmSync(folder, { recursive: true, force: true });
  run("npm run setup");
  run(
    `pnpm --filter ./packages/jumpgrid --config.node-linker=hoisted deploy --prod --legacy --ignore-scripts ${LINKED}`,
  );
  // pnpm makes hard links, on which npm's packing stalls.
  cpSync(LINKED, "standalone", { recursive: true });
  copyFileSync("standalone/problem.schema.json", "problem.schema.json");
}

function run(command) {
  // npm hands down its own settings, such as --force or --global, which are not meant for pnpm.
  const kept = Object.entries(process.env).filter(([name]) => !/^npm_config_(force|global|prefix|omit)$/i.test(name));
  execSync(command, { stdio: ["ignore", 2, 2], env: { ...Object.fromEntries(kept), CI: "true" } });
}
