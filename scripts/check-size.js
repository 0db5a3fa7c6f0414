// Fails if the main entry of dist, bundled for browsers with its dependencies, minified and gzipped, is too large.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./manifest.js";

const LIMIT = 150_000;

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ["dist/index.js"],
  bundle: true,
  minify: true,
  format: "esm",
  platform: "browser",
  write: false,
});
const { length } = gzipSync(outputFiles[0].contents, { level: 9 });
console.log(`The browser bundle is ${length} bytes minified and gzipped. It must be under ${LIMIT}.`);
if (length >= LIMIT) process.exit(1);
