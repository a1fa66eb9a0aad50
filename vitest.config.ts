import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

/** Tests import each package's source, so that they need no rebuild. */
export const alias = [
  { find: /^@jumpgrid\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@jumpgrid\/([^/]+)\/([^/]+)$/, replacement: `${packages}/$1/src/$2.ts` },
  { find: /^jumpgrid$/, replacement: `${packages}/jumpgrid/src/index.ts` },
];

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts"],
    testTimeout: 120_000,
    // No test mocks a module, so files can share what they import.
    isolate: false,
    maxWorkers: "100%",
  },
});
