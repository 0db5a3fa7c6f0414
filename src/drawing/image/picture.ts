import { invalidArgument } from "../../errors.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { keepUpright, readBlip, writeBlip } from "./blip.js";
import { checkedImage, Image } from "./image.js";

/** What a picture, a picture fill or a picture bullet shows. */
export class Picture extends View {
  /**
   * The image in the deck, which is the SVG where there is one. Assigning another keeps the frame, crop and
   * formatting, and drops the old image's link and artistic effects.
   */
  get image(): Image | undefined {
    return imageOf(this.slot.find(), this.slot.part);
  }

  set image(value: Image | undefined) {
    const { part } = this.slot;
    const image = value === undefined ? undefined : checkedImage(value, part.pkg);
    if (image === this.image) return;
    this.edit(image !== undefined, (blip) => {
      const oldTag = imageOf(blip, part)?.orientationTag;
      const link = blip.attr("r:link");
      writeBlip(blip, part, image?.blipParts() ?? {});
      if (!image) blip.setAttr("r:link", link);
      keepUpright(blip, part, oldTag, image?.orientationTag);
    });
  }

  /** The URL or path of an image outside the deck. Slidewright never fetches it. */
  get linkPathLong(): string | undefined {
    const link = this.slot.part.rels.get(this.slot.find()?.attr("r:link"));
    return link?.external ? link.target : undefined;
  }

  set linkPathLong(path: string | undefined) {
    if (path !== undefined && (typeof path !== "string" || path.trim() === "")) {
      throw invalidArgument("linkPathLong", path, "a URL or a path");
    }
    const { rels } = this.slot.part;
    this.edit(path !== undefined, (blip) =>
      blip.setAttr("r:link", path && rels.reference(RelationshipType.image, path)),
    );
  }

  /** @internal */
  protected override summary(): object {
    return { image: this.image, linkPathLong: this.linkPathLong };
  }

  private edit(creates: boolean, change: (blip: XmlElement) => void): void {
    atomically(() => {
      for (const slot of [this.slot, ...this.slot.twins]) {
        const blip = creates ? slot.ensure() : slot.find();
        if (blip) change(blip);
      }
    });
  }
}

function imageOf(blip: XmlElement | undefined, owner: Part): Image | undefined {
  const { plain, svg } = blip ? readBlip(blip, owner) : {};
  return svg ? Image.of(svg, plain) : plain && Image.of(plain);
}
