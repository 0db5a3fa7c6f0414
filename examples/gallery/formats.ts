import {
  type AutoShape,
  BevelPresetType,
  CameraPresetType,
  FillType,
  GradientDirection,
  GradientShape,
  LineArrowheadLength,
  LineArrowheadStyle,
  LineArrowheadWidth,
  LineCapStyle,
  LineDashStyle,
  LineJoinStyle,
  LineStyle,
  PatternStyle,
  type Presentation,
  SchemeColor,
  ShapeType,
} from "slidewright";
import { addTitledSlide } from "./titled-slide.js";

type Swatch = readonly [caption: string, format: (shape: AutoShape) => unknown, type?: ShapeType];

const AREA = { x: 50, y: 125, width: 860, height: 400 };
const CAPTION_HEIGHT = 22;

/** Adds pages of fills, patterns, lines, arrowheads, effects and 3D. */
export function addFormatPages(pres: Presentation): void {
  addPage(pres, "Fills", 6, [
    ["Solid", (shape) => shape.fillFormat.solidFillColor.set({ color: "teal" })],
    ["Half transparent", (shape) => shape.fillFormat.solidFillColor.set({ color: "#00808080" })],
    [
      "Accent 2, darker",
      ({ fillFormat }) =>
        fillFormat.solidFillColor.set({
          schemeColor: SchemeColor.Accent2,
          transforms: [{ type: "lumMod", value: 75 }],
        }),
    ],
    ["No fill", (shape) => shape.fillFormat.set({ fillType: FillType.NoFill })],
    ["Default gradient", (shape) => shape.fillFormat.set({ fillType: FillType.Gradient })],
    ["Three stops", (shape) => gradient(shape).set({ linearGradientAngle: 0 }).gradientStops.add(50, "crimson")],
    ...each(GradientDirection, (gradientDirection, shape) => gradient(shape).set({ gradientDirection })),
    ["Path", (shape) => gradient(shape).set({ gradientShape: GradientShape.Path }), ShapeType.Ellipse],
    ...each(
      GradientDirection,
      (gradientDirection, shape) => gradient(shape).set({ gradientShape: GradientShape.Radial, gradientDirection }),
      "Radial ",
    ),
    ["Rectangle", (shape) => gradient(shape).set({ gradientShape: GradientShape.Rectangle })],
  ]);

  addPage(
    pres,
    "Patterns",
    9,
    each(PatternStyle, (patternStyle, shape) => shape.fillFormat.patternFormat.set({ patternStyle })),
  );

  addPage(pres, "Lines", 6, [
    ...each(LineDashStyle, (dashStyle, shape) => outline(shape, 2.5).set({ dashStyle })),
    ...each(LineStyle, (style, shape) => outline(shape, 8).set({ style })),
    ["Dash, gap, dot, gap", (shape) => outline(shape, 2.5).set({ customDashPattern: [800, 200, 100, 200] })],
    ...each(LineJoinStyle, (joinStyle, shape) => outline(shape, 10).set({ joinStyle }), "Join "),
    ...each(
      LineCapStyle,
      (capStyle, shape) => outline(shape, 6).set({ capStyle, dashStyle: LineDashStyle.Dash }),
      "Cap ",
    ),
  ]);

  const arrow = (shape: AutoShape): AutoShape["lineFormat"] =>
    shape.lineFormat.set({ width: 4, endArrowheadStyle: LineArrowheadStyle.Triangle });
  const arrows = [
    ...each(LineArrowheadStyle, (style, shape) =>
      arrow(shape).set({ beginArrowheadStyle: style, endArrowheadStyle: style }),
    ),
    ...each(LineArrowheadWidth, (endArrowheadWidth, shape) => arrow(shape).set({ endArrowheadWidth }), "Width "),
    ...each(LineArrowheadLength, (endArrowheadLength, shape) => arrow(shape).set({ endArrowheadLength }), "Length "),
  ];
  addPage(
    pres,
    "Arrowheads",
    6,
    arrows.map(([caption, format]) => [caption, format, ShapeType.Line]),
  );

  addPage(pres, "Effects", 4, [
    ["Outer shadow", ({ effectFormat }) => effectFormat.enableOuterShadowEffect().set({ blurRadius: 8, distance: 8 })],
    ["Inner shadow", ({ effectFormat }) => effectFormat.enableInnerShadowEffect()],
    ["Preset shadow", ({ effectFormat }) => effectFormat.enablePresetShadowEffect()],
    ["Glow", ({ effectFormat }) => effectFormat.enableGlowEffect().set({ radius: 10, color: { color: "#FFC800C8" } })],
    ["Soft edge", ({ effectFormat }) => effectFormat.enableSoftEdgeEffect().set({ radius: 12 })],
    ["Reflection", ({ effectFormat }) => effectFormat.enableReflectionEffect().set({ endPosAlpha: 20 })],
    ["Blur", ({ effectFormat }) => effectFormat.setBlurEffect(5, true)],
    ["Fill overlay", ({ effectFormat }) => effectFormat.enableFillOverlayEffect()],
  ]);

  const { PerspectiveAbove, IsometricTopUp, IsometricLeftDown, ObliqueTopRight, PerspectiveRelaxed, PerspectiveLeft } =
    CameraPresetType;
  const cameras = {
    PerspectiveAbove,
    IsometricTopUp,
    IsometricLeftDown,
    ObliqueTopRight,
    PerspectiveRelaxed,
    PerspectiveLeft,
  };
  addPage(pres, "Bevels and cameras", 6, [
    ...each(BevelPresetType, (bevelType, shape) =>
      shape.threeDFormat.bevelTop.set({ bevelType, width: 10, height: 6 }),
    ),
    ...each(cameras, (cameraType, shape) => shape.threeDFormat.set({ depth: 20, camera: { cameraType } })),
  ]);
}

