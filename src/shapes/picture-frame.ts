import type { ShapeType } from "../drawing/geometry/shape-type.js";
import { PictureFillFormat } from "../drawing/image/picture-fill-format.js";
import { xml } from "../opc/markup.js";
import { nested, property } from "../schema/property.js";
import type { Slot } from "../schema/slot.js";
import { glueableGeometry } from "./connectors/glueable-geometry.js";
import { DrawnShape } from "./drawn-shape.js";
import type { PictureLocks } from "./locks.js";
import { slotWithTwins } from "./twins.js";

const BLANK_FILL = xml`<p:blipFill><a:blip/><a:stretch><a:fillRect/></a:stretch></p:blipFill>`;

/** A picture. */
export class PictureFrame extends DrawnShape {
  /** Which kind of shape this is. */
  readonly kind = "picture";

  /** The outline to which the picture is cut. */
  @property(glueableGeometry) declare shapeType: ShapeType;

  /** The image, with its crop, tiling and opacity. */
  @nested(pictureFormatOf) declare readonly pictureFormat: PictureFillFormat;

  /** What PowerPoint stops its user from doing to the picture. */
  declare readonly locks: PictureLocks;
}

function pictureFormatOf(picture: Slot): PictureFillFormat {
  return new PictureFillFormat(slotWithTwins(picture.anchor).child("p:blipFill", BLANK_FILL));
}
