// npm runs this when it installs the repository from git. It cannot read a pnpm workspace, so the root package stands
// in for packages/jumpgrid: it ships standalone/, a built copy of that package with all that it depends on.
import { execSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";

// pnpm runs it too, after each install in a checkout, where there is nothing to do.
if (!process.env.npm_execpath?.includes("pnpm")) {
  // npm hands down its own settings, such as --force or --global, which are not meant for pnpm.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(force|global|prefix|omit)$/i.test(name),
  );
  const run = (command) =>
    execSync(command, { stdio: ["ignore", 2, 2], env: { ...Object.fromEntries(inherited), CI: "true" } });
  run("npm run setup");
  rmSync("standalone", { recursive: true, force: true });
  run(
    "pnpm --filter ./packages/jumpgrid --config.node-linker=hoisted deploy --prod --legacy --ignore-scripts standalone",
  );
  copyFileSync("standalone/problem.schema.json", "problem.schema.json");
}
