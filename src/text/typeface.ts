import { findChild } from "../schema/children.js";
import { string } from "../schema/codecs.js";
import { attributeStorage, type Storage } from "../schema/property.js";

/** The name in a font element such as `a:latin`. */
export function typeface(elementName: string): Storage<string | undefined> {
  const storage = attributeStorage(`${elementName}/typeface`, string, true);
  return {
    ...storage,
    set(slot, value, name) {
      if (value === storage.get(slot)) return;
      storage.set(slot, value, name);
      // These describe the old font, and would steer the choice of a substitute for the new one.
      const font = findChild(slot.find(), elementName);
      for (const hint of ["panose", "pitchFamily", "charset"]) font?.setAttr(hint, undefined);
    },
  };
}
