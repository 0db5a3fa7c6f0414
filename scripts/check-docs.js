// Type-checks and runs every example, and the `ts` blocks of every page, against the built package.
// A page is one module of its blocks in order. Each runs in a folder that holds input.pptx, template.pptx and logo.png.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import ts from "typescript";
import { exitOnDiagnostics, readConfig } from "./compiler.js";
import { root } from "./manifest.js";
import { sampleFiles } from "./sample-files.js";

// Inside the repository, "slidewright" resolves to dist through the package's own `exports`.
const WORK = "temp/docs";
const TIMEOUT_MS = 120_000;

function filesIn(folder, extension) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return names.filter((name) => name.endsWith(extension)).map((name) => join(folder, name));
}

/** A page with all but its TypeScript blanked, so that errors carry the page's line numbers. */
function codeOf(markdown) {
  let open;
  const lines = markdown.split(/\r?\n/).map((line) => {
    const [, fence, language] = /^\s*(`{3,})\s*(\w*)/.exec(line) ?? [];
    if (fence && !open) open = { fence, isCode: language === "ts" || language === "typescript" };
    else if (fence && !language && fence.length >= open.fence.length) open = undefined;
    else if (open?.isCode) return line;
    return "";
  });
  return lines.join("\n");
}

process.chdir(root);
rmSync(WORK, { recursive: true, force: true });

const read = (path) => readFileSync(path, "utf8");
const pages = ["README.md", ...filesIn("docs", ".md")];

/** The files that a page links to. */
const linksOf = (page) =>
  [...read(page).matchAll(/\]\(([^):#]+)(?:#[^)]*)?\)/g)].map(([, link]) => join(dirname(page), link));
const listed = new Set(["README.md", ...linksOf("README.md")]);
const linkFaults = [
  ...pages.filter((page) => !listed.has(page)).map((page) => `README.md does not list ${page}`),
  ...[...pages, "CONTRIBUTING.md", "SECURITY.md"].flatMap((page) =>
    linksOf(page)
      .filter((link) => !existsSync(link))
      .map((link) => `${page} links to ${link}, which does not exist`),
  ),
];
for (const fault of linkFaults) {
  console.error(`FAIL  ${fault}`);
  process.exitCode = 1;
}

const programs = [
  ...pages.map((path) => ({ path, code: codeOf(read(path)) })),
  ...filesIn("examples", ".ts")
    .filter((path) => dirname(path) === "examples")
    .map((path) => ({ path, code: read(path) })),
]
  .filter(({ code }) => code.trim())
  .map((program) => ({ ...program, folder: resolve(WORK, program.path) }));

const samples = await sampleFiles();
for (const { path, folder, code } of programs) {
  mkdirSync(folder, { recursive: true });
  // An example keeps its own modules in a folder of its name.
  const modules = path.replace(/\.ts$/, "");
  if (modules !== path && existsSync(modules)) cpSync(modules, join(folder, basename(modules)), { recursive: true });
  for (const [name, content] of Object.entries({ ...samples, "main.ts": code }))
    writeFileSync(join(folder, name), content);
}

const { options } = readConfig("examples/tsconfig.json", { noEmit: false });
const compiled = ts.createProgram(
  programs.map(({ folder }) => join(folder, "main.ts")),
  options,
);
const ours = compiled.getSourceFiles().filter((file) => !file.fileName.includes("/node_modules/"));
exitOnDiagnostics(ours.flatMap((file) => ts.getPreEmitDiagnostics(compiled, file)));
exitOnDiagnostics(compiled.emit().diagnostics);

for (const { path, folder } of programs) {
  const run = spawnSync(process.execPath, ["main.js"], { cwd: folder, encoding: "utf8", timeout: TIMEOUT_MS });
  if (run.status === 0) {
    console.log(`ok    ${path}`);
  } else {
    console.error(`FAIL  ${path}\n${run.stdout}${run.stderr}${run.error ?? ""}`);
    process.exitCode = 1;
  }
}
