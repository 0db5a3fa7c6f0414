import type { Color } from "../drawing/color/color.js";
import type {
  GradientDirection,
  GradientShape,
  PatternStyle,
  RectangleAlignment,
  TileFlip,
} from "../drawing/fill/enums.js";
import type { Image } from "../drawing/image/image.js";
import type { PictureFillMode } from "../drawing/image/picture-fill-format.js";
import type { XmlElement } from "../xml/element.js";

/** A fill as it shows. Only the member that belongs to `fillType` has a value. A group's fill is looked up. */
export interface EffectiveFillFormat {
  /** The kind of fill, which is never `Group`. */
  readonly fillType: "noFill" | "solidFill" | "gradFill" | "pattFill" | "blipFill";
  /** Whether a gradient or picture turns with its shape. */
  readonly rotateWithShape: boolean;
  /** The colour of a solid fill. */
  readonly solidFillColor?: Color;
  /** The gradient. */
  readonly gradientFormat?: EffectiveGradientFormat;
  /** The pattern. */
  readonly patternFormat?: EffectivePatternFormat;
  /** The picture. */
  readonly pictureFillFormat?: EffectivePictureFillFormat;
}

/** A gradient as it shows. */
export interface EffectiveGradientFormat {
  /** How the gradient spreads. */
  readonly gradientShape: GradientShape;
  /** Where the first stop lies, or `undefined` where that is neither a corner nor the centre. */
  readonly gradientDirection: GradientDirection | undefined;
  /** The angle of a linear gradient in degrees, clockwise: 0 runs to the right. */
  readonly linearGradientAngle: number;
  /** Whether the angle stretches with the shape. */
  readonly linearGradientScaled: boolean;
  /** How the gradient is mirrored where it repeats. */
  readonly tileFlip: TileFlip;
  /** The colours, in order of their position in percent. */
  readonly gradientStops: readonly { readonly position: number; readonly color: Color }[];
  /** Where a gradient that is not linear starts: the left, top, right and bottom insets in percent of the shape. */
  readonly focusInsets: readonly [left: number, top: number, right: number, bottom: number];
  /** The area that the gradient covers, as the same insets. */
  readonly tileInsets: readonly [left: number, top: number, right: number, bottom: number];
}

/** A pattern as it shows. */
export interface EffectivePatternFormat {
  /** Which pattern is drawn. */
  readonly patternStyle: PatternStyle;
  /** The colour of its lines and dots. */
  readonly foreColor: Color;
  /** The colour between them. */
  readonly backColor: Color;
}

/** What a picture fill or a picture bullet shows. */
export interface EffectivePicture {
  /** The image, or `undefined` where the deck does not hold it. */
  readonly image: Image | undefined;
  /** The URL or path of an image outside the deck. */
  readonly linkPathLong: string | undefined;
  /** The colours that replace black and white, where the image is recoloured so. */
  readonly duotone: readonly [dark: Color, light: Color] | undefined;
  /** @internal The `a:blip`, for its other effects. It is not enumerable. */
  readonly blip?: XmlElement;
}

/** A picture fill as it shows. */
export interface EffectivePictureFillFormat {
  /** What is shown. */
  readonly picture: EffectivePicture;
  /** Whether the image is stretched or tiled. */
  readonly pictureFillMode: PictureFillMode;
  /** How opaque the image is, in percent. */
  readonly opacity: number;
  /** The part cut off at the left, in percent of the image. */
  readonly cropLeft: number;
  /** The part cut off at the top, in percent of the image. */
  readonly cropTop: number;
  /** The part cut off at the right, in percent of the image. */
  readonly cropRight: number;
  /** The part cut off at the bottom, in percent of the image. */
  readonly cropBottom: number;
  /** The gap at the left of a stretched image, in percent of the shape. */
  readonly stretchOffsetLeft: number;
  /** The gap at the top of a stretched image, in percent of the shape. */
  readonly stretchOffsetTop: number;
  /** The gap at the right of a stretched image, in percent of the shape. */
  readonly stretchOffsetRight: number;
  /** The gap at the bottom of a stretched image, in percent of the shape. */
  readonly stretchOffsetBottom: number;
  /** How far the tiles are shifted to the right, in points. */
  readonly tileOffsetX: number;
  /** How far the tiles are shifted down, in points. */
  readonly tileOffsetY: number;
  /** A tile's width in percent of the image's. */
  readonly tileScaleX: number;
  /** A tile's height in percent of the image's. */
  readonly tileScaleY: number;
  /** Where in the shape the tiling starts. */
  readonly tileAlignment: RectangleAlignment;
  /** How every other tile is mirrored. */
  readonly tileFlip: TileFlip;
}

/** A background as it shows. */
export interface EffectiveBackground {
  /** Its fill. */
  readonly fillFormat: EffectiveFillFormat;
}
