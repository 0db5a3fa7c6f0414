import { ColorFormat } from "../drawing/color/color-format.js";
import { FillFormat } from "../drawing/fill/fill-format.js";
import { type EffectiveBackground, effectiveBackground } from "../effective/background.js";
import { removeChildren } from "../schema/children.js";
import { integer, tokens, type ValueOf } from "../schema/codecs.js";
import { attributeStorage, choiceStorage, nested, property, type Storage } from "../schema/property.js";
import type { Slot } from "../schema/slot.js";
import { View } from "../schema/view.js";

/** Where a background comes from. */
export const BackgroundType = {
  /** It is inherited from the layout or master. */
  NotDefined: undefined,
  /** It is one of the theme's styles, in a colour of its own. */
  Themed: "bgRef",
  /** It is a fill of its own. */
  OwnBackground: "bgPr",
} as const;
/** Where a background comes from. */
export type BackgroundType = ValueOf<typeof BackgroundType>;

const backgroundOf = (root: Slot): Slot => root.child("p:cSld").child("p:bg");

/** A value without which `p:bg` cannot stand, so that clearing it brings back the inherited background. */
function essential<T>(storage: Storage<T | undefined>): Storage<T | undefined> {
  return {
    ...storage,
    get: (root) => storage.get(backgroundOf(root)),
    set(root, value, name) {
      const background = backgroundOf(root);
      if (value !== undefined) storage.set(background, value, name);
      else if (storage.get(background) !== undefined) removeChildren(root.child("p:cSld").find(), "p:bg");
    },
  };
}

const type = choiceStorage(tokens("BackgroundType", BackgroundType), { bgRef: "p:bgRef", bgPr: "p:bgPr" });

/** The background of a slide, layout, master or notes page. */
export class Background extends View {
  /** Where the background comes from, or `undefined` where it is inherited. */
  @property(essential(type)) declare type: BackgroundType | undefined;

  /**
   * The theme's style: 1001 is the first of its background fill styles, 1 the first of its fill styles, and 0 and 1000
   * are no fill. Assigning it makes the background `Themed`.
   */
  @property(essential(attributeStorage("p:bgRef/idx", integer(0)))) declare styleIndex: number | undefined;

  /** The fill. Assigning any part of it makes the background `OwnBackground`. To inherit again, clear `type`. */
  @nested((root) => new FillFormat(backgroundOf(root).child("p:bgPr"))) declare readonly fillFormat: FillFormat;

  /** The colour that the theme's style is drawn in. Assigning it makes the background `Themed`. */
  @nested((root) => new ColorFormat(backgroundOf(root).child("p:bgRef"))) declare readonly styleColor: ColorFormat;

  /** The background as it shows, through the layout, master and theme. */
  getEffective(): EffectiveBackground {
    return effectiveBackground(this.slot.part);
  }
}
