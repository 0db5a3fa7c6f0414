import { expect, test } from "vitest";
import { tokensOf } from "../../src/schema/attribute-model.js";
import { typeNamed } from "../../src/schema/content-model.js";
import { ENUMERATIONS } from "./enumerations.js";

/** The schema's type for each enumeration, then any members that it has beyond the schema's tokens. */
const SCHEMA_TYPES: Record<string, string> = {
  BevelPresetType: "a:ST_BevelPresetType",
  CameraPresetType: "a:ST_PresetCameraType",
  CrossesType: "c:ST_Crosses",
  DisplayBlanksAsType: "c:ST_DispBlanksAs",
  DisplayUnitType: "c:ST_BuiltInUnit",
  ErrorBarType: "c:ST_ErrBarType",
  ErrorBarValueType: "c:ST_ErrValType",
  LegendDataLabelPosition: "c:ST_DLblPos",
  LegendPositionType: "c:ST_LegendPos",
  MarkerStyleType: "c:ST_MarkerStyle",
  TickLabelPositionType: "c:ST_TickLblPos",
  TickMarkType: "c:ST_TickMark",
  TimeUnitType: "c:ST_TimeUnit",
  TrendlineType: "c:ST_TrendlineType",
  EffectPresetClassType: "p:ST_TLTimeNodePresetClassType",
  FillBlendMode: "a:ST_BlendMode",
  FontAlignment: "a:ST_TextFontAlignType",
  GradientShape: "a:ST_PathShadeType linear",
  LightingDirection: "a:ST_LightRigDirection",
  LightRigPresetType: "a:ST_LightRigType",
  LineAlignment: "a:ST_PenAlignment",
  LineArrowheadLength: "a:ST_LineEndLength",
  LineArrowheadStyle: "a:ST_LineEndType",
  LineArrowheadWidth: "a:ST_LineEndWidth",
  LineCapStyle: "a:ST_LineCap",
  LineDashStyle: "a:ST_PresetLineDashVal custom",
  LineStyle: "a:ST_CompoundLine",
  MaterialPresetType: "a:ST_PresetMaterialType",
  NumberedBulletStyle: "a:ST_TextAutonumberScheme",
  PathFillMode: "a:ST_PathFillMode",
  PatternStyle: "a:ST_PresetPatternVal",
  PlaceholderType: "p:ST_PlaceholderType",
  PresetColor: "a:ST_PresetColorVal",
  PresetShadowType: "a:ST_PresetShadowVal",
  RectangleAlignment: "a:ST_RectAlignment",
  SchemeColor: "a:ST_SchemeColorVal",
  ShapeType: "a:ST_ShapeType custom",
  SlideLayoutType: "p:ST_SlideLayoutType",
  TabAlignment: "a:ST_TextTabAlignType",
  TextAlignment: "a:ST_TextAlignType",
  TextAnchorType: "a:ST_TextAnchoringType",
  TextCapType: "a:ST_TextCapsType",
  TextShapeType: "a:ST_TextShapeType custom",
  TextStrikethroughType: "a:ST_TextStrikeType",
  TextUnderlineType: "a:ST_TextUnderlineType",
  TextVerticalType: "a:ST_TextVerticalType",
  TileFlip: "a:ST_TileFlipMode",
};

/** Enumerations whose values are the names of a type's children. */
const CHOICES: Record<string, string> = {
  ColorTransformType: "a:CT_SRgbColor",
  ColorType: "a:CT_Color",
  FillType: "a:CT_FillProperties",
};

const WITHOUT_SCHEMA_TYPE =
  "BackgroundType BuildType BulletType ChartType EffectSubtype EffectTriggerType EffectType FieldType GradientDirection LineJoinStyle NullableBool PictureFillMode SaveFormat TableStylePreset TextAutofitType TransitionDirection TransitionMorphType TransitionOrientation TransitionPattern TransitionType".split(
    " ",
  );

const valuesOf = (name: string) =>
  new Set(Object.values(ENUMERATIONS.get(name)!).filter((value) => value !== undefined));

test.each(Object.entries(SCHEMA_TYPES))("%s has the tokens of %s", (name, entry) => {
  const [type, ...extra] = entry.split(" ");
  expect(valuesOf(name)).toEqual(new Set([...tokensOf(type!)!, ...extra]));
});

test.each(Object.entries(CHOICES))("%s has the children of %s", (name, type) => {
  expect(valuesOf(name)).toEqual(new Set([...typeNamed(type).children.keys()].map((child) => child.slice(2))));
});

test("every exported enumeration is accounted for", () => {
  const listed = [...Object.keys(SCHEMA_TYPES), ...Object.keys(CHOICES), ...WITHOUT_SCHEMA_TYPE];
  expect(listed.sort()).toEqual([...ENUMERATIONS.keys()].sort());
});
