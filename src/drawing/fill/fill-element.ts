import { SlidewrightError } from "../../errors.js";
import { wrapperOf } from "../../schema/alternate-content.js";
import { findChild, removeChildren } from "../../schema/children.js";
import { typeOf } from "../../schema/content-model.js";
import type { XmlElement } from "../../xml/element.js";

const FILL_ELEMENTS = ["a:noFill", "a:solidFill", "a:gradFill", "a:pattFill", "a:blipFill", "a:grpFill"];

/** The fill inside a container such as `p:spPr` or `a:ln`. */
export function fillElementIn(container: XmlElement | undefined): XmlElement | undefined {
  for (const name of FILL_ELEMENTS) {
    const fill = findChild(container, name);
    if (fill) return fill;
  }
  return undefined;
}

/** Removes a container's fill, or throws where it must have one. `name` names the property in that error. */
export function clearFill(container: XmlElement | undefined, name: string): void {
  if (!container) return;
  // An underline's fill is all that its container holds.
  if (container.name === "a:uFill") wrapperOf(container).remove();
  else if (!typeOf(container)?.children.get("a:noFill")?.required) removeChildren(container, ...FILL_ELEMENTS);
  else {
    const message = `${name} cannot be undefined here: this must have a fill. For none, set fillType to FillType.NoFill.`;
    throw new SlidewrightError("INVALID_ARGUMENT", message);
  }
}
