import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));
const built = (path: string) => fileURLToPath(new URL(`dist/${path}`, import.meta.url));

/** Folders of tests that need more than the repository and npm, or a build. `--mode FOLDER` runs one. */
const SUITES = ["browser", "corpus", "package", "system"];

/** `--mode dist` repeats, against the build, the areas that lean on packed presets, enumerations and schemas. */
const DIST_AREAS = ["connectors", "drawing", "properties", "shapes", "tables"];

/** The tests that reach beneath the public entries, and so cannot run against dist. */
function testsOfInternals(): string[] {
  const folder = new URL("test/", import.meta.url);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter(
      (path) => path.endsWith(".test.ts") && /\/src\/|readEverything/.test(readFileSync(new URL(path, folder), "utf8")),
    )
    .map((path) => `test/${path.replaceAll("\\", "/")}`);
}

export default defineConfig(({ mode }) => {
  const isSuite = SUITES.includes(mode);
  const timeout = mode === "corpus" || mode === "package" ? 600_000 : 60_000;
  return {
    resolve: {
      alias: [
        { find: /^#render-host$/, replacement: source("render/host/node.ts") },
        { find: /^#font-host$/, replacement: source("render/fonts/node.ts") },
        { find: /^#platform$/, replacement: source("platform/node.ts") },
        { find: /^slidewright$/, replacement: mode === "dist" ? built("index.js") : source("index.ts") },
        { find: /^slidewright\/(\w+)$/, replacement: mode === "dist" ? built("$1/index.js") : source("$1/index.ts") },
      ],
    },
    test: {
      include:
        mode === "dist"
          ? DIST_AREAS.map((area) => `test/${area}/**/*.test.ts`)
          : [`test/${isSuite ? `${mode}/` : ""}**/*.test.ts`],
      exclude: isSuite ? [] : mode === "dist" ? testsOfInternals() : SUITES.map((suite) => `test/${suite}/**`),
      server: { deps: { external: [/\/dist\//] } },
      // Test files share their modules, so the library is loaded once for each worker.
      isolate: false,
      // The default leaves one core idle, and the corpus is the longest check by far.
      ...(mode === "corpus" && { maxWorkers: "100%" }),
      testTimeout: timeout,
      hookTimeout: timeout,
    },
  };
});
