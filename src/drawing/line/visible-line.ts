// A line without a fill is not drawn, so one that is given a width or dashes and inherits no fill gets the text colour.
import { xml } from "../../opc/markup.js";
import { partOf } from "../../opc/part.js";
import { findChild, insertChild } from "../../schema/children.js";
import type { Storage } from "../../schema/property.js";
import type { XmlElement } from "../../xml/element.js";
import { fillElementIn } from "../fill/fill-element.js";
import { inheritedShapes } from "../placeholders.js";

const TEXT_COLOR = xml`<a:solidFill><a:schemeClr val="tx1"/></a:solidFill>`;

export function makeVisible(line: XmlElement): void {
  if (!fillElementIn(line) && !inheritsFill(line)) insertChild(line, TEXT_COLOR.stamp());
}

/** The same storage, which also makes the line visible. A width of 0 asks for no such thing. */
export function showing<T>(storage: Storage<T>): Storage<T> {
  return {
    ...storage,
    set(slot, value, name) {
      storage.set(slot, value, name);
      if (value) makeVisible(slot.ensure());
    },
  };
}

function inheritsFill(line: XmlElement): boolean {
  const owner = line.parent;
  // An underline has the colour of its text, and the lines of a chart have automatic ones.
  if (line.name === "a:uLn" || owner?.name === "c:spPr") return true;
  const shape = owner?.name === "p:spPr" ? owner.parent : undefined;
  return shape !== undefined && [shape, ...inheritedShapes(shape, partOf(shape))].some(givesLineFill);
}

function givesLineFill(shape: XmlElement): boolean {
  const styleIndex = Number(findChild(findChild(shape, "p:style"), "a:lnRef")?.attr("idx"));
  return styleIndex > 0 || fillElementIn(findChild(findChild(shape, "p:spPr"), "a:ln")) !== undefined;
}