function gradient(shape: AutoShape): AutoShape["fillFormat"]["gradientFormat"] {
  const { gradientFormat } = shape.fillFormat;
  gradientFormat.gradientStops.add(0, "gold");
  gradientFormat.gradientStops.add(100, "navy");
  return gradientFormat;
}

function outline(shape: AutoShape, width: number): AutoShape["lineFormat"] {
  shape.fillFormat.fillType = FillType.NoFill;
  return shape.lineFormat.set({ width });
}

/** A swatch for each member of an enumeration. */
function each<T>(
  members: Record<string, T | undefined>,
  format: (value: T, shape: AutoShape) => unknown,
  prefix = "",
): Swatch[] {
  return Object.entries(members).flatMap(([name, value]): Swatch[] =>
    value === undefined ? [] : [[prefix + name, (shape) => format(value, shape)]],
  );
}

function addPage(pres: Presentation, title: string, columns: number, swatches: readonly Swatch[]): void {
  const { shapes } = addTitledSlide(pres, title);
  const width = AREA.width / columns;
  const height = AREA.height / Math.ceil(swatches.length / columns);
  const gap = height / 12;
  for (const [index, [caption, format, type = ShapeType.Rectangle]] of swatches.entries()) {
    const x = AREA.x + (index % columns) * width;
    const y = AREA.y + Math.floor(index / columns) * height;
    format(shapes.addAutoShape(type, x + gap, y + gap, width - 2 * gap, height - CAPTION_HEIGHT - 2 * gap));
    const { textFrame } = shapes.addTextBox(x, y + height - CAPTION_HEIGHT, width, CAPTION_HEIGHT, caption);
    textFrame.textFrameFormat.set({ marginLeft: 0, marginRight: 0, marginTop: 0 });
    const paragraph = textFrame.paragraphs.get(0);
    paragraph.paragraphFormat.alignment = "ctr";
    paragraph.portions.get(0).portionFormat.fontHeight = columns > 6 ? 7 : 11;
  }
}
