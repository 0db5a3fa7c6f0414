// Real decks and the tools that judge them live outside the repository. Only tests under test/corpus use this file.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

function locate(setting: string, fallback: string, segments: string[]): string {
  const path = resolve(ROOT, process.env[setting] || fallback, ...segments);
  if (!existsSync(path)) throw new Error(`${path} is missing. Set ${setting} to the folder that holds it.`);
  return path;
}

/** A path inside the corpus folder. Throws where it is missing. */
export const corpusPath = (...segments: string[]) => locate("SLIDEWRIGHT_CORPUS", "../shared/corpus", segments);

/** The path of a checking tool. Throws where it is missing. */
export const toolPath = (name: string) => locate("SLIDEWRIGHT_TOOLS", "../shared/tools", [name]);

export interface CorpusDeck {
  /** The path below `decks`, such as `python-pptx/minimal.pptx`. */
  name: string;
  path: string;
  extension: string;
  read(): Uint8Array<ArrayBuffer>;
}

export function corpusDeck(name: string): CorpusDeck {
  const path = corpusPath("decks", name);
  return { name, path, extension: extname(name).slice(1), read: () => new Uint8Array(readFileSync(path)) };
}

/** Every deck of the corpus, sorted by name. Throws where there is none. */
export function corpusDecks(): CorpusDeck[] {
  const folder = corpusPath("decks");
  const names = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(ppt|pot|pps)[xm]$/i.test(entry.name))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
  if (names.length === 0) throw new Error(`${folder} holds no decks.`);
  return names.sort().map(corpusDeck);
}
