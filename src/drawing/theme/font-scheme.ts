import { findChild } from "../../schema/children.js";
import { string } from "../../schema/codecs.js";
import { attributeStorage, definite, nested, property, type Storage } from "../../schema/property.js";
import { View } from "../../schema/view.js";

/** A theme must have each of its font elements, so the name can be emptied but not cleared. */
function themeFont(elementName: string): Storage<string> {
  const storage = definite(attributeStorage(`${elementName}/typeface`, string), "");
  return {
    ...storage,
    set(slot, value, name) {
      if (value === storage.get(slot)) return;
      storage.set(slot, value, name);
      // The other attributes describe the old font.
      const font = findChild(slot.find(), elementName)!;
      for (const [hint] of font.attributes()) if (hint !== "typeface") font.setAttr(hint, undefined);
    },
  };
}

/** A theme's fonts for one kind of text. */
export class ThemeFonts extends View {
  /** The font for Latin, Greek and Cyrillic text. */
  @property(themeFont("a:latin")) declare latinFont: string;

  /** The font for East Asian text, or "" where the text's language decides. */
  @property(themeFont("a:ea")) declare eastAsianFont: string;

  /** The font for scripts such as Arabic and Thai, or "" where the text's language decides. */
  @property(themeFont("a:cs")) declare complexScriptFont: string;
}

/** The fonts of a theme. */
export class FontScheme extends View {
  /** The fonts of headings, which text names as `+mj-lt`, `+mj-ea` and `+mj-cs`. */
  @nested((slot) => new ThemeFonts(slot.child("a:majorFont"))) declare readonly major: ThemeFonts;

  /** The fonts of body text, which text names as `+mn-lt`, `+mn-ea` and `+mn-cs`. */
  @nested((slot) => new ThemeFonts(slot.child("a:minorFont"))) declare readonly minor: ThemeFonts;
}
