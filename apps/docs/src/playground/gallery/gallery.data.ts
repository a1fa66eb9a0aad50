// VitePress runs this when the site is built, and hands the page what `load` returns.
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { defineLoader } from "vitepress";
import { type Example, exampleOf } from "./example.js";

export type Gallery = readonly { readonly group: string; readonly examples: Example[] }[];
export declare const data: Gallery;

export default defineLoader({
  watch: ["./*.yaml", "../../../../../test-fixtures/*/*.yaml"],
  load(files): Gallery {
    const groups = new Map<string, Example[]>([["Examples", []]]);
    for (const file of files.sort((a, b) => a.localeCompare(b, "en", { numeric: true }))) {
      const folder = basename(dirname(file));
      const group = folder === "gallery" ? "Examples" : folder;
      groups.set(group, [...(groups.get(group) ?? []), exampleOf(readFileSync(file, "utf8"))]);
    }
    return [...groups].map(([group, examples]) => ({ group, examples }));
  },
});
