import { xml } from "../../opc/markup.js";
import { alternativesOf, wrapperOf } from "../../schema/alternate-content.js";
import { ensureChild } from "../../schema/children.js";
import { type Codec, coordinate, percent, tokens, type ValueOf } from "../../schema/codecs.js";
import {
  attribute,
  attributeStorage,
  childValue,
  choiceStorage,
  nested,
  property,
  type Storage,
} from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { RectangleAlignment, TileFlip } from "../fill/enums.js";
import { Picture } from "./picture.js";

/** Whether an image is repeated over a shape or stretched to fill it. */
export const PictureFillMode = { Tile: "tile", Stretch: "stretch" } as const;
/** Whether an image is repeated over a shape or stretched to fill it. */
export type PictureFillMode = ValueOf<typeof PictureFillMode>;

// The schema gives most of these no default, so all are written, as PowerPoint does.
const TILE = xml`<a:tile tx="0" ty="0" sx="100000" sy="100000" flip="none" algn="tl"/>`;
const anyPercent = percent();

/** An image, and how it is cropped and laid into a shape. */
export class PictureFillFormat extends View {
  /** What is shown. */
  @nested((slot) => new Picture(slot.child("a:blip"))) declare readonly picture: Picture;

  /** Whether the image is stretched or tiled. A change drops the other mode's settings. */
  @property(fillMode()) declare pictureFillMode: PictureFillMode | undefined;

  /** How opaque the image is, in percent. Unset, it is fully opaque. */
  @childValue("a:blip/a:alphaModFix/amt", percent(0, 100)) declare opacity: number | undefined;

  /** How much of the image is cut off at the left, in percent of its width. A negative value adds a margin. */
  @attribute("a:srcRect/l", anyPercent) declare cropLeft: number | undefined;

  /** How much of the image is cut off at the top, in percent of its height. A negative value adds a margin. */
  @attribute("a:srcRect/t", anyPercent) declare cropTop: number | undefined;

  /** How much of the image is cut off at the right, in percent of its width. A negative value adds a margin. */
  @attribute("a:srcRect/r", anyPercent) declare cropRight: number | undefined;

  /** How much of the image is cut off at the bottom, in percent of its height. A negative value adds a margin. */
  @attribute("a:srcRect/b", anyPercent) declare cropBottom: number | undefined;

  /** The gap at the left of a stretched image, in percent of the shape's width. Assigning it selects `Stretch`. */
  @attribute("a:stretch/a:fillRect/l", anyPercent) declare stretchOffsetLeft: number | undefined;

  /** The gap at the top of a stretched image, in percent of the shape's height. Assigning it selects `Stretch`. */
  @attribute("a:stretch/a:fillRect/t", anyPercent) declare stretchOffsetTop: number | undefined;

  /** The gap at the right of a stretched image, in percent of the shape's width. Assigning it selects `Stretch`. */
  @attribute("a:stretch/a:fillRect/r", anyPercent) declare stretchOffsetRight: number | undefined;

  /** The gap at the bottom of a stretched image, in percent of the shape's height. Assigning it selects `Stretch`. */
  @attribute("a:stretch/a:fillRect/b", anyPercent) declare stretchOffsetBottom: number | undefined;

  /** How far the tiles are shifted to the right, in points. Assigning it selects `Tile`. */
  @property(inTile("tx", coordinate)) declare tileOffsetX: number | undefined;

  /** How far the tiles are shifted down, in points. Assigning it selects `Tile`. */
  @property(inTile("ty", coordinate)) declare tileOffsetY: number | undefined;

  /** A tile's width in percent of the image's. Assigning it selects `Tile`. */
  @property(inTile("sx", anyPercent)) declare tileScaleX: number | undefined;

  /** A tile's height in percent of the image's. Assigning it selects `Tile`. */
  @property(inTile("sy", anyPercent)) declare tileScaleY: number | undefined;

  /** Where in the shape the tiling starts. Assigning it selects `Tile`. */
  @property(inTile("algn", tokens("RectangleAlignment", RectangleAlignment))) declare tileAlignment:
    RectangleAlignment | undefined;

  /** How every other tile is mirrored. Assigning it selects `Tile`. */
  @property(inTile("flip", tokens("TileFlip", TileFlip))) declare tileFlip: TileFlip | undefined;

  /** @internal */
  constructor(slot: Slot) {
    super(new BranchedSlot(slot));
  }
}

/** A fill's slot whose twins include the other branches of an `mc:AlternateContent` around the fill itself. */
class BranchedSlot extends Slot {
  constructor(private readonly fill: Slot) {
    super();
  }

  find(): XmlElement | undefined {
    return this.fill.find();
  }

  ensure(): XmlElement {
    return this.fill.ensure();
  }

  get anchor(): XmlElement {
    return this.fill.anchor;
  }

  override get twins(): readonly Slot[] {
    const own = this.find();
    const branches = own ? alternativesOf(wrapperOf(own)).filter((each) => each !== own && each.name === own.name) : [];
    return [...this.fill.twins, ...branches.map((branch) => Slot.of(branch))];
  }
}

function fillMode(): Storage<PictureFillMode | undefined> {
  const storage = choiceStorage(tokens("PictureFillMode", PictureFillMode), { tile: "a:tile", stretch: "a:stretch" });
  return startingTile(storage, (value) => value === PictureFillMode.Tile);
}

function inTile<T>(name: string, codec: Codec<T>): Storage<T | undefined> {
  return startingTile(attributeStorage(`a:tile/${name}`, codec), (value) => value !== undefined);
}

function startingTile<T>(storage: Storage<T>, needsTile: (value: unknown) => boolean): Storage<T> {
  return {
    ...storage,
    set(slot, value, name) {
      if (needsTile(value)) ensureChild(slot.ensure(), "a:tile", TILE);
      storage.set(slot, value, name);
    },
  };
}
