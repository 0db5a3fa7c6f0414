import type { XmlElement } from "../xml/element.js";

/** How a chart or a series is drawn. The types from `Waterfall` on can be read and refreshed, but not created. */
export const ChartType = {
  ClusteredColumn: "ClusteredColumn",
  StackedColumn: "StackedColumn",
  PercentsStackedColumn: "PercentsStackedColumn",
  ClusteredColumn3D: "ClusteredColumn3D",
  StackedColumn3D: "StackedColumn3D",
  PercentsStackedColumn3D: "PercentsStackedColumn3D",
  Column3D: "Column3D",
  ClusteredCylinder: "ClusteredCylinder",
  StackedCylinder: "StackedCylinder",
  PercentsStackedCylinder: "PercentsStackedCylinder",
  Cylinder3D: "Cylinder3D",
  ClusteredCone: "ClusteredCone",
  StackedCone: "StackedCone",
  PercentsStackedCone: "PercentsStackedCone",
  Cone3D: "Cone3D",
  ClusteredPyramid: "ClusteredPyramid",
  StackedPyramid: "StackedPyramid",
  PercentsStackedPyramid: "PercentsStackedPyramid",
  Pyramid3D: "Pyramid3D",
  Line: "Line",
  StackedLine: "StackedLine",
  PercentsStackedLine: "PercentsStackedLine",
  LineWithMarkers: "LineWithMarkers",
  StackedLineWithMarkers: "StackedLineWithMarkers",
  PercentsStackedLineWithMarkers: "PercentsStackedLineWithMarkers",
  Line3D: "Line3D",
  Pie: "Pie",
  Pie3D: "Pie3D",
  PieOfPie: "PieOfPie",
  ExplodedPie: "ExplodedPie",
  ExplodedPie3D: "ExplodedPie3D",
  BarOfPie: "BarOfPie",
  PercentsStackedBar: "PercentsStackedBar",
  ClusteredBar3D: "ClusteredBar3D",
  ClusteredBar: "ClusteredBar",
  StackedBar: "StackedBar",
  StackedBar3D: "StackedBar3D",
  PercentsStackedBar3D: "PercentsStackedBar3D",
  ClusteredHorizontalCylinder: "ClusteredHorizontalCylinder",
  StackedHorizontalCylinder: "StackedHorizontalCylinder",
  PercentsStackedHorizontalCylinder: "PercentsStackedHorizontalCylinder",
  ClusteredHorizontalCone: "ClusteredHorizontalCone",
  StackedHorizontalCone: "StackedHorizontalCone",
  PercentsStackedHorizontalCone: "PercentsStackedHorizontalCone",
  ClusteredHorizontalPyramid: "ClusteredHorizontalPyramid",
  StackedHorizontalPyramid: "StackedHorizontalPyramid",
  PercentsStackedHorizontalPyramid: "PercentsStackedHorizontalPyramid",
  Area: "Area",
  StackedArea: "StackedArea",
  PercentsStackedArea: "PercentsStackedArea",
  Area3D: "Area3D",
  StackedArea3D: "StackedArea3D",
  PercentsStackedArea3D: "PercentsStackedArea3D",
  ScatterWithMarkers: "ScatterWithMarkers",
  ScatterWithSmoothLinesAndMarkers: "ScatterWithSmoothLinesAndMarkers",
  ScatterWithSmoothLines: "ScatterWithSmoothLines",
  ScatterWithStraightLinesAndMarkers: "ScatterWithStraightLinesAndMarkers",
  ScatterWithStraightLines: "ScatterWithStraightLines",
  HighLowClose: "HighLowClose",
  OpenHighLowClose: "OpenHighLowClose",
  VolumeHighLowClose: "VolumeHighLowClose",
  VolumeOpenHighLowClose: "VolumeOpenHighLowClose",
  Surface3D: "Surface3D",
  WireframeSurface3D: "WireframeSurface3D",
  Contour: "Contour",
  WireframeContour: "WireframeContour",
  Doughnut: "Doughnut",
  ExplodedDoughnut: "ExplodedDoughnut",
  Bubble: "Bubble",
  BubbleWith3D: "BubbleWith3D",
  Radar: "Radar",
  RadarWithMarkers: "RadarWithMarkers",
  FilledRadar: "FilledRadar",
  SeriesOfMixedTypes: "SeriesOfMixedTypes",
  Waterfall: "Waterfall",
  Treemap: "Treemap",
  Sunburst: "Sunburst",
  Histogram: "Histogram",
  ParetoLine: "ParetoLine",
  BoxAndWhisker: "BoxAndWhisker",
  Funnel: "Funnel",
  Map: "Map",
} as const;
/** How a chart or a series is drawn. */
export type ChartType = (typeof ChartType)[keyof typeof ChartType];

