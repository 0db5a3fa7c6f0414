// Shapes are laid out at their frames on the slide, since a group stretches frames but not lines, text or effects.
import { xml } from "../../opc/markup.js";
import { shapeChild } from "../../effective/shape.js";
import { type Box, readFrame, type ShapeFrame } from "../../shapes/frame.js";
import { frameOutside, type GroupSpace, groupSpace } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";

/** What a shape lies in. */
export interface Surroundings {
  /** The groups around it, nearest first. */
  readonly spaces: readonly GroupSpace[];
  /** How many of those have effects, each of which copies the shape. */
  readonly copies: number;
  /** The frame of the nearest group with a fill of its own, over which a group fill is laid. */
  readonly filledGroup?: ShapeFrame | undefined;
}

export const ON_SLIDE: Surroundings = { spaces: [], copies: 0 };

export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}

export function propertiesOf(shape: XmlElement): XmlElement | undefined {
  return shapeChild(shape, "spPr") ?? shapeChild(shape, "grpSpPr");
}

/** The `cNvPr`, which has a shape's name, description and link. */
export function identityOf(shape: XmlElement): XmlElement | undefined {
  return shape.children[0]?.children.find((child) => localName(child) === "cNvPr");
}

export function onSlide(frame: ShapeFrame, { spaces }: Surroundings): ShapeFrame {
  return spaces.reduce(frameOutside, frame);
}

export function frameOf(shape: XmlElement): ShapeFrame {
  return shape.name.startsWith("p:") ? readFrame(shape) : spaceOfTransform(propertiesOf(shape)?.child("a:xfrm")).frame;
}

export function spaceOf(group: XmlElement): GroupSpace {
  return group.name.startsWith("p:") ? groupSpace(group) : spaceOfTransform(propertiesOf(group)?.child("a:xfrm"));
}

/** Reads a transform that is not a slide shape's, such as one of SmartArt, as that of a group on no slide. */
export function spaceOfTransform(transform: XmlElement | undefined): GroupSpace {
  const group = xml`<p:grpSp><p:grpSpPr/></p:grpSp>`.stamp();
  const copy = group.children[0]!.append(transform?.cloneAs("a:xfrm") ?? group.create("a:xfrm"));
  for (const name of ["a:off", "a:ext"]) if (!copy.child(name)) copy.append(group.create(name));
  return groupSpace(group);
}

/** A frame's own box, with its top left corner at the origin. */
export function ownBox({ width, height }: Box): Box {
  return { x: 0, y: 0, width, height };
}
