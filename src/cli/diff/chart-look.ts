// A chart's own formatting as plain values. What it inherits is compared with the theme and master.
import type { Axis, Chart, ChartTextFormat, FillFormat, LineFormat } from "../../index.js";

interface Painted {
  readonly fillFormat: FillFormat;
  readonly lineFormat: LineFormat;
}

const AXES = [
  "horizontalAxis",
  "verticalAxis",
  "secondaryHorizontalAxis",
  "secondaryVerticalAxis",
  "seriesAxis",
] as const;

export function chartLook(chart: Chart): object {
  const { chartTitle, legend, plotArea, axes, rotation3D } = chart;
  return {
    ...pick(chart, "hasTitle", "hasLegend", "hasDataTable", "displayBlanksAs"),
    ...pick(chart, "gapWidth", "overlap", "doughnutHoleSize", "firstSliceAngle"),
    font: fontOf(chart.textFormat),
    chartArea: paintOf(chart.chartArea),
    plotArea: { ...paintOf(plotArea), layout: plotArea.layout },
    chartTitle: { ...paintOf(chartTitle), font: fontOf(chartTitle.textFormat) },
    legend: { ...pick(legend, "position", "overlay", "layout"), ...paintOf(legend), font: fontOf(legend.textFormat) },
    rotation3D: pick(rotation3D, "rotationX", "rotationY", "perspective"),
    ...Object.fromEntries(AXES.map((name) => [name, axisLook(axes[name])])),
  };
}

export function seriesLook(chart: Chart, index: number): object {
  const series = chart.series.get(index);
  const { marker, labels } = series;
  return {
    ...paintOf(series),
    ...pick(series, "smooth", "explosion", "invertIfNegative"),
    marker: { ...pick(marker, "symbol", "size"), ...paintOf(marker) },
    labels: {
      ...pick(labels, "showValue", "showCategoryName", "showSeriesName", "showPercentage", "position", "numberFormat"),
      font: fontOf(labels.textFormat),
    },
    pointColors: series.dataPoints
      .map(({ fillFormat }) => fillOf(fillFormat).solidFillColor)
      .flatMap((color, at) => (color ? `${at + 1}: ${color}` : [])),
    trendLines: series.trendLines.map(({ trendlineType }) => trendlineType),
    errorBars: { x: series.errorBarsXFormat.isVisible, y: series.errorBarsYFormat.isVisible },
  };
}

function axisLook(axis: Axis | undefined): object {
  if (!axis) return {};
  return {
    ...pick(
      axis,
      "isVisible",
      "minValue",
      "maxValue",
      "majorUnit",
      "minorUnit",
      "isLogarithmic",
      "isPlotOrderReversed",
    ),
    ...pick(axis, "numberFormat", "showMajorGridLines", "showMinorGridLines", "majorTickMark", "tickLabelPosition"),
    ...paintOf(axis),
    title: axis.hasTitle ? axis.title.text : undefined,
    font: fontOf(axis.textFormat),
  };
}

function paintOf({ fillFormat, lineFormat }: Painted): object {
  return {
    fill: fillOf(fillFormat),
    line: { ...pick(lineFormat, "width", "dashStyle"), fill: fillOf(lineFormat.fillFormat) },
  };
}

function fillOf(fill: Pick<FillFormat, "fillType" | "solidFillColor">): {
  fillType: unknown;
  solidFillColor: string | undefined;
} {
  return { fillType: fill.fillType, solidFillColor: fill.solidFillColor.color?.toHex() };
}

function fontOf({ portionFormat, rotationAngle }: ChartTextFormat): object {
  const font = pick(portionFormat, "latinFont", "fontHeight", "fontBold", "fontItalic");
  return { ...font, fill: fillOf(portionFormat.fillFormat), rotationAngle };
}

function pick<Owner>(owner: Owner, ...names: readonly (keyof Owner)[]): object {
  return Object.fromEntries(names.map((name) => [name, owner[name]]));
}
