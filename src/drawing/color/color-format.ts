import { invalidArgument, SlidewrightError } from "../../errors.js";
import { insertChild } from "../../schema/children.js";
import { type Codec, tokens } from "../../schema/codecs.js";
import { property, type Storage } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { editWithTwins } from "../../schema/twins.js";
import { View } from "../../schema/view.js";
import { wrapperOf } from "../../schema/alternate-content.js";
import type { XmlElement } from "../../xml/element.js";
import { clearFill } from "../fill/fill-element.js";
import { type Color, rgbHex, toColor } from "./color.js";
import { ColorType, SchemeColor } from "./enums.js";
import { PresetColor } from "./preset-color.js";
import { colorElementIn, resolveColor } from "./resolve.js";
import { type ColorTransform, readTransforms, writeTransforms } from "./transforms.js";

/** Holders that are nothing but a colour, and so go when it is cleared. Any other holder must keep one. */
const OPTIONAL_HOLDERS = /^a:(highlight|buClr|fgClr|bgClr|extrusionClr|contourClr)$/;
const colorType = tokens("ColorType", ColorType);

/** A colour as it is stored: fixed, or linked to the theme, with any transforms. */
export class ColorFormat extends View {
  /** The theme colour that this follows. Assigning it keeps the transforms. A theme's own colours take none. */
  @property(namedColor("a:schemeClr", tokens("SchemeColor", SchemeColor))) declare schemeColor: SchemeColor | undefined;

  /** The named colour that this is. Assigning it keeps the transforms. */
  @property(namedColor("a:prstClr", tokens("PresetColor", PresetColor))) declare presetColor: PresetColor | undefined;

  /** How the colour is given, or `undefined` where none is set. */
  get colorType(): ColorType | undefined {
    return colorType.read(colorElementIn(this.slot.find())?.name.slice(2));
  }

  /**
   * The colour as it shows, through the theme and the transforms, or `undefined` where none is set. Assigning a
   * `Color`, a hex string or a CSS name stores exactly that colour, with no link to the theme.
   */
  get color(): Color | undefined {
    return resolveColor(this.slot.find(), this.slot.part);
  }

  set color(value: Color | string | undefined) {
    const color = value === undefined ? undefined : toColor(value, "color");
    editWithTwins(this.slot, (slot) => {
      if (color) writeColor(slot.ensure(), color);
      else clearColor(slot, "color");
    });
  }

  /** The changes that are made to the colour, in order. */
  get transforms(): readonly ColorTransform[] {
    const element = colorElementIn(this.slot.find());
    return Object.freeze(element ? readTransforms(element).map((transform) => Object.freeze(transform)) : []);
  }

  set transforms(transforms: readonly ColorTransform[] | undefined) {
    const list: unknown = transforms === undefined ? [] : transforms;
    if (!Array.isArray(list)) throw invalidArgument("transforms", list, "an array of { type, value }");
    editWithTwins(this.slot, (slot) => {
      if (list.length === 0 && !colorElementIn(slot.find())) return;
      const holder = slot.ensure();
      const element = colorElementIn(holder) ?? replaceColor(holder, "a:srgbClr", "000000");
      writeTransforms(element, list as ColorTransform[]);
    });
  }

  /** @internal */
  protected override summary(): object {
    return this.color ? { color: this.color.toHex(), ...super.summary() } : {};
  }
}

/** Stores a fixed colour in a holder such as `a:solidFill`. */
export function writeColor(holder: XmlElement, color: Color): void {
  const element = replaceColor(holder, "a:srgbClr", rgbHex(color));
  if (color.a < 255) writeTransforms(element, [{ type: "alpha", value: (color.a / 255) * 100 }]);
}

function replaceColor(holder: XmlElement, name: string, value: string): XmlElement {
  return insertChild(holder, holder.create(name).setAttr("val", value));
}

function clearColor(slot: Slot, name: string): void {
  const holder = slot.find();
  if (!holder) return;
  if (holder.name === "a:solidFill") clearFill(wrapperOf(holder).parent, name);
  else if (OPTIONAL_HOLDERS.test(holder.name)) wrapperOf(holder).remove();
  else throw new SlidewrightError("INVALID_ARGUMENT", `${name} cannot be undefined here: this must have a colour.`);
}

function namedColor<T>(elementName: string, codec: Codec<T>): Storage<T | undefined> {
  return {
    domain: codec.domain,
    clearable: true,
    get(slot) {
      const element = colorElementIn(slot.find());
      return element?.name === elementName ? codec.read(element.attr("val")) : undefined;
    },
    set(slot, value, name) {
      const old = colorElementIn(slot.find());
      if (value === undefined) {
        if (old?.name === elementName) clearColor(slot, name);
        return;
      }
      const token = codec.write(value, name);
      const holder = slot.ensure();
      if (elementName === "a:schemeClr" && holder.parent?.name === "a:clrScheme") {
        throw invalidArgument(name, value, "undefined, as a theme's own colour cannot follow the theme (assign color)");
      }
      const element = replaceColor(holder, elementName, token);
      for (const transform of old?.children ?? []) element.append(transform.clone());
    },
  };
}
