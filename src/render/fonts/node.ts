import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join } from "node:path";
import { SlidewrightError } from "../../errors.js";
import { missingPackage } from "../host/optional.js";
import { describeFonts } from "./font-names.js";
import type { FontHost, FontSource } from "./font-source.js";

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
const DEEPEST = 6;
let installed: FontSource[] | undefined;

export const fontHost: FontHost = {
  packaged(name, file) {
    try {
      return readFileSync(createRequire(import.meta.url).resolve(`${name}/${file}`));
    } catch (cause) {
      throw missingPackage(name, cause);
    }
  },
  under(path) {
    if (!existsSync(path)) throw new SlidewrightError("FILE_NOT_FOUND", `There is no font file or folder at ${path}.`);
    return statSync(path).isDirectory() ? inFolder(path) : inFile(path);
  },
  installed: () => (installed ??= systemFolders().flatMap((folder) => inFolder(folder))),
};

function systemFolders(): string[] {
  const { platform, env } = process;
  if (platform === "win32") {
    const local = env.LOCALAPPDATA ?? join(homedir(), "AppData/Local");
    return [
      join(env.WINDIR ?? "C:/Windows", "Fonts"),
      join(local, "Microsoft/Windows/Fonts"),
      join(local, "Microsoft/FontCache/4/CloudFonts"),
    ];
  }
  if (platform === "darwin") return ["/System/Library/Fonts", "/Library/Fonts", join(homedir(), "Library/Fonts")];
  return [
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    join(homedir(), ".local/share/fonts"),
    join(homedir(), ".fonts"),
  ];
}

function inFolder(folder: string, depth = 0): FontSource[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (FONT_FILE.test(entry.name)) return inFile(path);
      return !entry.isFile() && depth < DEEPEST ? inFolder(path, depth + 1) : [];
    });
  } catch {
    // Most systems lack some of the folders.
    return [];
  }
}

function inFile(path: string): FontSource[] {
  let file: number | undefined;
  try {
    const opened = (file = openSync(path, "r"));
    return describeFonts((offset, length) => {
      const bytes = new Uint8Array(length);
      return new DataView(bytes.buffer, 0, readSync(opened, bytes, 0, length, offset));
    }).map((font) => ({ ...font, read: () => readFileSync(path) }));
  } catch {
    // One unreadable font must not hide the others.
    return [];
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
