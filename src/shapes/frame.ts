import { inheritedShapes } from "../drawing/placeholders.js";
import { invalidArgument } from "../errors.js";
import { type Markup, xml } from "../opc/markup.js";
import { partOf } from "../opc/part.js";
import { ensureChild, findChild } from "../schema/children.js";
import { angle, boolean, coordinate, positiveCoordinate } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import { transformPath, twinsOf } from "./shape-elements.js";

/** A box in points. */
export interface Box {
  /** The left edge in points. */
  readonly x: number;
  /** The top edge in points. */
  readonly y: number;
  /** The width in points. */
  readonly width: number;
  /** The height in points. */
  readonly height: number;
}

/** Where a shape is. The box is flipped first, and then turned about its centre. */
export interface ShapeFrame extends Box {
  /** The clockwise rotation in degrees. */
  readonly rotation: number;
  /** Whether left and right are swapped. */
  readonly flipH: boolean;
  /** Whether top and bottom are swapped. */
  readonly flipV: boolean;
}

export const FRAME_CODECS = {
  x: coordinate,
  y: coordinate,
  width: positiveCoordinate,
  height: positiveCoordinate,
  rotation: angle(),
  flipH: boolean,
  flipV: boolean,
} as const;

/** The shape's own transform element, if it has one. */
export function transformOf(shape: XmlElement): XmlElement | undefined {
  return transformPath(shape).reduce(findChild, shape);
}

/** A shape's frame, through its placeholders where it has none of its own. */
export function readFrame(shape: XmlElement): ShapeFrame {
  const own = transformOf(shape);
  const isWhole = own?.child("a:off") && own.child("a:ext");
  const transforms = isWhole ? [own] : [own, ...inheritedShapes(shape, partOf(shape)).map(transformOf)];
  const offset = transforms.find((transform) => transform?.child("a:off"))?.child("a:off");
  const extent = transforms.find((transform) => transform?.child("a:ext"))?.child("a:ext");
  const nearest = transforms.find((transform) => transform);
  return {
    x: coordinate.read(offset?.attr("x")) ?? 0,
    y: coordinate.read(offset?.attr("y")) ?? 0,
    width: coordinate.read(extent?.attr("cx")) ?? 0,
    height: coordinate.read(extent?.attr("cy")) ?? 0,
    rotation: FRAME_CODECS.rotation.read(nearest?.attr("rot")) ?? 0,
    flipH: boolean.read(nearest?.attr("flipH")) ?? false,
    flipV: boolean.read(nearest?.attr("flipV")) ?? false,
  };
}

/**
 * Stores some values of a frame in a shape and its twins, and does nothing else. A shape that inherited its frame
 * gets all of it, since a transform is inherited whole or not at all.
 */
export function writeFrame(shape: XmlElement, changes: Partial<ShapeFrame>): void {
  for (const each of [shape, ...twinsOf(shape)]) {
    const own = transformOf(each);
    const values = own?.child("a:off") && own.child("a:ext") ? changes : { ...readFrame(shape), ...changes };
    const transform = transformPath(each).reduce((parent, name) => ensureChild(parent, name), each);
    for (const name of Object.keys(values) as (keyof ShapeFrame)[]) {
      const text = FRAME_CODECS[name].write(values[name], name);
      const [child, attribute] = PLACES[name];
      if (child) ensureChild(transform, child).setAttr(attribute, text);
      else transform.setAttr(attribute, text === "0" ? undefined : text);
    }
  }
}

const PLACES: Readonly<Record<keyof ShapeFrame, readonly [child: string | undefined, attribute: string]>> = {
  x: ["a:off", "x"],
  y: ["a:off", "y"],
  width: ["a:ext", "cx"],
  height: ["a:ext", "cy"],
  rotation: [undefined, "rot"],
  flipH: [undefined, "flipH"],
  flipV: [undefined, "flipV"],
};

/** A caller's frame, checked, with its rotation and flips where it gives them. */
export function checkedFrame(value: unknown): Partial<ShapeFrame> {
  if (typeof value !== "object" || value === null) throw invalidArgument("frame", value, "{ x, y, width, height }");
  const { x, y, width, height, ...turn } = value as Record<string, unknown>;
  const frame = {
    x,
    y,
    width,
    height,
    ...Object.fromEntries(Object.entries(turn).filter(([, given]) => given !== undefined)),
  };
  for (const [name, given] of Object.entries(frame)) {
    if (!Object.hasOwn(FRAME_CODECS, name))
      throw invalidArgument("A key of frame", name, `one of ${Object.keys(PLACES).join(", ")}`);
    FRAME_CODECS[name as keyof ShapeFrame].write(given, name);
  }
  return frame as Partial<ShapeFrame>;
}

/** The `a:off` and `a:ext` of a new shape. It checks the box. */
export function boxMarkup({ x, y, width, height }: Box): Markup {
  return xml`
    <a:off x="${coordinate.write(x, "x")}" y="${coordinate.write(y, "y")}"/>
    <a:ext cx="${positiveCoordinate.write(width, "width")}" cy="${positiveCoordinate.write(height, "height")}"/>`;
}
