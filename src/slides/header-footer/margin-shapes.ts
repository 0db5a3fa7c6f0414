// A header, footer, date or number shows only where the page has a shape of its own for it.
import { familyOf, placeholderOfFamily, placeholderShapes } from "../../drawing/placeholders.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { ensureChild, insertChild } from "../../schema/children.js";
import { boolean, string } from "../../schema/codecs.js";
import { deckOf } from "../../schema/deck.js";
import type { AutoShape } from "../../shapes/auto-shape.js";
import { removeShape } from "../../shapes/remove-shape.js";
import { FieldType, newField } from "../../text/field.js";
import { bodyText } from "../../text/plain-text.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { addPlaceholder, modelFor } from "../placeholders/add-placeholder.js";

type MarginType = "hdr" | "ftr" | "dt" | "sldNum";

/** These name relationships of the layout, which the slide lacks. */
const RELATED = ["a:hlinkClick", "a:hlinkMouseOver", "a:buBlip", "a:blipFill"];

export function isShown(part: Part, type: MarginType): boolean {
  return placeholderOfFamily(part, type) !== undefined;
}

export function setShown(part: Part, type: MarginType, isVisible: boolean): void {
  boolean.write(isVisible, "isVisible");
  atomically(() => {
    const shapes = placeholderShapes(part).filter((shape) => familyOf(shape) === type);
    if (!isVisible) for (const shape of shapes) removeShape(shape);
    else if (shapes.length === 0) addMarginShape(part, type);
  });
}

export function setText(part: Part, type: MarginType, text: string): void {
  string.write(text, "text");
  atomically(() => {
    const shape = placeholderShapes(part).find((each) => each.name === "p:sp" && familyOf(each) === type);
    (deckOf(part).shapeOf(shape ?? addMarginShape(part, type)) as AutoShape).textFrame.text = text;
  });
}

/** Like PowerPoint, it starts with the layout's text, such as "Page" before the number. */
function addMarginShape(part: Part, type: MarginType): XmlElement {
  const paragraphs = modelFor(part, type)?.child("p:txBody")?.childrenNamed("a:p") ?? [];
  const shape = addPlaceholder(part, type);
  const body = shape.child("p:txBody")!;
  if (paragraphs.length > 0) body.child("a:p")!.remove();
  for (const paragraph of paragraphs) {
    const copy = paragraph.clone();
    for (const element of copy.descendants(...RELATED)) element.remove();
    insertChild(body, copy);
  }
  const hasField = body.descendants("a:fld").length > 0;
  if (!hasField && (type === "sldNum" || (type === "dt" && bodyText(body) === ""))) {
    const paragraph = body.child("a:p")!;
    for (const run of paragraph.childrenNamed("a:r")) run.remove();
    insertChild(paragraph, newField(type === "dt" ? FieldType.DateTime1 : FieldType.SlideNumber, part));
  }
  for (const field of body.descendants("a:fld")) refresh(field, part);
  return shape;
}

/** Gives a field the text that it has on this page, for the viewers that do not work it out. */
function refresh(field: XmlElement, part: Part): void {
  if (field.attr("type") === FieldType.DateTimeFigureOut) field.setAttr("type", FieldType.DateTime1);
  const type = Object.values(FieldType).find((known) => known === field.attr("type"));
  if (!type) return;
  const slide = part.root.name === "p:notes" ? part.rels.related(RelationshipType.slide) : part;
  ensureChild(field, "a:t").text = newField(type, slide ?? part).child("a:t")!.text;
}
