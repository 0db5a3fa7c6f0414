import type { Part } from "../../opc/part.js";
import { string } from "../../schema/codecs.js";
import { definiteAttribute, nested } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import { ColorScheme } from "./color-scheme.js";
import { FontScheme } from "./font-scheme.js";
import { FormatScheme } from "./format-scheme.js";

const scheme = (theme: Slot, name: string): Slot => theme.child("a:themeElements").child(name);

/** The colours, fonts and styles that a master and its slides refer to. */
export class Theme extends View {
  /** The name that PowerPoint's gallery shows, or "" where there is none. */
  @definiteAttribute("name", string, "") declare name: string;

  /** The twelve colours. */
  @nested((slot) => new ColorScheme(scheme(slot, "a:clrScheme"))) declare readonly colorScheme: ColorScheme;

  /** The fonts of headings and of body text. */
  @nested((slot) => new FontScheme(scheme(slot, "a:fontScheme"))) declare readonly fontScheme: FontScheme;

  /** The fills, lines and effects that shapes and backgrounds refer to. */
  @nested((slot) => new FormatScheme(scheme(slot, "a:fmtScheme"))) declare readonly formatScheme: FormatScheme;
}

/** The one object for a theme part. */
export function themeOf(part: Part): Theme {
  return (part.view ??= new Theme(Slot.root(part, "a:theme"))) as Theme;
}
