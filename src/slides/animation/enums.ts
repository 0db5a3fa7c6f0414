import type { ValueOf } from "../../schema/codecs.js";

// Each list is in the order of the file's `presetID`, from 0. A dash stands for a number that has no effect.
const ENTRANCES =
  "- Appear Fly Blinds Box Checkerboard Circle Crawl Diamond Dissolve Fade FlashOnce Peek Plus RandomBars Spiral Split Stretch Strips Swivel Wedge Wheel Wipe Zoom RandomEffects Boomerang Bounce ColorTypewriter Credits EaseInOut Float GrowAndTurn - - LightSpeed Pinwheel - RiseUp Swish Thread Unfold Whip Ascend CenterRevolve - FadedSwivel - Descend Sling Spinner Compress Magnify CurveUpDown FadedZoom Glide Expand Flip - Fold";
const EMPHASES =
  "- ChangeFillColor ChangeFont ChangeFontColor ChangeFontSize ChangeFontStyle GrowShrink ChangeLineColor Spin Transparency BoldFlash - - - Blast BoldReveal BrushOnColor - BrushOnUnderline ColorBlend ColorWave ComplementaryColor ComplementaryColor2 ContrastingColor Darken Desaturate FlashBulb Flicker GrowWithColor - Lighten StyleEmphasis Teeter VerticalGrow Wave Blink Shimmer";
const PATHS =
  "User Circle RightTriangle Diamond Hexagon 5PointStar CrescentMoon Square Trapezoid Heart Octagon 6PointStar Football EqualTriangle Parallelogram Pentagon 4PointStar 8PointStar Teardrop PointyStar CurvedSquare CurvedX VerticalFigure8 CurvyStar LoopdeLoop Buzzsaw HorizontalFigure8 Peanut Figure8Four Neutron Swoosh Bean Plus InvertedTriangle InvertedSquare Left TurnRight ArcDown Zigzag SCurve2 SineWave BounceLeft Down TurnUp ArcUp Heartbeat SpiralRight Wave CurvyLeft DiagonalDownRight TurnDown ArcLeft Funnel Spring BounceRight SpiralLeft DiagonalUpRight TurnUpRight ArcRight SCurve1 DecayingWave CurvyRight StairsDown Right Up";
const MEDIA_CALLS = "- MediaPlay MediaPause MediaStop";
const OTHERS = "Custom OleObjectShow OleObjectEdit OleObjectOpen";
const SUBTYPES =
  "None Across Bottom BottomLeft BottomRight Center ObjectCenter SlideCenter Clockwise CounterClockwise GradualAndCycleClockwise GradualAndCycleCounterClockwise Down DownLeft DownRight FontAllCaps FontBold FontItalic FontShadow FontStrikethrough FontUnderline Gradual Horizontal HorizontalIn HorizontalOut In InBottom InCenter InSlightly Instant Left OrdinalMask Out OutBottom OutCenter OutSlightly Right Slightly Top TopLeft TopRight Up UpLeft UpRight Vertical VerticalIn VerticalOut Wheel1 Wheel2 Wheel3 Wheel4 Wheel8";

type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Exclude<Found | Text, "-">;
type Members<Name extends string> = { readonly [Key in Name]: Uncapitalize<Key> };

const valueOf = (name: string): string => name[0]!.toLowerCase() + name.slice(1);
const pathNames = (): string => PATHS.replace(/\w+/g, "Path$&");

function membersOf(...lists: string[]): unknown {
  return Object.fromEntries(
    lists
      .join(" ")
      .match(/\w+/g)!
      .map((name) => [name, valueOf(name)]),
  );
}

/** What an effect does. All of these are read; the manual lists those that can be added. */
export const EffectType = {
  ...(membersOf(ENTRANCES, EMPHASES, pathNames(), MEDIA_CALLS, OTHERS) as Members<
    | Words<typeof ENTRANCES>
    | Words<typeof EMPHASES>
    | `Path${Words<typeof PATHS>}`
    | Words<typeof MEDIA_CALLS>
    | Words<typeof OTHERS>
  >),
  FloatUp: "ascend",
  FloatDown: "descend",
} as const;
export type EffectType = ValueOf<typeof EffectType>;

