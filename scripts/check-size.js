// Fails if the main entry of dist, bundled for browsers with its dependencies, minified and gzipped, is too large.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./manifest.js";

const TARGET = 150_000;
// The target is missed (see docs/performance.md). The ceiling keeps the bundle from growing unnoticed.
const CEILING = 250_000;

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ["dist/index.js"],
  bundle: true,
  minify: true,
  format: "esm",
  platform: "browser",
  // The paths of our tsconfig.json would lead to the platform of Node.js, which a user's bundle does not get.
  tsconfigRaw: {},
  write: false,
});
const { length } = gzipSync(outputFiles[0].contents, { level: 9 });
console.log(`The browser bundle is ${length} bytes minified and gzipped. CI allows ${CEILING}.`);
console.log(`The target of ${TARGET} is ${length < TARGET ? "met" : "MISSED"}.`);
if (length > CEILING) process.exit(1);
