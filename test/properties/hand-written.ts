// Values for the setters that are not declared properties, and so have no domain.
import { Color, type Slide } from "slidewright";

export interface Values {
  /** Each reads back as it is, or as an object that has at least its fields. */
  valid(slide: Slide): readonly unknown[];
  /** Refused, besides what every property refuses. */
  readonly invalid: readonly unknown[];
}

const values = (valid: readonly unknown[], ...invalid: unknown[]): Values => ({ valid: () => valid, invalid });

const text = values(["Plain", '<a> & "b" 😀'], 5);
const size = values([{ width: 720, height: 540 }], { width: -1, height: 540 }, "A4");
const link = values(
  [{ url: "https://example.com/?a=1&b=2", tooltip: "<Tip>" }, { action: "nextSlide" }],
  5,
  {},
  { action: "fly" },
);
const time = values([new Date("2024-02-29T12:34:56Z")], new Date(NaN), "2024-02-29", 5);
const glue: Values = { valid: (slide) => [slide.shapes.get(1)], invalid: ["Rectangle 2", {}] };
const frame = values([{ x: 1, y: 2, width: 300, height: 150 }], { x: 1, y: 2, width: -3, height: 4 });
const siteIndex = values([0, 1, 2, 3], -1, 1.5);
const effect = values([{}], 5, { unknown: 1 });
const layout = values([{ x: 0.1, y: 0.2, width: 0.5, height: 0.6 }], { x: 0.1 }, { x: 10, y: 0, width: 1, height: 1 });
const lengths = values([[1, 0.5]], [], [NaN], ["1"], 5);
const EFFECTS = ["blur", "fillOverlay", "glow", "innerShadow", "outerShadow", "presetShadow", "reflection", "softEdge"];

export const HAND_WRITTEN: Readonly<Record<string, Values>> = {
  "ColorFormat.color": values([Color.parse("teal"), Color.fromArgb(128, 1, 2, 3)], "reddish", 0xff0000),
  "ColorFormat.transforms": values(
    [[{ type: "lumMod", value: 75 }, { type: "inv" }], [{ type: "hue", value: 120 }]],
    [{ type: "tint", value: 101 }],
    [{ type: "inv", value: 1 }],
    [null],
  ),
  "GradientStop.position": values([0, 12.5, 99], -1, 101),
  "LineFormat.customDashPattern": values(
    [
      [400, 300],
      [800, 200, 1, 50.5],
    ],
    [],
    [100],
    [100, -1],
  ),
  "EffectFormat.isNoEffects": values([true], "yes"),
  "EffectStyle.isNoEffects": values([true], "yes"),
  ...Object.fromEntries(EFFECTS.map((name) => [`EffectFormat.${name}Effect`, effect])),
  "Picture.image": { valid: (slide) => [slide.presentation.images.get(0)], invalid: ["logo.png", new Uint8Array(4)] },
  "Picture.linkPathLong": values(["https://example.com/a.png"], "", 5),
  "Shape.frame": frame,
  "Table.frame": frame,
  "Shape.hyperlinkClick": link,
  "Shape.hyperlinkMouseOver": link,
  "PortionFormat.hyperlinkClick": link,
  "PortionFormat.hyperlinkMouseOver": link,
  "Connector.startShapeConnectedTo": glue,
  "Connector.endShapeConnectedTo": glue,
  "Connector.startShapeConnectionSiteIndex": siteIndex,
  "Connector.endShapeConnectionSiteIndex": siteIndex,
  "AutoShape.geometryPaths": values(
    [
      [
        {
          commands: [{ type: "moveTo", x: 0, y: 0 }, { type: "lineTo", x: 0, y: 0 }, { type: "close" }],
          stroke: false,
        },
      ],
    ],
    [{ commands: [{ type: "lineTo", x: NaN, y: 0 }] }],
  ),
  "Legend.layout": layout,
  "ChartPlotArea.layout": layout,
  "ErrorBarsFormat.plusValues": lengths,
  "ErrorBarsFormat.minusValues": lengths,
  "Effect.presetClassType": values(["entr", "exit"], "emph", "out", undefined),
  "MediaFrame.poster": {
    valid: (slide) => [slide.presentation.images.get(0)],
    invalid: ["logo.png", new Uint8Array(4)],
  },
  "Row.height": values([12.5, 300], -1, "5"),
  "Column.width": values([12.5, 300], -1, "5"),
  "Paragraph.text": text,
  "Portion.text": text,
  "Slide.layoutSlide": { valid: (slide) => [slide.presentation.layoutSlides.get(2)], invalid: ["Blank", {}] },
  "Comment.text": text,
  "Comment.createdTime": time,
  "Comment.position": values([{ x: 12.5, y: 300 }], { x: NaN, y: 0 }, { x: 1 }),
  "Comment.parentComment": { valid: (slide) => [slide.getSlideComments()[0]], invalid: ["First", {}] },
  "CommentAuthor.name": text,
  "CommentAuthor.initials": text,
  "DocumentProperties.createdTime": time,
  "DocumentProperties.lastSavedTime": time,
  "DocumentProperties.lastPrinted": time,
  "Presentation.slideSize": size,
  "Presentation.notesSize": size,
};
