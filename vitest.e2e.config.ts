import { defineConfig } from "vitest/config";
import { alias } from "./vitest.config.js";

/** Tests of what users get: built packages, installed and driven from outside. They need `npm run setup` first. */
export default defineConfig({
  resolve: { alias },
  test: {
    include: ["test/*.e2e.ts", "apps/*/test/*.e2e.ts"],
    globalSetup: "test/support/pack.ts",
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
});
