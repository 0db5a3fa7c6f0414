import { execSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { printHeader, printResult } from "./harness/report.js";
import { measureStartup } from "./harness/startup.js";

const WORKLOADS = ["create", "charts", "edit", "media", "extract", "fill", "merge", "render", "growth", "startup"];
const USAGE = `Usage: npm run bench -- [workload ...] [--runs N] [--keep]

  workload   ${WORKLOADS.join(", ")} (default: all)
  --runs N   runs of each contender (default: 5)
  --keep     keep the inputs and outputs, and say where they are`;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "5" },
      keep: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs takes a whole number from 1, not "${values.runs}".`);
  const unknown = positionals.find((name) => !WORKLOADS.includes(name));
  if (unknown !== undefined) throw new Error(`There is no workload "${unknown}". Choose from ${WORKLOADS.join(", ")}.`);
  return { ...values, runs: Number(values.runs), names: positionals.length > 0 ? positionals : WORKLOADS };
}

function manifest(folder) {
  const path = join(import.meta.dirname, folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}

/** Installs the peers unless each is there at its pinned version, and returns the versions by name. */
function installPeers() {
  const versions = manifest(".").dependencies;
  if (Object.entries(versions).some(([name, version]) => manifest(`node_modules/${name}`)?.version !== version)) {
    console.log("Installing the peers ...");
    execSync("npm ci --ignore-scripts --no-audit --no-fund --loglevel=error", {
      cwd: import.meta.dirname,
      stdio: "inherit",
    });
  }
  return versions;
}

async function main() {
  const { names, runs, keep, help } = readOptions();
  if (help) return console.log(USAGE);
  if (!existsSync(join(import.meta.dirname, "../dist/index.js"))) throw new Error("Run `npm run build` first.");

  const versions = installPeers();
  // The checks use packages that may only just have been installed.
  const { compare } = await import("./harness/compare.js");
  const { measureGrowth } = await import("./harness/growth.js");
  const { measureRender } = await import("./harness/render.js");
  const folder = mkdtempSync(join(tmpdir(), "slidewright-bench-"));
  try {
    printHeader(runs);
    for (const name of names) {
      if (name === "growth") measureGrowth(runs, folder);
      else if (name === "startup") measureStartup(runs);
      else if (name === "render") measureRender(runs, folder);
      else printResult(await compare(name, runs, folder), versions);
    }
  } finally {
    if (keep) console.log(`\nThe files are in ${folder}`);
    else rmSync(folder, { recursive: true });
  }
}

try {
  await main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
