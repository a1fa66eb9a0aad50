// Publishes each package whose version npm lacks. In the release workflow, npm signs in by trusted publishing.
// Usage: npm run release:publish
import { execSync, spawnSync } from "node:child_process";
import { packages } from "../workspace.js";
import { HOME, REPOSITORY_URL } from "./home.js";
import { packAll, tarballOf, TARBALLS } from "./pack.js";

if (!HOME || packages().some(({ manifest }) => manifest.repository?.url !== REPOSITORY_URL)) {
  console.error('error: set repository.url in the root package.json to the real address, and run "npm run generate"');
  process.exit(2);
}

packAll(TARBALLS);
// The main package goes last, so that nobody gets it before what it depends on.
const inOrder = packages().sort((a, b) => Number(a.folder === "jumpgrid") - Number(b.folder === "jumpgrid"));
for (const one of inOrder) {
  const { name, version } = one.manifest;
  const { stdout } = spawnSync(`npm view ${name}@${version} version`, { shell: true, encoding: "utf8" });
  if (stdout.trim() !== version)
    execSync(`npm publish "${tarballOf(one, TARBALLS)}" --access public`, { stdio: "inherit" });
}
