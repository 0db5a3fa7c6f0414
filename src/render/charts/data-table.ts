import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import { polygon, polyline } from "../scene/paths.js";
import type { Path, SceneNode } from "../scene/scene.js";
import type { ChartContext } from "./chart-context.js";
import { beside, centered, clamp, largest, sequence } from "./geometry.js";
import { KEY_SIZE, LINE_KEY_WIDTH } from "./legend.js";
import { keyNodes, seriesEntry } from "./legend-entries.js";
import { type Block, blockAt, Lettering, type Placed } from "./lettering.js";
import { categoryText, pointCount, type Series } from "./model.js";
import { isLinear } from "./series-look.js";
import { flagIn } from "./settings.js";
import { painted, ruleLook } from "./style.js";

const PADDING = 3;

/** The table of values under a plot area, whose columns are its categories. Its heading replaces the axis' labels. */
export function dataTable(chart: ChartContext, table: XmlElement, series: readonly Series[], plot: Box): Placed {
  const font = new Lettering(chart, table);
  const count = clamp(pointCount(series), 1, 200);
  const columnWidth = plot.width / count;
  const headings = sequence(count).map((index) =>
    font.set(categoryText(chart, series[0]?.categories, index), Math.max(columnWidth, 3 * font.size)),
  );
  const keyWidth = flagIn(table, "c:showKeys")
    ? series.some(({ plot }) => isLinear(plot))
      ? LINE_KEY_WIDTH
      : font.size * KEY_SIZE
    : 0;
  const names = series.map(({ name }) => font.shorten(name, chart.box.width / 3));
  const left = largest(names.map(({ width }) => width)) + keyWidth + 3 * PADDING;
  const top = largest(headings.map(({ height }) => height)) + 2 * PADDING;
  const rowHeight = font.lineHeight + 1.5 * PADDING;
  const [width, height] = [left + plot.width, top + series.length * rowHeight];
  const cell = (block: Block, column: number, y: number): SceneNode =>
    blockAt(block, centered({ x: left + (column + 0.5) * columnWidth, y }, block));
  const rows = series.flatMap((each, row) => {
    const y = top + (row + 0.5) * rowHeight;
    const key = beside({ x: 0, y }, { width: keyWidth, height: font.size * KEY_SIZE }, "r", PADDING);
    return [
      ...(keyWidth ? keyNodes(chart, seriesEntry(chart, each), key) : []),
      blockAt(names[row]!, beside({ x: keyWidth, y }, names[row]!, "r", 2 * PADDING)),
      ...each.values
        .slice(0, count)
        .flatMap((value, column) =>
          value === null ? [] : cell(font.set(chart.formatNumber(value, each.format)), column, y),
        ),
    ];
  });
  const line = (x: number, y: number, toX: number, toY: number): Path =>
    polyline([
      { x, y },
      { x: toX, y: toY },
    ]);
  const borders = [
    ...(flagIn(table, "c:showHorzBorder")
      ? series.map((_, row) => line(0, top + row * rowHeight, width, top + row * rowHeight))
      : []),
    ...(flagIn(table, "c:showVertBorder")
      ? headings.map((_, column) => line(left + column * columnWidth, 0, left + column * columnWidth, height))
      : []),
    ...(flagIn(table, "c:showOutline")
      ? [
          polygon([
            { x: left, y: 0 },
            { x: width, y: 0 },
            { x: width, y: height },
            { x: 0, y: height },
            { x: 0, y: top },
            { x: left, y: top },
          ]),
        ]
      : []),
  ];
  const nodes = [
    ...painted(chart, borders.flat(), ruleLook(chart, table)),
    ...headings.map((block, column) => cell(block, column, top / 2)),
    ...rows,
  ];
  return { block: { nodes, width, height }, box: { x: plot.x - left, y: plot.y + plot.height, width, height } };
}
