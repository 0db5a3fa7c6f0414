import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

// `--mode corpus` runs the tests that need real decks; every other run leaves them out.
export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^#platform$/, replacement: source("platform/node.ts") },
      { find: /^slidewright$/, replacement: source("index.ts") },
      { find: /^slidewright\/(\w+)$/, replacement: source("$1/index.ts") },
    ],
  },
  test: {
    include: [mode === "corpus" ? "test/corpus/**/*.test.ts" : "test/**/*.test.ts"],
    exclude: mode === "corpus" ? [] : ["test/corpus/**"],
    // Test files share their modules, so the library is loaded once for each worker.
    isolate: false,
    testTimeout: mode === "corpus" ? 600_000 : 60_000,
    hookTimeout: mode === "corpus" ? 600_000 : 60_000,
  },
}));
