// Builds dist: a few bundles, which load far faster than one file a module, and declarations unless `--no-types`.
import { readFileSync, rmSync, writeFileSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { exitOnDiagnostics, readConfig } from "./compiler.js";
import { conditionalImports, entrySources, publicEntries, root } from "./manifest.js";

// Bundling renames classes. esbuild's own `keepNames` would also wrap every closure in a call, on hot paths too.
const keepClassNames = {
  name: "keep-class-names",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      let contents = readFileSync(path, "utf8");
      const classes = ts
        .createSourceFile(path, contents, ts.ScriptTarget.Latest)
        .statements.filter(ts.isClassDeclaration);
      for (const { name, members } of classes.reverse()) {
        const naming = `static { Object.defineProperty(this, "name", { value: "${name.text}" }); }`;
        contents = contents.slice(0, members.pos) + naming + contents.slice(members.pos);
      }
      return { contents, loader: "ts" };
    });
  },
};

async function bundle() {
  await build({
    entryPoints: entrySources,
    outbase: "src",
    outdir: "dist",
    chunkNames: "chunks/[hash]",
    bundle: true,
    // Entries share one copy of each class, so `instanceof` holds between them.
    splitting: true,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    packages: "external",
    external: conditionalImports,
    plugins: [keepClassNames],
    logLevel: "warning",
  });
}

/** Writes the declarations that the public entries reach, and no others. */
function declare() {
  const { fileNames, options } = readConfig("tsconfig.build.json");
  const emitted = new Map();
  const program = ts.createProgram(fileNames, options);
  exitOnDiagnostics(program.emit(undefined, (path, text) => emitted.set(resolve(path), text)).diagnostics);

  const entries = publicEntries.map(({ types }) => resolve(types));
  const reached = new Set(entries);
  for (const path of reached) {
    const text = emitted.get(path);
    // `Symbol.asyncDispose` must be known whatever `lib` the user compiles with.
    const header = entries.includes(path) ? '/// <reference lib="esnext.disposable" />\n' : "";
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, header + text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith(".")) reached.add(resolve(dirname(path), fileName.replace(/\.js$/, ".d.ts")));
    }
  }
}

process.chdir(root);
rmSync("dist", { recursive: true, force: true });
await bundle();
if (!process.argv.includes("--no-types")) declare();
