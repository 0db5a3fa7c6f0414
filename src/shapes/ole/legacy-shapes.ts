// The shapes of a slide's VML drawing, which hold the previews of older objects and controls. The drawing is handled as
// text, because Office writes conditions such as `<![if gte mso 9]>` there, which are not XML.
import { unlessDamaged } from "../../opc/damage.js";
import type { Part, PartContent } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import type { Relationship } from "../../opc/relationships.js";
import type { XmlElement } from "../../xml/element.js";
import { declareUtf8 } from "../../xml/encoding.js";

export interface LegacyShape {
  readonly drawing: Part;
  readonly markup: string;
  /** Where the markup starts in the drawing's text. */
  readonly start: number;
}

const SHAPE_START = /<(?:[\w.-]+:)?shape\s/g;
const SHAPE_END = /^<[^>]*\/>|<\/(?:[\w.-]+:)?shape\s*>/;
const IMAGE_ID = /(<(?:[\w.-]+:)?imagedata\s[^<>]*?:(?:relid|id)\s*=\s*["'])([^"']*)/;

const indexes = new WeakMap<Part, { content: PartContent; shapes: Map<string, LegacyShape> }>();

/** The shape that the `spid` of a `p:oleObj` or `p:control` names. */
export function legacyShapeOf(object: XmlElement, part: Part): LegacyShape | undefined {
  const id = object.attr("spid");
  const drawing = id ? part.rels.related(RelationshipType.vmlDrawing) : undefined;
  return drawing && shapesOf(drawing).get(bare(id!));
}

/** The relationship, from the drawing, to a shape's picture. */
export function legacyPreviewOf({ drawing, markup }: LegacyShape): Relationship | undefined {
  return unlessDamaged(() => drawing.rels.get(IMAGE_ID.exec(markup)?.[2]));
}

export function setLegacyPreview(shape: LegacyShape, image: Part): void {
  const { rels } = shape.drawing;
  const { id } = rels.find(RelationshipType.image, image) ?? rels.add(RelationshipType.image, image);
  rewrite(
    shape,
    shape.markup.replace(IMAGE_ID, (_, before: string) => before + id),
  );
}

/** Removes a shape, and the drawing of `part` with its last one. */
export function removeLegacyShape(shape: LegacyShape, part: Part): void {
  if (rewrite(shape, "").search(SHAPE_START) < 0)
    part.rels.remove(part.rels.find(RelationshipType.vmlDrawing, shape.drawing)!);
}

/** The first value of an attribute, whose name is a pattern. */
export function valueIn(markup: string, attribute: string): string | undefined {
  return new RegExp(`\\s${attribute}\\s*=\\s*["']([^"']*)`).exec(markup)?.[1];
}

function rewrite(shape: LegacyShape, markup: string): string {
  const { drawing, start } = shape;
  const image = legacyPreviewOf(shape);
  const old = drawing.text();
  const text = old.slice(0, start) + markup + old.slice(start + shape.markup.length);
  drawing.replace(declareUtf8(text));
  if (image && !text.includes(`"${image.id}"`) && !text.includes(`'${image.id}'`)) drawing.rels.remove(image);
  return text;
}

function shapesOf(drawing: Part): Map<string, LegacyShape> {
  const content = drawing.snapshot();
  const known = indexes.get(drawing);
  if (known?.content === content) return known.shapes;
  const text = unlessDamaged(() => drawing.text()) ?? "";
  const starts = Array.from(text.matchAll(SHAPE_START), ({ index }) => index);
  const shapes = new Map<string, LegacyShape>();
  for (const [at, start] of starts.entries()) {
    const rest = text.slice(start, starts[at + 1]);
    const end = SHAPE_END.exec(rest);
    if (!end) continue;
    const shape = { drawing, start, markup: rest.slice(0, end.index + end[0].length) };
    const [tag = ""] = rest.split(">", 1);
    for (const id of [valueIn(tag, "id"), valueIn(tag, "[\\w.-]+:spid")]) if (id) shapes.set(bare(id), shape);
  }
  indexes.set(drawing, { content, shapes });
  return shapes;
}

/** A slide may say `3074` for the drawing's `_x0000_s3074`. */
function bare(id: string): string {
  return id.replace("_x0000_s", "");
}
