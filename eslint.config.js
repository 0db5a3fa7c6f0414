import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist", "out", "temp"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-explicit-any": "error",
      // `import { type A }` still loads the module, which could hide a cycle.
      "@typescript-eslint/no-import-type-side-effects": "error",
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**", "src/platform/node*", "src/render/**/node*", "src/render/**/node/**", "**/*.node.ts"],
    rules: { "no-restricted-globals": ["error", "Buffer", "process", "require", "__dirname", "setImmediate"] },
  },
  { files: ["examples/viewer/**"], languageOptions: { globals: globals.browser } },
  {
    // These examples name results only to show their types.
    files: ["examples/tour.ts", "examples/charts-and-motion.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^(bytes|svg|png|pdf|renderHtml)$" }],
    },
  },
  {
    // Tests pass wrong types on purpose, as callers in plain JavaScript do.
    files: ["test/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
);
