import { checkedImage, type Image } from "../../drawing/image/image.js";
import { invalidArgument } from "../../errors.js";
import { xml } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { checkOptions } from "../../schema/options.js";
import { toEmu } from "../../schema/units.js";
import type { XmlElement } from "../../xml/element.js";
import { type Box, boxMarkup } from "../frame.js";
import { newGraphicFrame } from "../new-shapes.js";
import { embed, type EmbeddingOptions } from "./embedding.js";
import { writePreview } from "./preview.js";

/** How a new OLE object is stored and shown. */
export interface OleObjectOptions extends EmbeddingOptions {
  /** The picture that the slide shows for the object. It must be of this deck. */
  readonly preview: Image;
  /** Whether the picture is an icon, which PowerPoint keeps after the object is edited. The default is `false`. */
  readonly showAsIcon?: boolean | undefined;
}

const OLE_URI = "http://schemas.openxmlformats.org/presentationml/2006/ole";
/** In EMU. */
const LARGEST_IMAGE_SIZE = 2 ** 31 - 1;

/** A `p:graphicFrame` for a part, not yet inserted. It checks its arguments and adds parts, so call it `atomically`. */
export function newOleObject(part: Part, id: number, box: Box, bytes: unknown, options: OleObjectOptions): XmlElement {
  const { preview, showAsIcon = false } = checkOptions(options, ["preview", "fileName", "progId", "showAsIcon"]);
  checkedImage(preview, part.pkg);
  if (typeof showAsIcon !== "boolean") throw invalidArgument("showAsIcon", showAsIcon, "true or false");
  // Checked before any arithmetic, so that an error names the caller's own value.
  boxMarkup(box);
  const frame = newGraphicFrame(id, "Object", box, OLE_URI, xml`<p:oleObj/>`).stamp();
  const forms = frame.descendants("p:oleObj");
  embed(forms, part, bytes, options);
  const size = (points: number): number => Math.min(toEmu(points), LARGEST_IMAGE_SIZE);
  forms[0]!
    .setAttr("showAsIcon", showAsIcon ? 1 : undefined)
    .setAttr("imgW", size(box.width))
    .setAttr("imgH", size(box.height));
  writePreview(forms, part, preview);
  return frame;
}
