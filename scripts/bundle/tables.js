// The generated tables are written for people to read. dist gets them packed, and each packer checks its own work.
import { resolve } from "node:path";
import { build } from "esbuild";
import { root } from "../manifest.js";
import { packPresets } from "./pack-presets.js";
import { packSchema } from "./pack-schema.js";

async function exportsOf(folder, ...modules) {
  const contents = modules.map((name) => `export * from "./${name}.ts";`).join("");
  const stdin = { contents, resolveDir: resolve(root, folder) };
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** An esbuild plugin. `words` are those in the strings of the code. */
export async function packTables(words, enumerations) {
  const schema = await exportsOf("src/schema/generated", "elements", "attributes", "units");
  const presets = await exportsOf("src/drawing/geometry", "generated/presets", "preset-format", "shape-type");
  const modules = {
    schema: packSchema(schema, words, enumerations),
    presets: packPresets(presets, enumerations),
    enumerations: enumerations.module,
  };
  return {
    name: "pack-tables",
    setup(bundler) {
      const namespace = "packed";
      bundler.onResolve({ filter: /\/generated\/(elements|attributes|units)\.js$/ }, () => ({
        namespace,
        path: "schema",
      }));
      bundler.onResolve({ filter: /\/generated\/presets\.js$/ }, () => ({ namespace, path: "presets" }));
      bundler.onResolve({ filter: /^packed:enumerations$/ }, () => ({ namespace, path: "enumerations" }));
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: modules[path],
        resolveDir: resolve(root, "scripts/bundle"),
      }));
    },
  };
}
