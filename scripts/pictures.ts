// Runs the samples of the pages that show pictures from docs/images, and keeps the pictures that they write.
// Usage: npm run pictures [PAGE...]
import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pages } from "./samples/pages.js";
import { runPage } from "./samples/run-page.js";
import { ROOT } from "./workspace.js";

const chosen = process.argv.slice(2);
for (const page of pages().filter(({ path }) => chosen.length === 0 || chosen.includes(path))) {
  const names = [...page.text.matchAll(/\bimages\/([\w-]+\.png)\)/g)].map(([, name]) => name);
  if (names.length === 0) continue;
  const folder = await runPage(page, "as written");
  for (const name of names.filter((picture) => existsSync(join(folder, picture)))) {
    copyFileSync(join(folder, name), join(ROOT, "docs/images", name));
    console.log(`docs/images/${name}`);
  }
}
