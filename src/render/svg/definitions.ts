import { remembered } from "../../effective/surface.js";
import { scaling } from "../../drawing/matrix.js";
import { transformPath } from "../scene/paths.js";
import type { Bitmap, Path } from "../scene/scene.js";
import { type Attributes, pathText, tag } from "./markup.js";

/** Glyphs are defined at this size, at which most fonts have whole coordinates. */
export const GLYPH_SIZE = 2048;

/** What a document defines once and refers to by id. */
export class Definitions {
  private readonly ids = new Map<unknown, string>();
  private readonly elements: string[] = [];

  constructor(private readonly prefix: string) {}

  /** A `url()` for an element. Equal elements are defined once. */
  url(name: string, attributes: Attributes, content: string): string {
    return `url(${this.define(tag(name, attributes, content), (id) => tag(name, { id, ...attributes }, content))})`;
  }

  glyph(outline: Path): string {
    return this.define(outline, (id) =>
      tag("path", { id, d: pathText(transformPath(scaling(GLYPH_SIZE, GLYPH_SIZE), outline)) }),
    );
  }

  picture(bitmap: Bitmap): string {
    return this.define(bitmap, (id) => {
      const { type, bytes, width, height } = bitmap;
      return tag("image", {
        id,
        width,
        height,
        preserveAspectRatio: "none",
        "xlink:href": `data:${type};base64,${base64(bytes)}`,
      });
    });
  }

  toString(): string {
    return tag("defs", {}, this.elements.join(""));
  }

  private define(key: unknown, write: (id: string) => string): string {
    return remembered(this.ids, key, () => {
      const id = this.prefix + this.elements.length.toString(36);
      this.elements.push(write(id));
      return `#${id}`;
    });
  }
}

function base64(bytes: Uint8Array): string {
  // A multiple of three, so that only the last piece is padded.
  const PIECE = 3 * 4096;
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE) {
    text += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + PIECE)) as string);
  }
  return text;
}
