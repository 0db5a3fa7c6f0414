import { presetGeometry } from "../drawing/geometry/preset-geometry.js";
import type { ShapeType } from "../drawing/geometry/shape-type.js";
import { PictureFillFormat } from "../drawing/image/picture-fill-format.js";
import { xml } from "../opc/markup.js";
import { nested, property } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { DrawnShape } from "./drawn-shape.js";
import { twinsOf } from "./shape-elements.js";

const BLANK_FILL = xml`<p:blipFill><a:blip/><a:stretch><a:fillRect/></a:stretch></p:blipFill>`;

/** A picture. */
export class PictureFrame extends DrawnShape {
  /** Which kind of shape this is. */
  readonly kind = "picture";

  /** The outline to which the picture is cut. */
  @property(presetGeometry) declare shapeType: ShapeType;

  /** The image, with its crop, tiling and opacity. */
  @nested(pictureFormatOf) declare readonly pictureFormat: PictureFillFormat;
}

function pictureFormatOf({ anchor }: Slot): PictureFillFormat {
  const twins = twinsOf(anchor).filter(({ name }) => name === "p:pic");
  const picture = Slot.of(anchor).withTwins(twins.map((twin) => Slot.of(twin)));
  return new PictureFillFormat(picture.child("p:blipFill", BLANK_FILL));
}
