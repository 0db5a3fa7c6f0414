import { property } from "../schema/property.js";
import { MediaFrame } from "./media/media-frame.js";
import { NODE_SETTINGS } from "./media/playback.js";

/** A sound, shown as an icon. */
export class AudioFrame extends MediaFrame {
  /** Which kind of shape this is. */
  readonly kind = "audio";

  /** Whether it goes on playing on the slides that follow. */
  @property(NODE_SETTINGS.playAcrossSlides) declare playAcrossSlides: boolean;
}
