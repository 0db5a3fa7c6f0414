import { invalidArgument } from "../errors.js";
import { ensureChild } from "../schema/children.js";
import { type Codec, coordinate, length } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";

/** A size in points. */
export interface Size {
  /** The width in points. */
  readonly width: number;
  /** The height in points. */
  readonly height: number;
}

export const WIDESCREEN: Size = { width: 960, height: 540 };

/** A slide's side is from 1 to 56 inches. */
const side: Codec<number> = length(914_400, 51_206_400);

/** A caller's size in EMU. */
export function sizeInEmu(size: Size, name: string): Size {
  if (typeof size !== "object" || !(size as unknown)) throw invalidArgument(name, size, "{ width, height } in points");
  return {
    width: Number(side.write(size.width, `${name}.width`)),
    height: Number(side.write(size.height, `${name}.height`)),
  };
}

export function readSize(element: XmlElement | undefined, fallback: Size): Size {
  return Object.freeze({
    width: coordinate.read(element?.attr("cx")) ?? fallback.width,
    height: coordinate.read(element?.attr("cy")) ?? fallback.height,
  });
}

export function writeSize(root: XmlElement, elementName: string, size: Size, name: string): void {
  const { width, height } = sizeInEmu(size, name);
  const element = ensureChild(root, elementName);
  if (element.attr("cx") === String(width) && element.attr("cy") === String(height)) return;
  // The type names a paper or screen size, which no longer holds.
  element.setAttr("cx", width).setAttr("cy", height).setAttr("type", undefined);
}
