import { homedir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { deflate, deflateSync } from "node:zlib";
import type { Canvas } from "@napi-rs/canvas";
import { type Context2D, type Drawable, type Graphics, JPEG_QUALITY } from "./graphics.js";
import { FONTS_ON_DEMAND } from "./fonts-on-demand.js";
import { loadOptional } from "./optional.js";

/** Less than this many bytes are compressed sooner than they are handed to another thread. */
const SMALLEST_POOLED = 8 << 10;

/** Skia, whose classes follow the web's closely enough to stand in for them. */
export async function loadGraphics(): Promise<Graphics> {
  const skia = await loadOptional("@napi-rs/canvas", () => import("@napi-rs/canvas"));
  return {
    createContext: (width, height) => skia.createCanvas(width, height).getContext("2d") as unknown as Context2D,
    createPath: () => new skia.Path2D(),
    async decode(bytes) {
      const image = new skia.Image();
      await new Promise<void>((resolve, reject) => {
        image.onload = resolve;
        image.onerror = reject;
        image.src = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
      });
      return image as unknown as Drawable;
    },
    async encode(context, type, quality = JPEG_QUALITY) {
      const canvas = context.canvas as unknown as Canvas;
      const encoded = type === "image/png" ? canvas.encode("png") : canvas.encode("jpeg", Math.round(quality * 100));
      return new Uint8Array(await encoded);
    },
  };
}

let userFonts: Promise<void> | undefined;

/** Call it before Skia draws text by font name. If it has skipped its search, it lacks only the user's own folders. */
export async function loadNamedFonts(): Promise<void> {
  if (process.env.DISABLE_SYSTEM_FONTS_LOAD !== FONTS_ON_DEMAND) return;
  userFonts ??= import("@napi-rs/canvas").then(
    ({ GlobalFonts }) => userFontFolders().forEach((folder) => GlobalFonts.loadFontsFromDir(folder)),
    // What needs Skia reports that it is missing.
    () => undefined,
  );
  return userFonts;
}

function userFontFolders(): string[] {
  if (process.platform === "win32") return [join(homedir(), "AppData/Local/Microsoft/Windows/Fonts")];
  return process.platform === "darwin"
    ? ["/Library/Fonts", join(homedir(), "Library/Fonts")]
    : [join(homedir(), ".fonts")];
}

/** Compresses data in the zlib format, on another thread where that pays. */
export async function zlib(data: Uint8Array): Promise<Uint8Array> {
  // With room for all of its output, the other thread never has to wait for this one.
  const options = { chunkSize: data.length + (data.length >>> 8) + 64 };
  if (data.length < SMALLEST_POOLED) return deflateSync(data, options);
  // The copy lets go of that room.
  return new Uint8Array(await promisify(deflate)(data, options));
}

/** Gives the event loop a turn. */
export function letOthersRun(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
