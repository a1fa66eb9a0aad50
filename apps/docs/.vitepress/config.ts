import { createRequire } from "node:module";
import { dirname } from "node:path";
import { defineConfig } from "vitepress";
import { addApiReference, addSchema } from "../src/site/extras.js";
import { relativeImages, unlinkSources } from "../src/site/links.js";
import { inRepository } from "../src/site/root.js";
import { sidebar } from "../src/site/sidebar.js";

export default defineConfig({
  title: "jumpgrid",
  description: "Elliptic interface problems on Cartesian grids, in TypeScript",
  // Pages keep their places in the repository, so that one relative link serves there and here.
  srcDir: "../..",
  srcExclude: ["{.*,api,scripts,standalone}/**", "**/CHANGELOG.md"],
  rewrites: { "README.md": "index.md", "apps/docs/playground.md": "playground.md" },
  outDir: "dist",
  transformHead: ({ siteData }) => [["link", { rel: "icon", href: `${siteData.base}icon.svg` }]],
  markdown: { attrs: { disable: true }, config: (markdown) => void markdown.use(unlinkSources).use(relativeImages) },
  themeConfig: {
    logo: "/icon.svg",
    nav: [
      { text: "Get started", link: "/docs/getting-started" },
      { text: "Playground", link: "/playground" },
      { text: "API", link: "/api/", target: "_self" },
    ],
    sidebar: sidebar(),
    search: { provider: "local" },
  },
  vite: {
    publicDir: inRepository("apps/docs/public"),
    // The pages lie outside this package, where its dependencies cannot be found.
    resolve: { alias: { vue: dirname(createRequire(import.meta.url).resolve("vue/package.json")) } },
    worker: { format: "es" },
    build: { target: "es2022", chunkSizeWarningLimit: 1500 },
  },
  async buildEnd({ outDir }) {
    addSchema(outDir);
    await addApiReference(outDir);
  },
});
