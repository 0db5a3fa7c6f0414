import { familyOf, placeholderShapes } from "../../drawing/placeholders.js";
import type { Part } from "../../opc/part.js";
import { string } from "../../schema/codecs.js";
import { deckOf } from "../../schema/deck.js";
import type { Storage } from "../../schema/property.js";
import type { AutoShape } from "../../shapes/auto-shape.js";
import { removeShape } from "../../shapes/remove-shape.js";
import { bodyText } from "../../text/plain-text.js";
import type { XmlElement } from "../../xml/element.js";
import { addPlaceholder } from "./add-placeholder.js";

/** The text of a slide's title placeholder. */
export const titleText: Storage<string | undefined> = {
  domain: string.domain,
  clearable: true,
  get({ part }) {
    const shape = titleShape(part);
    return shape && bodyText(shape.child("p:txBody"));
  },
  set({ part }, value, name) {
    const shape = titleShape(part);
    if (value === undefined) {
      if (shape) removeShape(shape);
      return;
    }
    const text = string.write(value, name);
    (deckOf(part).shapeOf(shape ?? addPlaceholder(part, "title")) as AutoShape).textFrame.text = text;
  },
};

function titleShape(part: Part): XmlElement | undefined {
  return placeholderShapes(part).find((shape) => shape.name === "p:sp" && familyOf(shape) === "title");
}
