// package.json is the one list of entry points: `dist/X.js` is built from `src/X.ts`.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

const leaves = (value) => (typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(leaves));
const builtFiles = new Set(leaves([manifest.exports, manifest.imports, manifest.bin]));

/** The source file of everything that `exports`, `imports` or `bin` names. */
export const entrySources = [...builtFiles]
  .filter((file) => file.endsWith(".js"))
  .map((file) => file.replace(/^(\.\/)?dist\/(.*)\.js$/, "src/$2.ts"));

/** Specifiers such as `#platform`, which the user's runtime or bundler resolves. */
export const conditionalImports = Object.keys(manifest.imports);

/** What users import, each with its declaration file. */
export const publicEntries = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([subpath, target]) => ({ specifier: manifest.name + subpath.slice(1), types: target.types }));