/** The direction or variant of an effect. */
export const EffectSubtype = membersOf(SUBTYPES) as Members<Words<typeof SUBTYPES>>;
export type EffectSubtype = ValueOf<typeof EffectSubtype>;

/** Whether an effect brings a shape in, takes it out, stresses it, moves it, or controls its content. */
export const EffectPresetClassType = {
  Entrance: "entr",
  Exit: "exit",
  Emphasis: "emph",
  Path: "path",
  MediaCall: "mediacall",
  OleActionVerbs: "verb",
} as const;
export type EffectPresetClassType = ValueOf<typeof EffectPresetClassType>;

/** What starts an effect. */
export const EffectTriggerType = {
  AfterPrevious: "afterEffect",
  OnClick: "clickEffect",
  WithPrevious: "withEffect",
} as const;
export type EffectTriggerType = ValueOf<typeof EffectTriggerType>;

/** How a shape's text is divided among effects. By level, deeper paragraphs play with the one above them. */
export const BuildType = {
  AsOneObject: "whole",
  AllParagraphsAtOnce: "allAtOnce",
  ByLevelParagraphs1: "level1",
  ByLevelParagraphs2: "level2",
  ByLevelParagraphs3: "level3",
  ByLevelParagraphs4: "level4",
  ByLevelParagraphs5: "level5",
} as const;
export type BuildType = ValueOf<typeof BuildType>;

const typesByClass = new Map<string, readonly string[]>();

/** The types of a class by their `presetID`. An exit has the number of the entrance that it plays backwards. */
export function typesOf(presetClass: string): readonly string[] {
  let types = typesByClass.get(presetClass);
  if (types) return types;
  const exits = ENTRANCES.replace(/(A|De)scend/g, (name) => (name === "Ascend" ? "Descend" : "Ascend"));
  const lists = { entr: ENTRANCES, exit: exits, emph: EMPHASES, path: pathNames(), mediacall: MEDIA_CALLS, verb: "-" };
  types = lists[presetClass as EffectPresetClassType].split(" ").map(valueOf);
  typesByClass.set(presetClass, types);
  return types;
}

type Subtypes = Readonly<Partial<Record<EffectSubtype, number>>>;

const SIDES = { bottom: 4, left: 8, right: 2, top: 1 };
const AROUND = { ...SIDES, bottomLeft: 12, bottomRight: 6, topLeft: 9, topRight: 3 };
const AXES = { horizontal: 10, vertical: 5 };
const IN_OUT = { in: 16, out: 32 };
const SPLITS = { verticalIn: 21, horizontalIn: 26, verticalOut: 37, horizontalOut: 42 };
const ZOOMS = { ...IN_OUT, inSlightly: 272, outSlightly: 288 };

/** The `presetSubtype` of each variant that can be added. The first is the default. */
export const VARIANTS: Readonly<Partial<Record<EffectType, Subtypes>>> = {
  fly: AROUND,
  crawl: SIDES,
  peek: SIDES,
  wipe: SIDES,
  blinds: AXES,
  randomBars: AXES,
  box: IN_OUT,
  circle: IN_OUT,
  diamond: IN_OUT,
  plus: IN_OUT,
  checkerboard: { across: 10, down: 5 },
  split: SPLITS,
  stretch: { across: 10 },
  strips: { downLeft: 12, downRight: 6, upLeft: 9, upRight: 3 },
  wheel: { wheel1: 1, wheel2: 2, wheel3: 3, wheel4: 4, wheel8: 8 },
  zoom: ZOOMS,
  spin: { clockwise: 0, counterClockwise: 0 },
};

/** The name of an entrance's or exit's `presetSubtype`. */
export function subtypeNamed(type: EffectType, code: number): EffectSubtype {
  const general = {
    ...AROUND,
    ...AXES,
    ...SPLITS,
    ...ZOOMS,
    inCenter: 528,
    outCenter: 544,
    outBottom: 36,
    inBottom: 20,
  };
  const variants = [...Object.entries(VARIANTS[type] ?? {}), ...Object.entries(general)];
  return (variants.find(([, each]) => each === code)?.[0] ?? "none") as EffectSubtype;
}
