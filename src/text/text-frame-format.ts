import { ThreeDFormat } from "../drawing/three-d/three-d-format.js";
import { ensureChild, findChild, removeChildren } from "../schema/children.js";
import type { EffectiveTextFrameFormat } from "../effective/text-values.js";
import { angle, boolean, type Codec, coordinate, integer, positiveCoordinate, tokens } from "../schema/codecs.js";
import { effectiveOf } from "../schema/deck.js";
import {
  attribute,
  attributeStorage,
  childChoice,
  nested,
  property,
  type Storage,
  within,
} from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View } from "../schema/view.js";
import { textAnchor, type TextAnchorType, TextAutofitType, TextShapeType, TextVerticalType } from "./enums.js";

const AUTOFIT_ELEMENTS = { none: "a:noAutofit", normal: "a:normAutofit", shape: "a:spAutoFit" } as const;

const wrapping: Codec<boolean> = {
  domain: boolean.domain,
  read: (text) => (text === undefined ? undefined : text.trim() !== "none"),
  write: (value, name) => (boolean.write(value, name) === "1" ? "square" : "none"),
};

const warpPreset = attributeStorage(
  "a:prstTxWarp/prst",
  tokens("TextShapeType", TextShapeType, [TextShapeType.Custom]),
  true,
);

const warp: Storage<TextShapeType | undefined> = {
  ...warpPreset,
  set(slot, value, name) {
    if (value === warpPreset.get(slot)) return;
    warpPreset.set(slot, value, name);
    // The adjustments of one preset mean nothing to another.
    const element = findChild(slot.find(), "a:prstTxWarp");
    if (element) ensureChild(element, "a:avLst").clear();
  },
};

const flatText: Storage<boolean> = {
  domain: boolean.domain,
  clearable: false,
  get: (slot) => findChild(slot.find(), "a:flatTx") !== undefined,
  set(slot, value, name) {
    if (boolean.write(value, name) === "1") ensureChild(slot.ensure(), "a:flatTx");
    else removeChildren(slot.find(), "a:flatTx");
  },
};

/** An attribute of `a:bodyPr` that a table cell keeps in its own properties, where alone it takes effect. */
function bodyOrCell<T>(bodyAttribute: string, cellAttribute: string, codec: Codec<T>): Storage<T | undefined> {
  const inBody = attributeStorage(bodyAttribute, codec);
  const inCell = within((slot) => Slot.of(slot.anchor).child("a:tcPr"), attributeStorage(cellAttribute, codec));
  const storageOf = (slot: Slot): Storage<T | undefined> => (slot.anchor.name === "a:tc" ? inCell : inBody);
  return {
    ...inBody,
    get: (slot) => storageOf(slot).get(slot),
    set(slot, value, name) {
      storageOf(slot).set(slot, value, name);
    },
  };
}

/** How text lies in its shape or cell. A property is `undefined` where it is inherited. */
export class TextFrameFormat extends View {
  /** The space left of the text, in points. */
  @property(bodyOrCell("lIns", "marL", coordinate)) declare marginLeft: number | undefined;

  /** The space above the text, in points. */
  @property(bodyOrCell("tIns", "marT", coordinate)) declare marginTop: number | undefined;

  /** The space right of the text, in points. */
  @property(bodyOrCell("rIns", "marR", coordinate)) declare marginRight: number | undefined;

  /** The space below the text, in points. */
  @property(bodyOrCell("bIns", "marB", coordinate)) declare marginBottom: number | undefined;

  /** Whether lines break at the frame's edge. */
  @attribute("wrap", wrapping) declare wrapText: boolean | undefined;

  /** Where the text lies between the top and the bottom. */
  @property(bodyOrCell("anchor", "anchor", textAnchor))
  declare anchoringType: TextAnchorType | undefined;

  /** Whether the text is centred across the frame as one block, whatever the alignment of its lines. */
  @property(bodyOrCell("anchorCtr", "anchorCtr", boolean)) declare centerText: boolean | undefined;

  /** The direction in which lines run. */
  @property(bodyOrCell("vert", "vert", tokens("TextVerticalType", TextVerticalType)))
  declare textVerticalType: TextVerticalType | undefined;

  /** What gives way when the text does not fit. Assigning it measures and resizes nothing. */
  @childChoice(tokens("TextAutofitType", TextAutofitType), AUTOFIT_ELEMENTS)
  declare autofitType: TextAutofitType | undefined;

  /** The number of columns, from 1 to 16. */
  @attribute("numCol", integer(1, 16)) declare columnCount: number | undefined;

  /** The space between columns, in points. */
  @attribute("spcCol", positiveCoordinate) declare columnSpacing: number | undefined;

  /** The clockwise rotation of the text within its shape, in degrees. */
  @attribute("rot", angle()) declare rotationAngle: number | undefined;

  /** The outline into which the text is warped. */
  @property(warp) declare transform: TextShapeType | undefined;

  /** Whether the text stays out of the shape's 3D scene. It replaces the text's own bevels and depth. */
  @property(flatText) declare keepTextFlat: boolean;

  /** The 3D look of the characters. */
  @nested((slot) => new ThreeDFormat(slot)) declare readonly threeDFormat: ThreeDFormat;

  /** The settings that apply, through placeholders. */
  getEffective(): EffectiveTextFrameFormat {
    return effectiveOf(this.slot).textFrame();
  }
}
