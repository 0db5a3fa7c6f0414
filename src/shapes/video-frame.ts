import { property } from "../schema/property.js";
import { MediaFrame } from "./media/media-frame.js";
import { NODE_SETTINGS } from "./media/playback.js";

/** A video, shown as its poster until it plays. */
export class VideoFrame extends MediaFrame {
  /** Which kind of shape this is. */
  readonly kind = "video";

  /** Whether it fills the screen while it plays. */
  @property(NODE_SETTINGS.fullScreen) declare fullScreen: boolean;
}
