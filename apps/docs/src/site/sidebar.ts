import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { DefaultTheme } from "vitepress";
import { inRepository } from "./root.js";

const TUTORIALS = ["jump", "convergence", "three-dimensions", "time", "molecule", "composite", "hidden-shape"];
const START = ["getting-started", "choosing-a-method", "limits"];
const PROJECT = ["architecture", "measurements", "benchmark/README", "verification", "bibliography"];
/** The rest of docs/ follows these in the manual. */
const MANUAL = ["problem-files", "shapes-from-files", "command-line", "library", "results"];

/** Every page of docs/ and every package, under its own heading. */
export function sidebar(): DefaultTheme.SidebarItem[] {
  const named = (names: string[]): string[] => names.map((name) => `docs/${name}.md`);
  const elsewhere = named([...START, ...PROJECT, "methods"]);
  const packages = readdirSync(inRepository("packages")).map((name) => `packages/${name}/README.md`);
  const tutorials = items(pagesIn("docs/tutorials", TUTORIALS));
  return [
    { text: "Start", items: items(named(START)) },
    {
      text: "Tutorials",
      items: tutorials.map((item, index) => ({ ...item, text: `${index + 1}. ${item.text?.replace(/^\d+\. /, "")}` })),
    },
    { text: "Manual", items: items(pagesIn("docs", MANUAL).filter((page) => !elsewhere.includes(page))) },
    { text: "Methods", collapsed: true, items: items(["docs/methods.md", ...pagesIn("docs/methods")]) },
    { text: "Published tables", collapsed: true, items: items(pagesIn("docs/published", ["README"])) },
    { text: "Packages", collapsed: true, items: items(packages) },
    { text: "Project", items: items([...named(PROJECT), "CONTRIBUTING.md"]) },
  ];
}

/** A folder's pages: those named in `first`, and then the others by name. */
function pagesIn(folder: string, first: readonly string[] = []): string[] {
  const files = existsSync(inRepository(folder)) ? readdirSync(inRepository(folder)) : [];
  const ordered = new Set([...first.map((name) => `${name}.md`), ...files.filter((file) => file.endsWith(".md"))]);
  return [...ordered].map((file) => `${folder}/${file}`);
}

function items(pages: readonly string[]): DefaultTheme.SidebarItem[] {
  return pages
    .filter((page) => existsSync(inRepository(page)))
    .map((page) => ({
      text: /^# (.*)/m.exec(readFileSync(inRepository(page), "utf8"))?.[1].replaceAll("`", "") ?? page,
      link: `/${page}`,
    }));
}
