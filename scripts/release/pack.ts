import { execFileSync, execSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { filesIn, type Package, packages, ROOT } from "../workspace.js";
import { HOME } from "./home.js";
import { shippedPages } from "./readme.js";

export const TARBALLS = join(ROOT, "tarballs");

export function tarballOf({ manifest: { name, version } }: Package, folder: string): string {
  return join(folder, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
}

/** Packs the built packages as they are published, in place of any tarballs that the folder held. */
export function packAll(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const old of filesIn(folder, ".tgz")) rmSync(old);
  execSync(`pnpm --filter "./packages/*" pack --pack-destination "${folder}"`, { cwd: ROOT });
  for (const one of packages()) addPages(one, tarballOf(one, folder));
}

/** Puts in the changelog, and a README whose links work away from the repository. */
function addPages({ folder, path }: Package, tarball: string): void {
  const cwd = mkdtempSync(join(tmpdir(), "jumpgrid-"));
  try {
    execFileSync("tar", ["-xzf", tarball], { cwd });
    for (const [place, text] of shippedPages(folder, HOME)) {
      mkdirSync(dirname(join(cwd, "package", place)), { recursive: true });
      writeFileSync(join(cwd, "package", place), text);
    }
    const changelog = join(path, "CHANGELOG.md");
    if (existsSync(changelog)) copyFileSync(changelog, join(cwd, "package/CHANGELOG.md"));
    // Like npm's own tarballs, it lists files alone. The variable keeps macOS from adding its metadata.
    const paths = readdirSync(cwd, { recursive: true, encoding: "utf8" });
    const files = paths.filter((file) => statSync(join(cwd, file)).isFile()).sort();
    execFileSync("tar", ["-czf", tarball, ...files], { cwd, env: { ...process.env, COPYFILE_DISABLE: "1" } });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
