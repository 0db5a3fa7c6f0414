export type { ImageCollection } from "../drawing/image/image-collection.js";
export type { Image, ImageOptions } from "../drawing/image/image.js";
export { type PictureFillFormat, PictureFillMode } from "../drawing/image/picture-fill-format.js";
export type { Picture } from "../drawing/image/picture.js";
export type { PictureOptions } from "../shapes/new-picture.js";
export { PictureFrame } from "../shapes/picture-frame.js";
