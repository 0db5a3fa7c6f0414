export type { MediaInput } from "../shapes/media/media-file.js";
export type { MediaFrame } from "../shapes/media/media-frame.js";
export type { AudioOptions, MediaOptions, VideoOptions } from "../shapes/media/new-media.js";