/** What a classic type is made of. */
export interface ChartTraits {
  readonly family:
    "bar" | "line" | "area" | "pie" | "doughnut" | "ofPie" | "scatter" | "bubble" | "radar" | "stock" | "surface";
  /** The plot element, such as `c:bar3DChart`. */
  readonly plot: string;
  readonly is3D: boolean;
  readonly direction: "col" | "bar" | undefined;
  readonly grouping: "clustered" | "stacked" | "percentStacked" | "standard" | undefined;
  /** The solid of a 3D bar. */
  readonly shape: string | undefined;
  readonly markers: boolean;
  /** Whether the points are joined. */
  readonly lines: boolean;
  readonly smooth: boolean;
  readonly exploded: boolean;
  readonly wireframe: boolean;
  /** Whether the first series of a stock chart is a volume, drawn as columns. */
  readonly volume: boolean;
  /** Whether a stock chart has opening prices. */
  readonly open: boolean;
  /** Whether the series have x values and no categories. */
  readonly isXY: boolean;
}

/** The names spell out their traits. The first pattern that matches gives the family. */
const FAMILIES: readonly (readonly [RegExp, ChartTraits["family"]])[] = [
  [/OfPie/, "ofPie"],
  [/Pie/, "pie"],
  [/Doughnut/, "doughnut"],
  [/Scatter/, "scatter"],
  [/Bubble/, "bubble"],
  [/Radar/, "radar"],
  [/Close/, "stock"],
  [/Surface|Contour/, "surface"],
  [/Area/, "area"],
  [/^(?!Pareto).*Line/, "line"],
  [/Column|Bar|Cylinder|Cone|Pyramid/, "bar"],
];

const LAYOUTS = new Map<string | undefined, ChartType>([
  ["waterfall", "Waterfall"],
  ["treemap", "Treemap"],
  ["sunburst", "Sunburst"],
  ["clusteredColumn", "Histogram"],
  ["paretoLine", "ParetoLine"],
  ["boxWhisker", "BoxAndWhisker"],
  ["funnel", "Funnel"],
  ["regionMap", "Map"],
]);

const known = new Map<ChartType, ChartTraits | undefined>();

/** The traits of a classic type, or `undefined` for the newer kinds and `SeriesOfMixedTypes`. */
export function traitsOf(type: ChartType): ChartTraits | undefined {
  if (!known.has(type)) known.set(type, spelledTraits(type));
  return known.get(type);
}

function spelledTraits(type: ChartType): ChartTraits | undefined {
  const family = FAMILIES.find(([pattern]) => pattern.test(type))?.[1];
  if (!family) return undefined;
  const has = (word: string): boolean => type.includes(word);
  const solid = /Cylinder|Cone|Pyramid/.exec(type)?.[0].toLowerCase();
  const is3D = solid !== undefined || (has("3D") && family !== "bubble");
  const isBar = family === "bar";
  const grouping = has("Percents")
    ? "percentStacked"
    : has("Stacked")
      ? "stacked"
      : has("Clustered")
        ? "clustered"
        : "standard";
  return {
    family,
    plot: `c:${family}${is3D ? "3D" : ""}Chart`,
    is3D,
    direction: isBar ? (has("Bar") || has("Horizontal") ? "bar" : "col") : undefined,
    grouping: isBar || family === "line" || family === "area" ? grouping : undefined,
    shape: isBar && is3D ? (solid ?? "box") : undefined,
    markers: has("Markers"),
    lines: has("Line") || (family === "radar" && !has("Filled")),
    smooth: has("Smooth"),
    exploded: has("Exploded"),
    wireframe: has("Wireframe"),
    volume: has("Volume"),
    open: has("Open"),
    isXY: family === "scatter" || family === "bubble",
  };
}

