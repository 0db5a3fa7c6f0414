import type { Image } from "../../drawing/image/image.js";
import { PictureFillFormat } from "../../drawing/image/picture-fill-format.js";
import type { Part } from "../../opc/part.js";
import { checkOptions } from "../../schema/options.js";
import { nested, property } from "../../schema/property.js";
import { atomically } from "../../xml/transaction.js";
import { DrawnShape } from "../drawn-shape.js";
import { likeTwinsOf, slotWithTwins } from "../twins.js";
import { type MediaKind, type MediaInput, targetOf } from "./media-file.js";
import { mediaKindOf, readTarget, trim, writeTarget } from "./media-links.js";
import { autoplay, NODE_SETTINGS } from "./playback.js";

/** What a video and a sound have in common. */
export abstract class MediaFrame extends DrawnShape {
  /** Which kind of shape this is. */
  abstract override readonly kind: MediaKind;

  /** The poster or icon, with its crop and opacity. */
  @nested((slot) => new PictureFillFormat(slotWithTwins(slot.anchor).child("p:blipFill")))
  declare readonly pictureFormat: PictureFillFormat;

  /** Whether it starts when the slide appears. Otherwise it waits for a click. */
  @property(autoplay) declare autoplay: boolean;

  /** Whether it repeats until it is stopped. */
  @property(NODE_SETTINGS.loop) declare loop: boolean;

  /** The volume in percent, from 0 to 100. */
  @property(NODE_SETTINGS.volume) declare volume: number;

  /** Whether it is silent, whatever its volume. */
  @property(NODE_SETTINGS.muted) declare muted: boolean;

  /** Whether the slide show hides the frame while it is not playing. */
  @property(NODE_SETTINGS.hideWhileNotPlaying) declare hideWhileNotPlaying: boolean;

  /** The milliseconds that are skipped at the start. The file stays whole. */
  @property(trim("st")) declare trimFromStart: number;

  /** The milliseconds that are left out at the end. The file stays whole. */
  @property(trim("end")) declare trimFromEnd: number;

  /** The image that shows until it plays. */
  get poster(): Image | undefined {
    return this.pictureFormat.picture.image;
  }

  set poster(image: Image | undefined) {
    const { pictureFormat } = this;
    if (image === pictureFormat.picture.image) return;
    atomically(() => {
      pictureFormat.picture.image = image;
      // A crop was made for the old image.
      pictureFormat.slot.find()?.child("a:srcRect")?.remove();
    });
  }

  /** A copy of the embedded file's bytes, or `undefined` where the file is linked or missing. */
  get binaryData(): Uint8Array<ArrayBuffer> | undefined {
    const bytes = this.file?.bytes();
    return bytes && new Uint8Array(bytes);
  }

  /** The media type of the embedded file, such as `video/mp4`. */
  get contentType(): string | undefined {
    return this.file?.contentType;
  }

  /** The URL or path of a linked file. Slidewright never fetches it. */
  get linkPathLong(): string | undefined {
    const target = readTarget(this.element);
    return typeof target === "string" ? target : undefined;
  }

  /**
   * Embeds other bytes, or links to a URL or path, in this frame alone. The trim is cleared; the poster and the
   * other settings stay. `contentType` is needed only for bytes of an unknown format.
   */
  replaceMedia(source: MediaInput, options: { readonly contentType?: string | undefined } = {}): void {
    const { contentType } = checkOptions(options, ["contentType"]);
    const { element, kind, slot } = this;
    atomically(() => {
      const target = targetOf(slot.part.pkg, kind, source, contentType);
      for (const shape of [element, ...likeTwinsOf(element).filter(mediaKindOf)]) {
        writeTarget(shape, slot.part, kind, target);
      }
    });
  }

  private get file(): Part | undefined {
    const target = readTarget(this.element);
    return typeof target === "string" ? undefined : target;
  }
}
