// Adds `jumpgrid` to every changeset, so that its changelog tells the whole of a release. Most users install only it.
// All packages share one version, so this changes no version.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, ROOT } from "../workspace.js";

for (const file of filesIn(join(ROOT, ".changeset"), ".md")) {
  const text = readFileSync(file, "utf8");
  const header = /^---\n(.*?)^---/ms.exec(text)?.[1] ?? "";
  const bump = ["major", "minor", "patch"].find((size) => new RegExp(`: *["']?${size}`).test(header));
  if (!bump) continue;
  const others = header.replace(/^["']?jumpgrid["']?:.*\n/m, "");
  writeFileSync(file, text.replace(header, `"jumpgrid": ${bump}\n${others}`));
}