/** The type of a series (by default the first) of a plot element such as `c:barChart`, or of `cx:plotAreaRegion`. */
export function typeOfSeries(
  plot: XmlElement,
  ser: XmlElement | undefined = plot.child("c:ser") ?? plot.child("cx:series"),
): ChartType {
  if (plot.name.startsWith("cx:")) return LAYOUTS.get((ser ?? plot).attr("layoutId")) ?? "SeriesOfMixedTypes";
  const grouping = valueOf(plot, "c:grouping");
  const stacking = grouping === "percentStacked" ? "PercentsStacked" : grouping === "stacked" ? "Stacked" : "";
  const exploded = Number(valueOf(ser, "c:explosion")) > 0 ? "Exploded" : "";
  const markers = valueOf(ser?.child("c:marker"), "c:symbol") !== "none";
  switch (plot.name) {
    case "c:barChart":
      if (plot.parent?.child("c:stockChart") && plot.childrenNamed("c:ser").length === 1)
        return stockType(plot.parent.child("c:stockChart")!);
      return `${stacking || "Clustered"}${valueOf(plot, "c:barDir") === "bar" ? "Bar" : "Column"}`;
    case "c:bar3DChart":
      return solidType(plot, ser, stacking || "Clustered");
    case "c:lineChart":
      return `${stacking}Line${markers ? "WithMarkers" : ""}`;
    case "c:line3DChart":
      return "Line3D";
    case "c:areaChart":
      return `${stacking}Area`;
    case "c:area3DChart":
      return `${stacking}Area3D`;
    case "c:pieChart":
      return `${exploded}Pie`;
    case "c:pie3DChart":
      return `${exploded}Pie3D`;
    case "c:doughnutChart":
      return `${exploded}Doughnut`;
    case "c:ofPieChart":
      return valueOf(plot, "c:ofPieType") === "bar" ? "BarOfPie" : "PieOfPie";
    case "c:scatterChart": {
      if (ser?.find("c:spPr", "a:ln", "a:noFill")) return "ScatterWithMarkers";
      const smooth = ser?.child("c:smooth")
        ? isOn(ser, "c:smooth")
        : valueOf(plot, "c:scatterStyle")?.startsWith("smooth");
      return `ScatterWith${smooth ? "Smooth" : "Straight"}Lines${markers ? "AndMarkers" : ""}`;
    }
    case "c:bubbleChart":
      return isOn(ser, "c:bubble3D") ? "BubbleWith3D" : "Bubble";
    case "c:radarChart":
      return valueOf(plot, "c:radarStyle") === "filled" ? "FilledRadar" : markers ? "RadarWithMarkers" : "Radar";
    case "c:stockChart":
      return stockType(plot);
    case "c:surfaceChart":
      return isOn(plot, "c:wireframe") ? "WireframeContour" : "Contour";
    case "c:surface3DChart":
      return isOn(plot, "c:wireframe") ? "WireframeSurface3D" : "Surface3D";
    default:
      return "SeriesOfMixedTypes";
  }
}

function solidType(
  plot: XmlElement,
  ser: XmlElement | undefined,
  stacking: "Clustered" | "Stacked" | "PercentsStacked",
): ChartType {
  const shape = valueOf(ser, "c:shape") ?? valueOf(plot, "c:shape") ?? "box";
  const solid = (["Cylinder", "Cone", "Pyramid"] as const).find((name) => shape.startsWith(name.toLowerCase()));
  if (valueOf(plot, "c:barDir") === "bar") return solid ? `${stacking}Horizontal${solid}` : `${stacking}Bar3D`;
  if (valueOf(plot, "c:grouping") === "standard") return `${solid ?? "Column"}3D`;
  return `${stacking}${solid ?? "Column3D"}`;
}

function stockType(stock: XmlElement): ChartType {
  const volume = stock.parent?.child("c:barChart")?.childrenNamed("c:ser").length === 1 ? "Volume" : "";
  return `${volume}${stock.childrenNamed("c:ser").length > 3 ? "Open" : ""}HighLowClose`;
}

function valueOf(parent: XmlElement | undefined, name: string): string | undefined {
  return parent?.child(name)?.attr("val");
}

/** A flag without a value is on. */
function isOn(parent: XmlElement | undefined, name: string): boolean {
  return parent?.child(name) !== undefined && !["0", "false"].includes(valueOf(parent, name) ?? "1");
}

/** The type of a chart's first series, from the root of its part. */
export function typeOfChart(root: XmlElement): ChartType {
  const region = root.find("cx:chart", "cx:plotArea", "cx:plotAreaRegion");
  if (region)
    return typeOfSeries(
      region,
      region.children.find((each) => each.attr("layoutId") === "paretoLine"),
    );
  const plots = root.find("c:chart", "c:plotArea")?.children.filter(({ name }) => name.endsWith("Chart")) ?? [];
  const orderOf = (ser: XmlElement): number => Number(valueOf(ser, "c:order") ?? 0);
  const [first] = plots.flatMap((plot) => plot.childrenNamed("c:ser")).sort((a, b) => orderOf(a) - orderOf(b));
  return typeOfSeries(first?.parent ?? plots[0] ?? root, first);
}
