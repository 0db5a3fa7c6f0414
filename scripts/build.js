// Builds dist: a few bundles, which load far faster than one file a module, and declarations unless `--no-types`.
import { rmSync, writeFileSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { Enumerations } from "./bundle/pack-enumerations.js";
import { rewriteSources } from "./bundle/rewrite.js";
import { walk, wordsInStrings } from "./bundle/syntax.js";
import { packTables } from "./bundle/tables.js";
import { exitOnDiagnostics, readConfig } from "./compiler.js";
import { conditionalImports, entrySources, publicEntries, root } from "./manifest.js";

async function bundle(program, declarations) {
  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.includes("/generated/"));
  const publicNames = namesIn(declarations);
  const isPublic = (name) => publicNames.has(name);
  const enumerations = new Enumerations(files);
  const { outputFiles } = await build({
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
    // Names and line breaks stay, for stack traces.
    minifySyntax: true,
    plugins: [await packTables(wordsInStrings(files), enumerations), rewriteSources(isPublic, enumerations)],
    logLevel: "warning",
    write: false,
  });
  for (const { path, text } of outputFiles) writeOutput(path, inAscii(text));
}

/** esbuild leaves regular expressions and templates as they are, and one wide character slows a file's loading. */
function inAscii(code) {
  return code.replace(/[\x80-\uFFFF]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function writeOutput(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

/** The declarations that the public entries reach, and no others, by path. */
function publicDeclarations(program) {
  const emitted = new Map();
  exitOnDiagnostics(program.emit(undefined, (path, text) => emitted.set(resolve(path), text)).diagnostics);

  const entries = publicEntries.map(({ types }) => resolve(types));
  const reached = new Set(entries);
  const declarations = new Map();
  for (const path of reached) {
    const text = emitted.get(path);
    // `Symbol.asyncDispose` must be known whatever `lib` the user compiles with.
    const header = entries.includes(path) ? '/// <reference lib="esnext.disposable" />\n' : "";
    declarations.set(path, header + text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith(".")) reached.add(resolve(dirname(path), fileName.replace(/\.js$/, ".d.ts")));
    }
  }
  return declarations;
}

/** The names that are declared, apart from those of parameters and private members. */
function namesIn(declarations) {
  const names = new Set();
  for (const [path, text] of declarations) {
    walk(ts.createSourceFile(path, text, ts.ScriptTarget.Latest), (node) => {
      const isPrivate = node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);
      if (node.name && !isPrivate && !ts.isParameter(node)) names.add(node.name.text);
    });
  }
  return names;
}

process.chdir(root);
const { fileNames, options } = readConfig("tsconfig.build.json");
const program = ts.createProgram(fileNames, options);
const declarations = publicDeclarations(program);
rmSync("dist", { recursive: true, force: true });
await bundle(program, declarations);
if (!process.argv.includes("--no-types")) for (const [path, text] of declarations) writeOutput(path, text);
