import type { AnySlide } from "../../slides/any-slide.js";
import { Job } from "../job.js";
import { checkImageOptions, type ImageOptions, pixelSize, type Size } from "../options.js";
import type { Scene } from "../scene/scene.js";
import { Definitions } from "./definitions.js";
import { tag } from "./markup.js";
import { sceneMarkup } from "./scene-markup.js";

/** Stands at the start of each id until the prefix is known. It is a noncharacter, which no text has a use for. */
const PENDING_PREFIX = "\uFDD0";

/**
 * A slide, layout or master as an SVG document that needs no font and no other file. Its text can be selected.
 * It holds no script, and can be put into a page beside other slides.
 */
export async function renderSvg(slide: AnySlide, options: ImageOptions = {}): Promise<string> {
  checkImageOptions(options);
  const scene = await new Job(options).sceneOf(slide);
  return svgDocument(scene, pixelSize(scene, options), slide.part.name);
}

/** Ids begin with a hash of the name and the picture: the same on every run, yet apart from another slide's. */
export function svgDocument(scene: Scene, size: Size, name: string): string {
  const definitions = new Definitions(PENDING_PREFIX);
  const drawing = sceneMarkup(scene, definitions);
  const content = definitions.toString() + drawing;
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    ...size,
    viewBox: `0 0 ${scene.width} ${scene.height}`,
  };
  return tag("svg", attributes, content.replaceAll(PENDING_PREFIX, `s${hash(name + content)}-`));
}

/** FNV-1a. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return (value >>> 0).toString(36);
}
