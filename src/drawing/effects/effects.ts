// An effect inherits nothing: an attribute that is left out has the schema's default, and reads as that.
import { angle, boolean, percent, positiveCoordinate, tokens } from "../../schema/codecs.js";
import { definiteAttribute, nested } from "../../schema/property.js";
import { ANGLE_UNIT } from "../../schema/units.js";
import { View } from "../../schema/view.js";
import { ColorFormat } from "../color/color-format.js";
import { direction } from "../fill/direction.js";
import { RectangleAlignment } from "../fill/enums.js";
import { FillFormat } from "../fill/fill-format.js";
import { FillBlendMode, PresetShadowType } from "./enums.js";

const skew = angle(1 - 90 * ANGLE_UNIT, 90 * ANGLE_UNIT - 1);
const scale = percent();
const share = percent(0, 100);

/** A blur of the whole shape. */
export class Blur extends View {
  /** The radius in points. */
  @definiteAttribute("rad", positiveCoordinate, 0) declare radius: number;

  /** Whether the blur may spread past the shape's bounds. */
  @definiteAttribute("grow", boolean, true) declare grow: boolean;
}

/** A second fill, mixed with the shape's own. */
export class FillOverlay extends View {
  /** How the two fills mix. */
  @definiteAttribute("blend", tokens("FillBlendMode", FillBlendMode), "over") declare blend: FillBlendMode;

  /** The fill that is laid on top. */
  @nested((slot) => new FillFormat(slot)) declare readonly fillFormat: FillFormat;
}

/** A coloured haze around the shape. */
export class Glow extends View {
  /** How far it reaches, in points. */
  @definiteAttribute("rad", positiveCoordinate, 0) declare radius: number;

  /** The colour of the glow, with its opacity. */
  @nested((slot) => new ColorFormat(slot)) declare readonly color: ColorFormat;
}

/** A fading of the shape's edges. */
export class SoftEdge extends View {
  /** How far in the fading reaches, in points. */
  @definiteAttribute("rad", positiveCoordinate, 0) declare radius: number;
}

/** An effect that lies at an offset from its shape. */
export abstract class OffsetEffect extends View {
  /** The direction of the offset in degrees, clockwise: 0 is right and 90 is down. -45 reads back as 315. */
  @definiteAttribute("dir", direction, 0) declare direction: number;

  /** The length of the offset in points. */
  @definiteAttribute("dist", positiveCoordinate, 0) declare distance: number;
}

/** A shadow inside the shape's edges. */
export class InnerShadow extends OffsetEffect {
  /** How far the edge is blurred, in points. */
  @definiteAttribute("blurRad", positiveCoordinate, 0) declare blurRadius: number;

  /** The colour of the shadow, with its opacity. */
  @nested((slot) => new ColorFormat(slot)) declare readonly shadowColor: ColorFormat;
}

/** One of the ready-made shadows. */
export class PresetShadow extends OffsetEffect {
  /** Which shadow it is. */
  @definiteAttribute("prst", tokens("PresetShadowType", PresetShadowType), "shdw1") declare preset: PresetShadowType;

  /** The colour of the shadow, with its opacity. */
  @nested((slot) => new ColorFormat(slot)) declare readonly shadowColor: ColorFormat;
}

/** An effect that is a scaled and skewed copy of its shape. */
export abstract class ProjectedEffect extends OffsetEffect {
  /** How far the edge is blurred, in points. */
  @definiteAttribute("blurRad", positiveCoordinate, 0) declare blurRadius: number;

  /** The width in percent of the shape's. A negative one mirrors it. */
  @definiteAttribute("sx", scale, 100) declare scaleHorizontal: number;

  /** The height in percent of the shape's. A negative one mirrors it. */
  @definiteAttribute("sy", scale, 100) declare scaleVertical: number;

  /** The horizontal skew in degrees, above -90 and below 90. */
  @definiteAttribute("kx", skew, 0) declare skewHorizontal: number;

  /** The vertical skew in degrees, above -90 and below 90. */
  @definiteAttribute("ky", skew, 0) declare skewVertical: number;

  /** The point that stays in place under scaling and skewing. */
  @definiteAttribute("algn", tokens("RectangleAlignment", RectangleAlignment), "b")
  declare rectangleAlign: RectangleAlignment;

  /** Whether the effect turns with the shape. */
  @definiteAttribute("rotWithShape", boolean, true) declare rotateShadowWithShape: boolean;
}

/** A shadow behind the shape. */
export class OuterShadow extends ProjectedEffect {
  /** The colour of the shadow, with its opacity. */
  @nested((slot) => new ColorFormat(slot)) declare readonly shadowColor: ColorFormat;
}

/** A fading mirror image of the shape. */
export class Reflection extends ProjectedEffect {
  /** Where the fading starts, in percent of the reflection. */
  @definiteAttribute("stPos", share, 0) declare startPosAlpha: number;

  /** Where the fading ends, in percent of the reflection. */
  @definiteAttribute("endPos", share, 100) declare endPosAlpha: number;

  /** The opacity at the start, in percent. */
  @definiteAttribute("stA", share, 100) declare startReflectionOpacity: number;

  /** The opacity at the end, in percent. */
  @definiteAttribute("endA", share, 0) declare endReflectionOpacity: number;

  /** The direction of the fading in degrees, clockwise: 90 is down. */
  @definiteAttribute("fadeDir", direction, 90) declare fadeDirection: number;
}
