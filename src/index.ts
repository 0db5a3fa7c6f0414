// The whole public surface. Whatever is exported here is supported for good.
export { type ErrorCode, SlidewrightError, type Warning } from "./errors.js";

export type { Limits } from "./opc/limits.js";
export type { Collection } from "./schema/collection.js";
export { NullableBool } from "./schema/nullable-bool.js";
export { cm, inches } from "./schema/units.js";
export type { Settings } from "./schema/view.js";

export type { ColorFormat } from "./drawing/color/color-format.js";
export { Color } from "./drawing/color/color.js";
export { ColorTransformType, ColorType, SchemeColor } from "./drawing/color/enums.js";
export { PresetColor } from "./drawing/color/preset-color.js";
export type { ColorTransform } from "./drawing/color/transforms.js";
export { FillType } from "./drawing/fill/enums.js";
export type { FillFormat } from "./drawing/fill/fill-format.js";
export { ShapeType } from "./drawing/geometry/shape-type.js";
export { PlaceholderType } from "./drawing/placeholder-type.js";
export type { Placeholder } from "./drawing/placeholders.js";

export type { Paragraph, ParagraphCollection } from "./text/paragraph.js";
export type { PortionFormat } from "./text/portion-format.js";
export type { Portion, PortionCollection } from "./text/portion.js";
export type { TextFrame } from "./text/text-frame.js";

export type { Cell } from "./tables/cell.js";
export type { Row, RowCollection } from "./tables/rows.js";

export type { AnyShape, ShapeKind } from "./shapes/any-shape.js";
export { AudioFrame } from "./shapes/audio-frame.js";
export { AutoShape } from "./shapes/auto-shape.js";
export { Chart } from "./shapes/chart.js";
export { Connector } from "./shapes/connector.js";
export type { Box, ShapeFrame } from "./shapes/frame.js";
export { GroupShape } from "./shapes/group-shape.js";
export { OleObjectFrame } from "./shapes/ole-object-frame.js";
export { OtherShape } from "./shapes/other-shape.js";
export { PictureFrame } from "./shapes/picture-frame.js";
export type { ShapeCollection } from "./shapes/shape-collection.js";
export { Shape } from "./shapes/shape.js";
export { SmartArt } from "./shapes/smart-art.js";
export { Table } from "./shapes/table.js";
export { VideoFrame } from "./shapes/video-frame.js";

export type { AnySlide } from "./slides/any-slide.js";
export type { LayoutSlideCollection } from "./slides/layout-collection.js";
export { LayoutSlide } from "./slides/layout-slide.js";
export { SlideLayoutType } from "./slides/layout-type.js";
export { MasterSlide } from "./slides/master-slide.js";
export { Slide } from "./slides/slide.js";

export type { MasterSlideCollection } from "./presentation/master-collection.js";
export type { OpenOptions, PresentationOptions, SaveOptions } from "./presentation/options.js";
export type { PackagePart, PartCollection } from "./presentation/package-parts.js";
export { Presentation } from "./presentation/presentation.js";
export { SaveFormat } from "./presentation/save-format.js";
export type { Size } from "./presentation/size.js";
export type { SlideCollection } from "./presentation/slide-collection.js";
export type { PresentationSource } from "./presentation/source.js";
