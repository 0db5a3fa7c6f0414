export type { AnySlide } from "../slides/any-slide.js";
export type { LayoutSlideCollection } from "../slides/layout-collection.js";
export { LayoutSlide } from "../slides/layout-slide.js";
export { SlideLayoutType } from "../slides/layout-type.js";
export { MasterSlide } from "../slides/master-slide.js";
export { Slide } from "../slides/slide.js";
