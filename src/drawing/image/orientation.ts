// Turns a picture's frame so that an image which is stored on its side shows upright.
import { partOf } from "../../opc/part.js";
import { insertChild } from "../../schema/children.js";
import { boolean, readEmu } from "../../schema/codecs.js";
import { ANGLE_UNIT } from "../../schema/units.js";
import type { XmlElement } from "../../xml/element.js";
import { inheritedShapes } from "../placeholders.js";

export const UPRIGHT = 1;

const QUARTER_TURN = 90 * ANGLE_UNIT;
const CLOCKWISE_EDGES = ["l", "t", "r", "b"];
// By EXIF orientation: an image shows upright once it is mirrored, if at all, and then turned clockwise.
const QUARTER_TURNS = [0, 0, 0, 2, 2, 3, 1, 1, 3];
const isMirrored = (orientation: number): boolean => [2, 4, 5, 7].includes(orientation);

const transformOf = (shape: XmlElement): XmlElement | undefined => shape.find("p:spPr", "a:xfrm");

/** Whether a `p:pic` is rotated or flipped. */
export function isTurned(picture: XmlElement): boolean {
  const transform = transformOf(picture);
  return ["rot", "flipH", "flipV"].some((name) => !["0", "false"].includes(transform?.attr(name) ?? "0"));
}

/** Adapts a `p:pic` from an image of one orientation to one of another. It covers the same area, cropped alike. */
export function reorient(picture: XmlElement, from: number, to: number): void {
  const transform = from === to ? undefined : ownTransform(picture);
  if (!transform) return;
  const quarters = (QUARTER_TURNS[to]! - QUARTER_TURNS[from]!) * (isMirrored(from) ? -1 : 1);
  const mirrors = isMirrored(from) !== isMirrored(to);
  const [flipH, flipV] = ["flipH", "flipV"].map((name) => boolean.read(transform.attr(name)) ?? false);
  const rotation = (Number(transform.attr("rot")) || 0) + quarters * QUARTER_TURN * (flipH === flipV ? 1 : -1);
  transform.setAttr("rot", modulo(rotation, 4 * QUARTER_TURN) || undefined);
  if (mirrors) transform.setAttr("flipH", flipH ? undefined : "1");
  if (quarters % 2 !== 0) swapSides(transform);

  const fills = picture.descendants("p:blipFill");
  for (const insets of fills.flatMap((fill) => [fill.child("a:srcRect"), fill.find("a:stretch", "a:fillRect")])) {
    const old = CLOCKWISE_EDGES.map((edge) => insets?.attr(edge));
    for (const [index, edge] of CLOCKWISE_EDGES.entries()) {
      insets?.setAttr(edge, old[modulo((mirrors ? 2 - index : index) + quarters, 4)]);
    }
  }
}

function ownTransform(picture: XmlElement): XmlElement | undefined {
  const own = transformOf(picture);
  if (own) return own;
  const properties = picture.child("p:spPr");
  const inherited = inheritedShapes(picture, partOf(picture)).map(transformOf).find(Boolean);
  return properties && inherited && insertChild(properties, inherited.clone());
}

/** Swaps width and height about the centre. */
function swapSides(transform: XmlElement): void {
  const [offset, extent] = [transform.child("a:off"), transform.child("a:ext")];
  if (!offset || !extent) return;
  const emu = (element: XmlElement, name: string): number => readEmu(element.attr(name)) ?? 0;
  const [width, height] = [emu(extent, "cx"), emu(extent, "cy")];
  const shift = Math.trunc((width - height) / 2);
  offset.setAttr("x", emu(offset, "x") + shift).setAttr("y", emu(offset, "y") - shift);
  extent.setAttr("cx", height).setAttr("cy", width);
}

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}
