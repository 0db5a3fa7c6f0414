import { ColorFormat } from "../drawing/color/color-format.js";
import { Picture } from "../drawing/image/picture.js";
import { invalidArgument } from "../errors.js";
import { addChild, findChild } from "../schema/children.js";
import type { EffectiveBulletFormat } from "../effective/text-values.js";
import { centipoints, type Codec, integer, percent, string, tokens } from "../schema/codecs.js";
import { effectiveOf } from "../schema/deck.js";
import {
  attributeStorage,
  childValue,
  choiceStorage,
  nested,
  property,
  type Storage,
  within,
} from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View } from "../schema/view.js";
import type { XmlElement } from "../xml/element.js";
import { dropForbidden } from "../xml/escape.js";
import { hangBullet, keepBulletLegible, unhangBullet } from "./bullet-layout.js";
import { BulletType, NumberedBulletStyle } from "./enums.js";
import { typeface } from "./typeface.js";

const ELEMENTS = { none: "a:buNone", symbol: "a:buChar", numbered: "a:buAutoNum", picture: "a:buBlip" } as const;
const bulletType = tokens("BulletType", BulletType);
const choice = choiceStorage(bulletType, ELEMENTS);

/** The element of one type of bullet. Making it switches the paragraph to that type. */
class BulletSlot extends Slot {
  constructor(
    private readonly properties: Slot,
    private readonly type: BulletType,
  ) {
    super();
  }

  find(): XmlElement | undefined {
    return findChild(this.properties.find(), ELEMENTS[this.type]);
  }

  ensure(): XmlElement {
    const existing = this.find();
    if (existing) return existing;
    const properties = this.properties.ensure();
    unhangBullet(properties);
    const bullet = addChild(properties, ELEMENTS[this.type]);
    hangBullet(properties);
    if (this.type === BulletType.Symbol) keepBulletLegible(properties, "Arial");
    if (this.type === BulletType.Numbered) keepBulletLegible(properties, "+mj-lt");
    return bullet;
  }

  get anchor(): XmlElement {
    return this.properties.anchor;
  }
}

const type: Storage<BulletType | undefined> = {
  ...choice,
  set(slot, value, name) {
    const properties = slot.find();
    if (value !== undefined) {
      new BulletSlot(slot, bulletType.write(value, name) as BulletType).ensure();
    } else if (properties) {
      unhangBullet(properties);
      choice.set(slot, undefined, name);
    }
  },
};

const character: Codec<string> = {
  domain: { kind: "values", values: ["•", "–", "✓", "&"] },
  read: (text) => text,
  write(value, name) {
    const text = dropForbidden(string.write(value, name));
    if (text === "") throw invalidArgument(name, value, "a character");
    return text;
  },
};

/** An attribute that one type of bullet cannot be without, so that clearing it clears the type. */
function essential<T>(kind: BulletType, attributeName: string, codec: Codec<T>): Storage<T | undefined> {
  const storage = within((slot) => new BulletSlot(slot, kind), attributeStorage(attributeName, codec));
  return {
    ...storage,
    set(slot, value, name) {
      if (value !== undefined) storage.set(slot, value, name);
      else if (choice.get(slot) === kind) type.set(slot, undefined, name);
    },
  };
}

/** The bullet or number of a paragraph. A property is `undefined` where it is inherited. */
export class BulletFormat extends View {
  /** The kind of bullet. Switching one on gives a paragraph that has no indents a hanging one. */
  @property(type) declare type: BulletType | undefined;

  /** The character of a symbol bullet. Assigning it makes the bullet a symbol. */
  @property(essential(BulletType.Symbol, "char", character)) declare char: string | undefined;

  /** The name of the bullet's font. */
  @property(typeface("a:buFont")) declare font: string | undefined;

  /** The size in percent of the text's, from 25 to 400. It replaces `fontHeight`. */
  @childValue("a:buSzPct/val", percent(25, 400)) declare height: number | undefined;

  /** The size in points, from 1 to 4,000. It replaces `height`. */
  @childValue("a:buSzPts/val", centipoints(100, 400_000)) declare fontHeight: number | undefined;

  /** The colour of a symbol or number. */
  @nested((slot) => new ColorFormat(slot.child("a:buClr"))) declare readonly color: ColorFormat;

  /** The style of numbering. Assigning it makes the bullet a number. */
  @property(essential(BulletType.Numbered, "type", tokens("NumberedBulletStyle", NumberedBulletStyle)))
  declare numberedBulletStyle: NumberedBulletStyle | undefined;

  /** The list's first number, from 1 to 32,767: give every item the same. Assigning it makes the bullet a number. */
  @property(
    within((slot) => new BulletSlot(slot, BulletType.Numbered), attributeStorage("startAt", integer(1, 32_767))),
  )
  declare numberedBulletStartWith: number | undefined;

  /** The picture of a picture bullet. Assigning its `image` makes the bullet a picture. */
  @nested((slot) => new Picture(new BulletSlot(slot, BulletType.Picture).child("a:blip")))
  declare readonly picture: Picture;

  /** The bullet as it shows, through placeholders and text styles. */
  getEffective(): EffectiveBulletFormat {
    return effectiveOf(this.slot).paragraph().bullet;
  }
}
