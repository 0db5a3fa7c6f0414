// Bundles a small app against the built package, serves it on loopback, and opens it in Chromium.
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import { chromium, type Page } from "playwright-core";
import * as vite from "vite";
import { expect } from "vitest";
import { inScratchFolder } from "../support/scratch.js";

export const BUNDLERS = ["vite", "esbuild"] as const;
export type Bundler = (typeof BUNDLERS)[number];

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".css": "text/css",
  ".wasm": "application/wasm",
};
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium(): string {
  const { SLIDEWRIGHT_CHROMIUM, PATH = "" } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = SLIDEWRIGHT_CHROMIUM || onPath.find((path) => existsSync(path));
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set SLIDEWRIGHT_CHROMIUM to its path.");
  return found;
}

/** A copy, since through a link the bundlers would find the repository's tsconfig.json, which users do not have. */
function installPackage(project: string): void {
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const name of ["package.json", ...manifest.files]) {
    cpSync(join(ROOT, name), join(project, "node_modules/slidewright", name), { recursive: true });
  }
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), link, "junction");
  }
}

/** Builds the project into its dist folder, and returns the bundler's warnings. */
async function bundle(project: string, bundler: Bundler): Promise<string[]> {
  if (bundler === "vite") {
    const warnings: string[] = [];
    const warn = (message: string) => void warnings.push(message);
    await vite.build({
      root: project,
      configFile: false,
      logLevel: "warn",
      customLogger: { ...vite.createLogger("error"), warn, warnOnce: warn },
    });
    // The size has a check of its own.
    return warnings.filter((message) => !message.includes("chunks are larger than"));
  }
  const entryPoints = readdirSync(project).filter((name) => /(^main|worker)\.js$/.test(name));
  const { warnings } = await esbuild.build({
    absWorkingDir: project,
    entryPoints,
    bundle: true,
    format: "esm",
    outdir: "dist",
  });
  cpSync(join(project, "index.html"), join(project, "dist/index.html"));
  symlinkSync(join(project, "node_modules"), join(project, "dist/node_modules"), "junction");
  return warnings.map(({ text }) => text);
}

async function serve(folder: string) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    readFile(join(folder, pathname)).then(
      (body) =>
        response.setHeader("Content-Type", MEDIA_TYPES[extname(pathname)] ?? "application/octet-stream").end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/**
 * Runs `use` on the page of an app: a folder with index.html, main.js and any `*worker.js`. It fails on a bundler's
 * warning, an uncaught error in the page, or a request to any other origin.
 */
export function inBrowser<T>(app: URL, bundler: Bundler, use: (page: Page) => Promise<T>): Promise<T> {
  return inScratchFolder(async (project) => {
    cpSync(app, project, { recursive: true });
    installPackage(project);
    expect(await bundle(project, bundler), `warnings of ${bundler}`).toEqual([]);
    return onSite(join(project, "dist"), async (page, origin) => {
      await page.goto(`${origin}/index.html`);
      return use(page);
    });
  });
}

/** Serves a folder and runs `use` on a blank page. It fails on an uncaught error or a request to any other origin. */
export async function onSite<T>(folder: string, use: (page: Page, origin: string) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  const server = await serve(folder);
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const faults: string[] = [];
  try {
    const page = await browser.newPage();
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    await page.context().route(
      (url) => url.origin !== origin,
      (route) => {
        faults.push(`A request for ${route.request().url()}`);
        return route.abort();
      },
    );
    return await use(page, origin);
  } finally {
    await browser.close();
    server.close();
    expect.soft(faults, "faults in the page").toEqual([]);
  }
}

/** The file that an action makes the page download. */
export async function downloadOf(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: download.suggestedFilename(), bytes: new Uint8Array(await readFile(await download.path())) };
}
