import { refusal } from "../../errors.js";
import type { EffectiveFillFormat } from "../../effective/fill-values.js";
import { boolean, tokens } from "../../schema/codecs.js";
import { effectiveOf } from "../../schema/deck.js";
import { GuardedSlot } from "../../schema/guarded-slot.js";
import { nested, property, type Storage } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { ColorFormat } from "../color/color-format.js";
import { PictureFillFormat } from "../image/picture-fill-format.js";
import { FillType } from "./enums.js";
import { clearFill, fillElementIn } from "./fill-element.js";
import { GradientFormat } from "./gradient-format.js";
import { PatternFormat } from "./pattern-format.js";

const fillTypes = tokens("FillType", FillType);

const fillType: Storage<FillType | undefined> = {
  domain: fillTypes.domain,
  clearable: true,
  get: (slot) => fillTypes.read(fillElementIn(slot.find())?.name.slice(2)),
  set(slot, value, name) {
    if (value === undefined) clearFill(slot.find(), name);
    else fillSlot(slot, fillTypes.write(value, name)).ensure();
  },
};

const rotateWithShape: Storage<boolean | undefined> = {
  domain: boolean.domain,
  clearable: true,
  get: (slot) => boolean.read(turnableFill(slot)?.attr("rotWithShape")),
  set(slot, value, name) {
    const text = value === undefined ? undefined : boolean.write(value, name);
    if (turnableFill(slot)?.setAttr("rotWithShape", text) || text === undefined) return;
    throw refusal(`${name} needs a gradient or picture fill: set fillType first.`);
  },
};

/** How an area or a line is filled. */
export class FillFormat extends View {
  /** The kind of fill, or `undefined` where it is inherited. A line cannot take `Picture` or `Group`. */
  @property(fillType) declare fillType: FillType | undefined;

  /** Whether a gradient or picture turns with its shape. No other kind of fill can store it. */
  @property(rotateWithShape) declare rotateWithShape: boolean | undefined;

  /** The colour of a solid fill. Assigning it makes the fill solid. */
  @nested((slot) => new ColorFormat(slot.child("a:solidFill"))) declare readonly solidFillColor: ColorFormat;

  /** The gradient. Assigning any part of it makes the fill a gradient. */
  @nested((slot) => new GradientFormat(slot.child("a:gradFill"))) declare readonly gradientFormat: GradientFormat;

  /** The pattern. Assigning any part of it makes the fill a pattern. */
  @nested((slot) => new PatternFormat(slot.child("a:pattFill"))) declare readonly patternFormat: PatternFormat;

  /** The picture. Assigning any part of it makes the fill a picture, which a line cannot have. */
  @nested((slot) => new PictureFillFormat(fillSlot(slot, "blipFill")))
  declare readonly pictureFillFormat: PictureFillFormat;

  /** The fill as it shows, through groups, placeholders, styles and the theme. */
  getEffective(): EffectiveFillFormat {
    return effectiveOf(this.slot).fill();
  }
}

function fillSlot(container: Slot, type: string): Slot {
  const message = `fillType cannot be "${type}" here: a line takes no fill, a solid colour, a gradient or a pattern.`;
  return new GuardedSlot(container, `a:${type}`, message);
}

function turnableFill(container: Slot): XmlElement | undefined {
  const fill = fillElementIn(container.find());
  return fill?.name === "a:gradFill" || fill?.name === "a:blipFill" ? fill : undefined;
}
