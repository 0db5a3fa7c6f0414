// Which geometry a shape has: a preset, its own, or its placeholder's.
import { xml } from "../../opc/markup.js";
import { partOf } from "../../opc/part.js";
import { findChild, insertChild } from "../../schema/children.js";
import { tokens } from "../../schema/codecs.js";
import type { Storage } from "../../schema/property.js";
import type { XmlElement } from "../../xml/element.js";
import { inheritedShapes } from "../placeholders.js";
import { type GeometryDefinition, readDefinition, readGuides } from "./definition.js";
import { PRESETS } from "./generated/presets.js";
import { decodePreset } from "./preset-format.js";
import { ShapeType } from "./shape-type.js";

const preset = tokens("ShapeType", ShapeType, [ShapeType.Custom]);
const decoded = new Map<ShapeType, GeometryDefinition>();

/** The definition of any type but `Custom`. */
export function presetDefinition(type: ShapeType): GeometryDefinition {
  if (!decoded.has(type)) decoded.set(type, decodePreset(PRESETS[type]!));
  return decoded.get(type)!;
}

/** The `a:prstGeom` or `a:custGeom` in a shape itself. */
export function ownGeometry(shape: XmlElement): XmlElement | undefined {
  const properties = findChild(shape, "p:spPr");
  return findChild(properties, "a:prstGeom") ?? findChild(properties, "a:custGeom");
}

/** The `a:prstGeom` or `a:custGeom` that applies to a shape. */
export function geometryOf(shape: XmlElement): XmlElement | undefined {
  return ownGeometry(shape) ?? inheritedShapes(shape, partOf(shape)).map(ownGeometry).find(Boolean);
}

/** A geometry that is missing or names no known preset is a rectangle. */
export function typeOfGeometry(geometry: XmlElement | undefined): ShapeType {
  if (geometry?.name === "a:custGeom") return ShapeType.Custom;
  return preset.read(geometry?.attr("prst")) ?? ShapeType.Rectangle;
}

/** The definition of an `a:prstGeom` or `a:custGeom`, with the stored adjustments in place of the defaults. */
export function definitionOf(geometry: XmlElement | undefined): GeometryDefinition {
  if (geometry?.name === "a:custGeom") return readDefinition(geometry);
  const definition = presetDefinition(typeOfGeometry(geometry));
  const stored = new Map(readGuides(geometry?.child("a:avLst")).map((guide) => [guide[0], guide]));
  if (stored.size === 0) return definition;
  return { ...definition, adjustments: definition.adjustments.map((guide) => stored.get(guide[0]) ?? guide) };
}

/** `shapeType`, over the slot of a shape. Another type starts with its default adjustments. */
export const presetGeometry: Storage<ShapeType> = {
  domain: preset.domain,
  clearable: false,
  get: (slot) => typeOfGeometry(geometryOf(slot.ensure())),
  set(slot, value, name) {
    if (value === ShapeType.Custom && presetGeometry.get(slot) === value) return;
    const type = preset.write(value, name);
    if (geometryOf(slot.ensure())?.attr("prst") === type) return;
    insertChild(slot.child("p:spPr").ensure(), xml`<a:prstGeom prst="${type}"><a:avLst/></a:prstGeom>`.stamp());
  },
};
