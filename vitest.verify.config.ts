import { defineConfig } from "vitest/config";
import { alias } from "./vitest.config.js";

/** The long studies: large grids, one file at a time to bound the memory. */
export default defineConfig({
  resolve: { alias },
  test: { include: ["packages/*/test/**/*.study.ts"], testTimeout: 1_800_000, fileParallelism: false },
});
