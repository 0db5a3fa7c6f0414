import type { ShapeType } from "../drawing/geometry/shape-type.js";
import { writeBlip } from "../drawing/image/blip.js";
import { checkedImage, type Image } from "../drawing/image/image.js";
import { reorient, UPRIGHT } from "../drawing/image/orientation.js";
import { type Markup, xml } from "../opc/markup.js";
import type { Part } from "../opc/part.js";
import { checked, tokens } from "../schema/codecs.js";
import { checkOptions } from "../schema/options.js";
import { PERCENT_UNIT } from "../schema/units.js";
import type { XmlElement } from "../xml/element.js";
import { type Box, boxMarkup } from "./frame.js";
import { identityMarkup, outlineMarkup } from "./new-shapes.js";
import { nextShapeId } from "./shape-elements.js";

/** How a new picture is placed. */
export interface PictureOptions {
  /**
   * What happens where the image and the box differ in proportions. `stretch`, the default, distorts the image;
   * `contain` shrinks the frame about the box's centre; `cover` crops the image evenly on two sides.
   */
  readonly fit?: "stretch" | "contain" | "cover" | undefined;
}

const fits = tokens("fit", { stretch: "stretch", contain: "contain", cover: "cover" });
const HALF = 50 * PERCENT_UNIT;

/** A `p:pic` for a part, not yet inserted. It checks its arguments. */
export function newPicture(
  part: Part,
  type: ShapeType,
  box: Box,
  image: Image,
  options: PictureOptions = {},
): XmlElement {
  const { fit = "stretch" } = checkOptions(options, ["fit"]);
  checked<string>(fits, fit, "fit");
  const { width, height, orientationTag } = checkedImage(image, part.pkg);
  // Checked before any arithmetic, so that an error names the caller's own value.
  boxMarkup(box);
  const ratio = width / height / (box.width / box.height);
  const excess = ratio > 0 && Number.isFinite(ratio) ? ratio : 1;
  const outline = outlineMarkup(type, fit === "contain" ? contained(box, excess) : box);
  const picture = xml`
    <p:pic>
      <p:nvPicPr>
        ${identityMarkup(nextShapeId(part), "Picture")}
        <p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr>
        <p:nvPr/>
      </p:nvPicPr>
      <p:blipFill><a:blip/>${fit === "cover" && coveringCrop(excess)}<a:stretch><a:fillRect/></a:stretch></p:blipFill>
      <p:spPr>${outline}</p:spPr>
    </p:pic>`.stamp();
  writeBlip(picture.find("p:blipFill", "a:blip")!, part, image.blipParts());
  reorient(picture, UPRIGHT, orientationTag?.orientation ?? UPRIGHT);
  return picture;
}

/** `excess` is how many times wider the image is than the box, at the same height. */
export function contained(box: Box, excess: number): Box {
  const width = box.width * Math.min(1, excess);
  const height = box.height / Math.max(1, excess);
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
}

function coveringCrop(excess: number): Markup | undefined {
  const cut = Math.min(HALF - 1, Math.round(HALF * (1 - Math.min(excess, 1 / excess))));
  if (cut === 0) return undefined;
  return excess > 1 ? xml`<a:srcRect l="${cut}" r="${cut}"/>` : xml`<a:srcRect t="${cut}" b="${cut}"/>`;
}
