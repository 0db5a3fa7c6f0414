import { ShapeType } from "../../drawing/geometry/shape-type.js";
import { Image } from "../../drawing/image/image.js";
import { xml } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { boolean, checked } from "../../schema/codecs.js";
import { checkOptions } from "../../schema/options.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import type { AnyShape } from "../any-shape.js";
import type { Box } from "../frame.js";
import { newPicture } from "../new-picture.js";
import { identityMarkup } from "../new-shapes.js";
import { shapeIdOf } from "../shape-elements.js";
import { defaultPoster } from "./default-posters.js";
import { type MediaKind, type MediaInput, targetOf } from "./media-file.js";
import { writeTarget } from "./media-links.js";
import { addPlayback } from "./playback.js";

/** How a new video or sound looks and plays. */
export interface MediaOptions {
  /** An image of this deck that shows until it plays. The default is a play sign or a loudspeaker. */
  readonly poster?: Image | undefined;
  /** The media type, such as `video/x-flv`, for bytes of a format that is not recognised. */
  readonly contentType?: string | undefined;
  /** Whether it starts when the slide appears. By default it is the slide's next click. */
  readonly autoplay?: boolean | undefined;
  /** Whether it repeats until it is stopped. */
  readonly loop?: boolean | undefined;
  /** The volume in percent. The default is 80. */
  readonly volume?: number | undefined;
  /** Whether it is silent. */
  readonly muted?: boolean | undefined;
  /** Whether the slide show hides the frame while it is not playing. */
  readonly hideWhileNotPlaying?: boolean | undefined;
  /** The milliseconds to skip at the start. */
  readonly trimFromStart?: number | undefined;
  /** The milliseconds to leave out at the end. */
  readonly trimFromEnd?: number | undefined;
}

/** How a new video looks and plays. */
export interface VideoOptions extends MediaOptions {
  /** Whether it fills the screen while it plays. */
  readonly fullScreen?: boolean | undefined;
}

/** How a new sound looks and plays. */
export interface AudioOptions extends MediaOptions {
  /** Whether it goes on playing on the slides that follow. */
  readonly playAcrossSlides?: boolean | undefined;
}

const OPTIONS = [
  "poster",
  "contentType",
  "autoplay",
  "loop",
  "volume",
  "muted",
  "hideWhileNotPlaying",
  "trimFromStart",
  "trimFromEnd",
] as const;

/** Adds a frame with its file and its timing. `insert` puts the shape that it is given a maker of into its tree. */
export function insertMedia(
  kind: MediaKind,
  box: Box,
  source: MediaInput,
  options: VideoOptions & AudioOptions = {},
  insert: (make: (part: Part) => XmlElement) => AnyShape,
): AnyShape {
  checkOptions(options, [...OPTIONS, kind === "video" ? "fullScreen" : "playAcrossSlides"]);
  const { poster, contentType, autoplay = false, volume = 80, ...rest } = options;
  return atomically(() => {
    const frame = insert((part) => {
      const target = targetOf(part.pkg, kind, source, contentType);
      const isDefault = poster === undefined;
      const image = isDefault ? Image.add(part.pkg, defaultPoster(kind), {}) : poster;
      const picture = newPicture(part, ShapeType.Rectangle, box, image, { fit: isDefault ? "cover" : "stretch" });
      const identity = identityMarkup(shapeIdOf(picture), kind === "video" ? "Video" : "Audio").stamp();
      identity.append(xml`<a:hlinkClick r:id="" action="ppaction://media"/>`.stamp());
      picture.find("p:nvPicPr", "p:cNvPr")!.replaceWith(identity);
      writeTarget(picture, part, kind, target);
      return picture;
    });
    addPlayback(frame.element, checked(boolean, autoplay, "autoplay"));
    const settings = Object.entries<unknown>({ volume, ...rest }).filter(([, value]) => value !== undefined);
    return Object.assign(frame, Object.fromEntries(settings));
  });
}
