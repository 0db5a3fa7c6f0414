import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const SOURCE = fileURLToPath(new URL("../../src", import.meta.url));

/** Bundles a program that has `Presentation` in scope, so that a child process starts quickly. Returns its path. */
export async function childProgram(folder: string, code: string): Promise<string> {
  const outfile = join(folder, "child.mjs");
  await build({
    stdin: { contents: `import { Presentation } from "./index.ts";\n${code}`, resolveDir: SOURCE },
    alias: { "#platform": join(SOURCE, "platform/node.ts") },
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    outfile,
  });
  return outfile;
}
