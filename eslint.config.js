import js from "@eslint/js";
import ts from "typescript-eslint";

export default ts.config(
  {
    ignores: [
      "**/dist",
      "**/generated",
      ".cache",
      "standalone",
      "test/released/*/recorded",
      "apps/docs/.vitepress/.temp",
    ],
  },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["{packages,apps}/*/src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } },
  { files: ["**/*.js"], languageOptions: { globals: { process: "readonly", console: "readonly", URL: "readonly" } } },
);
