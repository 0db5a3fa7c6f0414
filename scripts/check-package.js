// Checks the built package as its users meet it.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { build } from "esbuild";
import ts from "typescript";
import { exitOnDiagnostics } from "./compiler.js";
import { publicEntries, root } from "./manifest.js";

process.chdir(root);
const require = createRequire(import.meta.url);

for (const { specifier } of publicEntries) {
  const required = require(specifier);
  for (const [name, value] of Object.entries(await import(specifier))) {
    assert.equal(required[name], value, `require("${specifier}") gives another ${name} than import does`);
    if (typeof value === "function") assert.equal(value.name, name, `${name} lost its name in the build`);
  }
}

// The platform is a bundle of its own, and must throw the main entry's error class.
const { Presentation, SlidewrightError } = require("slidewright");
await assert.rejects(Presentation.open("no-such-deck.pptx"), SlidewrightError);

// esbuild fails here if the main entry reaches a Node.js built-in.
const { metafile } = await build({
  stdin: { contents: 'export * from "slidewright";', resolveDir: root },
  tsconfigRaw: {},
  bundle: true,
  format: "esm",
  platform: "browser",
  write: false,
  metafile: true,
});
const inputs = Object.keys(metafile.inputs);
const optional = Object.keys(require("../package.json").optionalDependencies);
const reached = optional.filter((name) => inputs.some((path) => path.includes(`node_modules/${name}/`)));
assert.deepEqual(reached, [], "The main entry reaches optional packages");

// A browser project has no Node.js types. The opposite case, with no DOM types, is how the docs are compiled.
const consumer = ts.createProgram(
  publicEntries.map(({ types }) => types),
  {
    strict: true,
    noEmit: true,
    types: [],
    lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
  },
);
exitOnDiagnostics(ts.getPreEmitDiagnostics(consumer));
console.log("The package loads by import and require, bundles for browsers, and its types stand alone.");
