// How an `a:blip` names the parts that it shows.
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { wrapperOf } from "../../schema/alternate-content.js";
import { findChild } from "../../schema/children.js";
import { ensureExtension, findExtension, removeExtension } from "../../schema/extensions.js";
import type { XmlElement } from "../../xml/element.js";
import type { OrientationTag } from "./exif.js";
import { isTurned, reorient, UPRIGHT } from "./orientation.js";

const SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}";
/** These describe one image: its SVG, the original under its artistic effects, and the address that it came from. */
const IMAGE_EXTENSIONS = [
  SVG_EXTENSION,
  "{BEBA8EAE-BF5A-486C-A8C5-ECC9F3942E4B}",
  "{837473B0-CC2E-450A-ABE3-18F120FF3D39}",
];

/** What a blip shows. Beside an SVG, `plain` is its fallback. */
export interface BlipParts {
  readonly plain?: Part | undefined;
  readonly svg?: Part | undefined;
}

export function readBlip(blip: XmlElement, owner: Part): BlipParts {
  const embedded = (element: XmlElement | undefined): Part | undefined =>
    owner.rels.get(element?.attr("r:embed"))?.part;
  return { plain: embedded(blip), svg: embedded(findExtension(blip, SVG_EXTENSION)?.child("asvg:svgBlip")) };
}

/** Makes a blip show these parts, and drops all that could bring back the old image. Its effects stay. */
export function writeBlip(blip: XmlElement, owner: Part, { plain, svg }: BlipParts): void {
  const idOf = (part: Part | undefined): string | undefined =>
    part && owner.rels.reference(RelationshipType.image, part);
  if (!plain || readBlip(blip, owner).plain !== plain) blip.setAttr("r:embed", idOf(plain));
  blip.setAttr("r:link", undefined);
  for (const uri of IMAGE_EXTENSIONS) removeExtension(blip, uri);
  if (!svg) return;
  const extension = ensureExtension(blip, SVG_EXTENSION, "a");
  extension.append(extension.create("asvg:svgBlip")).setAttr("r:embed", idOf(svg));
}

/** Keeps a blip upright when its image gives way to one with another orientation. */
export function keepUpright(blip: XmlElement, owner: Part, from?: OrientationTag, to?: OrientationTag): void {
  if (!from && !to) return;
  const fill = blip.parent;
  const picture = fill?.name === "p:blipFill" ? wrapperOf(fill).parent : undefined;
  if (picture?.name !== "p:pic") {
    const message =
      "A fill or bullet cannot be turned, so this photo shows as it is stored, not by its EXIF orientation.";
    if (to) owner.pkg.warn("ORIENTATION_IGNORED", message, owner.name);
  } else if (findChild(picture, "p:blipFill") === fill) {
    // Many producers ignore the tag, and then the frame holds no turn to take back.
    const wasTurned = from && (from.isParked || isTurned(picture));
    reorient(picture, wasTurned ? from.orientation : UPRIGHT, to?.orientation ?? UPRIGHT);
  }
}
