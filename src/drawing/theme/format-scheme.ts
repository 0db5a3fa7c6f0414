import { boolean, checked } from "../../schema/codecs.js";
import { Collection } from "../../schema/collection.js";
import { nested } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { EffectFormat } from "../effects/effect-format.js";
import { FillFormat } from "../fill/fill-format.js";
import { LineFormat } from "../line/line-format.js";

/** A theme's styles of one kind, from subtle to intense. Shapes refer to them by position, so the list is fixed. */
export class ThemeStyleCollection<Format> extends Collection<Format> {
  private readonly formats: Format[] = [];

  /** @internal */
  constructor(
    private readonly list: Slot,
    private readonly make: (list: XmlElement, index: number) => Format,
  ) {
    super();
  }

  /** @internal */
  protected count(): number {
    return this.list.find()?.children.length ?? 0;
  }

  /** @internal */
  protected itemAt(index: number): Format {
    return (this.formats[index] ??= this.make(this.list.ensure(), index));
  }
}

/**
 * A FillFormat works on an element that holds one fill, but a theme lists its fills side by side. So it is given a
 * window on the list that shows one of them, and in which a new fill takes that one's place.
 */
function fillAt(list: XmlElement, index: number): FillFormat {
  const onlyFill = { get: () => [list.childAt(index)] };
  const window = Object.create(list, {
    children: onlyFill,
    outline: onlyFill,
    childAt: { value: () => list.childAt(index) },
    insertAt: { value: (_: number, fill: XmlElement) => list.childAt(index).replaceWith(fill) },
  }) as XmlElement;
  return new FillFormat(Slot.of(window));
}

/** A theme's style must keep its list of effects, and has nothing to fall back on. */
class EffectStyle extends EffectFormat {
  override get isNoEffects(): boolean {
    return super.isNoEffects;
  }

  override set isNoEffects(none: boolean) {
    if (checked(boolean, none, "isNoEffects")) super.isNoEffects = true;
  }
}

const lineAt = (list: XmlElement, index: number): LineFormat => new LineFormat(Slot.of(list.children[index]!));
const effectsAt = (list: XmlElement, index: number): EffectFormat => new EffectStyle(Slot.of(list.children[index]!));

/** The styles of a theme. In them, `SchemeColor.StyleColor` stands for the colour of whatever uses the style. */
export class FormatScheme extends View {
  /** The fills of shapes. */
  @nested((slot) => new ThemeStyleCollection(slot.child("a:fillStyleLst"), fillAt))
  declare readonly fillStyles: ThemeStyleCollection<FillFormat>;

  /** The outlines of shapes. */
  @nested((slot) => new ThemeStyleCollection(slot.child("a:lnStyleLst"), lineAt))
  declare readonly lineStyles: ThemeStyleCollection<LineFormat>;

  /** The effects of shapes. */
  @nested((slot) => new ThemeStyleCollection(slot.child("a:effectStyleLst"), effectsAt))
  declare readonly effectStyles: ThemeStyleCollection<EffectFormat>;

  /** The fills of backgrounds. */
  @nested((slot) => new ThemeStyleCollection(slot.child("a:bgFillStyleLst"), fillAt))
  declare readonly backgroundFillStyles: ThemeStyleCollection<FillFormat>;
}
