import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const built = (path: string) => fileURLToPath(new URL(`dist/${path}`, import.meta.url));

/** The tests that reach beneath the public entries, and so cannot run against dist. */
function testsOfInternals(): string[] {
  const folder = new URL("test/", import.meta.url);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter(
      (path) => path.endsWith(".test.ts") && /\/src\/|readEverything/.test(readFileSync(new URL(path, folder), "utf8")),
    )
    .map((path) => `test/${path.replaceAll("\\", "/")}`);
}

// `--mode corpus` runs the tests that need real decks; every other run leaves them out.
// `--mode dist` runs the tests of the public entries against the build, whose tables are packed.
export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^#platform$/, replacement: source("platform/node.ts") },
      { find: /^slidewright$/, replacement: mode === "dist" ? built("index.js") : source("index.ts") },
      { find: /^slidewright\/(\w+)$/, replacement: mode === "dist" ? built("$1/index.js") : source("$1/index.ts") },
    ],
  },
  test: {
    include: [mode === "corpus" ? "test/corpus/**/*.test.ts" : "test/**/*.test.ts"],
    exclude: mode === "corpus" ? [] : ["test/corpus/**", ...(mode === "dist" ? testsOfInternals() : [])],
    server: { deps: { external: [/\/dist\//] } },
    // Test files share their modules, so the library is loaded once for each worker.
    isolate: false,
    testTimeout: mode === "corpus" ? 600_000 : 60_000,
    hookTimeout: mode === "corpus" ? 600_000 : 60_000,
  },
}));
